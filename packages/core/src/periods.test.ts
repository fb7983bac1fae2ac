import { expect, it } from 'vitest';
import { addDays, endOfMonth, isCalendarDate } from './dates.js';
import { comparePeriods, formatPeriod, monthlyPeriods, parsePeriod, periodOfDate } from './periods.js';

it('knows which days exist', () => {
  expect(['2024-02-29', '2026-12-31'].map(isCalendarDate)).toEqual([true, true]);
  expect(['2026-02-29', '2026-04-31', '2026-13-01', '2026-1-1', '2026-01-01T00:00'].some(isCalendarDate)).toBe(false);
  expect([endOfMonth('2024-02-10'), endOfMonth('2026-12-01'), addDays('2026-03-01', -1)]).toEqual([
    '2024-02-29',
    '2026-12-31',
    '2026-02-28',
  ]);
});

it('reads both spellings of a period and writes one', () => {
  expect(['2021/6', '2021/06'].map((text) => formatPeriod(parsePeriod(text)))).toEqual(['2021/06', '2021/06']);
  expect(parsePeriod('2021-06')).toBeUndefined();
});

it('orders the opening first and the year end last', () => {
  const periods = ['2027/00', '2026/55', '2026/13', '2026/2', '2026/00'].map(parsePeriod);
  expect(periods.sort(comparePeriods).map(formatPeriod)).toEqual([
    '2026/00',
    '2026/02',
    '2026/13',
    '2026/55',
    '2027/00',
  ]);
});

it('numbers the months of a broken, long fiscal year from its start', () => {
  const periods = monthlyPeriods(2026, '2025-09-15', '2026-12-20');
  expect(periods).toHaveLength(16);
  expect(periods[0]).toEqual({ year: 2026, number: 1, start: '2025-09-15', end: '2025-09-30' });
  expect(periods[15]).toEqual({ year: 2026, number: 16, start: '2026-12-01', end: '2026-12-20' });
  expect(periodOfDate(periods, '2026-01-31')).toMatchObject({ year: 2026, number: 5 });
  expect(periodOfDate(periods, '2025-09-14')).toBeUndefined();
});

it('never puts a date in period 0, 13 or 55 when a month holds it', () => {
  const day = (number, date) => ({ year: 2026, number, start: date, end: date });
  const periods = [
    day(0, '2026-01-01'),
    day(55, '2026-12-31'),
    day(13, '2026-12-31'),
    ...monthlyPeriods(2026, '2026-01-01', '2026-12-31'),
  ];
  expect([periodOfDate(periods, '2026-01-01').number, periodOfDate(periods, '2026-12-31').number]).toEqual([1, 12]);
});
