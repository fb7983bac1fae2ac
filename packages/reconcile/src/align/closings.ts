import { type Amount, type Balance, negateAmount, sumAmounts } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import { grouped } from '../grouped.js';
import { KeyNumbers } from '../key-numbers.js';
import { balancesOf, type Net, netOf, unsigned } from '../net.js';
import type { Entries } from '../pool.js';
import type { Books } from '../read/books.js';
import { type Entry, netOfEntries, netOfEntry } from '../read/entry.js';
import { bothSides, opposite, SIDES, type Side, type Sides } from '../sides.js';
import { accountKindsOf, EQUITY_NAME } from './account-kinds.js';
import { closingMarksOf } from './closing-marks.js';
import { type ClosingTarget, unprovenTargets } from './closing-targets.js';
import { isMonthEnd } from './fiscal-years.js';
import { type YearEnd, type YearEndTerms, yearEndOf } from './year-end.js';

const CLOSING_TEXT = /clos|year.?end|afsluit|abschluss|bokslut|avslut|tilinpäät|päättö/;

/** One side's closing journals, and the accounts that they take the results to. */
export interface Closings {
  readonly entries: readonly Entry[];
  readonly results: readonly Balance[];
  /** The accounts that take a result, and that nothing shows to be equity. With any, the books cannot be said to agree. */
  readonly unproven: readonly string[];
}

interface Found extends Omit<Closings, 'unproven'> {
  readonly targets: readonly ClosingTarget[];
}

const NONE: Closings = { entries: [], results: [], unproven: [] };

const accountsOf = (entry: Entry): string[] => [...netOfEntry(entry).keys()];

function namesResult(entry: Entry, year: YearEnd): boolean {
  const { text } = entry.opened;
  return (
    EQUITY_NAME.test(text) ||
    CLOSING_TEXT.test(text) ||
    accountsOf(entry).some((one) => EQUITY_NAME.test(year.nameOf(one)))
  );
}

/** The journals that empty the result accounts. An adjustment that is booked at the same time is none of them. */
function emptying(candidates: readonly Entry[], year: YearEnd): Entry[] {
  const claimed = new Set<string>();
  const found = candidates
    .toSorted((a, b) => netOfEntry(b).size - netOfEntry(a).size)
    .filter((entry) => {
      const emptied = accountsOf(entry).filter(
        (one) => year.isEmpty(one) && year.isResult(one) !== false && !claimed.has(one),
      );
      const others = accountsOf(entry).filter((one) => !emptied.includes(one));
      const isCalledSo = entry.journal.kind === 'closing' || namesResult(entry, year);
      const isClosing =
        others.length <= 1 &&
        isCalledSo &&
        emptied.length >= (emptied.every(year.isResult) ? 1 : 2) &&
        emptied.length > 0;
      const takesEquity =
        !year.hasTypes || claimed.size === 0 || others.every((one) => EQUITY_NAME.test(year.nameOf(one)));
      if (isClosing && takesEquity) for (const account of emptied) claimed.add(account);
      return isClosing && takesEquity;
    });
  const touched = new Set(found.flatMap(accountsOf));
  const isComplete = [...year.net.keys()].every(
    (account) => !(year.hasTypes && year.isResult(account)) || touched.has(account) || year.isEmpty(account),
  );
  return isComplete ? found : [];
}

/** The journal that takes the result to equity: from the closing's own account, or by itself, with one side or two. */
function transfer(candidates: readonly Entry[], closings: readonly Entry[], year: YearEnd): Entry[] {
  const closed = netOfEntries(closings);
  const resultWithout = (entry: Entry): Amount => {
    const amounts = (net: Net): Amount =>
      sumAmounts([...net].flatMap(([account, amount]) => (year.isResult(account) ? amount : [])));
    return sumAmounts([amounts(year.net), negateAmount(amounts(netOfEntry(entry)))]);
  };
  const isTransfer = (entry: Entry): boolean => {
    const lines = [...netOfEntry(entry)];
    if (lines.length === 0 || lines.length > 2 || closings.includes(entry)) return false;
    const isNamed = namesResult(entry, year);
    const passesOn = ([account, amount]: [string, Amount]): boolean =>
      closed.has(account) &&
      year.isEmpty(account) &&
      (isNamed || entry.journal.kind === 'closing') &&
      (closed.get(account) === negateAmount(amount) || EQUITY_NAME.test(entry.opened.text));
    if (closings.length > 0) return lines.some(passesOn);
    const isOneSided = lines.length === 1;
    return (isNamed || isOneSided) && year.hasTypes && unsigned(lines[0]?.[1] ?? '') === unsigned(resultWithout(entry));
  };
  return candidates.filter(isTransfer).slice(0, 1);
}

async function closingsOn(side: Side, books: Sides<Books>, entries: Entries, terms: YearEndTerms): Promise<Found> {
  const { yearStarts } = terms;
  const endsYear = new Map<number, boolean>();
  const isAtYearEnd = (entry: Entry): boolean => {
    const { day } = entry;
    if (!endsYear.has(day)) {
      endsYear.set(day, isMonthEnd(day) && entry.date < '9999' && yearStarts.includes(addDays(entry.date, 1).slice(5)));
    }
    return endsYear.get(day) === true;
  };
  const hasClosingMark = closingMarksOf(entries[side]);
  const possible = entries[side].filter((entry) => entry.inRange && (hasClosingMark(entry) || isAtYearEnd(entry)));
  const wanted = new KeyNumbers(possible.length);
  for (const { money } of possible) wanted.add(money);
  const theirs = new Set(entries[opposite(side)].filter(({ money }) => wanted.has(money)).map(({ money }) => money));
  const found: Entry[] = [];
  const results: Balance[] = [];
  const allTargets: ClosingTarget[] = [];
  for (const lone of grouped(possible, ({ money, day }) => (theirs.has(money) ? undefined : day)).values()) {
    const isMarked = (entry: Entry): boolean => hasClosingMark(entry) || netOfEntry(entry).size === 1;
    const isWorded = ({ opened }: Entry): boolean => EQUITY_NAME.test(opened.text) || CLOSING_TEXT.test(opened.text);
    const hasEquity = (entry: Entry): boolean =>
      accountsOf(entry).some((one) => EQUITY_NAME.test(books[side].accounts.get(one)?.name ?? ''));
    const candidates = lone.filter((entry) => isMarked(entry) || isWorded(entry) || hasEquity(entry));
    if (candidates[0] === undefined) continue;
    const { date, day } = candidates[0];
    const year = await yearEndOf(books[side], accountKindsOf(books), date, terms);
    const closings = emptying(candidates, year);
    const all = [...closings, ...transfer(candidates, closings, year)];
    const closed = netOfEntries(all);
    const targets = balancesOf(closed).filter(
      ({ account }) => year.isResult(account) === false || !year.isEmpty(account),
    );
    const goesToEquity = targets.length > 0 && targets.every(({ account }) => year.mayTakeResult(account));
    if (!goesToEquity || isComparedAfterClosing(closed, books[opposite(side)], year)) continue;
    found.push(...all);
    results.push(...targets.filter(({ account }) => targets.length === 1 || !year.isResult(account)));
    allTargets.push(...targets.map((one) => ({ ...one, day, isSurelyEquity: year.isSurelyEquity(one.account) })));
  }
  return { entries: found, results, targets: allTargets };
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
  terms: YearEndTerms,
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
    entries: found[side].entries,
    results: found[side].results,
    unproven: unprovenTargets(found[side].targets, found[opposite(side)].targets),
  }));
}
