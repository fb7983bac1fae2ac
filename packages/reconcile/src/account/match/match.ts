import { setImmediate } from 'node:timers/promises';
import { throwIfAborted } from '@crossledger/core/adapter';
import { bothSides, opposite, type Side } from '../../sides.js';
import { type Item, totalOf } from '../item.js';
import { groupDays, groupSiblings } from './batches.js';
import { Board, type Items, type Link, membersOf } from './board.js';
import { type Carried, carryForward, type Start } from './carry.js';
import { groupChoices, groupNamed, groupNamedShort } from './named-groups.js';
import { groupPayouts, isFee, pairNearMisses } from './near-misses.js';
import { findCopies, foldReversals } from './one-side.js';
import { LONGEST_LAG, pairDistant, pairNamed, pairNearby, suggestConflicting } from './pairs.js';

export interface Matching extends Omit<Start, 'account' | 'gap'> {
  readonly window: number;
  /** The side that is a bank's, where one is. */
  readonly bank: Side | undefined;
  /** The opening gap of each account. */
  readonly gaps: ReadonlyMap<string, Start['gap']>;
}

/** The same, where the opening balances tell nothing. */
export const withoutGaps = (matching: Matching): Matching => ({
  ...matching,
  gaps: new Map([...matching.gaps.keys()].map((account) => [account, undefined])),
});

export interface Matched {
  readonly links: readonly Link[];
  /** The items in the range, or outstanding from before it, that have no counterpart. */
  readonly alone: readonly Item[];
  /** Those of them that repeat another, with that original. */
  readonly copies: ReadonlyMap<Item, Item>;
  readonly carried: ReadonlyMap<string, Carried>;
}

/** A batch of this many is found before a look-alike can take one of its parts. */
const PLAIN_BATCH = 4;

/** The rules for amounts that are equal, the surest first. */
function* exactSteps(board: Board): Generator<void> {
  yield pairNamed(board, 0);
  yield groupSiblings(board, 'whole');
  yield pairNamed(board, LONGEST_LAG);
  yield groupNamed(board);
  yield groupDays(board, PLAIN_BATCH);
  yield pairNearby(board);
  yield groupSiblings(board, 'rest');
  yield groupDays(board, 2);
}

function* steps(board: Board, matching: Matching, carried: Map<string, Carried>): Generator<void, ReadonlySet<Item>> {
  const { bank, gaps, isCovered, isEarly, isInside } = matching;
  board.playWith(isCovered);
  yield* exactSteps(board);
  yield foldReversals(board);
  // A line from before or after the statement has mostly cleared on another one, so it gets only what is left.
  board.playWith((item) => !isCovered(item) || isInside(item));
  yield* exactSteps(board);

  for (const [account, gap] of gaps) carried.set(account, carryForward(board, { ...matching, account, gap }));
  const outstanding = new Set([...carried.values()].flatMap((one) => one.outstanding));
  for (const { belated } of carried.values()) {
    const members = bothSides((side) => belated.filter((item) => item.side === side));
    if (belated.length > 0) board.take({ ...members, rule: 'opening-balance', sure: true });
  }
  const counts = (item: Item): boolean => outstanding.has(item) || (isCovered(item) && !isEarly(item));
  board.playWith(counts);
  yield foldReversals(board);
  yield groupChoices(board);
  const copies = findCopies(board);
  board.playWith((item) => counts(item) && !copies.has(item));
  yield pairDistant(board, (item) => outstanding.has(item));
  if (bank) {
    const lacksFee = (whole: Item, parts: readonly Item[]): boolean =>
      whole.side === opposite(bank) ? isFee(totalOf(parts), whole.amount) : isFee(whole.amount, totalOf(parts));
    yield groupNamedShort(board, lacksFee);
  }
  yield pairNearMisses(board, bank, 'named');
  yield suggestConflicting(board);
  if (bank) yield groupPayouts(board, bank);
  yield pairNearMisses(board, bank, 'all');
  return outstanding;
}

/** Folds, pairs and groups the lines. Other work gets its turn between the steps, and the signal can end it there. */
export async function matchItems(items: Items, matching: Matching, signal: AbortSignal | undefined): Promise<Matched> {
  const board = new Board(items, matching.window);
  const carried = new Map<string, Carried>();
  const running = steps(board, matching, carried);
  let step = running.next();
  for (; !step.done; step = running.next()) {
    await setImmediate();
    throwIfAborted(signal);
  }
  const outstanding = step.value;
  board.playWith((item) => matching.isInside(item) || outstanding.has(item));
  return { links: [...board.links], alone: membersOf(board.free()), copies: findCopies(board), carried };
}
