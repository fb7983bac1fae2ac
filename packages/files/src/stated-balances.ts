import {
  type Amount,
  type Balance,
  type BalanceFilter,
  type CalendarDate,
  CrossledgerError,
  comparePeriods,
  negateAmount,
  type Period,
  type PeriodRef,
  type StatedBalances,
} from '@crossledger/core';
import { BalanceSums, endOfMonth } from '@crossledger/core/adapter';

export type MonthBalance = NonNullable<StatedBalances['months']>[number];

export const monthOf = (date: CalendarDate): string => date.slice(0, 'YYYY-MM'.length);

export function toBalances(amounts: ReadonlyMap<string, Amount>): Balance[] {
  return [...amounts].map(([account, amount]) => ({ account, amount }));
}

/** One balance per account, in the order of the codes, without those that are zero. */
export function netBalances(balances: Iterable<Balance>, accounts?: readonly string[]): Balance[] {
  const sums = new BalanceSums();
  for (const balance of balances) sums.add(balance);
  return sums.balances(accounts);
}

export function subtractBalances(from: readonly Balance[], less: readonly Balance[]): Balance[] {
  return netBalances([...from, ...less.map(({ account, amount }) => ({ account, amount: negateAmount(amount) }))]);
}

/** One movement per month and account, oldest first, without those that are zero. */
export function netMonths(movements: readonly MonthBalance[]): MonthBalance[] {
  const byMonth = new Map<string, BalanceSums>();
  for (const movement of movements) {
    const sums = byMonth.get(movement.month) ?? new BalanceSums();
    byMonth.set(movement.month, sums);
    sums.add(movement);
  }
  return [...byMonth]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([month, sums]) => sums.balances().map((balance) => ({ ...balance, month })));
}

function noSuchRange({ from, to, months }: StatedBalances): CrossledgerError {
  const covered = from && to ? `, from ${from} to ${to}` : '';
  const hint = months
    ? 'Ask for whole months, or leave the range out.'
    : 'Leave the range out, or export the balances of that range.';
  const message = `The file holds only balances${covered}, and has none for that range.`;
  return new CrossledgerError('unsupported', message, { hint, notProcessed: true });
}

/** What `Ledger.balances` answers for a file that has balances and no journals. */
export function balancesInRange(stated: StatedBalances, periods: readonly Period[], filter: BalanceFilter): Balance[] {
  function dayOf(wanted: PeriodRef | undefined, edge: 'start' | 'end'): CalendarDate | undefined {
    if (wanted === undefined) return undefined;
    const day = periods.find((period) => comparePeriods(period, wanted) === 0)?.[edge];
    if (day === undefined) throw noSuchRange(stated);
    return day;
  }
  const starts = [filter.from, dayOf(filter.fromPeriod, 'start')].filter((day) => day !== undefined);
  const ends = [filter.to, dayOf(filter.toPeriod, 'end')].filter((day) => day !== undefined);
  if (starts.length === 0 && ends.length === 0) {
    return netBalances(stated.movements ?? stated.closing ?? [], filter.accounts);
  }

  const startsInside = starts.filter((day) => stated.from === undefined || day > stated.from);
  const endsInside = ends.filter((day) => stated.to === undefined || day < stated.to);
  const coversAll = startsInside.length === 0 && endsInside.length === 0;
  if (coversAll && stated.movements) return netBalances(stated.movements, filter.accounts);

  const isWholeMonths =
    startsInside.every((day) => day.endsWith('-01')) && endsInside.every((day) => day === endOfMonth(day));
  if (!isWholeMonths || stated.months === undefined) throw noSuchRange(stated);
  const isInRange = ({ month }: MonthBalance): boolean =>
    starts.every((day) => month >= monthOf(day)) && ends.every((day) => month <= monthOf(day));
  return netBalances(stated.months.filter(isInRange), filter.accounts);
}
