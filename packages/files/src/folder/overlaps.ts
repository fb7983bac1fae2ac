import type { Findings } from '../findings.js';
import { quoted } from '../refusals.js';
import { groupBy } from '../table/group-by.js';
import type { Mark, Surveyed } from './survey.js';

/** This many shared numbers without one shared journal are two series of numbers. */
const FEWEST_IN_A_SERIES = 3;

interface Pair {
  readonly earlier: Surveyed;
  readonly later: Surveyed;
  /** Starts a message. */
  readonly names: string;
}

type Twins = readonly [Mark, Mark];

const covers = ({ first, last }: Surveyed, { date }: Mark): boolean => first <= date && date <= last;
const agree = (a: string | undefined, b: string | undefined): boolean => a === undefined || b === undefined || a === b;
const numberOf = ({ year, number }: Mark): string => `${year} ${number}`;
const isNumbered = ({ number }: Mark): boolean => number !== undefined;
const journals = (count: number): string => `${count} journal${count === 1 ? '' : 's'}`;
const ofKind = ({ ledger }: Surveyed): string => [ledger.format, ...ledger.capabilities.holds].join();

export const shareDays = (a: Surveyed, b: Surveyed): boolean => a.first <= b.last && b.first <= a.last;

/** Pairs journals one to one, so that two alike journals in one file need two in the other. */
function pairUp(
  earlier: readonly Mark[],
  later: readonly Mark[],
  keyOf: (mark: Mark) => string,
  fits: (a: Mark, b: Mark) => boolean,
): Twins[] {
  const waiting = groupBy(earlier, keyOf);
  return later.flatMap((mark): Twins[] => {
    const candidates = waiting.get(keyOf(mark)) ?? [];
    const at = candidates.findIndex((other) => agree(other.daybook, mark.daybook) && fits(other, mark));
    return at < 0 ? [] : candidates.splice(at, 1).map((twin) => [twin, mark]);
  });
}

function without(marks: readonly Mark[], twins: readonly Twins[]): Mark[] {
  const taken = new Set(twins.flat());
  return marks.filter((mark) => !taken.has(mark));
}

/** The journals that are in both files. Without a number, that takes files which are mostly alike on their shared days. */
function copiesIn({ earlier, later, names }: Pair, findings: Findings): Twins[] {
  const [ours, theirs] = [earlier.marks.filter((m) => covers(later, m)), later.marks.filter((m) => covers(earlier, m))];
  const sameLabels = (a: Mark, b: Mark): boolean => ofKind(earlier) !== ofKind(later) || a.labels === b.labels;
  const numbered = pairUp(ours.filter(isNumbered), theirs, (m) => `${m.number} ${m.money}`, () => true);
  for (const [a] of numbered.filter(([a, b]) => !sameLabels(a, b))) {
    const message = `${names} both have journal ${a.id}, with the same amounts but other texts or labels. It counts once.`;
    findings.add({ code: 'changed-journal', message, journal: a.id });
  }
  const [ourRest, theirRest] = [without(ours, numbered), without(theirs, numbered)];
  const alike = pairUp(ourRest, theirRest, (m) => m.money, (a, b) => agree(a.number, b.number) && sameLabels(a, b));
  const fewest = Math.min(ours.length, theirs.length);
  if (alike.length === 0 || numbered.length > 0 || alike.length * 2 >= fewest) return [...numbered, ...alike];
  const message = `${names} have ${journals(alike.length)} alike without a number, first on ${alike[0]?.[0].date}. The files otherwise differ on the days that they share, so each counts.`;
  findings.add({ code: 'overlap', message });
  return [];
}

/** Whether the numbers that both files use are those of different journals, as when they start again each month. */
function startsAgain({ earlier, later }: Pair, clashes: readonly Twins[], fewest: number, isOverlap: boolean): boolean {
  if (clashes.length * 2 < fewest) return false;
  if (!clashes.some(([a, b]) => covers(later, a) || covers(earlier, b))) return true;
  const onOneDay = clashes.filter(([a, b]) => a.date === b.date);
  return !isOverlap && clashes.length >= FEWEST_IN_A_SERIES && onOneDay.length * 2 < clashes.length;
}

