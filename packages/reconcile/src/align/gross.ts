import { type Amount, CrossledgerError, type Line, subtractAmounts } from '@crossledger/core';
import type { Books } from '../read/books.js';
import type { Entry } from '../read/entry.js';
import type { MakeEntry } from '../read/loose-entry.js';
import { nameOf, opposite, type Side, type Sides } from '../sides.js';
import { kindOf, taxAccountsOf, taxedLines, taxIn } from './tax-accounts.js';

/** A side with the tax taken out of its gross amounts. */
export interface Netting {
  /** For each entry that states tax within a line: the same with that tax on a line of its own. */
  readonly netted: ReadonlyMap<Entry, Entry>;
  /** The accounts that the tax was put on. */
  readonly accounts: readonly string[];
}

export const NOTHING_NETTED: Netting = { netted: new Map(), accounts: [] };

function withoutTax(line: Line, tax: Amount): Line {
  const amount = subtractAmounts(line.amount, tax);
  const dimensions = line.dimensions?.map((one) => (one.amount === line.amount ? { ...one, amount } : one));
  return dimensions ? { ...line, amount, dimensions } : { ...line, amount };
}

export function takeTaxOut(books: Sides<Books>, side: Side, makeEntry: MakeEntry): Netting {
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
  const used = new Set<string>();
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
      used.add(account);
      return withoutTax(line, amount);
    });
    const booked = bookedOn && [...bookedOn, ...added.map(({ account }) => account)];
    if (added.length > 0)
      netted.set(entry, makeEntry({ ...journal, lines: [...lines, ...added] }, entry.inRange, booked));
  }
  return { netted, accounts: [...used].sort() };
}
