import type { Findings } from '../findings.js';
import { quoted } from '../refusals.js';
import { groupBy } from '../table/group-by.js';
import { copiesIn } from './copies.js';
import { type Mark, type Series, shareDays } from './marks.js';
import { agree, covers, isNumbered, journals, type Pair, pairUp, shareDaybook, type Twins, without } from './pairs.js';

/** This many shared numbers without one shared journal are two series of numbers. */
const FEWEST_IN_A_SERIES = 3;

const numberOf = ({ year, number }: Mark): string => `${year} ${number}`;

/** Whether the numbers that both files use are those of different journals, as when they start again each month. */
function startsAgain({ earlier, later }: Pair, clashes: readonly Twins[], fewest: number, isOverlap: boolean): boolean {
  if (clashes.length * 2 < fewest) return false;
  if (!clashes.some(([a, b]) => covers(later, a) || covers(earlier, b))) return true;
  const onOneDay = clashes.filter(([a, b]) => a.date === b.date);
  return !isOverlap && clashes.length >= FEWEST_IN_A_SERIES && onOneDay.length * 2 < clashes.length;
}

/** Gives the different journals that share a number. */
function reportNumbers(pair: Pair, copies: readonly Twins[], isOverlap: boolean): Twins[] {
  const { earlier, later, names, findings } = pair;
  const numbered = ({ marks }: Series): Mark[] => without(marks, copies).filter(isNumbered);
  const [ours, theirs] = [numbered(earlier), numbered(later)];
  const all = pairUp(ours, theirs, numberOf, shareDaybook);
  for (const [daybook, clashes] of groupBy(all, ([, mark]) => mark.daybook)) {
    const size = (marks: readonly Mark[]): number => marks.filter((mark) => agree(mark.daybook, daybook)).length;
    if (startsAgain(pair, clashes, Math.min(size(ours), size(theirs)), isOverlap)) {
      const message = `${names} use the same numbers for different journals, such as ${clashes[0]?.[0].number}. Each counts.`;
      findings.add({ code: 'numbers-restart', message }, later.name);
      continue;
    }
    for (const [a, b] of clashes) {
      const message = `${names} have different journals numbered ${a.number}, on ${a.date} and ${b.date}. Both count; if it was changed between the exports, keep only the newer export of those days.`;
      findings.add({ code: 'changed-journal', message });
    }
  }
  return all;
}

/** An export that reaches further may have journals that were booked late. One that it lacks was changed or removed. */
function reportRemoved(own: Series, other: Series, explained: readonly Twins[], findings: Findings): void {
  // Without a stated range, an export can start or end in the middle of a day.
  const { from, to } = other.range ?? {};
  const isInside = ({ date, opening }: Mark): boolean =>
    (other.first < date || (from !== undefined && from <= date && !opening)) &&
    (date < other.last || (to !== undefined && date <= to));
  const replacedDays = new Set(without(other.marks, explained).flatMap((mark) => (covers(own, mark) ? mark.date : [])));
  const reachesFurther = own.last > other.last && (own.range?.to ?? own.last) > (other.range?.to ?? other.last);
  for (const mark of without(own.marks, explained)) {
    const isReplaced = covers(other, mark) && replacedDays.has(mark.date);
    if (!isReplaced && (reachesFurther || !isInside(mark))) continue;
    const message = `${quoted(own.name)} has journal ${mark.id} of ${mark.date}, and ${quoted(other.name)} covers that day without it. It counts, but may have been changed or removed between the exports.`;
    findings.add({ code: 'changed-journal', message });
  }
}

function compare(earlier: Series, later: Series, findings: Findings): void {
  const names = `${quoted(earlier.name)} and ${quoted(later.name)}`;
  const pair = { earlier, later, names, findings };
  const copies = copiesIn(pair);
  const isOverlap = copies.some(([{ opening }]) => opening === undefined);
  const explained = [...copies, ...reportNumbers(pair, copies, isOverlap)];
  if (copies.length === 0) return;
  for (const [original, copy] of copies) copy.copyOf ??= original;
  const dates = copies.map(([{ date }]) => date).sort();
  const message = `${names} overlap in ${journals(copies.length)}, from ${dates[0]} to ${dates.at(-1)}. Each counts once.`;
  findings.add({ code: 'overlap', message });
  if (!isOverlap) return;
  reportRemoved(earlier, later, explained, findings);
  reportRemoved(later, earlier, explained, findings);
}

/** Marks the journals that an earlier file has too, and reports where the files contradict each other. */
export function markCopies<T extends Series>(
  files: readonly T[],
  findings: Findings,
  mayOverlap: (earlier: T, later: T) => boolean = () => true,
): void {
  const lastUser = new Map<string, T>();
  for (const [position, later] of files.entries()) {
    const related = new Set<T | undefined>();
    for (const mark of later.marks.filter((one) => isNumbered(one) || one.opening)) {
      const key = isNumbered(mark) ? `${mark.daybook} ${numberOf(mark)}` : mark.money;
      related.add(lastUser.get(key));
      lastUser.set(key, later);
    }
    for (const earlier of files.slice(0, position)) {
      const mayClash = shareDays(earlier, later) || related.has(earlier);
      if (mayClash && mayOverlap(earlier, later)) compare(earlier, later, findings);
    }
  }
}
