import { byDay, daysApart } from '../days.js';
import { grouped } from '../grouped.js';
import { identityOf } from '../pair/names.js';
import type { Pool } from '../pool.js';
import { byId, type Entry, moneyOf, netOfEntry } from '../read/entry.js';
import { bothSides, opposite, SIDES } from '../sides.js';

const LARGEST_BUCKET = 12;

const sharedAccounts = (a: Entry, b: Entry): string[] =>
  [...netOfEntry(a).keys()].filter((one) => netOfEntry(b).has(one));

const agreeWhereTheyMeet = (a: Entry, b: Entry): boolean =>
  sharedAccounts(a, b).every((account) => netOfEntry(a).get(account) === netOfEntry(b).get(account));

/** A batch that was folded into one entry, against the entries that its legs are named after. */
export function groupBatches(pool: Pool, window: number): void {
  const batches = bothSides((side) => pool.free()[side].filter((entry) => pool.folded.get(entry)?.isBatch));
  for (const side of SIDES.filter((one) => batches[one].length > 0)) {
    const byName = grouped(pool.free()[opposite(side)].toSorted(byDay), identityOf);
    for (const batch of batches[side].filter(({ taken }) => !taken)) {
      const legs = pool.folded.get(batch)?.legs ?? [];
      const parts = new Map<Entry, Entry>();
      for (const leg of legs) {
        const namesakes = (byName.get(identityOf(leg)) ?? [])
          .slice(0, LARGEST_BUCKET)
          .filter(
            (one) =>
              !one.taken && !parts.has(one) && daysApart(one, leg) <= window && sharedAccounts(one, leg).length > 0,
          );
        const namesake = namesakes.find((one) => agreeWhereTheyMeet(one, leg)) ?? namesakes[0];
        if (namesake) parts.set(namesake, leg);
      }
      if (parts.size === 0 || 2 * parts.size < legs.length - 1) continue;
      const members = [...parts.keys()].sort(byId);
      const addsUp = moneyOf(members) === batch.money;
      // A batch that adds up although its entries do not agree one by one holds errors that cancel.
      const isWhole =
        parts.size === legs.length - 1 && [...parts].every(([part, leg]) => agreeWhereTheyMeet(part, leg));
      const sides = bothSides((one) => (one === side ? [batch] : members));
      pool.take({ ...sides, rule: 'group', sure: isWhole || !addsUp, summary: side, coversDates: true });
    }
  }
}
