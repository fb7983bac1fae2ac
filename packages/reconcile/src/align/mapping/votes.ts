import type { Balance, Journal, Line } from '@crossledger/core';
import { netOf } from '../../net.js';
import type { Sides } from '../../report.js';
import { bothSides } from '../../sides.js';
import type { CodeKind } from './mapping.js';

/** For each left code, how often each right code stood in its place. */
export type Votes = Readonly<Record<CodeKind, Map<string, Map<string, number>>>>;

/** The items whose key no other item has. */
function uniqueBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T | undefined> {
  const found = new Map<string, T | undefined>();
  for (const item of items) found.set(keyOf(item), found.has(keyOf(item)) ? undefined : item);
  return found;
}

function* counterparts<T>(items: Sides<readonly T[]>, keyOf: (item: T) => string): Generator<Sides<T>> {
  const unique = bothSides((side) => uniqueBy(items[side], keyOf));
  for (const [key, left] of unique.left) {
    const right = unique.right.get(key);
    if (left !== undefined && right !== undefined) yield { left, right };
  }
}

/** Finds the codes that move together: in journals with one total, on lines with one amount. */
export function countVotes(journals: Sides<readonly Journal[]>): Votes {
  const votes: Votes = {
    accounts: new Map(),
    parties: new Map(),
    dimensions: new Map(),
    daybooks: new Map(),
    taxCodes: new Map(),
  };
  const vote = (kind: CodeKind, from: string | undefined, to: string | undefined): void => {
    if (from === undefined || to === undefined) return;
    const counts = votes[kind].get(from) ?? new Map<string, number>();
    votes[kind].set(from, counts.set(to, (counts.get(to) ?? 0) + 1));
  };
  const turnover = ({ lines }: Journal): string =>
    `${netOf(lines.filter(({ amount }) => !amount.startsWith('-')).map(({ amount }) => ({ account: '', amount }))).get('')}`;
  const dimensionsOf = ({ dimensions = [] }: Line): string[] => dimensions.map(({ type, code }) => `${type}:${code}`);

  // A total that each side has once needs no date, which finds the entries that the sides date differently.
  const pairs = [
    ...counterparts(journals, turnover),
    ...counterparts(journals, (journal) => `${journal.date} ${turnover(journal)}`),
  ];
  for (const pair of new Map(pairs.map((one) => [one.left, one])).values()) {
    vote('daybooks', pair.left.daybook, pair.right.daybook);
    for (const { left, right } of counterparts(
      bothSides((side) => pair[side].lines),
      ({ amount }) => amount,
    )) {
      vote('accounts', left.account, right.account);
      vote('parties', left.party?.code, right.party?.code);
      vote('taxCodes', left.tax?.code, right.tax?.code);
      const theirs = dimensionsOf(right);
      for (const from of dimensionsOf(left)) {
        const sameType = theirs.find((to) => to.split(':')[0] === from.split(':')[0]);
        vote(
          'dimensions',
          from,
          sameType ?? (theirs.length === 1 && left.dimensions?.length === 1 ? theirs[0] : undefined),
        );
      }
    }
  }
  return votes;
}

/** A trial balance has no entries, but a balance that each side has once still points to its account. */
export function voteByBalances(votes: Votes, balances: Sides<readonly Balance[]>): void {
  for (const { left, right } of counterparts(balances, ({ amount }) => amount)) {
    votes.accounts.set(left.account, new Map([[right.account, 1]]));
  }
}
