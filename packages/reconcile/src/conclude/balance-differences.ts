import { type Amount, subtractAmounts, sumAmounts } from '@crossledger/core';
import { isAtMost } from '../explain/amounts.js';
import type { BalanceRow, BreakdownRow, Difference, Gap, Report } from '../report.js';

// The differences that belong to no journal. They follow from a report's balances, so they are not stored in it.

export type Balances = Pick<Report, 'left' | 'right' | 'options' | 'balances' | 'breakdowns' | 'absorbed'>;

export const isByBalances = ({ left, right }: Pick<Report, 'left' | 'right'>): boolean =>
  left.balancesOnly === true || right.balancesOnly === true;

const valuesOf = ({ left, right, difference }: Gap): Pick<Difference, 'amount' | 'left' | 'right'> => ({
  amount: difference,
  left,
  right,
});

/** Between journals a tolerance is for a pair of them. Between trial balances it is for an account. */
function withTolerance(differences: Difference[], row: BalanceRow, report: Balances): Difference[] {
  const limit = isByBalances(report) && !report.absorbed?.overLimit ? report.options.tolerance : '0.00';
  const amounts = [(row.closing ?? row).difference, ...differences.flatMap(({ amount }) => amount ?? [])];
  const isTolerated = limit !== '0.00' && amounts.every((amount) => isAtMost(amount, limit));
  return isTolerated ? differences.map((one) => ({ ...one, tolerated: true })) : differences;
}

export function openingDifferences(report: Balances): Difference[] {
  return report.balances.flatMap((row) => {
    const { account, opening } = row;
    if (opening === undefined || opening.difference === '0.00') return [];
    return withTolerance([{ kind: 'opening-balance', account, ...valuesOf(opening) }], row, report);
  });
}

function onAccount(row: BalanceRow, months: readonly BreakdownRow[], byBalances: boolean): Difference[] {
  const { account, opening, closing = row } = row;
  const moved: Difference[] =
    months.length > 0
      ? months.map((month) => ({ kind: 'balance', account, ...valuesOf(month), month: month.key }))
      : [{ kind: 'balance', account, ...valuesOf(row) }];
  const explained: Amount[] = [opening?.difference ?? '0.00', ...moved.flatMap(({ amount }) => amount ?? [])];
  const rest = subtractAmounts(closing.difference, sumAmounts(explained));
  const declared: Difference = { kind: 'closing-balance', account, ...valuesOf(closing), amount: rest };
  return [...(byBalances ? moved : []), declared].filter(({ amount }) => amount !== '0.00');
}

/** For each account, what differs after its opening balance and is in no journal. */
export function accountDifferences(report: Balances): Map<string, Difference[]> {
  const byBalances = isByBalances(report);
  const months = new Map<string, BreakdownRow[]>();
  for (const row of byBalances ? report.breakdowns.month : []) {
    if (row.difference !== '0.00') months.set(row.account, [...(months.get(row.account) ?? []), row]);
  }
  return new Map(
    report.balances.flatMap((row) => {
      const differences = onAccount(row, months.get(row.account) ?? [], byBalances);
      return differences.length === 0 ? [] : [[row.account, withTolerance(differences, row, report)] as const];
    }),
  );
}

/** The parties whose open amounts differ. They restate money that is on the accounts, so they add nothing to the gap. */
function openItemDifferences(report: Pick<Report, 'openItems' | 'coverage' | 'breakdowns' | 'absorbed'>): Difference[] {
  if (!report.coverage.some(({ aspect, compared }) => aspect === 'openItems' && compared)) return [];
  const absorbs = report.absorbed !== undefined && report.absorbed.entries > 0 && !report.absorbed.overLimit;
  return (report.openItems ?? []).flatMap(({ role, party, left, right, difference }): Difference[] => {
    if (difference === '0.00') return [];
    const booked = absorbs ? report.breakdowns.party.flatMap((row) => (row.key === party ? row.difference : [])) : [];
    // The journals' own differences give this one, and they are open or tolerated in their own right.
    if (sumAmounts(booked) === difference) return [];
    return [{ kind: 'open-item', left: `${role} ${party} ${left}`, right: `${role} ${party} ${right}` }];
  });
}

export const OPENING = 'opening';

export interface PointWithoutJournals {
  readonly subject: string;
  readonly description: string;
  readonly differences: readonly Difference[];
}

/** The opening balances, each account and the open items, as far as they differ. */
export function pointsWithoutJournals(
  report: Balances & Pick<Report, 'openItems' | 'coverage'>,
): PointWithoutJournals[] {
  const names = new Map(report.balances.map(({ account, name }) => [account, name]));
  return [
    { subject: OPENING, description: 'Opening balances', differences: openingDifferences(report) },
    ...[...accountDifferences(report)].map(([account, differences]) => ({
      subject: `account ${account}`,
      description: `${account} ${names.get(account) ?? ''}`.trim(),
      differences,
    })),
    { subject: 'open-items', description: 'Open items', differences: openItemDifferences(report) },
  ].filter(({ differences }) => differences.length > 0);
}
