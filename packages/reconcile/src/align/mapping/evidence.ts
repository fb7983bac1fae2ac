import type { Sides } from '../../sides.js';
import { type Names, plainName } from './names.js';
import { type Tally, totalOf, type Votes } from './votes.js';

/** What the books show about the accounts. */
export interface Evidence {
  readonly votes: Votes;
  readonly names: Sides<Names>;
  /** Of the left side's dimensions. */
  readonly dimensionNames: Names;
}

/** One or two entries on another account are more likely mistakes to be found than a rule. */
export const FEWEST_FOR_A_RULE = 3;
/** The share of an account's entries that makes a right account its own. */
const OWN_SHARE = 0.8;

export const basisOf = (count: number, total: number): string => `the same amounts in ${count} of ${total} entries`;

const goesTo = (tally: Tally, to: string): boolean => (tally.get(to) ?? 0) >= OWN_SHARE * totalOf(tally);

/** The other left accounts that a right account stands for. Entries that end up there may be miscoded. */
export function ownersOf(to: string, from: string, { votes, names }: Evidence): string[] {
  const byAmounts = [...votes.accounts].flatMap(([account, tally]) => (goesTo(tally, to) ? account : []));
  const name = plainName(names.right.get(to));
  const byName = [...names.left].flatMap(([account, own]) =>
    plainName(own) === name && (name !== '' || account === to) ? account : [],
  );
  return [...new Set([...byAmounts, ...byName])].filter((account) => account !== from);
}
