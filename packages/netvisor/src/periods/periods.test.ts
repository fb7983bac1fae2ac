import { formatPeriod } from '@crossledger/core';
import { describe, expect, it } from 'vitest';
import { noSamples, readSample } from '#fixtures/samples';
import { fiscalYear, periodList, stubbed, tags } from '../../test/stub.js';

const periodsOf = (accountingperiodlist) => stubbed({ accountingperiodlist }).ledger.periods();

describe('periods', () => {
  it.skipIf(noSamples)('are closed through the later of the fiscal and the VAT lock', async () => {
    const periods = await periodsOf(readSample('netvisor/responses/accountingperiodlist-finnish-dates.xml'));
    expect(periods).toHaveLength(36);
    expect(periods.slice(11, 14)).toStrictEqual([
      { year: 2016, number: 12, start: '2016-12-01', end: '2016-12-31', status: 'closed' },
      { year: 2017, number: 1, start: '2017-01-01', end: '2017-01-31', status: 'open', closedThrough: '2017-01-03' },
      { year: 2017, number: 2, start: '2017-02-01', end: '2017-02-28', status: 'open' },
    ]);
  });

  it('are found inside the lock element too, and the purchase lock closes none', async () => {
    const inside = tags({ PurchaseLockDate: '2026-12-31' }) + fiscalYear('2025-07-15', '2026-06-30');
    const periods = await periodsOf(periodList(tags({ PeriodLockInformation: inside })));
    expect(periods[0]).toStrictEqual({ year: 2025, number: 1, start: '2025-07-15', end: '2025-07-31', status: 'open' });
    expect(periods.at(-1)).toMatchObject({ year: 2025, number: 12, end: '2026-06-30' });
  });

  it('have distinct keys when two fiscal years start in one calendar year', async () => {
    const years =
      fiscalYear('1.1.2025', '31.3.2025') + fiscalYear('1.4.2025', '31.3.2026') + fiscalYear('1.4.2026', '31.3.2027');
    const keys = (await periodsOf(periodList(years))).map(formatPeriod);
    expect(new Set(keys).size).toBe(3 + 12 + 12);
    expect([keys[2], keys[3], keys[14], keys[15]]).toEqual(['2025/03', '2025/04', '2025/15', '2026/01']);
  });
});
