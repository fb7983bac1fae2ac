import { type Amount, negateAmount, subtractAmounts } from '@crossledger/core';
import { subsetsSummingTo } from '../../group/subsets.js';
import { moneyHash } from '../../read/hashes.js';
import type { Side } from '../../sides.js';
import { gapOfItems, type Item, inOrder } from '../item.js';
import { type Board, type Link, membersOf } from './board.js';

/** What the two opening balances of one account differ by, in items. */
export interface Carried {
  /** Items from before the range that were outstanding when it began. */
  readonly outstanding: readonly Item[];
  /** Items in the range that the other side had before it, as when last month's charges are booked this month. */
  readonly belated: readonly Item[];
  /** They account for all of the difference. */
  readonly isExplained: boolean;
}

export interface Start {
  readonly account: string;
  /** The side that is a bank's, where one is. */
  readonly bank: Side | undefined;
  /** Right minus left, when the range begins. Nothing where a side cannot tell. */
  readonly gap: Amount | undefined;
  isEarly(item: Item): boolean;
  isInside(item: Item): boolean;
  /** The other side has lines for its day. Otherwise nothing shows whether it had cleared already. */
  isCovered(item: Item): boolean;
}

/** What a bank takes or gives by itself, and so reaches the books only after the statement. */
const BANK_CHARGE =
  /\b(charges?|fees?|interest|commission)\b|kosten|rente|avgift|ranta|gebyr|kulu|palvelumaksu|korko|gebuhr|zins|frais/;

export const isBankCharge = ({ clues }: Item): boolean => BANK_CHARGE.test([...clues.words].join(' '));

/** Among more, some choice adds up by chance. */
const MOST_CANDIDATES = 24;
const SEARCH_STEPS = 400;
const MOST_DOUBTED_LINKS = 20;

/** The items that give this gap: all of them, the last few, one, or the only choice among the last. */
function accountFor(gap: Amount, candidates: readonly Item[]): readonly Item[] | undefined {
  const latestFirst = candidates.toSorted(inOrder).reverse();
  const single = latestFirst.find((item) => gapOfItems([item]) === gap);
  if (single) return [single];
  let rest = gap;
  for (const [at, item] of latestFirst.entries()) {
    rest = subtractAmounts(rest, gapOfItems([item]));
    if (rest === '0.00') return latestFirst.slice(0, at + 1);
  }
  const last = latestFirst.slice(0, MOST_CANDIDATES);
  const hashOf = (amount: Amount): number => moneyHash([{ account: '', amount }]);
  const monies = last.map((item) => hashOf(gapOfItems([item])));
  const [only, second] = subsetsSummingTo(hashOf(gap), monies, SEARCH_STEPS).found;
  const found = second === undefined ? only?.flatMap((at) => last[at] ?? []) : undefined;
  return found && gapOfItems(found) === gap ? found : undefined;
}

/** What is left of the gap beside the items that cleared, if other items account for that. */
function explain(
  board: Board,
  start: Start,
  gap: Amount,
  cleared: readonly Item[],
  freed: readonly Item[],
): Carried | undefined {
  const rest = subtractAmounts(gap, gapOfItems(cleared));
  if (rest === '0.00') return { outstanding: cleared, belated: [], isExplained: true };
  const free = membersOf(board.all).filter(
    (item) => item.account === start.account && (!board.isLinked(item) || freed.includes(item)),
  );
  const early = free.filter((item) => start.isEarly(item) && !freed.includes(item));
  const waiting = accountFor(rest, early.filter(start.isCovered)) ?? accountFor(rest, early);
  if (waiting) return { outstanding: [...cleared, ...waiting], belated: [], isExplained: true };
  const belated = accountFor(negateAmount(rest), free.filter(start.isInside).sort(inOrder).slice(0, MOST_CANDIDATES));
  return belated && { outstanding: cleared, belated, isExplained: true };
}

/** A charge that is the same each month, and always booked a month late, has been paired with the next month's. */
function lateCharge(board: Board, start: Start, rest: Amount): { link: Link; item: Item } | undefined {
  const pairs = [...board.links].filter(
    (link) => membersOf(link).length === 2 && membersOf(link).every(start.isInside),
  );
  const found = pairs.flatMap((link) => membersOf(link).map((item) => ({ link, item })));
  const fits = ({ item }: { item: Item }): boolean =>
    item.account === start.account &&
    item.side !== start.bank &&
    isBankCharge(item) &&
    gapOfItems([item]) === negateAmount(rest);
  return start.bank && found.filter(fits).sort((a, b) => inOrder(a.item, b.item))[0];
}

/**
 * Finds what was outstanding when the range began, from the difference between the opening balances. A link to a line
 * from before the statement is undone where that difference shows the line to have cleared already.
 */
export function carryForward(board: Board, start: Start): Carried {
  const crossing = [...board.links].filter((link) => {
    const members = membersOf(link);
    return members[0]?.account === start.account && members.some(start.isEarly) && !members.every(start.isEarly);
  });
  const earlyIn = (links: readonly Link[]): Item[] => links.flatMap(membersOf).filter(start.isEarly);
  const doubted = crossing.filter((link) => !earlyIn([link]).every(start.isCovered));
  const { gap } = start;
  const oneByOne = doubted.slice(0, MOST_DOUBTED_LINKS).map((link) => [link]);
  const attempts = gap === undefined ? [] : [[], doubted, ...oneByOne].map((undone) => ({ gap, undone }));
  const clearedWithout = (undone: readonly Link[]): Item[] =>
    earlyIn(crossing.filter((link) => !undone.includes(link)));
  // An attempt that needs no further item is the likeliest.
  const exact = attempts.filter(({ undone }) => gapOfItems(clearedWithout(undone)) === gap);
  for (const attempt of [...exact, ...attempts]) {
    const { undone } = attempt;
    const carried = explain(board, start, attempt.gap, clearedWithout(undone), undone.flatMap(membersOf));
    if (carried === undefined) continue;
    for (const link of undone) board.undo(link);
    return carried;
  }
  const outstanding = earlyIn(crossing);
  const late = gap && lateCharge(board, start, subtractAmounts(gap, gapOfItems(outstanding)));
  if (late) board.undo(late.link);
  return { outstanding, belated: late ? [late.item] : [], isExplained: Boolean(late) };
}
