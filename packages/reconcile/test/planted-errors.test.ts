import { sumAmounts } from '@crossledger/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compare } from './books.js';

// One business in cents. The right side gets its errors first, and is then booked in another system's way.

const KINDS = { order: ['1580', '3050'], payment: ['2440', '1930'], bill: ['4010', '2440'] };
const event = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  month: fc.integer({ min: 1, max: 4 }),
  day: fc.integer({ min: 1, max: 26 }),
  cents: fc.oneof(fc.constantFrom(10_000, 20_000, 30_000), fc.integer({ min: 5000, max: 900_000 })),
});
const business = fc
  .tuple(fc.array(event, { minLength: 30, maxLength: 60 }), fc.boolean())
  .map(([events, hasReferences]) =>
    events.map((one, n) => ({
      ...one,
      id: `e${n}`,
      text: `${one.kind} no ${n}`,
      reference: hasReferences ? `R-${n + 1}` : undefined,
    })),
  );

const two = (number) => String(number).padStart(2, '0');
function journalOf({ id, kind, month, day, cents, text, reference, accounts = KINDS[kind] }) {
  const lines = [cents, -cents].map((amount, n) => ({ account: accounts[n], amount: (amount / 100).toFixed(2) }));
  return { id, date: `2025-${two(month)}-${two(day)}`, description: text, ...(reference && { reference }), lines };
}

const SHAPES = {
  'the same journals': (events) => events,
  'monthly summaries': (events) => [
    ...events.filter(({ kind }) => kind !== 'order'),
    ...[1, 2, 3, 4].flatMap((month) => {
      const cents = events.reduce((sum, one) => sum + (one.kind === 'order' && one.month === month ? one.cents : 0), 0);
      return cents === 0 ? [] : { id: `m${month}`, kind: 'order', month, day: 28, cents, text: 'Takings' };
    }),
  ],
  'a clearing account': (events) =>
    events.flatMap((one) =>
      one.kind === 'payment'
        ? [
            { ...one, accounts: ['2440', '1799'] },
            {
              ...one,
              id: `${one.id}b`,
              day: one.day + 2,
              accounts: ['1799', '1930'],
              text: 'Bank line',
              reference: undefined,
            },
          ]
        : one,
    ),
  'reversed slips': (events) =>
    events.flatMap((one) =>
      one.kind === 'bill' && one.day % 3 === 0
        ? [
            { ...one, id: `${one.id}s`, cents: one.cents + 777 },
            { ...one, id: `${one.id}r`, cents: -one.cents - 777, day: one.day + 1, text: `Reversal: ${one.text}` },
            one,
          ]
        : one,
    ),
};

const ERRORS = {
  'a missing entry': (_, b) => [b],
  'a duplicate': (a, b) => [a, { ...a, id: 'copy' }, b],
  'a reversed sign': (a, b) => [{ ...a, cents: -a.cents }, b],
  'two amounts that are wrong by as much': (a, b) => [
    { ...a, cents: a.cents + 900 },
    { ...b, cents: b.cents - 900 },
  ],
  'two entries that are booked as one of them': (a, b) => [{ ...a, cents: a.cents + b.cents }],
};

describe.each(Object.keys(SHAPES))('with %s', (shape) => {
  const compared = (left, right) => compare(left.map(journalOf), SHAPES[shape](right).map(journalOf));
  const check = (property) =>
    fc.assert(fc.asyncProperty(business, fc.nat(), fc.nat(), property), { numRuns: 30, endOnFailure: true });

  it.each(Object.keys(ERRORS))('%s stays open', (error) =>
    check(async (events, first, second) => {
      const a = events[first % events.length];
      // Within one summary, two errors that cancel leave no trace in either set of books.
      const isApart = (one) =>
        shape === 'monthly summaries' && a.kind === 'order' ? one.month !== a.month : one !== a;
      const others = events.filter((one) => one.kind === a.kind && isApart(one));
      const b = others[second % others.length];
      fc.pre(b !== undefined);
      const report = await compared(events, [
        ...events.filter((one) => one !== a && one !== b),
        ...ERRORS[error](a, b),
      ]);
      expect(report.verdict).toBe('differ');
    }),
  );

  it('gives every journal one place, explains each gap, and does not mind the order', () =>
    check(async (events, first) => {
      const right = SHAPES[shape](events.filter((_, n) => n !== first % events.length)).map(journalOf);
      const left = events.map(journalOf);
      const report = await compare(left, right);
      for (const [side, journals] of Object.entries({ left, right })) {
        const placed = [...report.matches.flatMap((match) => match[side]), ...report.unmatched[side]];
        expect(placed.sort()).toEqual(journals.map(({ id }) => id).sort());
      }
      const differences = [...report.matches, ...report.unmatchedReasons].flatMap((one) => one.differences);
      for (const { account, difference } of report.balances)
        expect(sumAmounts(differences.flatMap((one) => (one.account === account && one.amount) || []))).toBe(
          difference,
        );
      expect(await compare(left.toReversed(), right.toReversed())).toEqual(report);
    }));
});
