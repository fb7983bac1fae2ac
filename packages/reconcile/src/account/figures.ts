import { type Amount, negateAmount, subtractAmounts } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { grouped } from '../grouped.js';
import type { BalanceRow, BreakdownRow, Coverage, Gap, SideSummary } from '../report.js';
import { bothSides, gapOf, keysOfBoth, type Sides } from '../sides.js';
import { type Item, isCredit, totalOf } from './item.js';
import type { Items } from './match/board.js';
import type { AccountBooks } from './read/side.js';

/** One account's figures on both sides. */
export interface AccountFigures {
  readonly account: string;
  /** The balances when the range ends. Nothing where they cannot be compared. */
  readonly closing: Sides<Amount> | undefined;
  /** The items that count as movements: those in the range, with those that were outstanding when it began. */
  readonly moved: Items;
}

const gapOfSides = ({ left, right }: Sides<Amount>): Gap => gapOf(left, right);

/** The opening balances are those before the outstanding items, so they agree once those are known. */
export function balanceRow({ account, closing, moved }: AccountFigures): BalanceRow {
  const movements = bothSides((side) => totalOf(moved[side]));
  const opening = closing && bothSides((side) => subtractAmounts(closing[side], movements[side]));
  return compact({
    account,
    ...gapOfSides(movements),
    opening: opening && gapOfSides(opening),
    closing: closing && gapOfSides(closing),
  });
}

export function monthRows({ account, moved }: AccountFigures): BreakdownRow[] {
  const months = bothSides((side) => grouped(moved[side], ({ date }) => date.slice(0, 7)));
  return keysOfBoth(months).map((key) => ({
    account,
    key,
    ...gapOfSides(bothSides((side) => totalOf(months[side].get(key) ?? []))),
  }));
}

export function summaryOf(
  name: string | undefined,
  { complete, findings }: AccountBooks,
  items: readonly Item[],
): SideSummary {
  return compact({
    name,
    journals: new Set(items.map(({ journalId }) => journalId)).size,
    lines: items.length,
    debit: totalOf(items.filter((item) => !isCredit(item))),
    credit: negateAmount(totalOf(items.filter(isCredit))),
    complete,
    findings,
  });
}

/** `whyNoBalances` is absent where the balances were compared. */
export function coverageOf(whyNoBalances: string | undefined): Coverage[] {
  const balances = (aspect: Coverage['aspect']): Coverage =>
    whyNoBalances ? { aspect, compared: false, reason: whyNoBalances, unchecked: true } : { aspect, compared: true };
  const reason = 'Only the amounts on the chosen accounts were asked for.';
  return [
    balances('openingBalances'),
    { aspect: 'movements', compared: true },
    balances('closingBalances'),
    ...(['openItems', 'parties', 'dimensions', 'tax'] as const).map((aspect) => ({ aspect, compared: false, reason })),
  ];
}
