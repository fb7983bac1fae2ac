import { monthOf } from '../stated-balances.js';
import { type DateOrder, monthName, monthNumber, spanIn } from './dates.js';
import type { Title } from './title.js';

/** A month or a fiscal period, as a row or a header names it. */
export interface WrittenPeriod {
  readonly year?: number;
  readonly number: number;
  /** The number is certainly that of a calendar month. */
  readonly isCalendar: boolean;
}

const LAST_PERIOD = 16;
const OPENING_PERIOD = 0;
const NUMBER = /^(?:p|per\.?|periode?)?\s*(\d\d?)$/i;
const YEAR_FIRST = /^((?:19|20)\d\d)(?:[-./ ]p?|(?=\d\d))0?(\d\d?)$/i;
const YEAR_LAST = /^p?(\d\d?)[-./ ]((?:19|20)\d\d)$/i;

export function writtenPeriod(text: string, order: DateOrder): WrittenPeriod | undefined {
  const [first, last] = [YEAR_FIRST.exec(text), YEAR_LAST.exec(text)];
  const number = Number(NUMBER.exec(text)?.[1] ?? first?.[2] ?? last?.[1]);
  if (number <= LAST_PERIOD) return { year: Number(first?.[1] ?? last?.[2]) || undefined, number, isCalendar: false };
  const named = monthNumber(text);
  if (named) return { number: named, isCalendar: true };
  const span = spanIn(text, order);
  if (span === undefined || span.isAmbiguous || monthOf(span.from) !== monthOf(span.to)) return undefined;
  return { year: Number(span.to.slice(0, 4)), number: Number(span.to.slice(5, 7)), isCalendar: true };
}

export const isOpeningPeriod = ({ number }: WrittenPeriod): boolean => number === OPENING_PERIOD;

/** The calendar month of each period. Nothing where the file does not give the year. */
export function calendarMonths(periods: readonly WrittenPeriod[], title: Title): (string | undefined)[] {
  const { from, to } = title;
  const firstMonth = Number(from?.slice(5, 7) ?? 1);
  const isInTitle = (month: string): boolean => (!from || month >= monthOf(from)) && (!to || month <= monthOf(to));
  // Year-end periods, from 13 on, belong to the last month.
  const numberOf = ({ number }: WrittenPeriod): number => Math.min(Math.max(number, 1), 12);
  const asCalendar = periods.map((period) => {
    if (period.year) return monthName(period.year, numberOf(period));
    if (title.year === undefined) return undefined;
    const month = monthName(title.year, numberOf(period));
    return to && month > monthOf(to) ? monthName(title.year - 1, numberOf(period)) : month;
  });
  const mayBeFiscal = from && firstMonth > 1 && periods.some(({ number, isCalendar }) => number === 1 && !isCalendar);
  const areDated = periods.every(({ year }) => year) && asCalendar.every((month) => month && isInTitle(month));
  if (!mayBeFiscal || areDated) return asCalendar;
  return periods.map((period) => monthName(Number(from.slice(0, 4)), firstMonth + numberOf(period) - 1));
}
