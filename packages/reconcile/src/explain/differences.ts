import { formatPeriod, type Journal, negateAmount, sumAmounts } from '@crossledger/core';
import { daysBetween } from '@crossledger/core/adapter';
import type { Scope } from '../align/scope.js';
import { areInOneYear } from '../align/years.js';
import { linesOf, netKey, netOf } from '../net.js';
import type { Difference, DifferenceKind, Side, Sides } from '../report.js';
import { bothSides, compareText, gapOf, keysOfBoth, opposite, SIDES } from '../sides.js';
import { amountDifferences } from './amounts.js';
import { labelDifferences } from './labels.js';

const LAST_PERIOD = 12;

function span(values: readonly string[]): string {
  const sorted = values.toSorted();
  return sorted[0] === sorted.at(-1) ? (sorted[0] ?? '') : `${sorted[0]} to ${sorted.at(-1)}`;
}

type Timing = Pick<Scope, 'period' | 'arePeriodsInStep' | 'dateTolerance' | 'yearStarts'>;

const monthOf = (date: string): string => date.slice(0, 7);

/** Where a side has no table of periods, its journals may still show that a year ends between two months. */
function showsYearEnd(journals: readonly Journal[], first: string, last: string): boolean {
  const isAtEdge = ({ date, period }: Journal): boolean =>
    (date === first && period?.number === LAST_PERIOD) || (date === last && period?.number === 1);
  return monthOf(first) !== monthOf(last) && journals.some(isAtEdge);
}

function toleration(dates: readonly string[], journals: readonly Journal[], timing: Timing): { tolerated?: true } {
  const sorted = dates.toSorted();
  const [first = '', last = ''] = [sorted[0], sorted.at(-1)];
  const isTolerated =
    daysBetween(first, last) <= timing.dateTolerance &&
    areInOneYear(first, last, timing.yearStarts) &&
    !showsYearEnd(journals, first, last);
  return isTolerated ? { tolerated: true } : {};
}

/** The accounts whose lines fall in other months, in two journals of the same month and money. */
function lineDateDifferences({ left: [a], right: [b] }: Sides<readonly Journal[]>, timing: Timing): Difference[] {
  if (!a || !b || monthOf(a.date) !== monthOf(b.date)) return [];
  const journals = { left: a, right: b };
  const dated = [...a.lines, ...b.lines].flatMap(({ account, date }) => (date ? account : []));
  return [...new Set(dated)].sort().flatMap((account): Difference[] => {
    const lines = bothSides((side) =>
      journals[side].lines
        .filter((line) => line.account === account)
        .map(({ amount, date = journals[side].date }) => ({ account: monthOf(date), amount, date })),
    );
    const totals = bothSides((side) => sumAmounts(lines[side].map(({ amount }) => amount)));
    if (totals.left !== totals.right || netKey(netOf(lines.left)) === netKey(netOf(lines.right))) return [];
    const dates = bothSides((side) => lines[side].map(({ date }) => date));
    const tolerated = toleration([...dates.left, ...dates.right], [], timing);
    return [{ kind: 'date', account, ...bothSides((side) => span(dates[side])), ...tolerated }];
  });
}

function areOnOneDay({ left, right }: Sides<readonly Journal[]>): boolean {
  const isOnIt = ({ date }: Journal): boolean => date === left[0]?.date;
  return right.length > 0 && left.every(isOnIt) && right.every(isOnIt);
}

export function dateDifferences(journals: Sides<readonly Journal[]>, scope: Timing): Difference[] {
  if (areOnOneDay(journals)) return periodDifferences(journals, scope);
  const found: Difference[] = [];
  const dates = bothSides((side) => span(journals[side].map(({ date }) => date)));
  const ends = [dates.left, dates.right].flatMap((text) => text.split(' to ')).sort();
  const [first = '', last = ''] = [ends[0], ends.at(-1)];
  // A summary is dated on one day and covers several, which is no fault within a month.
  const isSummary = (dates.left + dates.right).includes(' to ') && monthOf(first) === monthOf(last);
  if (first !== last && !isSummary)
    found.push({ kind: 'date', ...dates, ...toleration(ends, [...journals.left, ...journals.right], scope) });
  return [...found, ...periodDifferences(journals, scope)];
}

export function periodDifferences(journals: Sides<readonly Journal[]>, scope: Timing): Difference[] {
  const own = bothSides((side) => journals[side].map(({ period }) => period).filter((period) => period !== undefined));
  const periods = bothSides((side) => span(own[side].map(formatPeriod)));
  const [a, b] = SIDES.map(
    (side) => own[side].map(({ year, number }) => 1000 * year + number).sort((x, y) => x - y)[0] ?? 0,
  );
  const differ = scope.period ? periods.left !== periods.right : !scope.arePeriodsInStep(a ?? 0, b ?? 0);
  return periods.left && periods.right && differ ? [{ kind: 'period', ...periods }] : [];
}

/** An entry that only one side has, and takes back in a later month or period, makes the balances differ in between. */
export function reversalDifferences(journals: Sides<readonly Journal[]>, scope: Timing): Difference[] {
  const all = [...journals.left, ...journals.right];
  const dates = all.map(({ date }) => date);
  const onItsSide = (values: readonly string[]): Sides<string> =>
    bothSides((side) => (journals[side].length > 0 ? span(values) : ''));
  if (new Set(dates.map(monthOf)).size > 1)
    return [{ kind: 'date', ...onItsSide(dates), ...toleration(dates, all, scope) }];
  const periods = all.flatMap(({ period }) => (period ? formatPeriod(period) : []));
  return new Set(periods).size > 1 ? [{ kind: 'period', ...onItsSide(periods) }] : [];
}

/** How the two sides of one entry differ. */
export function differencesBetween(journals: Sides<readonly Journal[]>, scope: Scope): Difference[] {
  const lines = bothSides((side) => linesOf(journals[side]));
  const summary = SIDES.find((side) => journals[side].length === 1 && journals[opposite(side)].length > 1);
  return [
    ...amountDifferences(lines, scope),
    ...dateDifferences(journals, scope),
    ...(scope.lineDates && SIDES.every((side) => journals[side].length === 1)
      ? lineDateDifferences(journals, scope)
      : []),
    ...labelDifferences(lines, scope, summary),
  ];
}

/** The gap per account, all put down to one cause. */
export function gapsAs(kind: DifferenceKind, journals: Sides<readonly Journal[]>): Difference[] {
  const net = bothSides((side) => netOf(linesOf(journals[side])));
  return keysOfBoth(net).flatMap((account) => {
    const { left, right, difference } = gapOf(net.left.get(account), net.right.get(account));
    return difference === '0.00' ? [] : { kind, account, amount: difference, left, right };
  });
}

/** What a journal without a counterpart adds to each account's gap. */
export function loneDifferences(kind: DifferenceKind, side: Side, journal: Journal): Difference[] {
  return [...netOf(journal.lines)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([account, amount]) => ({ kind, account, amount: side === 'left' ? negateAmount(amount) : amount }));
}
