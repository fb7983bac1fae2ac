import { grouped } from '../../grouped.js';
import type { Rule } from '../../report.js';
import { bothSides, type Sides } from '../../sides.js';
import { type Item, inOrder, isAgainstPayment, lagOf } from '../item.js';
import { Evidence } from './evidence.js';

export type Items = Sides<readonly Item[]>;

export interface Link extends Items {
  readonly rule: Rule;
  /** Otherwise it is only suggested. */
  readonly sure: boolean;
}

/** A journal without line dates can hold a whole month's bank lines. */
export const UNDATED_DAYS = 31;

export const membersOf = ({ left, right }: Items): Item[] => [...left, ...right];

/** One item against those on the other side. */
export const against = (whole: Item, parts: readonly Item[]): Items =>
  bothSides((side) => (side === whole.side ? [whole] : parts));

/** The items of both sides, and the links so far. A rule sees only those that are in play. */
export class Board {
  readonly links = new Set<Link>();
  readonly evidence: Evidence;
  readonly window: number;
  /** In order of date. */
  readonly all: Items;
  readonly #linked = new Set<Item>();
  #isInPlay: (item: Item) => boolean = () => true;

  constructor(items: Items, window: number) {
    this.all = bothSides((side) => items[side].toSorted(inOrder));
    this.evidence = new Evidence(items);
    this.window = window;
  }

  playWith(isInPlay: (item: Item) => boolean): void {
    this.#isInPlay = isInPlay;
  }

  isLinked(item: Item): boolean {
    return this.#linked.has(item);
  }

  free(): Sides<Item[]> {
    return bothSides((side) => this.all[side].filter((item) => !this.#linked.has(item) && this.#isInPlay(item)));
  }

  /** The free items by each of their keys, for the keys that both sides have. */
  shared(keysOf: (item: Item) => readonly (string | number)[], items: Items = this.free()): Sides<Item[]>[] {
    const keyed = bothSides((side) =>
      grouped(
        items[side].flatMap((item) => keysOf(item).map((key) => ({ key, item }))),
        ({ key }) => key,
      ),
    );
    return [...keyed.left.keys()]
      .filter((key) => keyed.right.has(key))
      .map((key) => bothSides((side) => keyed[side].get(key)?.map(({ item }) => item) ?? []));
  }

  /** An invoice is never the other side's payment. */
  mayBeOne(a: Item, b: Item): boolean {
    return a.account === b.account && !isAgainstPayment('invoice', a, b);
  }

  areNear(a: Item, b: Item): boolean {
    return lagOf(a, b) <= (a.isUndated || b.isUndated ? Math.max(this.window, UNDATED_DAYS) : this.window);
  }

  /** False when one of them is linked already. */
  take(link: Link): boolean {
    const members = membersOf(link);
    if (members.some((item) => this.#linked.has(item))) return false;
    for (const item of members) this.#linked.add(item);
    this.links.add(link);
    return true;
  }

  undo(link: Link): void {
    for (const item of membersOf(link)) this.#linked.delete(item);
    this.links.delete(link);
  }
}
