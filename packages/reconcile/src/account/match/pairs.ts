import { tallied } from '../../grouped.js';
import type { Rule } from '../../report.js';
import { bothSides, SIDES } from '../../sides.js';
import { type Item, isAgainstPayment, isRound, lagOf } from '../item.js';
import type { Board, Items } from './board.js';
import { type CostOf, pairInStep } from './in-step.js';

// The rules that pair two items of the same amount.

/** How long a payment can be under way, as a cheque can. */
export const LONGEST_LAG = 185;
/** What a side has this often is a series, such as the rent, and a far partner is another month's. */
const SERIES = 3;
/** After longer than this, another payment of the same round amount is as likely. */
const USUAL_WAIT = 31;

function pairAll(board: Board, buckets: readonly Items[], rule: Rule, costOf: CostOf): void {
  for (const bucket of buckets) {
    const free = bothSides((side) => bucket[side].filter((item) => !board.isLinked(item)));
    for (const { left, right } of pairInStep(free, (a, b) => (board.mayBeOne(a, b) ? costOf(a, b) : undefined))) {
      const isSameDay = rule === 'date-window' && lagOf(left, right) === 0;
      board.take({ left: [left], right: [right], rule: isSameDay ? 'identical' : rule, sure: true });
    }
  }
}

/** Squared, so that two short lags beat none and a long one. */
const costOfLag = (a: Item, b: Item): number => lagOf(a, b) ** 2;

/** The same reference, also inside a text. `reach` is how many days apart they may be. */
export function pairNamed(board: Board, reach: number): void {
  const buckets = board.shared((item) => board.evidence.namesOf(item).map((name) => `${item.money} ${name}`));
  pairAll(board, buckets, 'same-reference', (a, b) =>
    (lagOf(a, b) <= reach || board.areNear(a, b)) && !isAgainstPayment('charge', a, b) ? costOfLag(a, b) : undefined,
  );
}

/** Items by the clues that they share with any of the other side's in the bucket. */
function byCommonClues(board: Board, bucket: Items): Items[] {
  const cluesOf = ({ clues }: Item): string[] => [...clues.codes, ...clues.words];
  const known = bothSides((side) => new Set(bucket[side].flatMap(cluesOf)));
  const isCommon = (clue: string): boolean => SIDES.every((side) => known[side].has(clue));
  const signatureOf = (item: Item): string[] => {
    const common = cluesOf(item).filter(isCommon);
    return common.length === 0 ? [] : [common.sort().join(' ')];
  };
  return board.shared(signatureOf, bucket);
}

/** Within the window: those with the same words first. */
export function pairNearby(board: Board): void {
  const costOf: CostOf = (a, b) =>
    board.areNear(a, b) && !board.evidence.conflict(a, b) ? costOfLag(a, b) : undefined;
  const buckets = board.shared(({ money }) => [money]);
  const alike = buckets.flatMap((bucket) => byCommonClues(board, bucket));
  pairAll(board, alike, 'date-window', costOf);
  pairAll(board, buckets, 'date-window', costOf);
}

/**
 * Further apart than the window. An odd amount that each side has once is sure, and one that recurs needs `isOutstanding` to
 * show that it waited for its partner.
 */
export function pairDistant(board: Board, isOutstanding: (item: Item) => boolean): void {
  const uses = bothSides((side) => new Map(tallied(board.all[side].map(({ money }) => money))));
  for (const bucket of board.shared(({ money }) => [money])) {
    const most = Math.max(...SIDES.map((side) => uses[side].get(bucket[side][0]?.money ?? 0) ?? 0));
    const hasWaited = (a: Item, b: Item): boolean => isOutstanding(a.day < b.day ? a : b);
    const costOf: CostOf = (a, b) => {
      const isPossible = lagOf(a, b) <= LONGEST_LAG && board.mayBeOne(a, b) && !board.evidence.conflict(a, b);
      return isPossible && (most < SERIES || hasWaited(a, b)) ? costOfLag(a, b) : undefined;
    };
    for (const { left, right } of pairInStep(bucket, costOf)) {
      const isTelling = hasWaited(left, right)
        ? !isRound(left) || lagOf(left, right) <= USUAL_WAIT
        : most === 1 && !isRound(left);
      const sure = isTelling || board.evidence.likeness(left, right) > 0;
      board.take({ left: [left], right: [right], rule: 'date-window', sure });
    }
  }
}

/** The same amount on nearby days, for another invoice or counterparty. It may have gone to the wrong one. */
export function suggestConflicting(board: Board): void {
  const costOf: CostOf = (a, b) => (board.mayBeOne(a, b) && board.areNear(a, b) ? costOfLag(a, b) : undefined);
  for (const bucket of board.shared(({ money }) => [money]))
    for (const { left, right } of pairInStep(bucket, costOf))
      board.take({ left: [left], right: [right], rule: 'date-window', sure: false });
}
