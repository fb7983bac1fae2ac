import { type CalendarDate, negateAmount, subtractAmounts, sumAmounts } from '@crossledger/core';
import { addDays, endOfMonth } from '@crossledger/core/adapter';
import { tag } from '../../xml/write.js';
import { chartOf } from '../company/account-list.js';
import { calendarOf } from '../company/fiscal-years.js';
import { invalid } from '../protocol/failure.js';
import { tags } from '../protocol/records.js';
import type { Call, Resource } from '../protocol/resource.js';
import { readDate, readInteger } from '../protocol/values.js';

const STEPS: Readonly<Record<string, (date: CalendarDate) => CalendarDate>> = {
  1: (date) => addDays(date, 1),
  2: (date) => addDays(date, 7),
  3: (date) => endOfMonth(addDays(date, 1)),
  4: (date) => `${addDays(date, 1).slice(0, 4)}-12-31`,
};

function datesOf({ query }: Call): CalendarDate[] {
  const given = query.get('balancedates', (name, text) => text.split(',').map((date) => readDate(name, date)));
  if (given === undefined) invalid('Parameter balancedates is missing');
  const step = STEPS[query.choice('intervaltype', ['0', '1', '2', '3', '4']) ?? '0'];
  if (step === undefined) return given;
  const [first = '', last = first] = [given[0], given.at(-1)];
  const dates: CalendarDate[] = [];
  for (let date = first; date < last; date = step(date)) dates.push(date);
  return [...dates, last];
}

export const accountBalance: Resource = {
  method: 'GET',
  answer(call) {
    const { company, query, formats, variants } = call;
    const { accounts, periods } = company.books.masterData;
    const dates = datesOf(call);
    const keys = query.keys('netvisorkeylist', 500) ?? query.get('netvisorkey', (n, text) => [readInteger(n, text)]);
    const postings = new Map<string, { readonly date: CalendarDate; readonly amount: string }[]>();
    for (const { journal } of company.books.entries()) {
      for (const { account, amount } of journal.status === 'void' ? [] : journal.lines) {
        const posting = { date: journal.date, amount };
        if (!postings.get(account)?.push(posting)) postings.set(account, [posting]);
      }
    }
    const rows = chartOf(accounts).flatMap(({ key, name, cumulative, account }) => {
      if (account === undefined || keys?.includes(key) === false) return [];
      const restarts = variants.balancesRestart === 'all' || (variants.balancesRestart === 'income' && !cumulative);
      const balances = dates.map((date) => {
        const from = (restarts && calendarOf(periods).years.findLast(({ start }) => start <= date)?.start) || '';
        const amounts = (postings.get(account.code) ?? [])
          .filter((posting) => from <= posting.date && posting.date <= date)
          .map(({ amount }) => amount);
        const debit = sumAmounts(amounts.filter((amount) => !amount.startsWith('-')));
        const credit = negateAmount(sumAmounts(amounts.filter((amount) => amount.startsWith('-'))));
        const [Debet, Kredit, Balance] = [debit, credit, subtractAmounts(debit, credit)].map((n) => formats.decimal(n));
        return tag('AccountBalance', tags({ Debet, Kredit, Balance }), { Date: formats.date(date) });
      });
      const names = variants.balancesNameAccounts ? tags({ Number: account.code, Name: name }) : [];
      return tag('Account', [...names, ...balances], { Netvisorkey: key });
    });
    return tag('AccountBalances', rows);
  },
};
