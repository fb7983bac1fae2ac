import { byDay } from '../days.js';
import { byReference } from '../pair/names.js';
import { isTwoSided, type Pool } from '../pool.js';
import type { Entry } from '../read/entry.js';
import { bothSides, compareText, opposite, SIDES } from '../sides.js';
import { Parts } from './parts.js';
import { Reaches } from './reaches.js';
import { type Group, groupFor } from './subset-search.js';

/** The steps for one entry, and for all together. With very many left over, each gets fewer. */
const STEPS_EACH = 3000;
const STEPS_IN_ALL = 6_000_000;
const WIDE_STEPS_IN_ALL = 1_500_000;
const FEWEST_STEPS = 20;
const ROUNDS = 3;

const order = (a: Group, b: Group): number =>
  a.rank - b.rank || b.parts.length - a.parts.length || compareText(a.whole.id, b.whole.id);

/** Takes the groups that do not collide, the best first. Gives the wholes that lost a part and may try again. */
function takeGroups(pool: Pool, groups: Group[]): Set<Entry> {
  const claims = new Map<Entry, Group[]>();
  for (const group of groups.sort(order)) {
    for (const entry of [group.whole, ...group.parts]) if (!claims.get(entry)?.push(group)) claims.set(entry, [group]);
  }
  const losers = new Set<Entry>();
  for (const group of groups) {
    const { whole, parts, rank, sure } = group;
    // Only the best claim on each member wins, so that nothing depends on which side is looked at first.
    const contests = [whole, ...parts].map((entry) => claims.get(entry)?.slice(0, 2) ?? []);
    if (contests.some(([best, next]) => best !== group || (next && order(best, next) === 0))) {
      losers.add(whole);
      continue;
    }
    const isContested = contests.some(([, next]) => next && next.rank === rank && next.whole.money !== whole.money);
    pool.take({
      ...bothSides((side) => (side === whole.side ? [whole] : parts)),
      rule: 'group',
      sure: sure && !isContested,
    });
  }
  return losers;
}

/** One entry against several: a split entry, merged entries, or a summary of a day or a month. */
export function pairGroups(pool: Pool, window: number, which: 'sure' | 'all'): void {
  const namesakes = new Map(pool.shared(byReference).map((bucket) => [bucket.left[0]?.reference ?? 0, bucket]));
  const reaches = new Reaches(window);
  let retrying: Set<Entry> | undefined;
  for (let round = 0; round < ROUNDS && retrying?.size !== 0; round++) {
    const free = bothSides((side) => pool.free()[side].filter(({ money }) => money !== 0));
    if (!isTwoSided(free)) return;
    const stepsOf = (inAll: number): number =>
      Math.max(FEWEST_STEPS, Math.min(STEPS_EACH, Math.floor(inAll / (free.left.length + free.right.length))));
    const [budget, wideBudget] = [stepsOf(STEPS_IN_ALL), stepsOf(WIDE_STEPS_IN_ALL)];
    const groups = SIDES.flatMap((side) => {
      const unnamed = free[opposite(side)].filter(({ reference }) => reference === 0 || !namesakes.has(reference));
      const search = { pool, reaches, budget, wideBudget, namesakes, parts: new Parts(unnamed, budget) };
      // Wholes of one day look at the same shelves, which are then at hand.
      return free[side]
        .toSorted(byDay)
        .flatMap((whole) => (retrying === undefined || retrying.has(whole) ? (groupFor(whole, search) ?? []) : []));
    });
    retrying = takeGroups(pool, which === 'all' ? groups : groups.filter(({ sure }) => sure));
  }
  for (const entry of retrying ?? []) pool.stopped.groups.add(entry);
}
