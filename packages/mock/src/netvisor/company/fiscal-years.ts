import { type CalendarDate, type Period, periodOfDate } from '@crossledger/core';
import { Failure, invalid } from '../protocol/failure.js';
import type { Variants } from '../variants.js';
import { derived } from './derived.js';

export interface FiscalYear {
  readonly year: number;
  readonly start: CalendarDate;
  readonly end: CalendarDate;
}

interface Calendar {
  /** In ascending order. */
  readonly years: readonly FiscalYear[];
  readonly lockDate?: CalendarDate;
}

/** Only periods that own their days count: a closed opening or year-end period must not lock the open months. */
export const calendarOf = derived((periods: readonly Period[]): Calendar => {
  const years = new Map<number, FiscalYear>();
  const closedDays: CalendarDate[] = [];
  for (const period of periods) {
    const { year, start, end } = period;
    if (start === undefined || end === undefined) continue;
    if (periodOfDate(periods, start) !== period && periodOfDate(periods, end) !== period) continue;
    const known = years.get(year);
    const days = [start, end, known?.start ?? start, known?.end ?? end].sort();
    years.set(year, { year, start: days[0] ?? start, end: days[3] ?? end });
    const closedThrough = period.status === 'closed' ? end : period.closedThrough;
    if (closedThrough) closedDays.push(closedThrough);
  }
  return {
    years: [...years.values()].sort((a, b) => a.start.localeCompare(b.start)),
    lockDate: closedDays.sort().at(-1),
  };
});

/** Fails unless a voucher can be booked on the date. */
export function checkDateIsOpen(
  periods: readonly Period[],
  date: CalendarDate,
  hasVat: boolean,
  variants: Variants,
): void {
  const { years, lockDate } = calendarOf(periods);
  if (!years.some(({ start, end }) => start <= date && date <= end)) invalid(`There is no fiscal year for ${date}`);
  if (lockDate === undefined || date > lockDate || (date === lockDate && !variants.lockDayLocked)) return;
  if (variants.lock === 'vat' && !hasVat && !variants.vatLockStopsVouchersWithoutVat) return;
  throw new Failure('PERIOD_LOCK', `The date ${date} is in a locked period`);
}
