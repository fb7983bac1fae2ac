import { type Amount, type Balance, type StatedBalances, subtractAmounts } from '@crossledger/core';
import { addDays, compact, endOfMonth } from '@crossledger/core/adapter';
import { type MonthBalance, netBalances, netMonths } from '../stated-balances.js';
import { accountOf, type RowFigures, rowFigures } from './account-rows.js';
import { amountOf, type Entry } from './entries.js';
import type { Plan } from './plan.js';
import type { Range, Title } from './title.js';

/** One of the three figures of all rows. Nothing where the table does not give it. */
export function listOf(entries: readonly Entry[], plan: Plan, figure: keyof RowFigures): Balance[] | undefined {
  const balances = entries.flatMap((entry) => {
    const amount = rowFigures(entry, plan)[figure];
    return amount === undefined ? [] : { account: accountOf(entry), amount };
  });
  return balances.length > 0 ? netBalances(balances) : undefined;
}

export function rangeOfMonths(months: readonly (string | undefined)[]): Range {
  const known = months.filter((month) => month !== undefined).sort();
  return known.length === 0 ? {} : { from: `${known[0]}-01`, to: endOfMonth(`${known.at(-1)}-01`) };
}

/** The headers of the columns that are read say more than the title, which says more than a bare year. */
function rangeOf(plan: Plan, title: Title): Range {
  const [opening, movement, closing] = [plan.opening, plan.movement, plan.closing].map(([figure]) =>
    figure?.span?.unit === 'year' || figure?.span?.isAmbiguous ? undefined : figure?.span,
  );
  const months = rangeOfMonths(plan.months?.map(({ month }) => month) ?? []);
  if (months.to) {
    const to = title.to && title.to < months.to ? title.to : months.to;
    return plan.monthsAreBalances && plan.opening.length === 0 ? { to } : { from: months.from, to };
  }
  const opensOn = opening && (opening.from.endsWith('-01') ? opening.from : addDays(opening.to, 1));
  const spanned = [movement, closing].find(
    (span) => span?.unit === 'range' || (span === movement && span?.unit === 'month'),
  );
  const from = spanned?.from ?? opensOn ?? (plan.startsEarlier ? undefined : title.from);
  const to = (closing ?? movement)?.to ?? title.to;
  return compact({ from: from && to && from > to ? undefined : from, to });
}

function monthsOf(
  accounts: readonly Entry[],
  { months, monthsAreBalances, opening }: Plan,
): MonthBalance[] | undefined {
  if (!months?.every(({ month }) => month) || (monthsAreBalances && opening.length === 0)) return undefined;
  const movements = accounts.flatMap((entry) => {
    let before: Amount = amountOf(entry, opening);
    return months.map(({ figure, month = '' }) => {
      const written = amountOf(entry, [figure]);
      const amount = monthsAreBalances ? subtractAmounts(written, before) : written;
      before = written;
      return { account: accountOf(entry), amount, month };
    });
  });
  return netMonths(movements);
}

/** The figures of a table that has a row per account. */
export function statementOf(accounts: readonly Entry[], plan: Plan, title: Title): StatedBalances {
  return compact({
    ...rangeOf(plan, title),
    opening: listOf(accounts, plan, 'opening'),
    movements: listOf(accounts, plan, 'movement'),
    closing: listOf(accounts, plan, 'closing'),
    months: monthsOf(accounts, plan),
  });
}
