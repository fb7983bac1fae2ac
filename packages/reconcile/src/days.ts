// Days are counted from 1 January 1970, as entries have them.

const DAY_MS = 86_400_000;
/** Day 0 was a Thursday. */
const DAYS_SINCE_MONDAY = 3;

const months = new Map<number, number>();

/** Months since the year 0. */
export function monthOfDay(day: number): number {
  let month = months.get(day);
  if (month === undefined) {
    const date = new Date(day * DAY_MS);
    month = 12 * date.getUTCFullYear() + date.getUTCMonth();
    months.set(day, month);
  }
  return month;
}

export const firstDayOf = (month: number): number => new Date(0).setUTCFullYear(0, month, 1) / DAY_MS;

export const mondayOf = (day: number): number => day - ((((day + DAYS_SINCE_MONDAY) % 7) + 7) % 7);

interface Dated {
  readonly day: number;
}

export const byDay = (a: Dated, b: Dated): number => a.day - b.day;
export const daysApart = (a: Dated, b: Dated): number => Math.abs(a.day - b.day);
export const areInOneMonth = (a: Dated, b: Dated): boolean => monthOfDay(a.day) === monthOfDay(b.day);

/** The position of the first that is on the day or later. */
export function firstFrom(sorted: readonly Dated[], day: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle]?.day ?? day) < day) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A few on each side of the day. */
export function nearest<T extends Dated>(sorted: readonly T[], day: number, count: number): T[] {
  const at = firstFrom(sorted, day);
  return sorted.slice(Math.max(0, at - count), at + count);
}
