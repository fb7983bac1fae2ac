import { REVERSAL_WORD } from '../../fold/reversals.js';
import { grouped } from '../../grouped.js';
import { minus } from '../../read/hashes.js';
import { bothSides, SIDES } from '../../sides.js';
import { type Item, lagOf } from '../item.js';
import { moneyOf } from './batches.js';
import type { Board } from './board.js';

// What one side shows by itself.

const REVERSAL_DAYS = 92;
const COPY_DAYS = 5;
/** A bank's words for a payment that came back. */
const RETURNED = /return|refus|reject|retour|rucklast|teruggeb|geweigerd|palaut|aterbet/;

const saysReversal = ({ clues, journal }: Item): boolean =>
  REVERSAL_WORD.test(journal.description?.toLowerCase() ?? '') || RETURNED.test([...clues.words].join(' '));

function fold(board: Board, items: readonly Item[]): void {
  const members = bothSides((side) => items.filter((item) => item.side === side));
  board.take({ ...members, rule: 'reversal', sure: true });
}

/**
 * Lines of one journal that cancel, and a line with its reversal. The reversal has to say so, since an invoice and its
 * payment also have opposite amounts.
 */
export function foldReversals(board: Board): void {
  for (const side of SIDES) {
    for (const lines of grouped(board.free()[side], ({ journalId }) => journalId).values())
      if (moneyOf(lines) === 0) fold(board, lines);
    const free = board.free()[side];
    const byMoney = grouped(free, ({ money }) => money);
    for (const reversal of free.filter(saysReversal)) {
      const likeness = (one: Item): number => board.evidence.likeness(one, reversal);
      const isRelated = (one: Item): boolean =>
        board.areNear(one, reversal) || (likeness(one) > 0 && lagOf(one, reversal) <= REVERSAL_DAYS);
      const near = (byMoney.get(minus(0, reversal.money)) ?? []).filter(
        (one) => !board.isLinked(one) && board.mayBeOne(one, reversal) && isRelated(one),
      );
      const [original] = near.sort((a, b) => likeness(b) - likeness(a) || lagOf(a, reversal) - lagOf(b, reversal));
      if (original) fold(board, [original, reversal]);
    }
  }
}

const looksOf = ({ money, journal }: Item): string => `${money} ${journal.reference ?? journal.description ?? ''}`;

/** The free items that repeat one which has found its counterpart, each with that original. */
export function findCopies(board: Board): Map<Item, Item> {
  const copies = new Map<Item, Item>();
  for (const side of SIDES) {
    const originals = grouped(board.all[side], (item) => (board.isLinked(item) ? looksOf(item) : undefined));
    for (const item of board.free()[side]) {
      const alike = originals.get(looksOf(item)) ?? [];
      // Many with one text are a standing order, and then only the same day makes a copy.
      const reach = alike.length === 1 && item.journal.reference ? COPY_DAYS : 0;
      const original = alike.findLast((one) => lagOf(one, item) <= reach);
      if (original) copies.set(item, original);
    }
  }
  return copies;
}
