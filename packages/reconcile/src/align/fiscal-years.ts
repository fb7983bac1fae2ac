import { monthOfDay } from '../days.js';
import { tallied } from '../grouped.js';
import type { Entries } from '../pool.js';
import type { Entry } from '../read/entry.js';
import { bothSides } from '../sides.js';

const MONTHS = 12;
/** Entries keep a period as its year times this, plus its number. */
const YEAR = 1000;
const USUAL_SHARE = 0.8;

/** Months since the year 0. Nothing for an opening or closing period. */
export function monthOfPeriod(period: number): number | undefined {
  const number = period % YEAR;
  return number >= 1 && number <= MONTHS ? MONTHS * Math.floor(period / YEAR) + number - 1 : undefined;
}

/** How far a side's periods run ahead of the calendar, where several months show that. */
function leadOf(entries: readonly Entry[]): number | undefined {
  const leads: number[] = [];
  const months = new Set<number>();
  for (const { period, day } of entries) {
    const month = monthOfPeriod(period);
    if (month === undefined) continue;
    leads.push(month - monthOfDay(day));
    months.add(month);
  }
  const [lead, count = 0] = tallied(leads)[0] ?? [];
  return months.size > 1 && count >= USUAL_SHARE * leads.length ? lead : undefined;
}

/** By how many months the right side's period numbers are ahead of the left's for the same date. */
export function periodShiftOf(entries: Entries): number {
  const { left, right } = bothSides((side) => leadOf(entries[side]));
  return left === undefined || right === undefined ? 0 : right - left;
}
