import { addDays, type CalendarDate, endOfMonth } from './dates.js';
import type { Period } from './model/master-data.js';
import type { PeriodRef } from './model/values.js';

/** `2026/03`. */
export function formatPeriod({ year, number }: PeriodRef): string {
  return `${year}/${String(number).padStart(2, '0')}`;
}

/** Reads `2026/03` or `2026/3`; nothing for any other text. */
export function parsePeriod(text: string): PeriodRef | undefined {
  const parts = /^(\d{4})\/(\d{1,3})$/.exec(text);
  return parts ? { year: Number(parts[1]), number: Number(parts[2]) } : undefined;
}

/** Orders periods by fiscal year and then by number, so 0 comes first in its year and 55 last. */
export function comparePeriods(a: PeriodRef, b: PeriodRef): number {
  return a.year - b.year || a.number - b.number;
}

/**
 * The ordinary period that a date falls in. The opening (0) and the year end (55) are never chosen, and an adjustment
 * period such as 13 loses to the month whose days it shares: an entry gets there only by naming it.
 */
export function periodOfDate(periods: readonly Period[], date: CalendarDate): Period | undefined {
  let found: Period | undefined;
  for (const period of periods) {
    const { start, end, number } = period;
    if (number === 0 || number >= 55 || start === undefined || end === undefined) continue;
    if (start <= date && date <= end && (found === undefined || comparePeriods(period, found) < 0)) found = period;
  }
  return found;
}

/** The months of a fiscal year, numbered from 1. The year may be broken, short or long. */
export function monthlyPeriods(year: number, start: CalendarDate, end: CalendarDate): Period[] {
  const periods: Period[] = [];
  for (let first = start; first <= end; ) {
    const monthEnd = endOfMonth(first);
    periods.push({ year, number: periods.length + 1, start: first, end: monthEnd < end ? monthEnd : end });
    if (monthEnd >= end) break;
    first = addDays(monthEnd, 1);
  }
  return periods;
}
