import { ABSENT, KeyNumbers } from '../key-numbers.js';
import { minus, plus } from '../read/hashes.js';

const MOST_PARTS = 6;

export interface Subsets {
  /** Positions in the list, ascending. */
  readonly found: readonly (readonly number[])[];
  /** Every subset was tried. */
  readonly isComplete: boolean;
}

const ENOUGH = 8;

/** Small subsets, the smallest first. Each is an earlier one with one later member added, and the first is empty. */
class Halves {
  readonly sums = [0];
  readonly sizes = [0];
  readonly #parents = [ABSENT];
  readonly #lasts = [ABSENT];
  /** The size of the largest. */
  readonly size: number;

  constructor(values: readonly number[], budget: number) {
    let size = 0;
    for (let start = 0; size < MOST_PARTS / 2; size++) {
      const end = this.sums.length;
      const next = ((end - start) * (values.length - size)) / (size + 1);
      if (size > 0 && end + next > budget) break;
      for (let parent = start; parent < end; parent++) {
        for (let member = (this.#lasts[parent] ?? ABSENT) + 1; member < values.length; member++) {
          this.sums.push(plus(this.sums[parent] ?? 0, values[member] ?? 0));
          this.sizes.push(size + 1);
          this.#parents.push(parent);
          this.#lasts.push(member);
        }
      }
      start = end;
    }
    this.size = size;
  }

  members(half: number): number[] {
    return half <= 0 ? [] : [...this.members(this.#parents[half] ?? 0), this.#lasts[half] ?? 0];
  }
}

/** The subsets that sum to a target, by meeting in the middle. `budget` bounds how many halves are listed. */
export function subsetsSummingTo(target: number, values: readonly number[], budget: number): Subsets {
  if (values.length < 2 && values[0] !== target) return { found: [], isComplete: true };
  const halves = new Halves(values, budget);
  const { sums, sizes } = halves;
  // The halves with one sum form a chain, in their order.
  const keys = new KeyNumbers(sums.length);
  const firsts: number[] = [];
  const nexts = new Array<number>(sums.length);
  for (let half = sums.length - 1; half >= 0; half--) {
    const key = keys.add(sums[half] ?? 0);
    nexts[half] = firsts[key] ?? ABSENT;
    firsts[key] = half;
  }

  const found: number[][] = [];
  let steps = 0;
  for (let low = 0; low < sums.length; low++) {
    const key = keys.find(minus(target, sums[low] ?? 0));
    if (key === ABSENT) continue;
    for (let high = firsts[key] ?? ABSENT; high !== ABSENT; high = nexts[high] ?? ABSENT) {
      if (found.length === ENOUGH || ++steps > 20 * budget) return { found, isComplete: found.length > 0 };
      // Each subset counts once: as its lower half, and an upper half of the same size or one more.
      const larger = (sizes[high] ?? 0) - (sizes[low] ?? 0);
      if (larger !== 0 && larger !== 1) continue;
      const [lower, upper] = [halves.members(low), halves.members(high)];
      if ((upper[0] ?? -1) > (lower.at(-1) ?? -1)) found.push([...lower, ...upper]);
    }
  }
  return { found, isComplete: 2 * halves.size >= values.length };
}
