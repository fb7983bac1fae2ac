import { minus, plus } from '../read/hashes.js';

const MOST_PARTS = 6;

export interface Subsets {
  /** Positions in the list, ascending. */
  readonly found: readonly (readonly number[])[];
  /** Every subset was tried. */
  readonly isComplete: boolean;
}

const ENOUGH = 8;

/** The subsets that sum to a target, by meeting in the middle. `budget` bounds how many halves are listed. */
export function subsetsSummingTo(target: number, values: readonly number[], budget: number): Subsets {
  let level = [{ members: [] as number[], sum: 0 }];
  const halves = [...level];
  let size = 0;
  for (; size < MOST_PARTS / 2; size++) {
    const next = (level.length * (values.length - size)) / (size + 1);
    if (size > 0 && halves.length + next > budget) break;
    level = level.flatMap(({ members, sum }) => {
      const from = (members.at(-1) ?? -1) + 1;
      return values.slice(from).map((value, i) => ({ members: [...members, from + i], sum: plus(sum, value) }));
    });
    for (const half of level) halves.push(half);
  }

  const bySum = new Map<number, number[][]>();
  for (const { members, sum } of halves) if (!bySum.get(sum)?.push(members)) bySum.set(sum, [members]);
  const found: number[][] = [];
  let steps = 0;
  for (const { members: low, sum } of halves) {
    for (const high of bySum.get(minus(target, sum)) ?? []) {
      if (found.length === ENOUGH || ++steps > 20 * budget) return { found, isComplete: found.length > 0 };
      // Each subset counts once: as its lower half, and an upper half of the same size or one more.
      const isEven = high.length === low.length || high.length === low.length + 1;
      if (isEven && (high[0] ?? -1) > (low.at(-1) ?? -1)) found.push([...low, ...high]);
    }
  }
  return { found, isComplete: 2 * size >= values.length };
}
