import { dateOf, endOfMonth } from '@crossledger/core/adapter';
import { linesOf, netKey, netOf } from '../net.js';
import { bothSides, compareText, opposite, SIDES } from '../sides.js';
import type { Entry } from './entry.js';
import { fitsInside, MoneyHash, Parts } from './parts.js';
import { isTwoSided, type Pool } from './pool.js';
import { minus, plus, subsetsSummingTo } from './subsets.js';

const DAY_MS = 86_400_000;
/** The steps for one entry, and for all together. With very many left over, each gets fewer. */
const STEPS_EACH = 3000;
const STEPS_IN_ALL = 6_000_000;
const ROUNDS = 3;

interface Group {
  readonly whole: Entry;
  readonly parts: readonly Entry[];
  /** Lower is better: the same day, then the month, then the window. */
  readonly rank: number;
  readonly sure: boolean;
}

interface Search {
  readonly pool: Pool;
  readonly parts: Parts;
  readonly hash: MoneyHash;
  readonly window: number;
  readonly budget: number;
  /** The references that wait for a counterpart of their own. */
  readonly spokenFor: ReadonlySet<string>;
}

/** All the entries between two days; all but a few; or a few. */
function solutionsBetween(whole: Entry, first: number, last: number, search: Search, onlyAll: boolean): Entry[][] {
  const { pool, parts, hash, budget } = search;
  const stop = (): Entry[][] => {
    if (!onlyAll) pool.stopped.groups.add(whole);
    return [];
  };
  const shelves = parts.shelvesFor(whole, first, last, budget);
  if (shelves === undefined) return stop();
  const count = shelves.reduce((sum, { entries }) => sum + entries.length, 0);
  if (count < 2) return [];
  const surplus = minus(
    shelves.reduce((sum, shelf) => plus(sum, shelf.sum), 0),
    hash.of(whole),
  );
  if (surplus === 0) return [shelves.flatMap(({ entries }) => entries)];
  if (onlyAll) return [];
  if (count > budget) return stop();

  const all = shelves.flatMap(({ entries }) => entries);
  const small = all.filter((part) => fitsInside(part, whole));
  const few = subsetsSummingTo(
    hash.of(whole),
    small.map((part) => hash.of(part)),
    budget,
  );
  if (few.found.length > 0) return few.found.map((members) => members.flatMap((at) => small[at] ?? []));
  if (!few.isComplete) stop();
  if (first !== last || small.length < 4) return [];
  const most = subsetsSummingTo(
    surplus,
    all.map((part) => hash.of(part)),
    budget,
  );
  return most.found.map((members) => all.filter((_, at) => !members.includes(at)));
}

function groupFor(whole: Entry, search: Search): Group | undefined {
  const { day, reference, text } = whole;
  const month = whole.journal.date.slice(0, 8);
  const reaches = [
    [day, day, false],
    [Date.parse(`${month}01`) / DAY_MS, Date.parse(endOfMonth(dateOf(day * DAY_MS))) / DAY_MS, true],
    [day - search.window, day + search.window, false],
  ] as const;
  const isOwn = (part: Entry): boolean => part.reference === reference || !search.spokenFor.has(part.reference);
  const isNamed = (part: Entry): boolean =>
    (reference !== '' && part.reference.startsWith(reference)) || (text !== '' && part.text.startsWith(text));

  for (const [rank, [first, last, onlyAll]] of reaches.entries()) {
    const solutions = solutionsBetween(whole, first, last, search, onlyAll)
      .filter((parts) => parts.length > 1 && parts.every(isOwn))
      .filter((parts) => !search.spokenFor.has(reference) || parts.some((part) => part.reference === reference))
      .filter((parts) => netKey(netOf(linesOf(parts.map(({ journal }) => journal)))) === whole.money);
    const named = solutions.filter((parts) => parts.every(isNamed));
    const best = named.length > 0 ? named : solutions;
    const [parts] = best;
    if (parts === undefined) continue;
    const spellings = new Set(
      best.map((one) =>
        one
          .map((part) => [part.day, part.money, part.labels, part.reference].join('\n'))
          .sort()
          .join('\n\n'),
      ),
    );
    // Round prices add up by chance, which the same day, a shared name or a long list makes unlikely.
    const isTelling = rank === 0 || named.length > 0 || (onlyAll && parts.length >= 5);
    return {
      whole,
      parts: parts.toSorted((a, b) => compareText(a.id, b.id)),
      rank: 2 * rank + (named.length > 0 ? 0 : 1),
      sure: isTelling && spellings.size === 1,
    };
  }
  return undefined;
}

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
export function pairGroups(pool: Pool, window: number, spokenFor: ReadonlySet<string>): void {
  const hash = new MoneyHash();
  let retrying: Set<Entry> | undefined;
  for (let round = 0; round < ROUNDS && retrying?.size !== 0; round++) {
    const free = bothSides((side) => pool.free()[side].filter(({ money }) => money !== ''));
    if (!isTwoSided(free)) return;
    const budget = Math.max(
      20,
      Math.min(STEPS_EACH, Math.floor(STEPS_IN_ALL / (free.left.length + free.right.length))),
    );
    const groups = SIDES.flatMap((side) => {
      const search = { pool, hash, window, budget, spokenFor, parts: new Parts(free[opposite(side)], hash) };
      return free[side].flatMap((whole) =>
        retrying === undefined || retrying.has(whole) ? (groupFor(whole, search) ?? []) : [],
      );
    });
    retrying = takeGroups(pool, groups);
  }
  for (const entry of retrying ?? []) pool.stopped.groups.add(entry);
}
