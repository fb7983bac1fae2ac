import { addAmounts, type Balance, negateAmount } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Books } from '../extract/books.js';
import { type AccountMovements, Movements, type Totals } from '../extract/movements.js';
import { type Net, netOf } from '../net.js';
import type { BalanceRow, BreakdownRow, Report, Side, Sides } from '../report.js';
import type { Scope } from '../scope.js';
import { bothSides, gapOf, keysOfBoth } from '../sides.js';
import type { Openings } from './openings.js';

type Breakdown = keyof Report['breakdowns'];

const listed = (totals: Totals, prefix = ''): Balance[] =>
  [...totals].map(([key, { amount }]) => ({ account: prefix + key, amount }));

/** One account's totals, each under its month, period, party or dimension in the place of an account. */
function totalsBy(by: Breakdown, account: string, movements: AccountMovements | undefined, scope: Scope): Balance[] {
  if (
    movements === undefined ||
    (by === 'period' && !scope.period) ||
    (by === 'party' && !scope.partyAccounts.has(account))
  )
    return [];
  if (by !== 'dimension') return listed(movements[by]);
  return [...movements.dimension].flatMap(([type, totals]) =>
    scope.hasDimension(type, account) ? listed(totals, `${type}:`) : [],
  );
}

/** The trial balance of both sides, and its breakdowns. */
export function compareBalances(
  books: Sides<Books>,
  openings: Openings,
  scope: Scope,
): Pick<Report, 'balances' | 'breakdowns'> {
  const booked = bothSides(() => new Movements());
  bothSides((side) => openings.entries[side].map(({ journal }) => booked[side].add(journal)));
  const moved = (side: Side, by: Breakdown, account: string): Net => {
    const opening = totalsBy(by, account, booked[side].accounts.get(account), scope).map((one) => ({
      ...one,
      amount: negateAmount(one.amount),
    }));
    return netOf([...totalsBy(by, account, books[side].movements.accounts.get(account), scope), ...opening]);
  };
  const opened = bothSides((side) => netOf(openings.balances?.[side] ?? []));
  const accounts = [
    ...new Set([...keysOfBoth(bothSides((side) => books[side].movements.accounts)), ...keysOfBoth(opened)]),
  ].sort();

  const balances = accounts.map((account): BalanceRow => {
    const total = bothSides((side) => [...moved(side, 'month', account).values()].reduce(addAmounts, '0.00'));
    const opening = openings.balances && gapOf(opened.left.get(account), opened.right.get(account));
    const closing = opening && gapOf(addAmounts(opening.left, total.left), addAmounts(opening.right, total.right));
    // The code is the right side's, after mapping, and so is the name where it has one.
    const name = books.right.accounts.get(account)?.name ?? books.left.accounts.get(account)?.name;
    return compact({ account, name, ...gapOf(total.left, total.right), opening, closing });
  });
  const rowsBy = (by: Breakdown): BreakdownRow[] =>
    accounts.flatMap((account) => {
      const net = bothSides((side) => moved(side, by, account));
      const keys = keysOfBoth(net).filter((key) => by === 'month' || net.left.get(key) !== net.right.get(key));
      return keys.map((key) => ({ account, key, ...gapOf(net.left.get(key), net.right.get(key)) }));
    });
  return {
    balances,
    breakdowns: {
      month: rowsBy('month'),
      period: rowsBy('period'),
      party: rowsBy('party'),
      dimension: rowsBy('dimension'),
    },
  };
}
