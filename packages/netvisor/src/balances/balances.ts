import {
  type Balance,
  type BalanceFilter,
  type CalendarDate,
  type CallOptions,
  comparePeriods,
  negateAmount,
  type Period,
} from '@crossledger/core';
import { addDays, BalanceSums, parseBalanceFilter } from '@crossledger/core/adapter';
import { children, textOf, type XmlElement } from '@crossledger/wire';
import { z } from 'zod';
import { readChart } from '../accounts/accounts.js';
import type { NetvisorClient } from '../client/client.js';
import { badAnswer } from '../client/failures.js';
import type { DateWindow } from '../journals/date-windows.js';
import { readJournals } from '../journals/read-journals.js';
import { type FiscalYear, readCalendar } from '../periods/periods.js';
import { amount, date } from '../resources/fields.js';
import { readRecord } from '../resources/read.js';

const figures = z.object({
  date: date('@date'),
  debit: amount('debet').default('0.00'),
  credit: amount('kredit').default('0.00'),
  balance: amount('balance').default('0.00'),
});
type Figures = z.output<typeof figures>;

interface Stretch extends DateWindow {
  readonly opensYear: boolean;
}

/** The range cut at the fiscal years. A voucher's period is that of its date, so periods narrow it like dates. */
function stretches(years: readonly FiscalYear[], periods: readonly Period[], filter: BalanceFilter): Stretch[] {
  const { fromPeriod, toPeriod } = filter;
  const within = periods.filter(
    (one) => (!fromPeriod || comparePeriods(one, fromPeriod) >= 0) && (!toPeriod || comparePeriods(one, toPeriod) <= 0),
  );
  return years.flatMap(({ start, end }) => {
    const from = [start, filter.from ?? '', within[0]?.start ?? '9'].sort()[2] ?? start;
    const to = [end, filter.to ?? '9', within.at(-1)?.end ?? ''].sort()[0] ?? end;
    return from <= to ? { from, to, opensYear: from === start } : [];
  });
}

function figuresByDate(account: XmlElement, code: string): (date: CalendarDate) => Figures {
  const all = children(account, 'accountbalance').map((one) => readRecord(one, figures));
  return (day) => {
    const found = all.find((one) => one.date === day);
    if (found === undefined) throw badAnswer(`accountbalance.nv gave account ${code} no balance for ${day}`);
    return found;
  };
}

/**
 * Netvisor's balances accumulate, and it is not known which accounts start again in a new year. So only differences
 * within one fiscal year are used, and a year's first day is added from its vouchers.
 */
export async function readBalances(
  client: NetvisorClient,
  options: BalanceFilter & CallOptions = {},
): Promise<Balance[]> {
  const filter = parseBalanceFilter(options);
  const { signal } = options;
  const { years, periods } = await readCalendar(client, signal);
  const parts = stretches(years, periods, filter);
  if (parts.length === 0) return [];

  const chart = (await readChart(client, signal)).accounts;
  const dates = new Set(
    parts.flatMap(({ from, to, opensYear }) => [addDays(from, -1), ...(opensYear ? [from] : []), to]),
  );
  const query = { balancedates: [...dates].join(',') };
  const rows = await client.readRecords(
    { resource: 'accountbalance', payload: 'accountbalances', query, signal },
    'account',
    (row) => {
      // Headings are not in the chart. Only newer answers repeat the number.
      const account = chart.get(row.attributes.netvisorkey ?? textOf(row, 'netvisorkey') ?? '');
      return account && { account, on: figuresByDate(row, account.code) };
    },
  );
  const accounts = rows.filter((row) => row !== undefined);

  const sums = new BalanceSums();
  for (const { from, to, opensYear } of parts) {
    for (const { account, on } of accounts) {
      sums.add({ account: account.code, amount: on(to).balance });
      sums.add({ account: account.code, amount: negateAmount(on(opensYear ? from : addDays(from, -1)).balance) });
    }
    const quiet = (): boolean =>
      accounts.every(({ account, on }) => {
        const [{ debit, credit }, before] = [on(from), on(addDays(from, -1))];
        const carried = account.type === 'balance-sheet' && debit === before.debit && credit === before.credit;
        return carried || (debit === '0.00' && credit === '0.00');
      });
    if (!opensYear || quiet()) continue;
    for await (const { lines } of readJournals(client, { from, to: from, signal, parties: false }))
      for (const line of lines) sums.add(line);
  }
  return sums.balances(filter.accounts);
}
