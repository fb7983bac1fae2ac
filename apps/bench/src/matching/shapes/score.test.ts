import type { Match, UnmatchedReason } from '@crossledger/reconcile';
import { expect, it } from 'vitest';
import { type Booking, transfer } from './booking.js';
import { score } from './score.js';

const victim: Booking = {
  events: [1],
  subject: 'order',
  date: '2025-02-03',
  text: 'Web order',
  postings: transfer('1350', '8010', 1900),
};
const forgotten = [{ kind: 'missing', victim, entered: [] }];
const EVENTS: Readonly<Record<string, number[]>> = { first: [1], second: [2], third: [3], total: [1, 2] };
const eventsOf = (id: string): number[] => EVENTS[id] ?? [];

const short = (amount: string): Match['differences'] => [
  { kind: 'amount', account: '1350', amount: `-${amount}` },
  { kind: 'amount', account: '8010', amount },
];
const group = (left: string[], amount: string): Match => ({
  left,
  right: ['total'],
  status: 'different',
  rule: 'group',
  differences: short(amount),
});
const missing = (id: string, amount: string): UnmatchedReason => ({
  side: 'left',
  id,
  kind: 'missing',
  differences: short(amount),
});

it('takes a summary that is short by the error as isolating it, and any other open item as false', () => {
  const outcome = { matches: [group(['first', 'second'], '19.00')], unmatchedReasons: [missing('third', '19.00')] };
  expect(score(outcome, forgotten, eventsOf)).toEqual({
    errors: 1,
    isolated: 1,
    falseItems: 1,
    automatic: 1,
    right: 1,
  });
});

it('takes a group with a stranger in it as wrong, and its other remainder as false', () => {
  const outcome = { matches: [group(['first', 'second', 'third'], '54.00')], unmatchedReasons: [] };
  expect(score(outcome, forgotten, eventsOf)).toEqual({
    errors: 1,
    isolated: 0,
    falseItems: 1,
    automatic: 1,
    right: 0,
  });
});