function reportNumbers(pair: Pair, copies: readonly Twins[], findings: Findings): Twins[] {
  const numbered = ({ marks }: Surveyed): Mark[] => without(marks, copies).filter(isNumbered);
  const [ours, theirs] = [numbered(pair.earlier), numbered(pair.later)];
  const all = pairUp(ours, theirs, numberOf, () => true);
  for (const [daybook, clashes] of groupBy(all, ([, { daybook }]) => daybook)) {
    const size = (marks: readonly Mark[]): number => marks.filter((mark) => agree(mark.daybook, daybook)).length;
    if (startsAgain(pair, clashes, Math.min(size(ours), size(theirs)), copies.length > 0)) {
      const message = `${pair.names} use the same numbers for different journals, such as ${clashes[0]?.[0].number}. Each counts.`;
      findings.add({ code: 'numbers-restart', message }, pair.later.name);
      continue;
    }
    for (const [a, b] of clashes) {
      const message = `${pair.names} have different journals numbered ${a.number}, on ${a.date} and ${b.date}. Both count; if it was changed between the exports, keep only the newer export of those days.`;
      findings.add({ code: 'changed-journal', message, journal: a.id });
    }
  }
  return all;
}

/** An export that reaches further may have journals that were booked late. One that it lacks was changed or removed. */
function reportRemoved({ earlier, later }: Pair, explained: readonly Twins[], findings: Findings): void {
  const lone = (own: Surveyed, other: Surveyed): Mark[] =>
    without(own.marks, explained).filter((mark) => covers(other, mark));
  const sides = [[earlier, later], [later, earlier]] as const;
  for (const [own, other] of sides) {
    // An export can start or end in the middle of a day.
    const isInside = ({ date }: Mark): boolean => other.first < date && date < other.last;
    const isReplaced = new Set(lone(other, own).map(({ date }) => date));
    for (const mark of lone(own, other)) {
      if (!isReplaced.has(mark.date) && !(own.last < other.last && isInside(mark))) continue;
      const message = `${quoted(own.name)} has journal ${mark.id} of ${mark.date}, and ${quoted(other.name)} covers that day without it. It counts, but may have been changed or removed between the exports.`;
      findings.add({ code: 'changed-journal', message, journal: mark.id });
    }
  }
}

function compare(earlier: Surveyed, later: Surveyed, findings: Findings): void {
  const pair = { earlier, later, names: `${quoted(earlier.name)} and ${quoted(later.name)}` };
  const copies = shareDays(earlier, later) ? copiesIn(pair, findings) : [];
  const clashes = reportNumbers(pair, copies, findings);
  if (copies.length === 0) return;
  for (const [, copy] of copies) copy.leftOut = 'copy';
  const dates = copies.map(([{ date }]) => date).sort();
  const message = `${pair.names} overlap in ${journals(copies.length)}, from ${dates[0]} to ${dates.at(-1)}. Each counts once.`;
  findings.add({ code: 'overlap', message });
  reportRemoved(pair, [...copies, ...clashes], findings);
}

/** Marks the journals that an earlier file has too, and reports where the files contradict each other. */
export function markCopies(
  files: readonly Surveyed[],
  areComparable: (a: Surveyed, b: Surveyed) => boolean,
  findings: Findings,
): void {
  const lastUser = new Map<string, Surveyed>();
  for (const [i, later] of files.entries()) {
    const usersOfItsNumbers = new Set<Surveyed | undefined>();
    for (const mark of later.marks.filter(isNumbered)) {
      const key = `${mark.daybook} ${numberOf(mark)}`;
      usersOfItsNumbers.add(lastUser.get(key));
      lastUser.set(key, later);
    }
    for (const earlier of files.slice(0, i)) {
      const mayClash = shareDays(earlier, later) || usersOfItsNumbers.has(earlier);
      if (mayClash && areComparable(earlier, later)) compare(earlier, later, findings);
    }
  }
}
