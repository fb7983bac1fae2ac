import type { CalendarDate, Period } from '@crossledger/core';
import { addDays, daysBetween } from '@crossledger/core/adapter';

/** Both ends are included. */
export interface DateWindow {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

// Netvisor wants both ends of a range, so these stand in for an open one.
const EARLIEST = '1900-01-01';
const LATEST = '2999-12-31';

/** Covers a range without gap or overlap: a window per period, and one for each stretch outside the fiscal years. */
export function dateWindows(periods: readonly Period[], range: Partial<DateWindow> = {}): DateWindow[] {
  const { from = EARLIEST, to = LATEST } = range;
  if (to < from) return [];
  const cuts = periods.flatMap(({ start, end }) => (start && end ? [start, addDays(end, 1)] : []));
  const starts = [from, ...new Set(cuts.filter((cut) => from < cut && cut <= to).sort())];
  return starts.map((start, i) => {
    const next = starts[i + 1];
    return { from: start, to: next === undefined ? to : addDays(next, -1) };
  });
}

/** Covers the days that a range leaves out. */
export function windowsOutside(periods: readonly Period[], range: Partial<DateWindow>): DateWindow[] {
  const { from = EARLIEST, to = LATEST } = range;
  return [
    ...(to < LATEST ? dateWindows(periods, { from: addDays(to, 1) }) : []),
    ...(from > EARLIEST ? dateWindows(periods, { to: addDays(from, -1) }) : []),
  ];
}

/** The narrowest windows that hold these dates, at most one per calendar month. */
export function windowsAround(dates: readonly CalendarDate[]): DateWindow[] {
  const byMonth = new Map<string, DateWindow>();
  for (const date of dates.toSorted()) {
    const month = date.slice(0, 7);
    byMonth.set(month, { from: byMonth.get(month)?.from ?? date, to: date });
  }
  return [...byMonth.values()];
}

/** The two halves of a window of more than one day. */
export function halve({ from, to }: DateWindow): [DateWindow, DateWindow] {
  const middle = addDays(from, Math.floor(daysBetween(from, to) / 2));
  return [
    { from, to: middle },
    { from: addDays(middle, 1), to },
  ];
}
