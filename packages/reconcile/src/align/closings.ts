import { addDays } from '@crossledger/core/adapter';
import { grouped } from '../grouped.js';
import { balancesOf, type Net, negated, netOf } from '../net.js';
import type { Entries } from '../pool.js';
import type { Books } from '../read/books.js';
import { type Entry, netOfEntries, netOfEntry } from '../read/entry.js';
import { bothSides, opposite, SIDES, type Side, type Sides } from '../sides.js';
import type { AccountKinds } from './account-kinds.js';
import { accountsOf, emptying, isWorded, nearlyEmptying, transfer } from './closing-journals.js';
import { closingMarksOf } from './closing-marks.js';
import { type ClosingTarget, unprovenTargets } from './closing-targets.js';
import { EQUITY_NAME } from './equity-names.js';
import { endsPeriods, isMonthEnd } from './fiscal-years.js';
import type { Flaw } from './flaws.js';
import { loneAmong } from './lone-entries.js';
import type { Adjustments } from './side-balances.js';
import { type YearEnd, yearEndOf } from './year-end.js';
import { hasYearStarts } from './years.js';

/** One side's closing journals, and the accounts that they take the results to. */
export interface Closings {
  /** With those that have a flaw. */
  readonly entries: readonly Entry[];
  readonly flaws: readonly Flaw[];
  readonly results: readonly ClosingTarget[];
  /** The accounts that take a result, and that nothing shows to be equity. With any, the books cannot be said to agree. */
  readonly unproven: readonly string[];
}

/** What is known of the year's end beside the books. */
export interface ClosingTerms {
  readonly yearStarts: readonly string[];
  readonly kinds: AccountKinds;
  /** The ways to read each side that a closing may have followed, such as with its tax taken out and without. */
  readonly readings: Sides<readonly Adjustments[]>;
}

interface Found extends Omit<Closings, 'unproven'> {
  readonly targets: readonly ClosingTarget[];
}

const NONE: Closings = { entries: [], flaws: [], results: [], unproven: [] };

/** The closing that the journals make, if they take the result to an account that may have it. */
function closingBy(entries: readonly Entry[], flaw: Flaw | undefined, year: YearEnd, other: Books): Found | undefined {
  const [first] = entries;
  if (first === undefined) return undefined;
  const closed = netOf([...balancesOf(netOfEntries(entries)), ...negated(flaw?.lines ?? [])]);
  const isFlawedResult = (account: string): boolean =>
    !year.mayTakeResult(account) && flaw?.lines.some((line) => line.account === account) === true;
  const targets = balancesOf(closed)
    .filter(({ account }) => !isFlawedResult(account) && (year.isResult(account) === false || !year.isEmpty(account)))
    .map((one) => ({ ...one, date: first.date, isSurelyEquity: year.isSurelyEquity(one.account) }));
  const goesToEquity = targets.length > 0 && targets.every(({ account }) => year.mayTakeResult(account));
  if (!goesToEquity || isComparedAfterClosing(closed, other, year)) return undefined;
  const results = targets.filter(({ account }) => targets.length === 1 || !year.isResult(account));
  return { entries, flaws: flaw ? [flaw] : [], results, targets };
}

function exactClosing(candidates: readonly Entry[], year: YearEnd, other: Books): Found | undefined {
  const closings = emptying(candidates, year);
  return closingBy([...closings, ...transfer(candidates, closings, year)], undefined, year, other);
}

function flawedClosing(candidates: readonly Entry[], year: YearEnd, other: Books): Found | undefined {
  const flaw = other.holdsOnly === 'balances' ? undefined : nearlyEmptying(candidates, year);
  return flaw && closingBy([flaw.entry, ...transfer(candidates, [flaw.entry], year)], flaw, year, other);
}

