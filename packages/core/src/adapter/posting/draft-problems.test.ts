import { expect, it } from 'vitest';
import { periodProblems } from './draft-problems.js';

const march = { year: 2026, number: 3, start: '2026-03-01', end: '2026-03-31', closedThrough: '2026-03-15' };

it('refuses a journal dated on the last closed day', () => {
  expect(periodProblems({ date: '2026-03-15' }, [march])).toMatchObject([{ code: 'period-closed', field: 'date' }]);
});

it('accepts a journal dated on the day after', () => {
  expect(periodProblems({ date: '2026-03-16' }, [march])).toEqual([]);
});
