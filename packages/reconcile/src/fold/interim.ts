import type { Amount } from '@crossledger/core';
import type { AccountKinds } from '../align/account-kinds.js';
import type { Scope } from '../align/scope.js';
import { areInOneMonth, byDay, daysApart } from '../days.js';
import { sizeOfEntry } from '../pair/likeness.js';
import { type Entry, netOfEntry } from '../read/entry.js';
import type { MakeEntry } from '../read/loose-entry.js';
import { opposite, type Side, type Sides } from '../sides.js';

/** How long money stays on an interim account, when a month ends meanwhile. */
export const TRANSIT_DAYS = 10;

/** A line that is less of its entry than this, such as a rounding, carries no money from one entry to another. */
const LEAST_SHARE = 0.2;

export interface Folding {
  readonly scope: Scope;
  readonly window: number;
  readonly kinds: AccountKinds;
  readonly makeEntry: Sides<MakeEntry>;
  isUsedOn(side: Side, account: string): boolean;
}

/** An entry's net on one account. */
export interface Leg {
  readonly entry: Entry;
  readonly day: number;
  readonly amount: Amount;
}

/** Each list is in order of date. */
export function legsByAccount(
  entries: readonly Entry[],
  isWanted: (account: string) => boolean = () => true,
): Map<string, Leg[]> {
  const legs = new Map<string, Leg[]>();
  for (const entry of entries) {
    if (!entry.inRange) continue;
    for (const [account, amount] of netOfEntry(entry)) {
      if (!isWanted(account) || Math.abs(Number(amount)) < LEAST_SHARE * sizeOfEntry(entry)) continue;
      const leg = { entry, day: entry.day, amount };
      if (!legs.get(account)?.push(leg)) legs.set(account, [leg]);
    }
  }
  for (const own of legs.values()) own.sort(byDay);
  return legs;
}

/** So many entries that take one way make it a habit. */
const HABIT = 3;

/**
 * Whether legs on this account may be one entry. Within a few days of one month, any account may carry money from one
 * entry to the next, as in a reclassification. Longer than that, it must be an interim account by its name or its use.
 */
export function mayCarry(
  account: string,
  legs: readonly Entry[],
  uses: number,
  { kinds, window, isUsedOn }: Folding,
): boolean {
  const sorted = legs.toSorted(byDay);
  const [first, last] = [sorted[0], sorted.at(-1)];
  if (!first || !last) return false;
  const isInterim = kinds.isCalledInterim(account) || uses >= HABIT;
  if (areInOneMonth(first, last))
    return (
      isInterim || kinds.isResult(account) === true || kinds.nameOf(account) === '' || daysApart(first, last) <= window
    );
  const isOwn = !isUsedOn(opposite(first.side), account);
  return (
    !kinds.isResult(account) &&
    (kinds.isCalledInterim(account) || (isOwn && (isInterim || kinds.nameOf(account) === '')))
  );
}
