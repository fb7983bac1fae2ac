import { type Amount, addAmounts, multiplyAmount, subtractAmounts } from '@crossledger/core';
import type { Booked } from './body.js';

export type Factor = '1' | '-1' | '0';

/** One way to read an account's rows. */
export interface Reading {
  /** Oldest first. */
  readonly rows: readonly Booked[];
  /** What each written figure is multiplied by. A fee counts 0 where the amount has it already. */
  readonly amounts: Factor;
  readonly fees: Factor;
  readonly balances: Factor;
}

/** What the running balance says of a reading. */
export interface Trial extends Reading {
  readonly opening: Amount | undefined;
  readonly closing: Amount | undefined;
  /** How many balances follow from the one before. */
  readonly links: number;
  readonly breaks: readonly { readonly line: number; readonly stated: Amount; readonly found: Amount }[];
}

export const times = (amount: Amount, factor: Factor): Amount =>
  factor === '1' ? amount : multiplyAmount(amount, factor);

export function tried(reading: Reading): Trial {
  const breaks: Trial['breaks'][number][] = [];
  let opening: Amount | undefined;
  let [running, links] = ['0.00', 0];
  for (const { row, amount, fee, balance } of reading.rows) {
    running = addAmounts(running, times(amount, reading.amounts));
    if (fee !== '0.00') running = addAmounts(running, times(fee, reading.fees));
    if (balance === undefined) continue;
    const stated = times(balance, reading.balances);
    if (opening === undefined) opening = subtractAmounts(stated, running);
    else if (stated === running) links++;
    else breaks.push({ line: row.line, stated, found: running });
    running = stated;
  }
  return { ...reading, opening, closing: opening && running, links, breaks };
}

const byDate = (rows: readonly Booked[]): Booked[] => rows.toSorted((a, b) => a.date.localeCompare(b.date));

/** Some banks give the day's last balance on each of its rows. */
function withDayEnds(rows: readonly Booked[]): Booked[][] {
  const sharesDay = (at: number): boolean => rows[at]?.date === rows[at + 1]?.date;
  const repeats = rows.every(({ balance }, at) => !sharesDay(at) || balance === rows[at + 1]?.balance);
  if (!repeats || !rows.some((_, at) => sharesDay(at))) return [];
  return [rows.map((one, at) => (sharesDay(at) ? { ...one, balance: undefined } : one))];
}

/** The orders in which the rows may have been booked, the likeliest first. A day's rows can run against the days. */
export function ordersOf(rows: readonly Booked[]): (readonly Booked[])[] {
  const isNewestFirst = (rows[0]?.date ?? '') > (rows.at(-1)?.date ?? '');
  const [likely, other] = isNewestFirst ? [rows.toReversed(), rows] : [rows, rows.toReversed()];
  const sorted = byDate(likely);
  if (rows.every(({ balance }) => balance === undefined)) return [sorted];
  const isSorted = sorted.every((one, at) => one === likely[at]);
  return [sorted, byDate(other), ...(isSorted ? [] : [likely, other]), ...withDayEnds(sorted)];
}
