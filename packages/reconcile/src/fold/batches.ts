import { addAmounts } from '@crossledger/core';
import { firstFrom } from '../days.js';
import { familyOf } from '../group/families.js';
import { grouped } from '../grouped.js';
import type { Entry } from '../read/entry.js';
import type { Leg } from './interim.js';

const LONGEST_WAIT = 31;
const MOST_KINDS = 6;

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
    for (let end = firstFrom(days, day + 1); end > firstFrom(days, day - LONGEST_WAIT); end--) {
      const start = positions.get(addAmounts(totals[end] ?? '0', amount));
      const parts = start === undefined ? [] : days.slice(start, end).flatMap(({ own }) => own);
      if (parts.length > 0) return { settlement: entry, parts: parts.map((leg) => leg.entry) };
    }
    return [];
  });
}

/** The batches on one interim account. */
export function batchesOn(legs: readonly Leg[]): Batch[] {
  // The settlements are one kind of journal among the legs, and the rarer one. Failing that, their sign tells them.
  const kinds = [...grouped(legs, ({ entry }) => familyOf(entry)).values()].sort((a, b) => a.length - b.length);
  const signs = [...grouped(legs, ({ amount }) => amount.startsWith('-')).values()];
  return [...(kinds.length <= MOST_KINDS ? kinds : []), ...signs].flatMap((settlements) => {
    const own = new Set(settlements);
    return 2 * own.size <= legs.length
      ? settle(
          settlements,
          legs.filter((leg) => !own.has(leg)),
        )
      : [];
  });
}
