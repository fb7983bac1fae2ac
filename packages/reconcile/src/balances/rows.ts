import { type Amount, addAmounts, type Balance, formatPeriod, type Journal } from '@crossledger/core';
import { compact, Total } from '@crossledger/core/adapter';
import { dimensionLabels, partyLabels } from '../explain/labels.js';
import type { Books } from '../extract/books.js';
import { netOf } from '../net.js';
import type { BalanceRow, BreakdownRow, Report, Sides } from '../report.js';
import type { Scope } from '../scope.js';
import { bothSides, gapOf, keysOfBoth } from '../sides.js';

/** Totals by account, and within that by a key. */
class Grid extends Map<string, Map<string, Total>> {
  add(account: string, key: string, amount: Amount): void {
    let row = this.get(account);
    if (row === undefined) {
      row = new Map();
      this.set(account, row);
    }
    let total = row.get(key);
    if (total === undefined) {
      total = new Total();
      row.set(key, total);
    }
    total.add(amount);
  }

  total(account: string): Amount {
    return [...(this.get(account)?.values() ?? [])].reduce((sum, { amount }) => addAmounts(sum, amount), '0.00');
  }
}

function gridsOf(journals: readonly Journal[], scope: Scope): Record<keyof Report['breakdowns'], Grid> {
  const grids = { month: new Grid(), period: new Grid(), party: new Grid(), dimension: new Grid() };
  for (const { date, period, lines } of journals) {
    const [month, periodName] = [date.slice(0, 7), scope.period && period && formatPeriod(period)];
    for (const line of lines) {
      const { account, amount } = line;
      grids.month.add(account, month, amount);
      if (periodName) grids.period.add(account, periodName, amount);
      if (line.party)
        for (const label of partyLabels(line, scope)) grids.party.add(account, label.account, label.amount);
      if (line.dimensions)
        for (const label of dimensionLabels(line, scope)) grids.dimension.add(account, label.account, label.amount);
    }
  }
  return grids;
}

function rowsOf(grids: Sides<Grid>): BreakdownRow[] {
  return keysOfBoth(grids).flatMap((account) => {
    const row = bothSides((side) => grids[side].get(account) ?? new Map<string, Total>());
    return keysOfBoth(row).map((key) => ({
      account,
      key,
      ...gapOf(row.left.get(key)?.amount, row.right.get(key)?.amount),
    }));
  });
}

/** The trial balance of both sides, and its breakdowns. */
export function compareBalances(
  books: Sides<Books>,
  journals: Sides<readonly Journal[]>,
  openings: Sides<readonly Balance[]> | undefined,
  scope: Scope,
): Pick<Report, 'balances' | 'breakdowns'> {
  const grids = bothSides((side) => gridsOf(journals[side], scope));
  const opened = bothSides((side) => netOf(openings?.[side] ?? []));
  const accounts = new Set([...keysOfBoth(bothSides((side) => grids[side].month)), ...keysOfBoth(opened)]);
  const balances = [...accounts].sort().map((account): BalanceRow => {
    const movement = gapOf(grids.left.month.total(account), grids.right.month.total(account));
    const opening = openings && gapOf(opened.left.get(account), opened.right.get(account));
    const closing =
      opening && gapOf(addAmounts(opening.left, movement.left), addAmounts(opening.right, movement.right));
    // The code is the right side's, after mapping, and so is the name where it has one.
    const name = books.right.accounts.get(account)?.name ?? books.left.accounts.get(account)?.name;
    return compact({ account, name, ...movement, opening, closing });
  });
  const differing = (by: 'period' | 'party' | 'dimension'): BreakdownRow[] =>
    rowsOf(bothSides((side) => grids[side][by])).filter(({ difference }) => difference !== '0.00');
  const month = rowsOf(bothSides((side) => grids[side].month));
  return {
    balances,
    breakdowns: { month, period: differing('period'), party: differing('party'), dimension: differing('dimension') },
  };
}
