import type { CalendarDate } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import { monthOf } from '../stated-balances.js';

const LANGUAGES = ['en', 'nl', 'de', 'fr', 'sv', 'fi', 'nb', 'da'];
const MONTHS = ['01', '02', '03', '04', '05', '06', '07', '08', '09', '10', '11', '12'];
/** A named month further than this from the journals is not their range. */
const MOST_QUIET_DAYS = 92;
const YEAR_AND_MONTH = /(?<!\d)(?:19|20)\d\d[-_.]?(0[1-9]|1[0-2])(?!\d)/g;
const YEAR_OR_COPY = /(?<!\d)(?:19|20)\d\d(?!\d)|\(\d+\)/g;

/** The days that an export is meant to cover, where that is known. */
export interface StatedRange {
  readonly from?: CalendarDate | undefined;
  readonly to?: CalendarDate | undefined;
}

let monthsByWord: ReadonlyMap<string, string> | undefined;

function monthWords(): Map<string, string> {
  const words = LANGUAGES.flatMap((language) =>
    (['long', 'short'] as const).flatMap((length) => {
      const format = new Intl.DateTimeFormat(language, { month: length, timeZone: 'UTC' });
      const wordFor = (month: string): string => format.format(new Date(`2000-${month}-01`)).replace('.', '');
      return MONTHS.map((month) => [wordFor(month).toLowerCase(), month] as const);
    }),
  );
  return new Map(words);
}

/** The months in a name such as `feb-mar.csv` or `2025-02.csv`. Any other number may be a day, and then it has none. */
function monthsIn(name: string): string[] {
  const text = name.toLowerCase().replace(/^.*\/|\.\w+$/g, '');
  if (/\d/.test(text.replace(YEAR_AND_MONTH, ' ').replace(YEAR_OR_COPY, ' '))) return [];
  const numbered = [...text.matchAll(YEAR_AND_MONTH)].flatMap(([, month]) => month ?? []);
  if (numbered.length > 0) return numbered;
  monthsByWord ??= monthWords();
  return text.split(/\P{L}+/u).flatMap((word) => monthsByWord?.get(word) ?? []);
}

/** The far end of a month, going from a date a day at a time: its first day backwards, and its last day forwards. */
function edgeOf(month: string | undefined, date: CalendarDate, step: 1 | -1): CalendarDate | undefined {
  if (month === undefined) return undefined;
  const days = Array.from({ length: MOST_QUIET_DAYS }, (_, count) => addDays(date, count * step));
  return days.findLast((day) => monthOf(day).endsWith(month));
}

/** A stated end is often that of the fiscal year, whenever the export was made, so only a stated start is used. */
export function rangeOf(name: string, first: CalendarDate, last: CalendarDate, start?: CalendarDate): StatedRange {
  if (first === '') return {};
  const months = monthsIn(name);
  const stated = start !== undefined && monthOf(start) === monthOf(first) ? start : undefined;
  return { from: stated ?? edgeOf(months[0], first, -1), to: edgeOf(months.at(-1), last, 1) };
}
