import { areInOneMonth, byDay, daysApart, monthOfDay, nearest } from '../days.js';
import { bucketsOf, type Entries, isTwoSided, type Pool } from '../pool.js';
import type { Entry } from '../read/entry.js';
import { bothSides, opposite, SIDES } from '../sides.js';
import type { DayRule } from './across-days.js';

/** A series with this many months in step is no chance. */
const TELLING_MONTHS = 3;
const NEXT_DOOR_DAYS = 5;

/** The entries that have one from the other side next door, and whether a month ends between any of those. */
function nextDoor(free: Entries): { count: number; crosses: boolean } {
  const near = bothSides((side) =>
    free[side].flatMap((entry) => {
      const other = nearest(free[opposite(side)], entry.day, 1).find((one) => daysApart(entry, one) <= NEXT_DOOR_DAYS);
      return other ? areInOneMonth(entry, other) : [];
    }),
  );
  return {
    count: Math.min(near.left.length, near.right.length),
    crosses: SIDES.some((side) => near[side].includes(false)),
  };
}

/** Whether the series itself shows that its entries belong with those of their own month. */
function judge(bucket: Entries, free: Entries, months: readonly Entries[]): 'sure' | 'perhaps' | 'no' {
  const inMonth = months.reduce((sum, { left, right }) => sum + Math.min(left.length, right.length), 0);
  const isMonthly = months.every(({ left, right }) => left.length + right.length === 2);
  const isMostlyOpen = 2 * free.left.length > bucket.left.length;
  if (inMonth < 2 || !isMonthly || !isMostlyOpen) return 'no';
  const { count, crosses } = nextDoor(free);
  if (inMonth > count) return inMonth >= TELLING_MONTHS ? 'sure' : 'perhaps';
  return inMonth === count && crosses ? 'perhaps' : 'no';
}

/**
 * Pairs what recurs, such as the rent, month by month and in order. Where one side dates at the month's end, the nearest
 * entry is that of the next month.
 */
export function pairWithinMonths(pool: Pool, buckets: readonly Entries[], rule: DayRule, keepMonths: boolean): void {
  for (const bucket of buckets) {
    const free = bothSides((side) => bucket[side].filter(({ taken }) => !taken).sort(byDay));
    const months = [...bucketsOf(free, ({ day }) => monthOfDay(day)).values()].filter(isTwoSided);
    const verdict = keepMonths ? 'sure' : judge(bucket, free, months);
    if (verdict === 'no') continue;
    const pair = (left: Entry, right: Entry): void => {
      const sure = verdict === 'sure' && rule.sureWithin >= 0 && !rule.isDoubtful?.(left, right);
      pool.take({ left: [left], right: [right], rule: 'same-month', sure });
    };
    for (const { left, right } of months) {
      if (left.length !== right.length) continue;
      for (const [i, one] of left.entries()) if (right[i]) pair(one, right[i]);
    }
  }
}
