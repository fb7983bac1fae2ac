import type { Findings } from '../findings.js';
import { groupBy } from '../table/group-by.js';
import type { Mark, Series } from './marks.js';

export interface Pair {
  readonly earlier: Series;
  readonly later: Series;
  /** Starts a message. */
  readonly names: string;
  readonly findings: Findings;
}

export type Twins = readonly [Mark, Mark];

export const covers = ({ first, last }: Series, { date }: Mark): boolean => first <= date && date <= last;
export const agree = (a: string | undefined, b: string | undefined): boolean =>
  a === undefined || b === undefined || a === b;
export const isNumbered = ({ number }: Mark): boolean => number !== undefined;
export const journals = (count: number): string => `${count} journal${count === 1 ? '' : 's'}`;

/** Pairs journals one to one, so that two alike journals in one file need two in the other. */
export function pairUp(
  earlier: readonly Mark[],
  later: readonly Mark[],
  keyOf: (mark: Mark) => string,
  fits: (a: Mark, b: Mark) => boolean,
): Twins[] {
  const waiting = groupBy(earlier, keyOf);
  return later.flatMap((mark): Twins[] => {
    const candidates = waiting.get(keyOf(mark)) ?? [];
    const at = candidates.findIndex((other) => fits(other, mark));
    return at < 0 ? [] : candidates.splice(at, 1).map((twin) => [twin, mark]);
  });
}

export function without(marks: readonly Mark[], twins: readonly Twins[]): Mark[] {
  const taken = new Set(twins.flat());
  return marks.filter((mark) => !taken.has(mark));
}

export const shareDaybook = (a: Mark, b: Mark): boolean => agree(a.daybook, b.daybook);
