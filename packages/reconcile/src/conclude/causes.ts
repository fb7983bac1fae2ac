import { type Amount, compareAmounts, negateAmount, sumAmounts } from '@crossledger/core';
import { Total } from '@crossledger/core/adapter';
import { sizeOf } from '../explain/size.js';
import { unsigned } from '../net.js';
import type { BalanceRow, Cause, Difference, DifferenceKind, Report } from '../report.js';
import { compareText } from '../sides.js';

/** These are in no entry, so each account counts as one. */
const BY_ACCOUNT: readonly DifferenceKind[] = ['balance', 'closing-balance'];

/** The accounts on the side on which the differences are larger. In books that balance, either side gives the gap. */
function largerSide(balances: readonly BalanceRow[]): Map<string, Amount> {
  const gaps = balances
    .map((row) => [row.account, (row.closing ?? row).difference] as const)
    .filter(([, gap]) => gap !== '0.00');
  const net = sumAmounts(gaps.map(([, gap]) => gap));
  const isCredit = (net === '0.00' ? gaps[0]?.[1] : net)?.startsWith('-');
  return new Map(gaps.filter(([, gap]) => gap.startsWith('-') === isCredit));
}

/** Bridges the gap: each amount on those accounts counts towards it, or against it. */
export function causesOf(
  report: Pick<Report, 'balances' | 'matches' | 'unmatchedReasons'>,
  unbooked: readonly Difference[],
): Pick<Report, 'gap' | 'causes'> {
  const gaps = largerSide(report.balances);
  const totals = new Map<DifferenceKind, { count: number; amount: Total; share: Total }>();
  const add = (kind: DifferenceKind, differences: readonly Difference[]): void => {
    const total = totals.get(kind) ?? { count: 0, amount: new Total(), share: new Total() };
    totals.set(kind, total);
    total.count += BY_ACCOUNT.includes(kind) ? new Set(differences.map(({ account }) => account)).size : 1;
    total.amount.add(sizeOf(differences));
    for (const { account = '', amount } of differences) {
      const gap = gaps.get(account) ?? '0.00';
      if (amount !== undefined && gap !== '0.00') total.share.add(gap.startsWith('-') ? negateAmount(amount) : amount);
    }
  };

  for (const { differences } of [...report.matches, { differences: unbooked }]) {
    if (differences.length === 0) continue;
    for (const kind of new Set(differences.map((one) => one.kind)))
      add(
        kind,
        differences.filter((one) => one.kind === kind),
      );
  }
  for (const { kind, differences } of report.unmatchedReasons) add(kind, differences);
  const causes = [...totals].map(
    ([kind, { count, amount, share }]): Cause => ({ kind, count, amount: amount.amount, share: share.amount }),
  );
  return {
    gap: sumAmounts([...gaps.values()].map(unsigned)),
    causes: causes.sort(
      (a, b) => compareAmounts(b.amount, a.amount) || b.count - a.count || compareText(a.kind, b.kind),
    ),
  };
}
