import { describe, expect, it } from 'vitest';
import { compare, entry } from './books.js';

const MONTHS = [1, 2, 3, 4, 5, 6];
const DAYS = Array.from({ length: 28 }, (_, n) => n + 1);
const two = (number) => String(number).padStart(2, '0');
const dateOf = (month, day) => `2025-${two(month)}-${two(day)}`;
const everyDay = (month, day) => 1000 * month + day * day;

/** The takings of each day, summed up to each of the `ends` in every month. `errors` adds to a summary, by its date. */
function summaries(ends, takings = everyDay, errors = {}) {
  return MONTHS.flatMap((month) =>
    ends.map((end, n) => {
      const date = dateOf(month, end);
      const days = DAYS.filter((day) => day > (ends[n - 1] ?? 0) && day <= end);
      const amount = days.reduce((sum, day) => sum + takings(month, day), errors[date] ?? 0).toFixed(2);
      return entry(date, date, { 1580: amount, 3050: `-${amount}` }, { description: 'Takings' });
    }),
  );
}

const WEEKLY = [7, 14, 21, 28];
const UNEVEN = [4, 13, 17, 28];

it('groups summaries that end a day apart, in series that plainly have other intervals', async () => {
  // In March alone the two sides have as many summaries as each other, each within a day of the other's.
  const isInMarch = ({ date }) => date.startsWith('2025-03');
  const right = [
    ...summaries(UNEVEN).filter((one) => !isInMarch(one)),
    ...summaries([6, 15, 20, 28]).filter(isInMarch),
  ];
  expect((await compare(summaries(WEEKLY), right)).verdict).toBe('agree');
});

it('takes no date for a difference where the days between two ends had no takings', async () => {
  const takings = (month, day) => (month === 3 && day > 4 && day <= 7 ? 0 : everyDay(month, day));
  expect((await compare(summaries(WEEKLY, takings), summaries(UNEVEN, takings))).verdict).toBe('agree');
});

it.each([
  ['uneven', UNEVEN],
  ['monthly', [28]],
])('keeps open two errors in %s summaries that cancel across a day on which both sides end one', async (_, ends) => {
  const errors = { '2025-02-28': 90, '2025-03-28': -90 };
  const report = await compare(summaries(WEEKLY), summaries(ends, everyDay, errors));
  const amounts = report.matches.flatMap(({ differences }) => differences).filter(({ account }) => account === '1580');
  expect([report.verdict, amounts.map(({ amount }) => amount)]).toEqual(['differ', ['90.00', '-90.00']]);
});

describe('against monthly summaries', () => {
  const days = Array.from({ length: 364 }, (_, n) => new Date(Date.UTC(2024, 0, 1 + n)).toISOString().slice(0, 10));
  const takings = days.map((date, n) => ({ date, n, amount: 100 + ((n * n) % 97) }));
  const lastOfMonth = ({ date }) => new Date(Date.UTC(2024, Number(date.slice(5, 7)), 0)).toISOString().slice(0, 10);
  const sunday = ({ n }) => days[n - (n % 7) + 6];

  function summed(all, endOf, errors = {}) {
    const sums = new Map(Object.entries<number>(errors));
    for (const one of all) sums.set(endOf(one), (sums.get(endOf(one)) ?? 0) + one.amount);
    return [...sums].map(([date, sum]) =>
      entry(date, date, { 1580: sum.toFixed(2), 3050: (-sum).toFixed(2) }, { description: 'Takings' }),
    );
  }
  const moved = (amount) => ({ '2024-04-30': amount, '2024-05-31': -amount });

  it('days must add up to each month, also where its last day has none', async () => {
    const open = takings.filter(({ date }) => date !== '2024-04-30');
    const daily = summed(open, ({ date }) => date);
    expect((await compare(daily, summed(open, lastOfMonth))).verdict).toBe('agree');
    expect((await compare(daily, summed(open, lastOfMonth, moved(5)))).verdict).toBe('differ');
  });

  it('weeks agree with a note on the months, but not where more is moved than a week has', async () => {
    const untilJuly = takings.filter(({ date }) => date < '2024-07');
    const weekly = summed(untilJuly, sunday);
    const report = await compare(weekly, summed(untilJuly, lastOfMonth));
    expect([report.verdict, report.notes.map(({ code }) => code)]).toEqual([
      'agree',
      expect.arrayContaining(['months-left-out']),
    ]);
    expect((await compare(weekly, summed(untilJuly, lastOfMonth, moved(2000)))).verdict).toBe('differ');
  });
});
