import { areInOneYear } from '../align/years.js';
import { areInOneMonth, byDay, monthOfDay } from '../days.js';
import { grouped } from '../grouped.js';
import { accountsKey } from '../pair/likeness.js';
import { amended, type Entries, isTwoSided, type Pool } from '../pool.js';
import type { Entry } from '../read/entry.js';
import { byId } from '../read/entry.js';
import { minus, plus } from '../read/hashes.js';
import { bothSides, SIDES } from '../sides.js';
import { familyOf } from './families.js';
import { unexplainedMonthsOf } from './month-ends.js';

/** With counts closer than this, the journals may be the same ones with wrong amounts, which must stay open. */
const OTHER_CADENCE = 1.5;
const FEWEST_JOURNALS = 2;
const FEWEST_GAPS = 4;
const FEWEST_MEETINGS = 4;
const MEETING_SHARE = 0.5;
const WEEK = 7;
const IRREGULAR_DAYS = 3;
const REGULAR_SHARE = 0.8;

/** The days on which each side has a journal. */
function sharedDays({ left, right }: Entries): number[] {
  const days = new Set(left.map(({ day }) => day));
  return right.flatMap(({ day }) => (days.has(day) ? day : []));
}

/** One family a side, each with at most a journal a day, at different intervals. */
function areOtherCadences(bucket: Entries): boolean {
  const [few = 0, many = 0] = [bucket.left.length, bucket.right.length].sort((a, b) => a - b);
  const isSeries = (entries: readonly Entry[]): boolean =>
    new Set(entries.map(familyOf)).size === 1 && new Set(entries.map(({ day }) => day)).size === entries.length;
  const differ = many >= OTHER_CADENCE * few || 2 * sharedDays(bucket).length < few;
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
  readonly members: Entries;
  readonly addsUp: boolean;
}

function runOf(days: readonly (readonly Entry[])[], addsUp: boolean): Run {
  const inOrder = days.flat().sort(byId);
  return { members: bothSides((side) => inOrder.filter((entry) => entry.side === side)), addsUp };
}

const daysOf = ({ left, right }: Entries): Entry[][] => [
  ...grouped([...left, ...right].sort(byDay), ({ day }) => day).values(),
];

const lastDayOf = (members: Entries): number | undefined => daysOf(members).at(-1)?.[0]?.day;

/** Cuts wherever the gap between the sides comes back to a value that it had since the last cut. */
function runsOf(bucket: Entries): Run[] {
  const days = daysOf(bucket);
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
    runs.push(runOf(days.slice(cut, start), false));
    runs.push(runOf(days.slice(start, at + 1), true));
    cut = at + 1;
    seen = new Map([[gap, cut]]);
  }
  return [...runs, runOf(days.slice(cut), false)];
}

/** A run in parts that end on the shared days. No part adds up, or the run would have ended with it. */
function partsOf(run: Run): Run[] {
  const shared = new Set(sharedDays(run.members));
  const parts: Entry[][][] = [];
  let isCut = true;
  for (const entries of daysOf(run.members)) {
    if (isCut) parts.push([]);
    parts.at(-1)?.push(entries);
    isCut = entries.some(({ day }) => shared.has(day));
  }
  return parts.length > 1 ? parts.map((days) => runOf(days, false)) : [run];
}

/**
 * Two summaries of one day have both counted up to that day, so their sums must meet there. A run that goes past it
 * adds up only by errors that cancel. That does not hold where a side dates its summaries after their last day.
 */
function cutAtSharedDays(bucket: Entries, runs: readonly Run[]): readonly Run[] {
  const meetings = new Set(runs.flatMap(({ addsUp, members }) => (addsUp ? lastDayOf(members) : [])));
  const shared = sharedDays(bucket);
  const meetThere = shared.filter((day) => meetings.has(day)).length >= MEETING_SHARE * shared.length;
  return meetThere ? runs.flatMap((run) => (run.addsUp ? partsOf(run) : run)) : runs;
}

/** A run that adds up only by errors that cancel between months is cut after the months that show them. */
function cutAtMonthEnds(bucket: Entries, runs: readonly Run[]): readonly Run[] {
  const unexplainedIn = unexplainedMonthsOf(bucket);
  return runs.flatMap((run) => {
    const cuts = run.addsUp ? unexplainedIn(run.members) : [];
    if (cuts.length === 0) return run;
    const partOf = ({ day }: Entry): number => cuts.filter((month) => month < monthOfDay(day)).length;
    return [...grouped(daysOf(run.members).flat(), partOf).values()].map((entries) => runOf([entries], false));
  });
}

/** Two sides that call all their journals the same, and whose sums meet again and again, both summarise. */
function areBothSummaries(bucket: Entries, runs: readonly Run[]): boolean {
  const texts = new Set([...bucket.left, ...bucket.right].map(({ text }) => text));
  const meetings = runs.filter(({ addsUp, members }) => addsUp && !couldBePairs(members));
  return texts.size === 1 && meetings.length >= FEWEST_MEETINGS;
}

const seriesOf = (entry: Entry): string => `${entry.text}\n${accountsKey(entry)}`;

/** Two summaries with the same sum were paired before their series was known, but they rightly end on different days. */
function regroupEqualSummaries({ pairings }: Pool, series: ReadonlySet<string>): void {
  for (const [i, pairing] of series.size === 0 ? [] : pairings.entries()) {
    if (pairing.rule !== 'date-window' || !pairing.sure) continue;
    const [[a], [b]] = [pairing.left, pairing.right];
    if (a && b && areInOneMonth(a, b) && series.has(seriesOf(a)) && series.has(seriesOf(b)))
      pairings[i] = amended(pairing, { rule: 'group', coversDates: true });
  }
}

/**
 * Both sides summarise the same business, one by the week and one by the month, say. `which` can keep it to the series
 * that plainly do, before a rule for single entries picks among them.
 */
export function groupCadences(
  pool: Pool,
  spokenFor: ReadonlySet<Entry>,
  yearStarts: readonly string[],
  which: 'plain' | 'all',
): void {
  const keyOf = (entry: Entry): string | undefined =>
    entry.inRange && !spokenFor.has(entry) ? accountsKey(entry) : undefined;
  const plainSeries = new Set<string>();
  for (const bucket of pool.shared(keyOf).filter(areOtherCadences)) {
    const runs = runsOf(bucket);
    const isPlain = areBothSummaries(bucket, runs);
    if ((which === 'plain' && !isPlain) || !runs.some(({ addsUp }) => addsUp)) continue;
    if (isPlain && bucket.left[0]) plainSeries.add(seriesOf(bucket.left[0]));
    const isRegular = areSummaries(bucket.left.length > bucket.right.length ? bucket.left : bucket.right);
    const checked = cutAtMonthEnds(bucket, cutAtSharedDays(bucket, runs));
    for (const { members, addsUp } of checked.filter((run) => isTwoSided(run.members))) {
      const dates = [...members.left, ...members.right].map(({ date }) => date).sort();
      const [first = '', last = ''] = [dates[0], dates.at(-1)];
      const isOneMonth = first.slice(0, 7) === last.slice(0, 7);
      // Summaries that end a day apart have different contents, and so need not be equal one by one.
      const endApart = sharedDays(members).every((day) => day === lastDayOf(members));
      if (couldBePairs(members) && !(isPlain && addsUp && isOneMonth && endApart)) continue;
      const sure = addsUp && areInOneYear(first, last, yearStarts) && (isRegular || isPlain);
      pool.take({ ...members, rule: 'group', sure, coversDates: true });
    }
  }
  regroupEqualSummaries(pool, plainSeries);
}
