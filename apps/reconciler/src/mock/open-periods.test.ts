import { formatPeriod, periodOfDate } from '@crossledger/core';
import { monthlyPeriods } from '@crossledger/core/adapter';
import { expect, it } from 'vitest';
import { openPeriodsFor } from './open-periods.js';

it('continues a broken fiscal year in both directions, and opens everything', () => {
  const known = monthlyPeriods(2025, '2024-07-01', '2025-06-30').map((period) => ({ ...period, status: 'closed' }));
  const dates = ['2024-06-30', '2024-07-01', '2025-07-01'];
  const periods = openPeriodsFor(known, dates, [{ year: 2025, number: 13 }]);
  expect(dates.map((date) => formatPeriod(periodOfDate(periods, date)))).toEqual(['2024/12', '2025/01', '2026/01']);
  expect(periods.filter(({ status }) => status === 'open')).toHaveLength(37);
});
