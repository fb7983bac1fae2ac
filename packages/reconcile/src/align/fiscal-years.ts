import { firstDayOf, monthOfDay } from '../days.js';
import { sampled } from '../grouped.js';
import type { Entries } from '../pool.js';
import type { Entry } from '../read/entry.js';
import { bothSides } from '../sides.js';

const MONTHS = 12;
/** Entries keep a period as its year times this, plus its number. */
const YEAR = 1000;
const SAMPLE = 20_000;
const USUAL_SHARE = 0.8;

export const numberOfPeriod = (period: number): number => period % YEAR;

export const endsPeriods = (period: number): boolean => numberOfPeriod(period) === MONTHS;

export const isMonthEnd = (day: number): boolean => firstDayOf(monthOfDay(day) + 1) === day + 1;

/** Months since the year 0. Nothing for an opening or closing period. */
export function monthOfPeriod(period: number): number | undefined {
  const number = numberOfPeriod(period);
  return number >= 1 && number <= MONTHS ? MONTHS * Math.floor(period / YEAR) + number - 1 : undefined;
}

/** How far a side's periods run ahead of the calendar, where several months show that. */
function leadOf(entries: readonly Entry[]): number | undefined {
  const counts = new Map<number, number>();
  let total = 0;
  const months = new Set<number>();
  for (const { period, day } of sampled(entries, SAMPLE)) {
    const month = monthOfPeriod(period);
    if (month === undefined) continue;
    const lead = month - monthOfDay(day);
    counts.set(lead, (counts.get(lead) ?? 0) + 1);
    total++;
    months.add(month);
  }
  return months.size > 1 ? [...counts].find(([, count]) => count >= USUAL_SHARE * total)?.[0] : undefined;
}

/** By how many months the right side's period numbers are ahead of the left's for the same date. */
export function periodShiftOf(entries: Entries): number {
  const { left, right } = bothSides((side) => leadOf(entries[side]));
  return left === undefined || right === undefined ? 0 : right - left;
}
