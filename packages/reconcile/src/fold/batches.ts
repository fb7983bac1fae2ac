import { addAmounts } from '@crossledger/core';
import { areInOneYear } from '../align/years.js';
import { firstFrom } from '../days.js';
import { familyOf } from '../group/families.js';
import { grouped } from '../grouped.js';
import { identityOf } from '../pair/names.js';
import type { Pool } from '../pool.js';
import { type Entry, moneyOf, netOfEntry } from '../read/entry.js';
import { opposite, type Side } from '../sides.js';
import { type Folding, type Leg, legsByAccount, mayCarry } from './interim.js';

const LONGEST_WAIT = 31;
const MOST_KINDS = 6;

/** A payment run, or a card company's payout: one entry that clears those of one or more whole days. */
interface Batch {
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
function batchesOn(legs: readonly Leg[]): Batch[] {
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

/** A side's batches, on the accounts that only it has. They may share legs, and the first has the best claim. */
export function batchesOf(side: Side, pool: Pool, folding: Folding): (Batch & { readonly account: string })[] {
  const isTheirs = (account: string): boolean => folding.isUsedOn(opposite(side), account);
  const theirNames = new Set(pool.free()[opposite(side)].map(identityOf));
  const hasNamesake = (entry: Entry): boolean => theirNames.has(identityOf(entry));
  function isLikely(account: string, { settlement, parts }: Batch): boolean {
    const all = [settlement, ...parts];
    const isKnown = all.every((entry) =>
      [...netOfEntry(entry).keys()].every((one) => one === account || isTheirs(one)),
    );
    const isReversal = moneyOf(all) === 0;
    const isInOneYear = parts.every(({ date }) => areInOneYear(date, settlement.date, folding.scope.yearStarts));
    const settlesOthers = !hasNamesake(settlement) && (parts.length > 1 || parts.some(hasNamesake));
    return isKnown && !isReversal && isInOneYear && settlesOthers && mayCarry(account, all, parts.length, folding);
  }
  return [...legsByAccount(pool.free()[side], (account) => !isTheirs(account))].flatMap(([account, legs]) =>
    batchesOn(legs).flatMap((batch) => (isLikely(account, batch) ? { ...batch, account } : [])),
  );
}
