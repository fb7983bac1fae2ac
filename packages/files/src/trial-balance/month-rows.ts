import type { Amount, Balance, Finding, StatedBalances } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { netBalances, netMonths, toBalances } from '../stated-balances.js';
import { accountOf } from './account-rows.js';
import type { Entry } from './entries.js';
import { calendarMonths, isOpeningPeriod, type WrittenPeriod } from './periods.js';
import type { Plan } from './plan.js';
import { listOf, rangeOfMonths } from './statement.js';
import type { Title } from './title.js';

export interface MonthRow {
  readonly entry: Entry;
  readonly period: WrittenPeriod;
}

interface PeriodRows {
  readonly period: WrittenPeriod;
  readonly month: string | undefined;
  readonly entries: Entry[];
}

function inOrder(rows: readonly MonthRow[], title: Title): PeriodRows[] {
  const months = calendarMonths(
    rows.map(({ period }) => period),
    title,
  );
  const byPeriod = new Map<string, PeriodRows>();
  for (const [i, { entry, period }] of rows.entries()) {
    const key = `${months[i]} ${String(period.number).padStart(2, '0')}`;
    const known = byPeriod.get(key) ?? { period, month: months[i], entries: [] };
    byPeriod.set(key, known);
    known.entries.push(entry);
  }
  return [...byPeriod].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, period]) => period);
}

const amountsOf = (balances: readonly Balance[] = []): Map<string, Amount> =>
  new Map(balances.map(({ account, amount }) => [account, amount]));

/** Follows each account from its first period to its last. Each must open where the one before it closed. */
function followBalances(
  periods: readonly PeriodRows[],
  plan: Plan,
  findings: Finding[],
): Record<'opening' | 'closing', Balance[]> {
  const opening = new Map<string, Amount>();
  const closing = new Map<string, Amount>();
  for (const { entries, period } of periods) {
    const stated = listOf(entries, plan, 'opening');
    const [opens, closes] = [amountsOf(stated), amountsOf(listOf(entries, plan, 'closing'))];
    for (const account of new Set(entries.map(accountOf))) {
      const start = opens.get(account) ?? '0.00';
      const before = closing.get(account);
      if (before === undefined) opening.set(account, start);
      else if (stated && before !== start) {
        const message = `Account ${account} opens period ${period.number} at ${start}, but closed the one before at ${before}.`;
        findings.push({ code: 'closing-balance', message, account });
      }
      closing.set(account, closes.get(account) ?? '0.00');
    }
  }
  return { opening: toBalances(opening), closing: toBalances(closing) };
}

/** The figures of a table that has a row per account and month. Period 0 is the opening balance. */
export function statementOfMonths(
  rows: readonly MonthRow[],
  plan: Plan,
  title: Title,
  findings: Finding[],
): StatedBalances {
  const periods = inOrder(rows, title);
  const ordinary = periods.filter(({ period }) => !isOpeningPeriod(period));
  const found = rangeOfMonths(ordinary.map(({ month }) => month));
  const from = title.from && (!found.from || title.from < found.from) ? title.from : found.from;
  const to = title.to && (!found.to || title.to > found.to) ? title.to : found.to;
  const hasBalances = plan.opening.length > 0 || plan.closing.length > 0;
  const followed = hasBalances ? followBalances(periods, plan, findings) : undefined;
  const movementsOf = ({ entries }: PeriodRows): Balance[] => listOf(entries, plan, 'movement') ?? [];
  if (plan.movement.length === 0 && plan.opening.length === 0)
    return compact({ to, closing: netBalances(followed?.closing ?? []) });

  const openingPeriods = periods.filter(({ period }) => isOpeningPeriod(period));
  const movements = netBalances(ordinary.flatMap(movementsOf));
  const hasOpening = hasBalances || openingPeriods.length > 0;
  const opening = hasOpening
    ? netBalances([...(followed?.opening ?? []), ...openingPeriods.flatMap(movementsOf)])
    : undefined;
  const months = ordinary.flatMap((period) =>
    movementsOf(period).map((balance) => ({ ...balance, month: period.month ?? '' })),
  );
  return compact({
    from,
    to,
    opening,
    movements,
    closing: opening && netBalances([...opening, ...movements]),
    months: ordinary.every(({ month }) => month) ? netMonths(months) : undefined,
  });
}