/** The lone entries that may be closings, by their day. */
function candidatesOn(side: Side, own: Books, entries: Entries, yearStarts: readonly string[]): Entry[][] {
  const monthEnds = new Map<number, boolean>();
  const isAtMonthEnd = ({ day }: Entry): boolean => {
    if (!monthEnds.has(day)) monthEnds.set(day, isMonthEnd(day));
    return monthEnds.get(day) === true;
  };
  const hasClosingMark = closingMarksOf(entries[side]);
  const hasEquity = (entry: Entry): boolean =>
    accountsOf(entry).some((one) => EQUITY_NAME.test(own.accounts.get(one)?.name ?? ''));
  const mayEndYearAnyMonth = !hasYearStarts(own.catalogue.periods);
  const isCandidate = (entry: Entry): boolean => {
    if (hasClosingMark(entry)) return true;
    const isAtYearEnd = entry.date < '9999' && yearStarts.includes(addDays(entry.date, 1).slice(5));
    if (isAtYearEnd) return netOfEntry(entry).size === 1 || isWorded(entry) || hasEquity(entry);
    // Only the journal itself can show that a year ends here, so it needs more than a line on equity.
    const saysSo = (): boolean => isWorded(entry) || (endsPeriods(entry.period) && hasEquity(entry));
    return mayEndYearAnyMonth && saysSo() && netOfEntry(entry).size > 2;
  };
  const possible = entries[side].filter((entry) => entry.inRange && (hasClosingMark(entry) || isAtMonthEnd(entry)));
  const candidates = loneAmong(possible, entries[opposite(side)]).filter(isCandidate);
  return [...grouped(candidates, ({ day }) => day)].sort(([a], [b]) => a - b).map(([, ofDay]) => ofDay);
}

async function closingsOn(side: Side, books: Sides<Books>, entries: Entries, terms: ClosingTerms): Promise<Found> {
  const [own, other] = [books[side], books[opposite(side)]];
  const found: Found[] = [];
  for (const candidates of candidatesOn(side, own, entries, terms.yearStarts)) {
    const date = candidates[0]?.date ?? '';
    const years = await Promise.all(terms.readings[side].map((one) => yearEndOf(own, terms.kinds, date, one)));
    const [closing] = [exactClosing, flawedClosing].flatMap((find) =>
      years.flatMap((year) => find(candidates, year, other) ?? []),
    );
    if (closing) found.push(closing);
  }
  return {
    entries: found.flatMap((one) => one.entries),
    flaws: found.flatMap((one) => one.flaws),
    results: found.flatMap((one) => one.results),
    targets: found.flatMap((one) => one.targets),
  };
}

/** A trial balance that was drawn after closing has nothing on the accounts that the closing empties. */
function isComparedAfterClosing(closing: Net, other: Books, year: YearEnd): boolean {
  if (other.holdsOnly !== 'balances') return false;
  const stated = netOf(other.mapper.balances(other.stated.closing ?? other.stated.movements ?? []));
  const emptied = [...closing.keys()].filter((account) => year.isEmpty(account));
  return emptied.length > 0
    ? !emptied.some((account) => stated.has(account))
    : [...closing.keys()].every((account) => stated.has(account));
}

/**
 * The journals that close a year, where the other side has not the same. The books are compared before them, since a
 * closing repeats every difference in the result accounts and hides it there.
 */
export async function findClosings(
  books: Sides<Books>,
  entries: Entries,
  terms: ClosingTerms,
): Promise<Sides<Closings>> {
  const found = {
    left: await closingsOn('left', books, entries, terms),
    right: await closingsOn('right', books, entries, terms),
  };
  // Two closings that take the result to different accounts are a difference in themselves.
  const targets = bothSides((side) => found[side].results.map(({ account }) => account));
  const haveOtherTargets =
    SIDES.every((side) => targets[side].length > 0) && !targets.left.some((one) => targets.right.includes(one));
  if (haveOtherTargets) return { left: NONE, right: NONE };
  return bothSides((side) => ({
    ...found[side],
    unproven: unprovenTargets(found[side].targets, found[opposite(side)].targets),
  }));
}
