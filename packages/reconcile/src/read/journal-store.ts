import type { Journal } from '@crossledger/core';
import { LabelStore } from './label-store.js';

/** A journal after mapping, and the accounts that its lines were booked on where those are others. */
export type Stored = readonly [journal: Journal, bookedOn?: readonly string[]];

const BLOCK = 2 ** 22;

/**
 * Keeps journals as bytes outside the heap. Nearly all are paired by their hashes and never looked at again, and as
 * objects a million lines would cost more in garbage collection than in all the rest.
 */
export class JournalStore {
  readonly labels = new LabelStore();
  readonly #blocks: Buffer[] = [];
  /** For each journal: its block, start and end. */
  readonly #places: number[] = [];
  #used = 0;

  add(stored: Stored): number {
    const text = JSON.stringify(stored);
    let block = this.#blocks.at(-1);
    if (block === undefined || this.#used + 3 * text.length > block.length) {
      block = Buffer.allocUnsafeSlow(Math.max(3 * text.length, Math.min(BLOCK, 2 ** (14 + this.#blocks.length))));
      this.#blocks.push(block);
      this.#used = 0;
    }
    const start = this.#used;
    this.#used += block.write(text, start);
    return this.#places.push(this.#blocks.length - 1, start, this.#used) - 3;
  }

  get(place: number): Stored {
    const [block = 0, start, end] = this.#places.slice(place, place + 3);
    return JSON.parse(this.#blocks[block]?.toString('utf8', start, end) ?? '');
  }
}
