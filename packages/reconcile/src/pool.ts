import { type Key, KeyNumbers } from './key-numbers.js';
import { PairCounts } from './pair-counts.js';
import type { Entry } from './read/entry.js';
import { byId } from './read/entry.js';
import type { Rule, Side, Sides } from './report.js';
import { forEachShared } from './shared-buckets.js';
import { bothSides, SIDES } from './sides.js';

export type Entries = Sides<readonly Entry[]>;
export type { Key };
export type KeyOf = (entry: Entry) => Key | undefined;

export interface Pairing extends Entries {
  readonly rule: Rule;
  /** Otherwise it is only suggested. */
  readonly sure: boolean;
  /** Two entries with the same day, period, money, labels and words. */
  readonly areCopies?: boolean;
  readonly alternatives?: Entries;
  readonly referencesDiffer?: boolean;
  readonly textsDiffer?: boolean;
  /** The side whose one journal stands for the other's, and so has its own words and may lack their labels. */
  readonly summary?: Side;
  /** The members rightly have different dates. */
  readonly coversDates?: boolean;
}

/** A pairing can be `Twins`, whose members a spread alone would lose. */
export function amended(pairing: Pairing, changes: Partial<Pairing>): Pairing {
  const { left, right, sure } = pairing;
  return { ...pairing, left, right, sure, areCopies: false, ...changes };
}

/** The journals that one entry was folded from. */
export interface Folded {
  readonly legs: readonly Entry[];
  /** The account on which they cancel. */
  readonly account: string;
  /** The same for entries that could have swapped a leg. */
  readonly tangle?: string;
  /** One of the legs settles all the others. */
  readonly isBatch?: boolean;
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
  readonly pairings: Pairing[] = [];
  readonly counts = new PairCounts();
  readonly folded = new Map<Entry, Folded>();
  /** The entries for which a search was cut short. */
  readonly stopped = { groups: new Set<Entry>(), nearMisses: new Set<Entry>() };
  /** Most entries have the opposite sign on the other side. */
  looksMirrored = false;
  #all: Entries;
  #free: Entries;
  #newlyFolded: Entry[] = [];
  #isFresh = true;
  /** What `withOpenMoney` gave last. It only shrinks, until entries are added or released. */
  #withOpenMoney: Entries | undefined;

  constructor(all: Entries) {
    this.#all = all;
    this.#free = all;
  }

  #admitFolded(): void {
    if (this.#newlyFolded.length === 0) return;
    const added = bothSides((side) => this.#newlyFolded.filter((entry) => entry.side === side));
    this.#all = bothSides((side) => this.#all[side].concat(added[side]).sort(byId));
    this.#free = this.#all;
    this.#newlyFolded = [];
    this.#withOpenMoney = undefined;
    this.#isFresh = false;
  }

  /** In order of id, with the entries that others were folded into. */
  get all(): Entries {
    this.#admitFolded();
    return this.#all;
  }

  /** Puts one entry in the place of its legs. */
  fold(entry: Entry, folded: Folded): void {
    this.hold(folded.legs);
    this.folded.set(entry, { ...folded, legs: folded.legs.flatMap((leg) => this.folded.get(leg)?.legs ?? leg) });
    this.#newlyFolded.push(entry);
  }

  /** The journals as the sides have them. The same object where none was folded. */
  unfolded(entries: Entries): Entries {
    const isFolded = (entry: Entry): boolean => this.folded.has(entry);
    if (this.folded.size === 0 || !SIDES.some((side) => entries[side].some(isFolded))) return entries;
    return bothSides((side) => entries[side].flatMap((entry) => this.folded.get(entry)?.legs ?? entry).sort(byId));
  }

  free(): Entries {
    this.#admitFolded();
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

  /** The entries, paired or not, whose money is still free on both sides: all that a rule across days needs to see. */
  withOpenMoney(): Entries {
    const open = sharedKeys(this, ({ money }) => money || undefined);
    const candidates = this.#withOpenMoney ?? this.all;
    this.#withOpenMoney = bothSides((side) =>
      open.size === 0 ? [] : candidates[side].filter(({ money }) => open.has(money)),
    );
    return this.#withOpenMoney;
  }

  /** Keeps entries from every rule until they are released. */
  hold(entries: readonly Entry[]): void {
    for (const entry of entries) entry.taken = true;
    this.#isFresh = false;
  }

  release(entries: readonly Entry[]): void {
    for (const entry of entries) entry.taken = false;
    this.#free = this.all;
    this.#withOpenMoney = undefined;
    this.#isFresh = false;
  }

  take(pairing: Pairing): void {
    for (const entry of pairing.left) entry.taken = true;
    for (const entry of pairing.right) entry.taken = true;
    this.pairings.push(pairing);
    this.counts.add(pairing);
    this.#isFresh = false;
  }
}

/** The keys that are free on both sides. */
export function sharedKeys(pool: Pool, keyOf: KeyOf): KeyNumbers {
  const buckets = pool.shared(keyOf);
  const keys = new KeyNumbers(buckets.length);
  for (const { left } of buckets) {
    const key = left[0] && keyOf(left[0]);
    if (key !== undefined) keys.add(key);
  }
  return keys;
}
