import { firstDayOf, monthOfDay } from '../days.js';

/** The days on which the parts of an entry are looked for. */
export interface Reach {
  readonly first: number;
  readonly last: number;
  /** Only all the entries of those days count, and no choice among them. */
  readonly onlyAll: boolean;
  /** So many parts are no chance. */
  readonly telling: number;
  /** Lower is better. */
  readonly rank: number;
}

const FURTHEST_OTHER_DAY = 7;

/** Where to look for the parts of an entry, the likeliest first. */
export class Reaches {
  readonly #known = new Map<number, readonly Reach[]>();
  readonly #window: number;

  constructor(window: number) {
    this.#window = window;
  }

  around(day: number): readonly Reach[] {
    const known = this.#known.get(day);
    if (known) return known;
    const month = monthOfDay(day);
    const otherDays: number[] = [];
    for (let apart = 1; apart <= Math.min(this.#window, FURTHEST_OTHER_DAY); apart++)
      otherDays.push(day - apart, day + apart);
    const reaches = [
      { first: day, last: day, onlyAll: true, telling: 2 },
      ...otherDays.map((other) => ({ first: other, last: other, onlyAll: true, telling: 3 })),
      { first: day, last: day, onlyAll: false, telling: 2 },
      { first: firstDayOf(month), last: firstDayOf(month + 1) - 1, onlyAll: true, telling: 5 },
      { first: day - this.#window, last: day + this.#window, onlyAll: false, telling: Infinity },
    ].map((reach, rank) => ({ ...reach, rank }));
    this.#known.set(day, reaches);
    return reaches;
  }
}
