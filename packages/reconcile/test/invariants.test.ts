import { negateAmount, sumAmounts } from '@crossledger/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compare } from './books.js';

// Few values, so that twins, ties and groups are the rule. Both sides use the same ids, for other journals.
const content = fc.record(
  {
    date: fc.constantFrom('2025-02-27', '2025-03-01', '2025-03-01', '2025-03-02', '2025-03-03', '2025-03-08'),
    reference: fc.constantFrom('A', 'B', 'C', ''),
    description: fc.constantFrom('rent', 'fee'),
    lines: fc
      .tuple(
        fc.constantFrom('10.00', '20.00', '30.00', '10.01', '-10.00', '0.00'),
        fc.constantFrom('4100', '4100', '4200'),
        fc.constantFrom('', '', 'P', 'Q'),
      )
      .map(([amount, account, code]) => [
        { account, amount },
        { account: '1100', amount: negateAmount(amount), ...(code && { party: { role: 'supplier', code } }) },
      ]),
  },
  { requiredKeys: ['date', 'lines'] },
);
const side = fc
  .array(content, { maxLength: 14, size: 'max' })
  .map((all) => all.map((journal, i) => ({ id: `j${i}`, ...journal })));
const options = fc.record(
  { from: fc.constant('2025-03-01'), tolerance: fc.constant('0.01'), window: fc.nat(9) },
  { requiredKeys: [] },
);
const holds = (property) => fc.assert(fc.asyncProperty(side, side, options, property), { numRuns: 1500 });

it('names every journal in the range once', () =>
  holds(async (left, right, settings) => {
    const report = await compare(left, right, settings);
    for (const [name, journals] of Object.entries({ left, right })) {
      const inRange = journals.filter(({ date }) => date >= (settings.from ?? '')).map(({ id }) => id);
      expect([...report.matches.flatMap((match) => match[name]), ...report.unmatched[name]].sort()).toEqual(
        inRange.sort(),
      );
    }
  }));

it("explains each account's gap to the cent, and the whole gap by its causes", () =>
  holds(async (left, right, settings) => {
    const report = await compare(left, right, settings);
    const differences = [...report.matches, ...report.unmatchedReasons].flatMap((one) => one.differences);
    const total = (journals, code) =>
      sumAmounts(
        journals.flatMap(({ date, lines }) =>
          lines.flatMap(({ account, amount }) => (account === code && date >= (settings.from ?? '') ? amount : [])),
        ),
      );
    for (const { account, difference } of report.balances) {
      expect(difference).toBe(sumAmounts([total(right, account), negateAmount(total(left, account))]));
      expect(sumAmounts(differences.flatMap((one) => (one.account === account && one.amount) || []))).toBe(difference);
    }
    expect(sumAmounts(report.causes.map(({ share }) => share))).toBe(report.gap);
  }));

it('gives the same report for journals and lines in another order', () =>
  holds(async (left, right, settings) => {
    const shuffled = (journals) =>
      journals
        .toSorted((a, b) => b.date.localeCompare(a.date))
        .map((one) => ({ ...one, lines: one.lines.toReversed() }));
    const withoutLines = ({ journals: _, ...report }) => report;
    expect(withoutLines(await compare(shuffled(left), shuffled(right), settings))).toEqual(
      withoutLines(await compare(left, right, settings)),
    );
  }));

function mirrored(value) {
  if (Array.isArray(value)) return value.map(mirrored);
  if (typeof value !== 'object') return value;
  const names = { left: 'right', right: 'left' };
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      names[key] ?? key,
      key === 'side' ? names[item] : key === 'amount' || key === 'difference' ? negateAmount(item) : mirrored(item),
    ]),
  );
}

it('mirrors the report when the sides are swapped', () =>
  holds(async (left, right, settings) => {
    const [report, swapped] = [await compare(left, right, settings), await compare(right, left, settings)];
    expect(new Set(mirrored(swapped.matches))).toEqual(new Set(report.matches));
    expect(new Set(mirrored(swapped.unmatchedReasons))).toEqual(new Set(report.unmatchedReasons));
    expect([mirrored(swapped.balances), swapped.causes]).toEqual([report.balances, report.causes]);
  }));

it('finds that any books agree with themselves', () =>
  holds(async (left, _, settings) => {
    expect(
      (
        await compare(
          left,
          left.map((one) => ({ ...one, id: `${9 - one.id.length}${one.id}` })),
          settings,
        )
      ).agrees,
    ).toBe(true);
  }));
