import { type CalendarDate, type CallOptions, CrossledgerError, type Ledger } from '@crossledger/core';
import { addDays, daysBetween, endOfMonth } from '@crossledger/core/adapter';
import type { Range } from '../../read/own-balances.js';

/** How far back an item that is still outstanding is looked for, and how far ahead one that clears later. */
const DAYS_BEFORE = 185;
const DAYS_AFTER = 31;
/** A statement that names no end, and whose last entry is this near a month's end, is taken to reach that. */
const QUIET_DAYS = 5;

/** The days that a statement covers. */
export interface Covered extends Range {
  /** Only where it states no end, and is taken to reach past this day. */
  readonly lastEntry?: CalendarDate | undefined;
}

export async function rangeOfStatement(ledger: Ledger, call: CallOptions): Promise<Covered> {
  const { from, to } = (await ledger.statedBalances?.(call)) ?? {};
  if (from !== undefined && to !== undefined) return { from, to };
  const dates: CalendarDate[] = [];
  for await (const { date } of ledger.journals(call)) dates.push(date);
  const [first, last] = [dates.sort()[0], dates.at(-1)];
  const end = last && daysBetween(last, endOfMonth(last)) <= QUIET_DAYS ? endOfMonth(last) : last;
  return { from: from ?? first, to: to ?? end, lastEntry: to === undefined && last !== end ? last : undefined };
}

export const latest = (dates: readonly (CalendarDate | undefined)[]): CalendarDate | undefined =>
  dates
    .flatMap((date) => date ?? [])
    .sort()
    .at(-1);

/** The days that all the ranges have. */
export function overlapOf(ranges: readonly Range[]): Range {
  const from = latest(ranges.map((range) => range.from));
  const [to] = ranges.flatMap((range) => range.to ?? []).sort();
  if (from === undefined || to === undefined || from <= to) return { from, to };
  throw new CrossledgerError(
    'invalid-input',
    `There is no day to compare: one range ends on ${to}, and another starts on ${from}.`,
    {
      hint: 'Choose dates that the statement and the books both have.',
    },
  );
}

/** The days that are read for a range. */
export function withMargins({ from, to }: Range): Range {
  return {
    from: from && from > '0003' ? addDays(from, -DAYS_BEFORE) : undefined,
    to: to && to < '9998' ? addDays(to, DAYS_AFTER) : undefined,
  };
}
