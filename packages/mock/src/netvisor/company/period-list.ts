import type { CalendarDate } from '@crossledger/core';
import { type Markup, tag } from '../../xml/write.js';
import type { Resource } from '../protocol/resource.js';
import { calendarOf } from './fiscal-years.js';

export const periodList: Resource = {
  method: 'GET',
  answer({ company: { books }, formats, variants }) {
    const { years, lockDate } = calendarOf(books.masterData.periods);
    // The attribute says "ansi" whatever the format is.
    const dated = (name: string, date?: CalendarDate): Markup =>
      tag(name, date && formats.date(date), { format: 'ansi' });
    const locks = [
      dated('AccountingPeriodLockDate', variants.lock === 'vat' ? undefined : lockDate),
      dated('VatPeriodLockDate', variants.lock === 'accounting' ? undefined : lockDate),
      dated('PurchaseLockDate'),
    ];
    const periods = years.map(({ year, start, end }, i) =>
      tag('Period', [tag('NetvisorKey', i + 1), tag('Name', year), dated('BeginDate', start), dated('EndDate', end)]),
    );
    return variants.periodNesting === 'inside-locks'
      ? tag('AccountingPeriodList', [tag('PeriodLockInformation', [...locks, ...periods])])
      : tag('AccountingPeriodList', [tag('PeriodLockInformation', locks), ...periods]);
  },
};
