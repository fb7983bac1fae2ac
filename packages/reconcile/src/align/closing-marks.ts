import { monthOfDay } from '../days.js';
import type { Entry } from '../read/entry.js';
import { isMonthEnd, monthOfPeriod, numberOfPeriod } from './fiscal-years.js';

const THIRTEENTH = 13;

/** For each fiscal year, by its period 13: the thirteenth month, counted from the start of its latest ordinary period. */
function thirteenthMonths(entries: readonly Entry[]): Map<number, number> {
  const firsts = new Map<number, Entry>();
  for (const entry of entries) {
    if (monthOfPeriod(entry.period) === undefined) continue;
    const thirteenth = entry.period - numberOfPeriod(entry.period) + THIRTEENTH;
    const known = firsts.get(thirteenth);
    const isBetter = !known || entry.period > known.period || (entry.period === known.period && entry.day < known.day);
    if (isBetter) firsts.set(thirteenth, entry);
  }
  return new Map(
    [...firsts].map(([thirteenth, { day, period }]) => [thirteenth, monthOfDay(day) + thirteenth - period]),
  );
}

/**
 * Whether a side marks an entry as a closing, by its kind or its period. Period 13 is no mark where it is an ordinary
 * one: the thirteenth month of a long year, or the last four weeks of a year of thirteen periods.
 */
export function closingMarksOf(entries: readonly Entry[]): (entry: Entry) => boolean {
  let months: ReadonlyMap<number, number> | undefined;
  return (entry) => {
    if (entry.purpose !== 'closing') return false;
    if (numberOfPeriod(entry.period) !== THIRTEENTH || entry.journal.kind === 'closing') return true;
    months ??= thirteenthMonths(entries);
    return isMonthEnd(entry.day) && monthOfDay(entry.day) !== months.get(entry.period);
  };
}
