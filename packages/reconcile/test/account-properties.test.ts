import { sumAmounts } from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { againstBank, banked, booked } from './statements.js';

const dateOf = (day) => addDays('2025-02-01', day).slice(5);
const euros = (cents) => (cents / 100).toFixed(2);
const sumOf = (journals) => sumAmounts(journals.map(({ lines }) => lines[0].amount));
const isInMarch = ({ date }) => date.startsWith('2025-03');

const cents = fc.oneof(
  fc.constantFrom(995, 1000, 2000, 3000, -1000, -2000),
  fc.integer({ min: -99_999, max: 99_999 }).filter(Boolean),
);
const payment = fc.record({
  day: fc.nat(70),
  lag: fc.nat(4),
  cents,
  isNamed: fc.boolean(),
  fate: fc.constantFrom('both', 'both', 'both', 'both', 'books', 'bank', 'twice', 'mistyped'),
});

function sidesOf(payments) {
  const books = payments.flatMap(({ day, cents, isNamed, fate }, n) =>
    fate === 'bank' ? [] : booked(`a${n}`, dateOf(day), euros(cents), isNamed ? { reference: `INV-${1000 + n}` } : {}),
  );
  const bank = payments.flatMap(({ day, lag, cents, isNamed, fate }, n) => {
    const amount = euros(fate === 'mistyped' ? 2 * cents : cents);
    const copies = { books: 0, twice: 2 }[fate] ?? 1;
    return Array.from({ length: copies }, (_, i) =>
      banked(`x${n}-${i}`, dateOf(day + lag), amount, isNamed && `PAID INV-${1000 + n}`),
    );
  });
  const opening = sumOf(bank.filter(({ date }) => date < '2025-03-01'));
  return { books, march: bank.filter(isInMarch), opening };
}

const check = (payments, property) => fc.assert(fc.asyncProperty(payments, property), { seed: 19, numRuns: 150 });

it('places every line once, and its items lead from the one true balance to the other', () =>
  check(fc.array(payment, { maxLength: 40 }), async (payments) => {
    const { books, march, opening } = sidesOf(payments);
    const report = await againstBank(books, march, { opening });
    for (const [side, journals] of Object.entries({ left: books, right: march })) {
      const placed = [...report.matches.flatMap((match) => match[side]), ...report.unmatched[side]];
      expect(new Set(placed).size).toBe(placed.length);
      expect(placed).toEqual(expect.arrayContaining(journals.filter(isInMarch).map(({ id }) => id)));
    }
    const { closing } = report.balances[0];
    expect(closing.left).toBe(sumOf(books.filter(({ date }) => date <= '2025-03-31')));
    expect(closing.right).toBe(sumAmounts([opening, sumOf(march)]));
    expect(sumAmounts(report.statements[0].items.map(({ amount }) => amount))).toBe(closing.difference);
    if (report.agrees) expect(closing.difference).toBe('0.00');
  }));

it('does not depend on the order of the input', () =>
  check(fc.array(payment, { maxLength: 25 }), async (payments) => {
    const { books, march, opening } = sidesOf(payments);
    expect(await againstBank(books.toReversed(), march.toReversed(), { opening })).toEqual(
      await againstBank(books, march, { opening }),
    );
  }));

it('leaves only what is in transit where nothing is wrong', () =>
  check(
    fc.array(
      payment.map((one) => ({ ...one, fate: 'both' })),
      { maxLength: 40 },
    ),
    async (payments) => {
      const { books, march, opening } = sidesOf(payments);
      const { statements } = await againstBank(books, march, { opening });
      expect(statements[0].items.filter(({ group }) => group !== 'in-transit')).toEqual([]);
    },
  ));
