import type { Balance, Journal, Line } from '@crossledger/core';
import type { Sides } from '../../sides.js';
import { counterparts, journalCounterparts, lineCounterparts } from './counterparts.js';
import type { CodeKind } from './mapping.js';

/** How often each right code stood in one left code's place. */
export type Tally = ReadonlyMap<string, number>;

export interface Votes extends Readonly<Record<CodeKind, Map<string, Map<string, number>>>> {
  /** For each left account, the same again for the lines with each dimension, written `type:code`. */
  readonly byDimension: Map<string, Map<string, Map<string, number>>>;
}

export const totalOf = (tally: Tally): number => [...tally.values()].reduce((sum, count) => sum + count, 0);

/** The codes, the most frequent first. */
export const ranked = (tally: Tally): string[] =>
  [...tally.keys()].sort().sort((a, b) => (tally.get(b) ?? 0) - (tally.get(a) ?? 0));

function vote(tallies: Map<string, Map<string, number>>, from: string | undefined, to: string | undefined): void {
  if (from === undefined || to === undefined) return;
  const counts = tallies.get(from) ?? new Map<string, number>();
  tallies.set(from, counts.set(to, (counts.get(to) ?? 0) + 1));
}

const dimensionsOf = ({ dimensions = [] }: Line): string[] => dimensions.map(({ type, code }) => `${type}:${code}`);

export const typeOfDimension = (dimension: string): string => dimension.slice(0, dimension.indexOf(':'));

function voteOnAccount(votes: Votes, { left, right }: Sides<Line>): void {
  vote(votes.accounts, left.account, right.account);
  const tallies = votes.byDimension.get(left.account) ?? new Map<string, Map<string, number>>();
  votes.byDimension.set(left.account, tallies);
  for (const dimension of dimensionsOf(left)) vote(tallies, dimension, right.account);
}

function voteOnLabels(votes: Votes, { left, right }: Sides<Line>): void {
  vote(votes.parties, left.party?.code, right.party?.code);
  vote(votes.taxCodes, left.tax?.code, right.tax?.code);
  const [ours, theirs] = [dimensionsOf(left), dimensionsOf(right)];
  const onlyOne = ours.length === 1 && theirs.length === 1 ? theirs[0] : undefined;
  for (const from of ours) {
    const sameType = theirs.find((to) => typeOfDimension(to) === typeOfDimension(from));
    vote(votes.dimensions, from, sameType ?? onlyOne);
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
    byDimension: new Map(),
  };
  for (const pair of journalCounterparts(journals)) {
    vote(votes.daybooks, pair.left.daybook, pair.right.daybook);
    const { same, byAccount } = lineCounterparts(pair);
    for (const lines of same) voteOnLabels(votes, lines);
    // An entry is one witness, so that one miscoded entry with many lines does not look like a habit.
    const witnesses = new Map(
      [...same, ...byAccount].map((lines) => [
        [lines.left.account, lines.right.account, dimensionsOf(lines.left)].join(),
        lines,
      ]),
    );
    for (const lines of witnesses.values()) voteOnAccount(votes, lines);
  }
  return votes;
}

/** A trial balance has no entries, but a balance that each side has once still points to its account. */
export function voteByBalances(votes: Votes, balances: Sides<readonly Balance[]>): void {
  for (const { left, right } of counterparts(balances, ({ amount }) => amount)) {
    votes.accounts.set(left.account, new Map([[right.account, 1]]));
  }
}
