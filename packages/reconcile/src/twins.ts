import type { Entry } from './read/entry.js';
import type { Rule } from './report.js';

const haveSameWords = (a: Entry, b: Entry): boolean =>
  a.reference === b.reference && a.text === b.text && a.allTexts === b.allTexts;

/** A sure pairing of two entries. Nearly all are such, and without the two arrays each takes a quarter of the memory. */
export class Twins {
  readonly rule: Rule;
  readonly #left: Entry;
  readonly #right: Entry;
  /** Nothing tells the two apart. It is noted while both are at hand, so that later passes need not fetch them. */
  readonly areCopies: boolean;

  constructor(rule: Rule, left: Entry, right: Entry) {
    this.rule = rule;
    this.#left = left;
    this.#right = right;
    this.areCopies = rule === 'identical' && haveSameWords(left, right) && left.period === right.period;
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
