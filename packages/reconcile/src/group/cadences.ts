import { areInOneYear } from '../align/years.js';
import { byDay } from '../days.js';
import { grouped } from '../grouped.js';
import { accountsKey } from '../pair/likeness.js';
import { type Entries, isTwoSided, type Pool } from '../pool.js';
import type { Entry } from '../read/entry.js';
import { minus, plus } from '../read/hashes.js';
import { bothSides, compareText, SIDES } from '../sides.js';
import { familyOf } from './families.js';

/** With counts closer than this, the journals may be the same ones with wrong amounts, which must stay open. */
const OTHER_CADENCE = 1.5;
const FEWEST_JOURNALS = 2;
const FEWEST_GAPS = 4;
const WEEK = 7;
const IRREGULAR_DAYS = 3;
const REGULAR_SHARE = 0.8;

function sharedDays({ left, right }: Entries): number {
  const days = new Set(left.map(({ day }) => day));
  return right.filter(({ day }) => days.has(day)).length;
}

/** One family a side, each with at most a journal a day, at different intervals. */
function areOtherCadences(bucket: Entries): boolean {
  const [few = 0, many = 0] = [bucket.left.length, bucket.right.length].sort((a, b) => a - b);
  const isSeries = (entries: readonly Entry[]): boolean =>
    new Set(entries.map(familyOf)).size === 1 && new Set(entries.map(({ day }) => day)).size === entries.length;
  const differ = many >= OTHER_CADENCE * few || 2 * sharedDays(bucket) < few;
  return few >= FEWEST_JOURNALS && differ && SIDES.every((side) => isSeries(bucket[side]));
}

/**
 * Only journals that come regularly, a week or more apart, can reach across the end of the other side's. Any others
 * should add up to each of those, and a longer run would hide two errors that cancel.
 */
function areSummaries(entries: readonly Entry[]): boolean {
  const sorted = entries.toSorted(byDay);
  const gaps = sorted
    .slice(1)
    .map((entry, i) => entry.day - (sorted[i]?.day ?? entry.day))
    .sort((a, b) => a - b);
  const usual = gaps[gaps.length >> 1] ?? 0;
  const isRegular = gaps.filter((gap) => Math.abs(gap - usual) <= IRREGULAR_DAYS).length >= REGULAR_SHARE * gaps.length;
  return usual >= WEEK && isRegular && gaps.length >= FEWEST_GAPS;
}

/** As many on each side, each near its opposite number: the same journals, perhaps with errors that cancel. */
function couldBePairs(members: Entries): boolean {
  const [left, right] = [members.left.toSorted(byDay), members.right.toSorted(byDay)];
  const isNear = (entry: Entry, i: number): boolean => Math.abs(entry.day - (right[i]?.day ?? Infinity)) <= 1;
  return left.length === right.length && (left.length === 1 || left.every(isNear));
}

interface Run {
  readonly entries: readonly Entry[];
  readonly addsUp: boolean;
}

/** Cuts wherever the gap between the sides comes back to a value that it had since the last cut. */
function runsOf(bucket: Entries): Run[] {
  const days = [...grouped([...bucket.left, ...bucket.right].sort(byDay), ({ day }) => day).values()];
  const runs: Run[] = [];
  let [gap, cut] = [0, 0];
  let seen = new Map([[gap, cut]]);
  for (const [at, entries] of days.entries()) {
    for (const { side, money } of entries) gap = side === 'left' ? minus(gap, money) : plus(gap, money);
    const start = seen.get(gap);
    if (start === undefined) {
      seen.set(gap, at + 1);
      continue;
    }
    runs.push({ entries: days.slice(cut, start).flat(), addsUp: false });
    runs.push({ entries: days.slice(start, at + 1).flat(), addsUp: true });
    cut = at + 1;
    seen = new Map([[gap, cut]]);
  }
  return [...runs, { entries: days.slice(cut).flat(), addsUp: false }];
}

/** Both sides summarise the same business, one by the week and one by the month, say. */
export function groupCadences(pool: Pool, spokenFor: ReadonlySet<Entry>, yearStarts: readonly string[]): void {
  const keyOf = (entry: Entry): string | undefined =>
    entry.inRange && !spokenFor.has(entry) ? accountsKey(entry) : undefined;
  for (const bucket of pool.shared(keyOf).filter(areOtherCadences)) {
    const isRegular = areSummaries(bucket.left.length > bucket.right.length ? bucket.left : bucket.right);
    const runs = runsOf(bucket);
    const exact = runs.filter(({ addsUp }) => addsUp).length;
    const isShown = exact > 0;
    // Two sides that call their journals the same, and meet again and again, both summarise.
    const isAlike =
      new Set([...bucket.left, ...bucket.right].map(({ text }) => text)).size === 1 && exact >= FEWEST_GAPS;
    for (const { entries, addsUp } of runs) {
      const inOrder = entries.toSorted((a, b) => compareText(a.id, b.id));
      const members = bothSides((side) => inOrder.filter((entry) => entry.side === side));
      if (!isTwoSided(members) || couldBePairs(members)) continue;
      const isInOneYear = areInOneYear(entries[0]?.date ?? '', entries.at(-1)?.date ?? '', yearStarts);
      if (addsUp || isShown)
        pool.take({
          ...members,
          rule: 'group',
          sure: addsUp && isInOneYear && (isRegular || isAlike),
          coversDates: true,
        });
    }
  }
}
