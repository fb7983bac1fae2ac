import { negateAmount } from '@crossledger/core';
import { firstFrom } from '../../days.js';
import { subsetsSummingTo } from '../../group/subsets.js';
import { grouped } from '../../grouped.js';
import { bothSides, opposite, SIDES } from '../../sides.js';
import { gapOfItems, type Item, isCredit, isRound, lagOf } from '../item.js';
import { isTelling, takeGroup } from './batches.js';
import { against, type Board, membersOf } from './board.js';

// The rules that choose the parts of one item among the other side's.

const NAMED_DAYS = 31;
/** Among more, some choice adds up by chance. */
const MOST_CANDIDATES = 12;
const MOST_NEAR = 200;
const MOST_SURE_PARTS = 3;
const SEARCH_STEPS = 3000;

/** For each free item, the other side's that have one of its names. */
function namesakes(board: Board): Map<Item, Item[]> {
  const found = new Map<Item, Set<Item>>();
  for (const bucket of board.shared((item) => board.evidence.namesOf(item))) {
    for (const whole of [...bucket.left, ...bucket.right]) {
      const near = bucket[opposite(whole.side)].filter(
        (one) => lagOf(one, whole) <= NAMED_DAYS && board.mayBeOne(one, whole),
      );
      found.set(whole, new Set([...(found.get(whole) ?? []), ...near]));
    }
  }
  return new Map([...found].map(([whole, parts]) => [whole, [...parts]]));
}

/** One payment whose text lists several invoices, or one invoice in several parts. */
export function groupNamed(board: Board): void {
  for (const [whole, parts] of namesakes(board)) {
    const ofItsSign = parts.filter((part) => isCredit(part) === isCredit(whole));
    for (const some of [parts, ofItsSign]) if (some.length > 1) takeGroup(board, whole, some, true);
  }
}

/** A payment for several invoices that falls short of them, as when a fee or a discount was taken off. */
export function groupNamedShort(board: Board, isSmallGap: (whole: Item, parts: readonly Item[]) => boolean): void {
  for (const [whole, parts] of namesakes(board)) {
    const free = parts.filter((part) => !board.isLinked(part));
    if (free.length > 1 && isSmallGap(whole, free)) board.take({ ...against(whole, free), rule: 'group', sure: true });
  }
}

function onlyChoice(whole: Item, candidates: readonly Item[]): Item[] | undefined {
  if (candidates.length < 2 || candidates.length > MOST_CANDIDATES) return undefined;
  const monies = candidates.map(({ money }) => money);
  const choices = subsetsSummingTo(whole.money, monies, SEARCH_STEPS).found.map((members) =>
    members.flatMap((at) => candidates[at] ?? []),
  );
  const ways = new Set(
    choices.map((parts) =>
      parts
        .map(({ amount }) => amount)
        .sort()
        .join(),
    ),
  );
  return ways.size === 1 ? choices.find(({ length }) => length > 1) : undefined;
}

/** A few nearby items that add up to one: those with the same words, or those of one day. */
export function groupChoices(board: Board): void {
  const free = board.free();
  const dated = bothSides((side) => free[side].map((item) => ({ day: item.ownDay, item })));
  for (const whole of SIDES.flatMap((side) => free[side])) {
    if (board.isLinked(whole)) continue;
    const others = dated[opposite(whole.side)];
    const near = others
      .slice(firstFrom(others, whole.ownDay - board.window), firstFrom(others, whole.ownDay + board.window + 1))
      .slice(0, MOST_NEAR)
      .map(({ item }) => item)
      .filter((item) => !board.isLinked(item) && board.mayBeOne(item, whole));
    const alike = near.filter((item) => board.evidence.likeness(item, whole) > 0);
    for (const candidates of [alike, ...grouped(near, ({ ownDay }) => ownDay).values()]) {
      const parts = onlyChoice(whole, candidates);
      if (
        parts &&
        takeGroup(
          board,
          whole,
          parts,
          isTelling(board, whole, parts) && (candidates === alike || parts.length <= MOST_SURE_PARTS),
        )
      )
        break;
    }
  }
}

/** A link that is short by just what one nearby item has, such as a fee that is booked by itself, takes that item in. */
export function joinRemainders(board: Board): void {
  const byGap = grouped(membersOf(board.free()), (item) => `${item.account} ${negateAmount(gapOfItems([item]))}`);
  for (const link of [...board.links]) {
    const members = membersOf(link);
    const fits = (item: Item): boolean => !board.isLinked(item) && members.some((one) => board.areNear(one, item));
    const rest = SIDES.every((side) => link[side].length > 0)
      ? byGap.get(`${members[0]?.account} ${gapOfItems(members)}`)?.find(fits)
      : undefined;
    if (rest === undefined) continue;
    board.undo(link);
    const joined = bothSides((side) => (side === rest.side ? [...link[side], rest] : link[side]));
    board.take({ ...joined, rule: 'group', sure: link.sure || !isRound(rest) });
  }
}
