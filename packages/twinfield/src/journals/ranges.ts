import {
  type BalanceFilter,
  type CalendarDate,
  comparePeriods,
  formatPeriod,
  type PeriodRef,
  parsePeriod,
} from '@crossledger/core';
import { browsePeriods } from '../browse/browse.js';
import { type BrowseCriterion, between, type PeriodRange } from '../browse/query.js';
import type { RowSink } from '../browse/rows.js';
import type { TwinfieldClient } from '../client/client.js';
import { unexpected, wireDate } from '../client/values.js';
import { readYears } from '../periods/periods.js';

const YEAR_END = 55;

/** The ranges to ask for. One that is `undefined` stands for all periods. */
export type Ranges = readonly (PeriodRange | undefined)[];

/** Gives an open end its bound. Nothing is left when the other end lies outside the company's years. */
async function bounded(
  client: TwinfieldClient,
  from: PeriodRef | undefined,
  to: PeriodRef | undefined,
  signal?: AbortSignal,
): Promise<PeriodRange[]> {
  if (from && to) return [{ from, to }];
  const years = await readYears(client, signal);
  const [first, last] = [years[0], years.at(-1)];
  if (first === undefined || last === undefined) return [];
  const range = { from: from ?? { year: first, number: 0 }, to: to ?? { year: last + 1, number: 0 } };
  return comparePeriods(range.from, range.to) <= 0 ? [range] : [];
}

export function periodRanges(client: TwinfieldClient, filter: BalanceFilter, signal?: AbortSignal): Promise<Ranges> {
  const { fromPeriod, toPeriod } = filter;
  return fromPeriod || toPeriod ? bounded(client, fromPeriod, toPeriod, signal) : Promise.resolve([undefined]);
}

/** The period that a date would have in a calendar year of months, with the opening and the year end at its edges. */
function likelyPeriod(date: CalendarDate, edge: number): PeriodRef {
  const month = Number(date.slice(5, 7));
  return { year: Number(date.slice(0, 4)), number: month === (edge === 0 ? 1 : 12) ? edge : month };
}

function periodsOfRows(): RowSink<'head.yearperiod', PeriodRef[]> {
  const texts = new Set<string | undefined>();
  return {
    add: (row) => void texts.add(row.get('head.yearperiod')),
    end: () =>
      [...texts].map((text) => {
        const period = parsePeriod(text ?? '');
        if (period === undefined) throw unexpected(`has ${JSON.stringify(text ?? '')} as a period`);
        return period;
      }),
  };
}

/** Sorts ranges, and joins those that touch the same year, since each one costs a request. */
export function joinRanges(ranges: readonly PeriodRange[]): PeriodRange[] {
  const joined: PeriodRange[] = [];
  for (const range of ranges.toSorted((a, b) => comparePeriods(a.from, b.from))) {
    const last = joined.at(-1);
    if (last === undefined || last.to.year < range.from.year) joined.push(range);
    else if (comparePeriods(last.to, range.to) < 0) joined[joined.length - 1] = { from: last.from, to: range.to };
  }
  return joined;
}

/**
 * The periods that hold the journals of a filter. The ledger can be browsed by period only, and a journal can be dated
 * outside its period. So the likely periods are taken, and the transaction list, which does filter on dates, is asked
 * which others hold these dates. That also finds the periods of a broken fiscal year.
 */
export async function rangesFor(client: TwinfieldClient, filter: BalanceFilter, signal?: AbortSignal): Promise<Ranges> {
  const { from, to, fromPeriod, toPeriod } = filter;
  if (fromPeriod || toPeriod || !(from || to)) return periodRanges(client, filter, signal);

  const likely = await bounded(
    client,
    from ? likelyPeriod(from, 0) : undefined,
    to ? likelyPeriod(to, YEAR_END) : undefined,
    signal,
  );
  const elsewhere = likely.map(
    (range): BrowseCriterion => ({
      field: 'head.yearperiod',
      operator: 'notbetween',
      from: formatPeriod(range.from),
      to: formatPeriod(range.to),
    }),
  );
  const dated = between('head.date', wireDate(from ?? '1900-01-01'), wireDate(to ?? '2999-12-31'));
  const query = { code: '020', columns: ['head.yearperiod'] as const, criteria: [...elsewhere, dated] };
  const ranges = [...likely];
  for await (const periods of browsePeriods(client, { query, sink: periodsOfRows, signal })) {
    ranges.push(...periods.map((period) => ({ from: period, to: period })));
  }
  return joinRanges(ranges);
}
