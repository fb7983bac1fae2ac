import { type Amount, subtractAmounts, sumAmounts } from '@crossledger/core';
import { isWithin, type Range } from '../../read/own-balances.js';
import { bothSides, opposite, SIDES, type Sides } from '../../sides.js';
import { type Item, totalOf } from '../item.js';
import type { Matching } from '../match/match.js';
import type { ChosenBooks } from '../read/read.js';
import { overlapOf } from './range.js';

/** The range that both sides have, and where each line and balance stands in it. */
export interface Frame extends Omit<Matching, 'window'> {
  readonly range: Range;
  /** By the codes that they are compared under. */
  readonly accounts: readonly string[];
  /** Nothing where a side cannot tell. */
  closingOf(account: string): Sides<Amount> | undefined;
}

export function frameOf({ books, settings, chosen, covered: stated, bank }: ChosenBooks): Frame {
  const covered = bothSides((side) => ({ ...stated[side], from: stated[side].from ?? books[side].start }));
  const range = overlapOf([settings, covered.left, covered.right]);
  const isEarly = ({ date }: Item): boolean => range.from !== undefined && date < range.from;
  const isInside = ({ date }: Item): boolean => isWithin(range, date);
  const accounts = [...new Set(SIDES.flatMap((side) => [...chosen[side].values()]))].sort();

  function balancesAfter(account: string, counts: (item: Item) => boolean): Sides<Amount> | undefined {
    if (settings.movementsOnly || SIDES.some((side) => books[side].base === undefined)) return undefined;
    return bothSides((side) => {
      const { base, items } = books[side];
      const own = items.filter((item) => item.account === account && counts(item));
      return sumAmounts([base?.get(account) ?? '0.00', totalOf(own)]);
    });
  }
  function openingGapOf(account: string): Amount | undefined {
    const opening = balancesAfter(account, isEarly);
    return opening && subtractAmounts(opening.right, opening.left);
  }
  return {
    range,
    accounts,
    bank,
    gaps: new Map(accounts.map((account) => [account, openingGapOf(account)])),
    isEarly,
    isInside,
    isCovered: ({ side, date }) => isWithin(covered[opposite(side)], date),
    closingOf: (account) => balancesAfter(account, (item) => isEarly(item) || isInside(item)),
  };
}
