import { firstFrom } from '../../days.js';
import { grouped } from '../../grouped.js';
import { minus, plus } from '../../read/hashes.js';
import { opposite, SIDES } from '../../sides.js';
import { type Item, isCredit, isRound, lagOf, totalOf } from '../item.js';
import { against, type Board } from './board.js';

// The rules that group the items of one journal, or of whole days, against one item.

/** The longest stretch of days that one deposit or payout can stand for. */
const LONGEST_BATCH = 31;
const TELLING_PARTS = 3;

export const moneyOf = (items: readonly Item[]): number => items.reduce((sum, { money }) => plus(sum, money), 0);

/** Two round amounts can add up to a third by chance. More parts, odd cents or a shared word make that unlikely. */
export function isTelling(board: Board, whole: Item, parts: readonly Item[]): boolean {
  if (parts.every((part) => board.evidence.conflict(part, whole))) return false;
  return (
    parts.length >= TELLING_PARTS ||
    !parts.every(isRound) ||
    parts.every((part) => board.evidence.likeness(part, whole) > 0)
  );
}

/** False where the parts cannot be the whole. */
export function takeGroup(board: Board, whole: Item, parts: readonly Item[], sure: boolean): boolean {
  const fits = totalOf(parts) === whole.amount && parts.every((part) => board.mayBeOne(part, whole));
  return fits && board.take({ ...against(whole, parts), rule: 'group', sure });
}

/** The lines of one journal or of one batch entry, against their total. `which` can keep it to journals that are whole. */
export function groupSiblings(board: Board, which: 'whole' | 'rest'): void {
  for (const side of SIDES) {
    const free = board.free();
    const wholes = grouped(free[opposite(side)], ({ money }) => money);
    for (const parts of grouped(free[side], ({ journalId, account }) => `${account} ${journalId}`).values()) {
      const [first] = parts;
      if (first === undefined || parts.length < 2 || (which === 'whole' && parts.length < first.siblings)) continue;
      const near = (wholes.get(moneyOf(parts)) ?? []).filter(
        (one) => !board.isLinked(one) && board.areNear(first, one),
      );
      const [whole] = near.sort((a, b) => lagOf(a, first) - lagOf(b, first));
      if (whole) takeGroup(board, whole, parts, true);
    }
  }
}

/** Items of one kind by day, with running totals to find the stretch that adds up to an amount. */
export class Series {
  readonly days: readonly { readonly day: number; readonly items: readonly Item[] }[];
  readonly #totals = [0];
  readonly #starts = new Map([[0, 0]]);

  constructor(items: readonly Item[]) {
    this.days = [...grouped(items, ({ ownDay }) => ownDay)].map(([day, own]) => ({ day, items: own }));
    for (const day of this.days) {
      const total = plus(this.#totals.at(-1) ?? 0, moneyOf(day.items));
      this.#starts.set(total, this.#totals.push(total) - 1);
    }
  }

  /** The stretches that end within the window around the whole, and equal it. */
  addingUpTo({ ownDay, money }: Item, window: number): Item[][] {
    const found: Item[][] = [];
    const last = firstFrom(this.days, ownDay + window + 1);
    for (let end = firstFrom(this.days, ownDay - window) + 1; end <= last; end++) {
      const start = this.#starts.get(minus(this.#totals[end] ?? 0, money)) ?? end;
      const days = this.days.slice(start, Math.max(start, end));
      const length = (days.at(-1)?.day ?? 0) - (days[0]?.day ?? 0);
      if (days.length > 0 && length < LONGEST_BATCH) found.push(days.flatMap(({ items }) => items));
    }
    return found;
  }
}

/** A side's items by each kind that a batch may be of: all, one sign, and one sign with a daybook or a first word. */
export function seriesOf(items: readonly Item[], fewest: number): Series[] {
  const kinds: ((item: Item) => string)[] = [
    (item) => `${isCredit(item)} ${item.clues.words.values().next().value}`,
    (item) => `${isCredit(item)} ${item.journal.daybook}`,
    (item) => String(isCredit(item)),
    () => '',
  ];
  return kinds.flatMap((kindOf) =>
    [...grouped(items, (item) => `${item.account} ${kindOf(item)}`).values()]
      .filter(({ length }) => length >= fewest)
      .map((own) => new Series(own)),
  );
}

/** The kinds that are tried for one item, the commonest first. */
const MOST_SERIES = 30;

/** A payment run, a deposit or a card company's payout: all the items of some kind on one day or several. */
export function groupDays(board: Board, fewest: number): void {
  const free = board.free();
  const found = SIDES.flatMap((side) => {
    const all = seriesOf(free[opposite(side)], fewest).sort((a, b) => b.days.length - a.days.length);
    const series = all.slice(0, MOST_SERIES);
    return free[side].flatMap((whole) =>
      series
        .flatMap((one) => one.addingUpTo(whole, board.window))
        .filter((parts) => parts.length >= fewest && !parts.some(({ money }) => money === whole.money))
        .map((parts) => ({ whole, parts, lag: Math.abs(whole.ownDay - (parts.at(-1)?.ownDay ?? 0)) })),
    );
  });
  const spanOf = (parts: readonly Item[]): number => (parts.at(-1)?.ownDay ?? 0) - (parts[0]?.ownDay ?? 0);
  found.sort((a, b) => spanOf(a.parts) - spanOf(b.parts) || a.lag - b.lag || a.parts.length - b.parts.length);
  for (const { whole, parts } of found) takeGroup(board, whole, parts, isTelling(board, whole, parts));
}
