import { ABSENT, type Key, KeyNumbers } from './key-numbers.js';
import type { Sides } from './sides.js';

/** The items of each bucket as a linked list, so that a bucket costs nothing until it is asked for. */
class Chains<T> {
  readonly #items: readonly T[];
  readonly #first: Int32Array;
  readonly #next: Int32Array;

  /** Takes over `bucketOf`, which has the number of each item's bucket. */
  constructor(items: readonly T[], bucketOf: Int32Array, buckets: number) {
    this.#items = items;
    this.#first = new Int32Array(buckets).fill(ABSENT);
    this.#next = bucketOf;
    for (let at = items.length - 1; at >= 0; at--) {
      const bucket = bucketOf[at] ?? ABSENT;
      if (bucket === ABSENT) continue;
      this.#next[at] = this.#first[bucket] ?? ABSENT;
      this.#first[bucket] = at;
    }
  }

  has(bucket: number): boolean {
    return this.#first[bucket] !== ABSENT;
  }

  of(bucket: number): T[] {
    let found: T[] | undefined;
    for (let at = this.#first[bucket] ?? ABSENT; at !== ABSENT; at = this.#next[at] ?? ABSENT) {
      const item = this.#items[at];
      if (item === undefined) continue;
      // A push on an empty array reserves room for 17, and most buckets have one item a side.
      if (found) found.push(item);
      else found = [item];
    }
    return found ?? [];
  }
}

function numbered<T>(
  items: readonly T[],
  keyOf: (item: T) => Key | undefined,
  numberOf: (key: Key) => number,
): Int32Array {
  const numbers = new Int32Array(items.length);
  items.forEach((item, at) => {
    const key = keyOf(item);
    numbers[at] = key === undefined ? ABSENT : numberOf(key);
  });
  return numbers;
}

/** Visits the items that share a key with some on the other side, in the left's order. All keys are taken first. */
export function forEachShared<T>(
  { left, right }: Sides<readonly T[]>,
  keyOf: (item: T) => Key | undefined,
  visit: (bucket: Sides<T[]>) => void,
): void {
  if (left.length === 0 || right.length === 0) return;
  const keys = new KeyNumbers(left.length);
  const leftBuckets = numbered(left, keyOf, (key) => keys.add(key));
  const rightBuckets = numbered(right, keyOf, (key) => keys.find(key));
  const ours = new Chains(left, leftBuckets, keys.size);
  const theirs = new Chains(right, rightBuckets, keys.size);
  for (let bucket = 0; bucket < keys.size; bucket++)
    if (theirs.has(bucket)) visit({ left: ours.of(bucket), right: theirs.of(bucket) });
}
