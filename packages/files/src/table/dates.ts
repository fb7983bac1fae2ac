import type { CalendarDate } from '@crossledger/core';
import { addDays, isCalendarDate } from '@crossledger/core/adapter';
import { remembered } from './remembered.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** A date at the start of a text. */
export interface WrittenDate {
  /** The day that it is under each order that gives one. */
  readonly readings: Readonly<Partial<Record<DateOrder, CalendarDate>>>;
  /** The mark between the numbers, when their order is open. */
  readonly mark?: string;
  readonly rest: string;
}

/** The `mark` of a date such as 02092015. */
export const NO_MARK = 'none';

/** How each month starts, without accents, in English, Dutch, German, French and the Nordic languages. */
const MONTHS = [
  /^(jan|tam$|tammi)/,
  /^(fe[bv]|hel$|helmi)/,
  /^(mar(?!r)|maer|mr[tz]|maa)/,
  /^(a[pv]r|huh$|huhti)/,
  /^(ma[yj]|mai$|mei|tou$|touko)/,
  /^(jun|juin|kes)/,
  /^(jul|juil|hei$|hein)/,
  /^(aug|aou|elo)/,
  /^(sep|syy)/,
  /^(o[ck]t|lok$|loka)/,
  /^(nov|marr)/,
  /^(de[cz]|des$|desem|jou$|joulu)/,
];
const TIME = String.raw`(?:[T ]\s*\d{1,2}[:.]\d\d(?:[:.]\d\d(?:\.\d+)?)?(?:\s?[ap]m)?(?:Z|[+-]\d\d:?\d\d)?(?=$))?`;
const END = String.raw`${TIME}(?:$|[\s:,;]+)`;
const NUMERIC = new RegExp(String.raw`^(\d{1,4})([-./])\s?(\d{1,2})\2\s?(\d{1,4})\.?${END}`, 'i');
const DAY_FIRST = new RegExp(
  String.raw`^(\d{1,2})(?:st|nd|rd|th|er|:[ae]|\.)?[-\s/]?(\p{L}{3,12})\.?[-\s/,]*(\d{4}|\d\d)${END}`,
  'iu',
);
const MONTH_FIRST = new RegExp(String.raw`^(\p{L}{3,12})\.?\s(\d{1,2})(?:st|nd|rd|th)?,?\s(\d{4})${END}`, 'iu');

function dayOf(year = '', month = '', day = ''): CalendarDate | undefined {
  // Spreadsheets read 30 to 99 as last century; books of 2030 are nearer than those of 1930.
  const fullYear = year.length === 2 ? `${year < '70' ? 20 : 19}${year}` : year;
  const date = `${fullYear}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return date >= '1900' && isCalendarDate(date) ? date : undefined;
}

function certain(date: CalendarDate | undefined, rest = ''): WrittenDate | undefined {
  return date === undefined ? undefined : { readings: { dmy: date, mdy: date, ymd: date }, rest };
}

/** A spreadsheet's count of days. */
export function serialDate(serial: number, is1904 = false): CalendarDate {
  return addDays(is1904 ? '1904-01-01' : '1899-12-30', Math.floor(serial));
}

/** A spreadsheet takes 050126 for a number, and drops its zero. */
export const withLeadingZero = (text: string): string => (/^\d{5}(\d\d)?$/.test(text) ? `0${text}` : text);

function inAnyOrder(a: string, b: string, c: string, mark: string, rest = ''): WrittenDate | undefined {
  const readings = {
    dmy: dayOf(c, b, a),
    mdy: dayOf(c, a, b),
    ymd: a.length === 2 && c.length === 2 ? dayOf(a, b, c) : undefined,
  };
  return (readings.dmy ?? readings.mdy ?? readings.ymd) ? { readings, mark, rest } : undefined;
}

/** No eight digits are a date both with the year first and with it last, since no month is 19 or 20. */
function withoutMarks(digits: string): WrittenDate | undefined {
  const yearFirst = digits.length === 8 ? dayOf(digits.slice(0, 4), digits.slice(4, 6), digits.slice(6)) : undefined;
  if (yearFirst) return certain(yearFirst);
  const [, a, b = '', c = ''] = /^(\d\d)(\d\d)((?:19|20)?\d\d)$/.exec(digits) ?? [];
  return a === undefined ? undefined : inAnyOrder(a, b, c, NO_MARK);
}

function monthNamed(name: string): number {
  const plain = name.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
  return MONTHS.findIndex((pattern) => pattern.test(plain)) + 1;
}

function readDate(cell: string, bareNumbers: boolean): WrittenDate | undefined {
  const text = cell.replace(/[\u00a0\u202f]/g, ' ');
  const numeric = NUMERIC.exec(text);
  if (numeric) {
    const [whole, a = '', mark = '', b = '', c = ''] = numeric;
    const rest = text.slice(whole.length);
    return a.length === 4 ? certain(dayOf(a, b, c), rest) : inAnyOrder(a, b, c, mark, rest);
  }
  if (bareNumbers && /^\d{6,8}$/.test(text)) return withoutMarks(withLeadingZero(text));
  if (bareNumbers && /^[2-7]\d{4}([.,]\d+)?$/.test(text)) return certain(serialDate(Number(text.slice(0, 5))));

  const dayFirst = DAY_FIRST.exec(text);
  const named = dayFirst ?? MONTH_FIRST.exec(text);
  if (!named) return undefined;
  const [day, name = ''] = dayFirst ? [named[1], named[2]] : [named[2], named[1]];
  return certain(dayOf(named[3], String(monthNamed(name)), day), text.slice(named[0].length));
}

const inDateColumn = remembered((cell) => readDate(cell, true));

/** `bareNumbers` allows 20260331 and serial dates, which only a column of dates can tell from codes. */
export function writtenDate(cell: string, bareNumbers: boolean): WrittenDate | undefined {
  return bareNumbers ? inDateColumn(cell) : readDate(cell, false);
}
