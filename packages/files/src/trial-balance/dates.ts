import type { CalendarDate } from '@crossledger/core';
import { endOfMonth, isCalendarDate } from '@crossledger/core/adapter';
import type { LedgerFileOptions } from '../options.js';
import { writtenDate } from '../table/dates.js';
import { oneOf, plainWords } from './words.js';

/** The days that a title or a header names. */
export interface Span {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  readonly unit: 'day' | 'month' | 'year' | 'range';
  /** A date in it fits both day first and month first. */
  readonly isAmbiguous?: boolean;
}

export type DateOrder = LedgerFileOptions['dateOrder'];

const MONTHS = [
  'jan|januar[iy]?|janner|tammi|tammikuu*',
  'feb|februar[iy]?|helmi|helmikuu*',
  'mar|march|mars|marts|marz|maerz|mrz|mrt|maart|maalis|maaliskuu*',
  'apr|april|huhti|huhtikuu*',
  'ma[yij]|mei|touko|toukokuu*',
  'jun[ei]?|kesa|kesakuu*',
  'jul[iy]?|heina|heinakuu*',
  'aug|august|augusti|augustus|elo|elokuu*',
  'sept?|september|syys|syyskuu*',
  'o[ck]t|o[ck]tober|loka|lokakuu*',
  'nov|november|marras|marraskuu*',
  'de[csz]|de[csz]ember|joulu|joulukuu*',
].map((names) => oneOf(names));

const YEAR = String.raw`(?:19|20)\d\d`;
const UNTIL = String.raw`\s*(?:[-–—]|to|through|thru|t/m|tot|till?|bis)\s*`;
const NUMERIC_DAY = String.raw`${YEAR}[-./]\d\d?[-./]\d\d?|\d\d?[-./]\d\d?[-./](?:${YEAR}|\d\d)`;
const NUMERIC_MONTH = String.raw`${YEAR}[-./]\d\d?|\d\d?[-./]${YEAR}|${YEAR}(?:0[1-9]|1[0-2])`;
const NUMERIC = new RegExp(String.raw`(?<!\d)(?:(${NUMERIC_DAY})|(${NUMERIC_MONTH})|${YEAR})(?!\d)`, 'g');
const NAMED =
  /(?:(?<![\d/.])(\d\d?)(?:st|nd|rd|th)?[-.\s]{0,2})?(\p{L}{3,12})\.?(?:\s(\d\d?)(?:st|nd|rd|th)?(?=,|\s\d{4}|\s?[-–]|\sto|\sthrough))?(?:[-,/\s]{1,2}((?:19|20)?\d\d)(?![\d:]))?/gu;
/** The start of `1.1.-31.12.2025` or `Jan - Dec 2025`, which leaves its year to the end. */
const SHORT_START = new RegExp(String.raw`(?<![\d.])(\d\d?\.\d\d?)\.?(?=${UNTIL}\d\d?\.\d\d?\.(${YEAR}))`);
const DAYS_OF_A_MONTH = /(\p{L}{3,12}) (\d\d?)\s?[-–]\s?(\d\d?),/u;

/** From 1 to 12. Nothing for a word that names no month. */
export function monthNumber(word: string): number | undefined {
  const name = plainWords(word);
  return MONTHS.findIndex((names) => names.test(name)) + 1 || undefined;
}

/** `YYYY-MM`. A number outside 1 to 12 runs into another year. */
export function monthName(year: number, number: number): string {
  const count = year * 12 + number - 1;
  return `${Math.floor(count / 12)}-${String((count % 12) + 1).padStart(2, '0')}`;
}

function monthSpan(year: number, number: number): Span | undefined {
  if (number < 1 || number > 12) return undefined;
  const from = `${monthName(year, number)}-01`;
  return { from, to: endOfMonth(from), unit: 'month' };
}

const daySpan = (day: CalendarDate): Span => ({ from: day, to: day, unit: 'day' });

function numericDay(text: string, order: DateOrder): Span | undefined {
  const readings = writtenDate(text, false)?.readings ?? {};
  const day = (order && readings[order]) ?? readings.dmy ?? readings.mdy;
  if (day === undefined) return undefined;
  const isAmbiguous = !order && !text.includes('.') && readings.mdy !== undefined && readings.mdy !== day;
  return { ...daySpan(day), isAmbiguous };
}

function numericSpans(text: string, order: DateOrder): Span[] {
  return [...text.matchAll(NUMERIC)].flatMap(([whole, day, month]): Span | Span[] => {
    if (day) return numericDay(day, order) ?? [];
    if (month === undefined) return { from: `${whole}-01-01`, to: `${whole}-12-31`, unit: 'year' };
    const year = new RegExp(YEAR).exec(month)?.[0] ?? '';
    return monthSpan(Number(year), Number(month.replace(year, '').replace(/\D/, ''))) ?? [];
  });
}

function namedSpans(text: string): Span[] {
  const spans: Span[] = [];
  let year: number | undefined;
  // From the end, since the start of a range can leave its year out.
  for (const [, dayBefore, word = '', dayAfter, written] of [...text.matchAll(NAMED)].reverse()) {
    const number = monthNumber(word);
    if (number === undefined) continue;
    const next = spans[0];
    if (written) year = Number(written.padStart(4, '20'));
    else if (year && next && monthName(year, number) > next.to) year--;
    const month = year ? monthSpan(year, number) : undefined;
    if (month === undefined) continue;
    const day = `${month.from.slice(0, -2)}${(dayBefore ?? dayAfter)?.padStart(2, '0')}`;
    spans.unshift(isCalendarDate(day) ? daySpan(day) : month);
  }
  return spans;
}

function spansIn(text: string, order: DateOrder): Span[] {
  const whole = text.replace(SHORT_START, '$1.$2 ').replace(DAYS_OF_A_MONTH, '$1 $2 - $1 $3,');
  const named = namedSpans(whole);
  if (named.length > 0) return named;
  const numeric = numericSpans(whole, order);
  const finest = ['day', 'month', 'year'].find((unit) => numeric.some((span) => span.unit === unit));
  return numeric.filter(({ unit }) => unit === finest);
}

/** The date, month, year or range in a text. */
export function spanIn(text: string, order: DateOrder): Span | undefined {
  // One date that can only be month first settles the order of the other.
  const isMonthFirst = /(?<![\d/])(?:0?[1-9]|1[0-2])\/(?:1[3-9]|[23]\d)\/\d\d/.test(text);
  const spans = spansIn(text.slice(0, 300), order ?? (isMonthFirst ? 'mdy' : undefined));
  const [first, last] = [spans[0], spans.at(-1)];
  if (first === undefined || last === undefined || first === last) return first;
  if (first.from > last.to) return first;
  if (last.unit === 'year') return last;
  return { from: first.from, to: last.to, unit: 'range', isAmbiguous: first.isAmbiguous && last.isAmbiguous };
}
