import {
  type CalendarDate,
  comparePeriods,
  formatPeriod,
  type Period,
  type PeriodRef,
  periodOfDate,
} from '@crossledger/core';
import { addDays, monthlyPeriods } from '@crossledger/core/adapter';

function shiftYears(date: CalendarDate, years: number): CalendarDate {
  return String(Number(date.slice(0, 4)) + years).padStart(4, '0') + date.slice(4).replace('-02-29', '-03-01');
}

/** The twelve-month fiscal year around a date, in step with the year `anchorYear` that starts on `anchor`. */
function yearAround(date: CalendarDate, anchor: CalendarDate, anchorYear: number): Period[] {
  const steps = Number(date.slice(0, 4)) - Number(anchor.slice(0, 4)) - (date.slice(5) < anchor.slice(5) ? 1 : 0);
  return monthlyPeriods(anchorYear + steps, shiftYears(anchor, steps), addDays(shiftYears(anchor, steps + 1), -1));
}

/** A source's periods, all open, with fiscal years added until every date and every named period has one. */
export function openPeriodsFor(
  known: readonly Period[],
  dates: Iterable<CalendarDate>,
  named: Iterable<PeriodRef>,
): Period[] {
  const periods = new Map(known.map((period) => [formatPeriod(period), period]));
  const add = (period: Period): void => {
    if (!periods.has(formatPeriod(period))) periods.set(formatPeriod(period), period);
  };
  const dated = known
    .filter(({ start, end, number }) => start && end && number > 0 && number < 55)
    .sort(comparePeriods);
  const [first, last] = [dated[0], dated.at(-1)];

  for (const date of dates) {
    if (periodOfDate([...periods.values()], date)) continue;
    if (last?.end && date > last.end && !last.end.endsWith('-12-31')) {
      yearAround(date, addDays(last.end, 1), last.year + 1).forEach(add);
    } else if (first?.start && date < first.start && first.number === 1) {
      yearAround(date, first.start, first.year).forEach(add);
    } else {
      yearAround(date, '2000-01-01', 2000).forEach(add);
    }
  }
  for (const period of named) {
    const hasYear = [...periods.values()].some(({ year }) => year === period.year);
    if (!hasYear && !first)
      yearAround(`${String(period.year).padStart(4, '0')}-01-01`, '2000-01-01', 2000).forEach(add);
    add(period);
  }
  return [...periods.values()]
    .map(({ closedThrough: _, ...period }): Period => ({ ...period, status: 'open' }))
    .sort(comparePeriods);
}
