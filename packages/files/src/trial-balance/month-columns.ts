import { monthOf } from '../stated-balances.js';
import type { Figure } from './figures.js';
import { calendarMonths, type WrittenPeriod } from './periods.js';
import type { Title } from './title.js';

export interface MonthColumn {
  readonly figure: Figure;
  /** Absent where the file does not give the year. */
  readonly month: string | undefined;
}

const KINDS_OF_MONTHS = ['movement', 'plain', 'balance', 'closing', 'yearToDate'];

function periodOf({ span, month, isPeriodNumber }: Figure): WrittenPeriod | undefined {
  if (month !== undefined) {
    return month > 0
      ? { year: span && Number(span.to.slice(0, 4)), number: month, isCalendar: !isPeriodNumber }
      : undefined;
  }
  if (span === undefined || monthOf(span.from) !== monthOf(span.to)) return undefined;
  return { year: Number(span.to.slice(0, 4)), number: Number(span.to.slice(5, 7)), isCalendar: true };
}

/** Two dates can be an opening and a closing balance, and one month of two years is a comparative. */
function isSeries(figures: readonly Figure[]): boolean {
  const periods = figures.flatMap((figure) => periodOf(figure) ?? []);
  const counts = periods.map(({ year = 0, number }) => year * 12 + number);
  const steps = counts.slice(1).map((count, i) => count - (counts[i] ?? 0));
  const areDays = figures.every(({ span }) => span?.unit === 'day' && !span.to.endsWith('-01'));
  if (areDays) return steps.length > 1 && steps.every((step) => step === 1);
  return steps.length > 0 && steps.every((step) => step !== 0 && Math.abs(step) < 12);
}

/** The figures of a table that has a column per month, oldest first. */
export function monthColumns(figures: readonly Figure[], title: Title): MonthColumn[] {
  const series =
    KINDS_OF_MONTHS.map((kind) => figures.filter((figure) => figure.kind === kind && periodOf(figure))).find(
      isSeries,
    ) ?? [];
  const periods = series.flatMap((figure) => periodOf(figure) ?? []);
  // Months that run over a new year need more than one year in the title to place them.
  const turnsYear = periods.some((period, i) => !period.year && period.number < (periods[i - 1]?.number ?? 0));
  const months = calendarMonths(periods, turnsYear && !title.to ? {} : title);
  return series
    .map((figure, i) => ({ figure, month: months[i] }))
    .sort((a, b) => (a.month ?? '').localeCompare(b.month ?? ''));
}
