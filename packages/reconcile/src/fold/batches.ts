import { addAmounts, negateAmount } from '@crossledger/core';
import { firstFrom } from '../days.js';
import { grouped } from '../grouped.js';
import type { Entry } from '../read/entry.js';
import { type Leg, TRANSIT_DAYS } from './interim.js';

/** A payment run, or a card company's payout: one entry that clears those of one or more whole days. */
export interface Batch {
  readonly settlement: Entry;
  /** In order of date. */
  readonly parts: readonly Entry[];
}

function settle(settlements: readonly Leg[], legs: readonly Leg[]): Batch[] {
  const days = [...grouped(legs, ({ day }) => day)].map(([day, own]) => ({ day, own }));
  const totals = ['0.00'];
  for (const { own } of days)
    totals.push(own.reduce((sum, { amount }) => addAmounts(sum, amount), totals.at(-1) ?? '0'));
  const positions = new Map(totals.map((total, at) => [total, at]));
  return settlements.flatMap(({ entry, day, amount }) => {
    for (let end = firstFrom(days, day + 1); end > firstFrom(days, day - TRANSIT_DAYS); end--) {
      const start = positions.get(addAmounts(totals[end] ?? '0', amount));
      const parts = start === undefined ? [] : days.slice(start, end).flatMap(({ own }) => own);
      if (parts.length > 1) return { settlement: entry, parts: parts.map((leg) => leg.entry) };
    }
    return [];
  });
}

/** The batches on one interim account. */
export function batchesOn(legs: readonly Leg[]): Batch[] {
  const credits = legs.filter(({ amount }) => amount.startsWith('-'));
  const debits = legs.filter(({ amount }) => negateAmount(amount).startsWith('-'));
  return credits.length === 0 || debits.length === 0 ? [] : [...settle(credits, debits), ...settle(debits, credits)];
}
