import { areInOneMonth, daysApart } from './days.js';
import type { Entry } from './read/entry.js';
import type { Sides } from './sides.js';

/** What the pairings so far have in common. It is counted as they are made, which saves many passes over them all. */
export class PairCounts {
  sameReference = 0;
  sameText = 0;
  otherText = 0;
  /** The pairs whose dates differ, those of them that cross a month's end, and the days that the others are apart. */
  moved = 0;
  crossing = 0;
  daysMoved = 0;

  /** A group goes by its first entry on each side. */
  add({ left, right }: Sides<readonly Entry[]>): void {
    const a = left[0];
    const b = right[0];
    if (!a || !b) return;
    if (a.reference !== 0 && a.reference === b.reference) this.sameReference++;
    if (a.text !== 0 && b.text !== 0) {
      if (a.text === b.text) this.sameText++;
      else this.otherText++;
    }
    if (a.day === b.day || left.length + right.length > 2) return;
    this.moved++;
    if (areInOneMonth(a, b)) this.daysMoved += daysApart(a, b);
    else this.crossing++;
  }
}
