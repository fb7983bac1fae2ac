import { type Amount, type Line, subtractAmounts } from '@crossledger/core';
import { grouped, sampled, tallied } from '../grouped.js';
import { netOf } from '../net.js';
import type { Books } from '../read/books.js';
import { type Entry, netOfEntry } from '../read/entry.js';
import { compareText } from '../sides.js';

const SAMPLE = 200;
const MOST_CANDIDATES = 50;

export function taxIn({ amount, tax }: Line): Amount | undefined {
  const stated = tax?.amount;
  if (stated === undefined || stated === '0.00') return undefined;
  // Some exports give the tax without a sign. It is a part of the line, so it has the line's.
  const size = stated.replace('-', '');
  return amount.startsWith('-') ? `-${size}` : size;
}

/** Lines with one code, or without codes one rate and account, have their tax on one account. */
export const kindOf = ({ account, tax }: Line): string => tax?.code ?? `${tax?.rate ?? ''} on ${account}`;

export const taxedLines = ({ journal }: Entry): Line[] => journal.lines.filter((line) => taxIn(line) !== undefined);

/** The accounts on which the other side's entries have the tax that these lines state. */
function votesOf(entry: Entry, kind: string, counterparts: readonly Entry[]): string[] {
  const lines = taxedLines(entry).filter((line) => kindOf(line) === kind);
  const total = netOf(lines.map((line) => ({ account: kind, amount: taxIn(line) ?? '0.00' }))).get(kind);
  return counterparts
    .slice(0, MOST_CANDIDATES)
    .flatMap((other) => [...netOfEntry(other)].flatMap(([account, amount]) => (amount === total ? account : [])));
}

/** The account on which the other side has, in most months, just so much more as the tax of these kinds comes to. */
function accountByMonths(
  taxed: readonly Entry[],
  kinds: readonly string[],
  own: Books,
  other: Books,
): string | undefined {
  const taxByMonth = netOf(
    taxed.flatMap((entry) =>
      taxedLines(entry)
        .filter((line) => entry.inRange && kinds.includes(kindOf(line)))
        .map((line) => ({ account: entry.date.slice(0, 7), amount: taxIn(line) ?? '0.00' })),
    ),
  );
  const movedOn = ({ movements }: Books, account: string, month: string): Amount =>
    movements.accounts.get(account)?.month.get(month)?.amount ?? '0.00';
  const votes = [...taxByMonth].flatMap(([month, tax]) =>
    [...other.used.accounts].filter(
      (account) => subtractAmounts(movedOn(other, account, month), movedOn(own, account, month)) === tax,
    ),
  );
  const [account, months = 0] = tallied(votes.sort(compareText))[0] ?? [];
  return 2 * months > taxByMonth.size ? account : undefined;
}

/** For each kind of taxed line, the account that its tax belongs on. */
export function taxAccountsOf(taxed: readonly Entry[], own: Books, other: Books): Map<string, string> {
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
  const byKind = grouped(users, (use) => use.kind);
  for (const [kind, uses] of byKind) {
    const votes = sampled(uses, SAMPLE).flatMap(({ entry }) =>
      votesOf(entry, kind, byReference.get(entry.reference) ?? byDay.get(entry.day) ?? []),
    );
    const account = declared.get(kind) ?? tallied(votes.sort(compareText))[0]?.[0];
    if (account !== undefined) accounts.set(kind, account);
  }
  // A summary has no entry's own tax. Its sum can be that of one kind, of all purchases or all sales, or of everything.
  const isOnSales = (kind: string): boolean =>
    2 * (byKind.get(kind) ?? []).filter(({ entry }) => taxedLines(entry)[0]?.amount.startsWith('-')).length >
    (byKind.get(kind)?.length ?? 0);
  for (const keyOf of [(kind: string) => kind, (kind: string) => String(isOnSales(kind)), () => 'all']) {
    for (const kinds of grouped([...byKind.keys()], keyOf).values()) {
      const unplaced = kinds.filter((kind) => !accounts.has(kind));
      const account = unplaced.length > 0 ? accountByMonths(taxed, kinds, own, other) : undefined;
      if (account !== undefined) for (const kind of unplaced) accounts.set(kind, account);
    }
  }
  return accounts;
}
