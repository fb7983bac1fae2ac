import type { Entry } from './read/entry.js';
import type { Rule } from './report.js';

/** A sure pairing of two entries. Nearly all are such, and without the two arrays each takes a quarter of the memory. */
export class Twins {
  readonly rule: Rule;
  readonly #left: Entry;
  readonly #right: Entry;

  constructor(rule: Rule, left: Entry, right: Entry) {
    this.rule = rule;
    this.#left = left;
    this.#right = right;
  }

  get left(): readonly Entry[] {
    return [this.#left];
  }

  get right(): readonly Entry[] {
    return [this.#right];
  }

  get sure(): boolean {
    return true;
  }
}
