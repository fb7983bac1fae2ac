import type { CalendarDate, Period } from '@crossledger/core';

const NEW_YEAR = '01-01';

export const hasYearStarts = (periods: readonly Period[]): boolean =>
  periods.some(({ number, start }) => number === 1 && start);

/** The days on which a fiscal year starts in any of the tables, as `MM-DD`. Without dated periods, it is 1 January. */
export function yearStartsOf(periods: readonly Period[]): string[] {
  const starts = periods.flatMap(({ number, start }) => (number === 1 && start ? start.slice(5) : []));
  return starts.length === 0 ? [NEW_YEAR] : [...new Set(starts)].sort();
}

function startsAround(date: CalendarDate, yearStarts: readonly string[]): CalendarDate[] {
  const year = Number(date.slice(0, 4));
  const years = [year - 1, year, year + 1].map((one) => String(one).padStart(4, '0'));
  return years.flatMap((one) => yearStarts.map((start) => `${one}-${start}`));
}

/** The first day of the fiscal year that the date is in. */
export function startOfYear(date: CalendarDate, yearStarts: readonly string[]): CalendarDate {
  return startsAround(date, yearStarts).findLast((start) => start <= date) ?? date;
}

export function areInOneYear(a: CalendarDate, b: CalendarDate, yearStarts: readonly string[]): boolean {
  return startOfYear(a, yearStarts) === startOfYear(b, yearStarts);
}
