import type { Key } from './key-numbers.js';
import type { Entry } from './read/entry.js';
import type { Rule, Sides } from './report.js';
import { forEachShared } from './shared-buckets.js';
import { bothSides, SIDES } from './sides.js';

export type Entries = Sides<readonly Entry[]>;
export type { Key };
export type KeyOf = (entry: Entry) => Key | undefined;

export interface Pairing extends Entries {
  readonly rule: Rule;
  /** Otherwise it is only suggested. */
  readonly sure: boolean;
  readonly alternatives?: Entries;
  readonly referencesDiffer?: boolean;
  readonly textsDiffer?: boolean;
}

/** Entries by a key, each list in order of id. Those without a key are left out. */
export function bucketsOf(entries: Entries, keyOf: KeyOf): Map<Key, Sides<Entry[]>> {
  const buckets = new Map<Key, Sides<Entry[]>>();
  for (const side of SIDES) {
    for (const entry of entries[side]) {
      const key = keyOf(entry);
      if (key === undefined) continue;
      const bucket = buckets.get(key);
      if (bucket) bucket[side].push(entry);
      else buckets.set(key, side === 'left' ? { left: [entry], right: [] } : { left: [], right: [entry] });
    }
  }
  return buckets;
}

export const isTwoSided = ({ left, right }: Entries): boolean => left.length > 0 && right.length > 0;

/**
 * The entries of both sides, and the pairings so far. Every rule treats the two sides alike and breaks ties by id,
 * which is why swapping them mirrors the result and the order of the input does not count.
 */
export class Pool {
  readonly all: Entries;
  readonly pairings: Pairing[] = [];
  /** The entries for which a search was cut short. */
  readonly stopped = { groups: new Set<Entry>(), nearMisses: new Set<Entry>() };
  #free: Entries;
  #isFresh = true;

  constructor(all: Entries) {
    this.all = all;
    this.#free = all;
  }

  free(): Entries {
    if (!this.#isFresh) this.#free = bothSides((side) => this.#free[side].filter(({ taken }) => !taken));
    this.#isFresh = true;
    return this.#free;
  }

  /** The buckets of free entries that have some on each side. */
  shared(keyOf: KeyOf): Sides<Entry[]>[] {
    const buckets: Sides<Entry[]>[] = [];
    forEachShared(this.free(), keyOf, (bucket) => buckets.push(bucket));
    return buckets;
  }

  /** Keeps entries from every rule until they are released. */
  hold(entries: readonly Entry[]): void {
    for (const entry of entries) entry.taken = true;
    this.#isFresh = false;
  }

  release(entries: readonly Entry[]): void {
    for (const entry of entries) entry.taken = false;
    this.#free = this.all;
    this.#isFresh = false;
  }

  take(pairing: Pairing): void {
    for (const entry of pairing.left) entry.taken = true;
    for (const entry of pairing.right) entry.taken = true;
    this.pairings.push(pairing);
    this.#isFresh = false;
  }
}
