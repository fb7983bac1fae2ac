import { subtractAmounts } from '@crossledger/core';
import { isAtMost } from '../explain/amounts.js';
import { netKey } from '../net.js';
import type { Entries, Pool } from '../pool.js';
import { byId, type Entry, netOfEntries, netOfEntry } from '../read/entry.js';
import { minus, plus } from '../read/hashes.js';
import { opposite } from '../sides.js';
import { entriesOn, fittingInside, isAboutAsLarge, mayBePartOf, type Parts, type Stack, withEntries } from './parts.js';
import type { Reach, Reaches } from './reaches.js';
import { subsetsSummingTo } from './subsets.js';
import { isOneOfThem, isStranger } from './summaries.js';

export interface Group {
  readonly whole: Entry;
  readonly parts: readonly Entry[];
  /** Lower is better: whole days, then a part of the same day, the month, and the window. */
  readonly rank: number;
  readonly sure: boolean;
}

interface Search {
  readonly pool: Pool;
  /** The entries without a namesake. */
  readonly parts: Parts;
  /** The steps for one day, and for a search across days, which can give only a suggestion. */
  readonly budget: number;
  readonly wideBudget: number;
  readonly reaches: Reaches;
  /** By reference: the entries that wait for a counterpart of their own. */
  readonly namesakes: ReadonlyMap<number, Entries>;
}

/** The search for one whole. */
interface Task {
  readonly search: Search;
  readonly whole: Entry;
  /** Its namesakes that could be parts of it. One of them has to be, where it has any namesake. */
  readonly anchors: readonly Entry[] | undefined;
}

function hasAnyWithin(entries: readonly Entry[], { first, last }: Reach): boolean {
  for (const { day } of entries) if (first <= day && day <= last) return true;
  return false;
}

/** Nothing when gathering them takes too many looks. */
function stackFor({ whole, anchors, search }: Task, first: number, last: number): Stack | undefined {
  const stack = search.parts.shelvesFor(whole, first, last);
  const within = anchors?.filter(({ day }) => first <= day && day <= last);
  return stack && within ? withEntries(stack, within) : stack;
}

/** Whether all the entries between two days together have the whole's money. It is asked often, so it builds nothing. */
function canAddUp({ whole, anchors = [], search }: Task, first: number, last: number): boolean {
  let sum = search.parts.shelvesFor(whole, first, last)?.sum;
  if (sum === undefined) return false;
  for (const { day, money } of anchors) if (first <= day && day <= last) sum = plus(sum, money);
  return sum === whole.money;
}

/** All the entries between two days; all but a few; or a few. */
function solutionsBetween(task: Task, { first, last, onlyAll }: Reach): Entry[][] {
  const { whole, anchors, search } = task;
  const { pool } = search;
  const budget = first === last ? search.budget : search.wideBudget;
  const stop = (): Entry[][] => {
    pool.stopped.groups.add(whole);
    return [];
  };
  if (onlyAll && !canAddUp(task, first, last)) return [];
  const stack = stackFor(task, first, last);
  if (stack === undefined) return stop();
  if (stack.count < 2) return [];
  const surplus = minus(stack.sum, whole.money);
  if (surplus === 0) return [entriesOn(stack)];
  if (stack.count > budget) return stop();

  const small = fittingInside(stack, whole);
  if (anchors?.every((anchor) => !small.includes(anchor))) return [];
  const few = subsetsSummingTo(
    whole.money,
    small.map((part) => part.money),
    budget,
  );
  if (few.found.length > 0) return few.found.map((members) => members.flatMap((at) => small[at] ?? []));
  if (!few.isComplete) stop();
  if (first !== last || small.length < 4) return [];
  const all = entriesOn(stack);
  const most = subsetsSummingTo(
    surplus,
    all.map((part) => part.money),
    budget,
  );
  return most.found.map((members) => all.filter((_, at) => !members.includes(at)));
}

/** A summary of all of a day's entries that is a few cents out. */
function roundedSummary(task: Task): Entry[] | undefined {
  const { whole, search } = task;
  const stack = stackFor(task, whole.day, whole.day);
  if (stack === undefined || stack.count < 3 || stack.count > search.budget) return undefined;
  if (!isAboutAsLarge(stack, whole)) return undefined;
  const parts = entriesOn(stack);
  const small = fittingInside(stack, whole);
  if (!parts.slice(0, 3).every((part, at) => part === small[at])) return undefined;
  const net = netOfEntries(parts);
  return [...netOfEntry(whole)].every(([account, amount]) =>
    isAtMost(subtractAmounts(net.get(account) ?? '0', amount), '0.05'),
  )
    ? parts
    : undefined;
}

/** The entries on the other side that add up to one. */
export function groupFor(whole: Entry, search: Search): Group | undefined {
  const { reference, opened } = whole;
  const namesakes = search.namesakes.get(reference)?.[opposite(whole.side)];
  const anchors = namesakes?.filter((part) => !part.taken && mayBePartOf(part, whole));
  if (anchors?.length === 0) return undefined;
  const task: Task = { search, whole, anchors };
  const isNamed = (part: Entry): boolean =>
    (reference !== 0 && part.opened.reference.startsWith(opened.reference)) ||
    (opened.text !== '' && part.opened.text.startsWith(opened.text));
  const isPossible = (parts: readonly Entry[]): boolean =>
    parts.length > 1 && (namesakes === undefined || parts.some((part) => part.reference === reference));
  const inOrder = (parts: readonly Entry[]): Entry[] => parts.toSorted(byId);

  const reaches = search.reaches.around(whole.day);
  for (const reach of reaches) {
    const { first, onlyAll, telling, rank } = reach;
    if (anchors !== undefined && !hasAnyWithin(anchors, reach)) continue;
    const found = solutionsBetween(task, reach);
    if (found.length === 0) continue;
    const solutions = found.filter(
      (parts) =>
        isPossible(parts) &&
        (!onlyAll || first === whole.day || parts.length >= 3) &&
        netKey(netOfEntries(parts)) === netKey(opened.net),
    );
    if (solutions.length === 0) continue;
    const named = solutions.filter((parts) => parts.every(isNamed));
    const best = named.length > 0 ? named : solutions;
    const [parts] = best;
    if (parts === undefined) continue;
    const spelt = (part: Entry): string => [part.day, part.money, part.labels, part.reference].join('\n');
    const isOnlyWay = new Set(best.map((one) => one.map(spelt).sort().join('\n\n'))).size === 1;
    // Round prices add up by chance, which the same day, a shared name or a long list makes unlikely.
    const isTelling =
      named.length > 0 ||
      (parts.length >= telling && (parts.length >= 5 || !parts.every((part) => isStranger(part, whole))));
    return {
      whole,
      parts: inOrder(parts),
      rank: 2 * rank + (named.length > 0 ? 0 : 1),
      sure: isTelling && isOnlyWay && !isOneOfThem(whole, parts),
    };
  }
  const parts = roundedSummary(task);
  return parts && isPossible(parts)
    ? { whole, parts: inOrder(parts), rank: 2 * reaches.length, sure: parts.length >= 5 }
    : undefined;
}
