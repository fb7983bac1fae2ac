import { type Amount, CrossledgerError, type Line, subtractAmounts } from '@crossledger/core';
import { grouped, sampled, tallied } from '../grouped.js';
import { netOf } from '../net.js';
import type { Books } from '../read/books.js';
import { type Entry, netOfEntry } from '../read/entry.js';
import type { MakeEntry } from '../read/loose-entry.js';
import { compareText, nameOf, opposite, type Side, type Sides } from '../sides.js';

const SAMPLE = 200;
const MOST_CANDIDATES = 50;

function taxIn({ amount, tax }: Line): Amount | undefined {
  const stated = tax?.amount;
  if (stated === undefined || stated === '0.00') return undefined;
  // Some exports give the tax without a sign. It is a part of the line, so it has the line's.
  const size = stated.replace('-', '');
  return amount.startsWith('-') ? `-${size}` : size;
}

/** Lines with one code, or without codes one rate and account, have their tax on one account. */
const kindOf = ({ account, tax }: Line): string => tax?.code ?? `${tax?.rate ?? ''} on ${account}`;

const taxedLines = ({ journal }: Entry): Line[] => journal.lines.filter((line) => taxIn(line) !== undefined);

/** The accounts on which the other side's entries have the tax that these lines state. */
function votesOf(entry: Entry, kind: string, counterparts: readonly Entry[]): string[] {
  const lines = taxedLines(entry).filter((line) => kindOf(line) === kind);
  const total = netOf(lines.map((line) => ({ account: kind, amount: taxIn(line) ?? '0.00' }))).get(kind);
  return counterparts
    .slice(0, MOST_CANDIDATES)
    .flatMap((other) => [...netOfEntry(other)].flatMap(([account, amount]) => (amount === total ? account : [])));
}

function taxAccountsOf(taxed: readonly Entry[], own: Books, other: Books): Map<string, string> {
  const byReference = grouped(other.entries, ({ reference }) => reference || undefined);
  const byDay = grouped(other.entries, ({ day }) => day);
  const declared = new Map(
    own.catalogue.taxCodes.flatMap(({ code, accounts = [] }) => {
      const account = accounts.length === 1 ? own.mapper.code('accounts', accounts[0] ?? '') : undefined;
      return account === undefined ? [] : [[own.mapper.code('taxCodes', code) ?? code, account] as const];
    }),
  );
  const users = taxed.flatMap((entry) => [...new Set(taxedLines(entry).map(kindOf))].map((kind) => ({ kind, entry })));
  const accounts = new Map<string, string>();
  for (const [kind, uses] of grouped(users, (use) => use.kind)) {
    const votes = sampled(uses, SAMPLE).flatMap(({ entry }) =>
      votesOf(entry, kind, byReference.get(entry.reference) ?? byDay.get(entry.day) ?? []),
    );
    const account = declared.get(kind) ?? tallied(votes.sort(compareText))[0]?.[0];
    if (account !== undefined) accounts.set(kind, account);
  }
  return accounts;
}

function withoutTax(line: Line, tax: Amount): Line {
  const amount = subtractAmounts(line.amount, tax);
  const dimensions = line.dimensions?.map((one) => (one.amount === line.amount ? { ...one, amount } : one));
  return dimensions ? { ...line, amount, dimensions } : { ...line, amount };
}

/** For each entry of the gross side that states tax within a line: the same with that tax on a line of its own. */
export function takeTaxOut(books: Sides<Books>, side: Side, makeEntry: MakeEntry): Map<Entry, Entry> {
  const own = books[side];
  const taxed = own.entries.filter((entry) => entry.hasTaxAmount && taxedLines(entry).length > 0);
  if (taxed.length === 0) {
    throw new CrossledgerError(
      'invalid-input',
      `No line in ${nameOf(own.summary, side)} states the amount of its tax.`,
      {
        hint: 'Gross amounts can be compared only when each has its tax amount beside it. Export that column too.',
      },
    );
  }
  const accounts = taxAccountsOf(taxed, own, books[opposite(side)]);
  const theirDimensions = books[opposite(side)].dimensionAccounts;
  const netted = new Map<Entry, Entry>();
  for (const entry of taxed) {
    const { journal, bookedOn, net } = entry.opened;
    const added: Line[] = [];
    const lines = journal.lines.map((line) => {
      const [amount, account] = [taxIn(line), accounts.get(kindOf(line))];
      // A journal that has the tax on its account already is net.
      if (amount === undefined || account === undefined || net.has(account)) return line;
      // The tax gets the line's dimensions where the other side keeps those on its tax lines.
      const dimensions = line.dimensions?.filter((one) => !one.amount && theirDimensions.get(one.type)?.has(account));
      added.push(dimensions?.length ? { account, amount, dimensions } : { account, amount });
      return withoutTax(line, amount);
    });
    const booked = bookedOn && [...bookedOn, ...added.map(({ account }) => account)];
    if (added.length > 0)
      netted.set(entry, makeEntry({ ...journal, lines: [...lines, ...added] }, entry.inRange, booked));
  }
  return netted;
}
