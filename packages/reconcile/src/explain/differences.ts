import { formatPeriod, type Journal, negateAmount } from '@crossledger/core';
import { daysBetween } from '@crossledger/core/adapter';
import { linesOf, netOf } from '../net.js';
import type { Difference, DifferenceKind, Side, Sides } from '../report.js';
import type { Scope } from '../scope.js';
import { bothSides, compareText, gapOf, keysOfBoth, opposite, SIDES } from '../sides.js';
import { amountDifferences } from './amounts.js';
import { labelDifferences } from './labels.js';

function span(values: readonly string[]): string {
  const sorted = values.toSorted();
  return sorted[0] === sorted.at(-1) ? (sorted[0] ?? '') : `${sorted[0]} to ${sorted.at(-1)}`;
}

export function dateDifferences(
  journals: Sides<readonly Journal[]>,
  scope: Pick<Scope, 'period' | 'dateTolerance'>,
): Difference[] {
  const found: Difference[] = [];
  const dates = bothSides((side) => span(journals[side].map(({ date }) => date)));
  const ends = [dates.left, dates.right].flatMap((text) => text.split(' to ')).sort();
  const [first = '', last = ''] = [ends[0], ends.at(-1)];
  // A summary is dated on one day and covers several, which is no fault within a month.
  const isSummary = (dates.left + dates.right).includes(' to ') && first.slice(0, 7) === last.slice(0, 7);
  const isTolerated = daysBetween(first, last) <= scope.dateTolerance;
  if (first !== last && !isSummary) found.push({ kind: 'date', ...dates, ...(isTolerated && { tolerated: true }) });

  const periods = bothSides((side) =>
    span(journals[side].flatMap(({ period }) => (period ? formatPeriod(period) : []))),
  );
  if (scope.period && periods.left && periods.right && periods.left !== periods.right)
    found.push({ kind: 'period', ...periods });
  return found;
}

/** How the two sides of one entry differ. */
export function differencesBetween(journals: Sides<readonly Journal[]>, scope: Scope): Difference[] {
  const lines = bothSides((side) => linesOf(journals[side]));
  const summary = SIDES.find((side) => journals[side].length === 1 && journals[opposite(side)].length > 1);
  return [
    ...amountDifferences(lines, scope),
    ...dateDifferences(journals, scope),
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
