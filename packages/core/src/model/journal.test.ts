import { expect, it } from 'vitest';
import { journalMatcher, parseJournalFilter, validate } from '../adapter/index.js';
import { journalSchema } from './journal.js';

const journal = {
  id: 'A/1',
  date: '2026-03-10',
  lines: [
    { account: '0110', amount: '5' },
    { account: '1300', amount: '-5' },
  ],
};

it('keeps codes as text and gives amounts two decimals', () => {
  expect(journalSchema.parse(journal).lines[0]).toEqual({ account: '0110', amount: '5.00' });
});

it('reports every problem with its place', () => {
  const bad = {
    date: '2026-02-30',
    lines: [
      { account: 110, amount: 5.1 },
      { account: '1', amount: '1,5', acount: '2' },
    ],
  };
  const problems = Object.fromEntries(
    validate(journalSchema, bad).problems.map(({ field, message }) => [field, message]),
  );
  expect(problems).toEqual({
    id: 'is required',
    date: expect.stringContaining('"2026-02-30" is not a date'),
    'lines[0].account': expect.stringContaining('must be text'),
    'lines[0].amount': expect.stringContaining('5.1 is a JavaScript number'),
    'lines[1].amount': expect.stringContaining('"1,5" is not a decimal'),
    'lines[1]': 'unknown field "acount"',
  });
});

it('filters on the stated period, and on the date only when there is none', () => {
  const march = journalMatcher({ fromPeriod: { year: 2026, number: 3 }, toPeriod: { year: 2026, number: 3 } });
  expect([march(journal), march({ ...journal, period: { year: 2026, number: 55 } })]).toEqual([true, false]);
});

it('leaves void journals out unless asked', () => {
  const voided = { ...journal, status: 'void' };
  expect([journalMatcher({})(voided), journalMatcher({ statuses: ['void'] })(voided)]).toEqual([false, true]);
});

it('refuses a filter that is reversed or misspelt, since it would pass for empty or whole books', () => {
  expect(() => parseJournalFilter({ from: '2026-02-01', to: '2026-01-01' })).toThrow('to: is before "from"');
  expect(() => parseJournalFilter({ form: '2026-02-01' })).toThrow('unknown field "form"');
});
