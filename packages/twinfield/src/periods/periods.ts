import { CrossledgerError, comparePeriods, type Period } from '@crossledger/core';
import { addDays, compact } from '@crossledger/core/adapter';
import { child, children, textOf } from '@crossledger/wire';
import type { PeriodRange } from '../browse/query.js';
import type { TwinfieldClient } from '../client/client.js';
import { queryOperation } from '../client/envelope.js';
import { optionalDate, readInteger, unexpected } from '../client/values.js';

/** The fiscal years, oldest first. */
export async function readYears(client: TwinfieldClient, signal?: AbortSignal): Promise<number[]> {
  const answer = await client.query('GetYears', queryOperation('PeriodService', 'GetYears', {}), signal);
  const years = child(answer, 'Years');
  if (years === undefined) throw unexpected('lists no years');
  return years.children.map(({ text }) => readInteger(text.trim(), 'a year')).sort((a, b) => a - b);
}

/** One year's periods, without their first days. None when the year does not exist. */
export async function readYear(client: TwinfieldClient, year: number, signal?: AbortSignal): Promise<Period[]> {
  const operation = queryOperation('PeriodService', 'GetPeriods', { Year: String(year) });
  const answer = await client.query('GetPeriods', operation, signal).catch((error: unknown) => {
    if (error instanceof CrossledgerError && error.vendorCode === 'YearNotFound') return undefined;
    throw error;
  });
  if (answer === undefined) return [];
  const periods = child(answer, 'Periods');
  if (periods === undefined) throw unexpected(`lists no periods for ${year}`);
  return children(periods, 'Period').map((period) =>
    compact({
      year,
      number: readInteger(textOf(period, 'Number'), "a period's number"),
      name: textOf(period, 'Name'),
      end: optionalDate(textOf(period, 'EndDate'), "a period's end"),
      status: textOf(period, 'Open')?.toLowerCase() === 'true' ? 'open' : 'closed',
    }),
  );
}

/** Sorts periods, and starts each on the day after the one before. The very first has no known start. */
export function withStarts(periods: readonly Period[]): Period[] {
  let before: Period | undefined;
  return periods.toSorted(comparePeriods).map((period) => {
    const { year, number, end } = period;
    if (end === undefined || number === 0) return period;
    const start = before?.end !== undefined && year - before.year <= 1 ? addDays(before.end, 1) : undefined;
    // An adjustment period such as 13 can end on the same day as the month before it.
    if (start !== undefined && start > end) return period;
    before = period;
    return compact({ ...period, start });
  });
}

/** All periods, or those of the years that a range touches. */
export async function readPeriodTable(
  client: TwinfieldClient,
  signal?: AbortSignal,
  range?: PeriodRange,
): Promise<Period[]> {
  const periods: Period[] = [];
  for (const year of await readYears(client, signal)) {
    if (!range || (year >= range.from.year && year <= range.to.year))
      periods.push(...(await readYear(client, year, signal)));
  }
  return withStarts(periods);
}
