import { type Amount, negateAmount } from '@crossledger/core';
import { firstFrom } from '../../days.js';
import { isAtMost, isTransposed } from '../../explain/amounts.js';
import { tallied } from '../../grouped.js';
import { gapOf, opposite, type Side } from '../../sides.js';
import { type Item, isCredit, lagOf, totalOf } from '../item.js';
import { seriesOf } from './batches.js';
import { against, type Board } from './board.js';

// The rules for items whose amounts differ.

/** Card companies and foreign banks keep up to this share, or a fixed charge of up to this many units. */
const FEE_SHARE = 0.05;
const FIXED_FEE = 50;
const FIXED_FEE_SHARE = 0.25;
const NAMED_DAYS = 31;
/** The neighbours on each side that one item is weighed against, and those of all together. */
const MOST_NEAR = 100;
const NEAR_IN_ALL = 100_000;
const SLIP = 2;
const NAME = 10;
/** So many payouts that each lack a small share are no chance. */
const TELLING_PAYOUTS = 3;

/** The bank has less on the account than the books, by no more than a fee. The floats only judge a size. */
export function isFee(bank: Amount, books: Amount): boolean {
  const [kept, size] = [Number(books) - Number(bank), Math.abs(Number(books))];
  return kept > 0 && (kept <= FEE_SHARE * size || (kept <= FIXED_FEE && kept <= FIXED_FEE_SHARE * size));
}

interface Candidate {
  readonly left: Item;
  readonly right: Item;
  readonly score: number;
}

const foreignOf = ({ journal }: Item): string | undefined => {
  const foreign = journal.lines[0]?.foreign;
  return foreign && `${foreign.currency} ${foreign.amount.replace('-', '')}`;
};

export const haveSameForeignAmount = (a: Item, b: Item): boolean =>
  foreignOf(a) !== undefined && foreignOf(a) === foreignOf(b);

function scoreOf(board: Board, left: Item, right: Item, bank: Side | undefined): number {
  const { evidence } = board;
  if (!board.mayBeOne(left, right) || left.amount === right.amount || evidence.conflict(left, right)) return 0;
  const isNamed = evidence.namesOf(left).some((name) => right.clues.codes.has(name));
  const likeness = evidence.likeness(left, right);
  if (isCredit(left) !== isCredit(right)) {
    // Between two companies, an invoice and its payment have one reference and opposite amounts.
    const isReversed = left.amount === negateAmount(right.amount) && likeness > 0;
    return isReversed && (bank ? board.areNear(left, right) : lagOf(left, right) === 0) ? SLIP + likeness : 0;
  }
  if (isNamed && lagOf(left, right) <= NAMED_DAYS) return NAME + likeness;
  if (!board.areNear(left, right)) return 0;
  if (haveSameForeignAmount(left, right)) return NAME;
  const gap = gapOf(left.amount, right.amount);
  const isShort = bank !== undefined && likeness > 0 && isFee(gap[bank], gap[opposite(bank)]);
  return likeness + (isTransposed(gap) || isAtMost(gap.difference, '0.05') || isShort ? SLIP : 0);
}

function candidatesOf(board: Board, bank: Side | undefined): Candidate[] {
  const free = board.free();
  const most = Math.min(MOST_NEAR, Math.ceil(NEAR_IN_ALL / free.left.length));
  const dated = free.right.map((item) => ({ day: item.ownDay, item }));
  const neighbours = new Map(
    free.left.map((left) => {
      const at = firstFrom(dated, left.ownDay);
      return [left, new Set(dated.slice(Math.max(0, at - most), at + most).map(({ item }) => item))];
    }),
  );
  for (const { left, right } of board.shared((item) => board.evidence.namesOf(item)))
    for (const ours of left) for (const theirs of right) neighbours.get(ours)?.add(theirs);
  return [...neighbours]
    .flatMap(([left, near]) =>
      [...near]
        .filter((right) => lagOf(left, right) <= NAMED_DAYS)
        .map((right) => ({ left, right, score: scoreOf(board, left, right, bank) })),
    )
    .filter(({ score }) => score > 0);
}

/** Two items that are one by their reference, or by their words and a likely slip. Words alone only suggest it. */
export function pairNearMisses(board: Board, bank: Side | undefined, which: 'named' | 'all'): void {
  const candidates = candidatesOf(board, bank).filter(({ score }) => which === 'all' || score >= NAME);
  candidates.sort((a, b) => b.score - a.score || lagOf(a.left, a.right) - lagOf(b.left, b.right));
  const choices = new Map(tallied(candidates.flatMap(({ left, right }) => [left, right])));
  for (const { left, right, score } of candidates) {
    const isOnlyChoice = choices.get(left) === 1 && choices.get(right) === 1;
    const isNamed = score >= NAME;
    if (!isOnlyChoice && score < SLIP) continue;
    const sure =
      isNamed || (isOnlyChoice && score > SLIP && (bank !== undefined || isCredit(left) === isCredit(right)));
    board.take({ left: [left], right: [right], rule: isNamed ? 'same-reference' : 'near-miss', sure });
  }
}

/** A payout that is a day's receipts less the card company's share. */
export function groupPayouts(board: Board, bank: Side): void {
  const free = board.free();
  const receipts = free[opposite(bank)].filter((item) => !isCredit(item));
  const days = seriesOf(receipts, 2)
    .flatMap((series) => series.days.map(({ day, items }) => ({ day, items, total: totalOf(items) })))
    .filter(({ items }) => items.length > 1)
    .sort((a, b) => a.day - b.day);
  const found = free[bank].flatMap((payout) => {
    const near = days.slice(firstFrom(days, payout.ownDay - board.window), firstFrom(days, payout.ownDay + 1));
    const fitting = near.filter(
      ({ items, total }) => items[0]?.account === payout.account && isFee(payout.amount, total),
    );
    const [best] = fitting.sort((a, b) => Number(a.total) - Number(b.total));
    const isOnlyChoice = new Set(fitting.map(({ day }) => day)).size === 1;
    return best && !isCredit(payout) ? { payout, parts: best.items, isOnlyChoice } : [];
  });
  const payerOf = ({ clues }: Item): string => [...clues.words].join(' ');
  const payouts = new Map(tallied(found.map(({ payout }) => payerOf(payout))));
  for (const { payout, parts, isOnlyChoice } of found) {
    const sure = isOnlyChoice && (payouts.get(payerOf(payout)) ?? 0) >= TELLING_PAYOUTS;
    board.take({ ...against(payout, parts), rule: 'group', sure });
  }
}
