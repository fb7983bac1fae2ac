import { describe, expect, it } from 'vitest';
import { reconcile, reconcileEach } from '../src/index.js';
import { compare, ledger, lines, outline, pay } from './books.js';

const invoice = (id, amounts = {}, more = {}) =>
  pay(id, 10, '0.00', {
    reference: 'I1',
    lines: lines({ 1300: '121.00', 8000: '-100.00', 1530: '-21.00', ...amounts }),
    ...more,
  });
const labelled = (id, label, amounts = {}) => {
  const journal = invoice(id, amounts);
  return { ...journal, lines: journal.lines.map((line) => ({ ...line, ...label })) };
};
const kindsOf = async (left, right) => [
  ...new Set((await compare([left], [right])).matches[0].differences.map(({ kind }) => kind)),
];

describe('a difference is named by its cause', () => {
  it.each([
    ['amount', { 1300: '242.00', 8000: '-200.00', 1530: '-42.00' }],
    ['other-account', { 8000: '0.00', 8010: '-100.00' }],
    ['reversed-sign', { 1300: '-121.00', 8000: '100.00', 1530: '21.00' }],
    ['swapped-digits', { 1300: '112.00', 8000: '-91.00' }],
    ['rounding', { 1300: '121.01', 1530: '-21.01' }],
    ['tax', { 8000: '-111.01', 1530: '-9.99' }],
    ['tax', { 1300: '112.00', 1530: '-12.00' }],
    ['tax', { 8000: '-121.00', 1530: '0.00' }],
  ])('%s: %j', async (kind, amounts) => {
    expect(await kindsOf(invoice('a'), invoice('x', amounts))).toEqual([kind]);
  });

  it.each([
    ['party', (code) => ({ party: { role: 'customer', code } })],
    ['dimension', (code) => ({ dimensions: [{ type: 'project', code }] })],
    ['tax', (code) => ({ tax: { code } })],
    ['currency', (code) => ({ foreign: { currency: code, amount: '5.00' } })],
  ])('%s, with the same amounts', async (kind, label) => {
    expect(await kindsOf(labelled('a', label('USD')), labelled('x', label('GBP')))).toEqual([kind]);
  });

  it('currency, for the same foreign amounts at another rate', async () => {
    const dollars = { foreign: { currency: 'USD', amount: '5.00' } };
    expect(await kindsOf(labelled('a', dollars), labelled('x', dollars, { 1300: '125.00', 8000: '-104.00' }))).toEqual([
      'currency',
    ]);
  });

  it('date and period', async () => {
    const period = (number) => ({ period: { year: 2025, number } });
    expect(await kindsOf(invoice('a', {}, period(3)), invoice('x', {}, { date: '2025-04-01', ...period(4) }))).toEqual([
      'date',
      'period',
    ]);
  });
});

it("follows an entry across the range's edge, and counts only what is inside", async () => {
  const report = await compare([pay('a', 31), pay('old', 1, '3.00')], [pay('x', 1, '10.00', { date: '2025-04-02' })], {
    from: '2025-03-15',
    to: '2025-03-31',
  });
  expect(report).toMatchObject({
    left: { journals: 1 },
    right: { journals: 0 },
    unmatched: { left: [], right: [] },
    matches: [{ left: ['a'], right: [], outside: { right: ['x'] }, status: 'different' }],
    causes: [{ kind: 'cut-off', amount: '10.00', share: '10.00' }, { kind: 'date' }],
  });
});

it('agrees within the tolerances, and still shows what they absorb', async () => {
  const sides = [[invoice('a')], [invoice('x', { 1300: '121.02', 1530: '-21.02' }, { date: '2025-03-11' })]];
  const report = await compare(...sides, { tolerance: '0.02', dateTolerance: 1 });
  expect(report).toMatchObject({
    agrees: true,
    gap: '0.02',
    causes: [{ kind: 'rounding', amount: '0.02' }, { kind: 'date' }],
  });
  expect(report.matches[0].differences.map(({ tolerated }) => tolerated)).toEqual([true, true, true]);
  expect((await compare(...sides, { tolerance: '0.01', dateTolerance: 1 })).agrees).toBe(false);
});

it('leaves out what one side has none of, and says so', async () => {
  const report = await compare([labelled('a', { party: { role: 'customer', code: 'C1' } })], [invoice('x')]);
  expect(report).toMatchObject({ agrees: true, leftOut: ['line.party'] });
});

it('breaks balances down by month and by party', async () => {
  const party = (code) => ({ party: { role: 'customer', code } });
  const { breakdowns } = await compare(
    [labelled('a', party('C1'))],
    [{ ...labelled('x', party('C2')), date: '2025-04-01' }],
  );
  const of = (rows) => rows.filter(({ account }) => account === '1300').map(({ key, difference }) => [key, difference]);
  expect(of(breakdowns.month)).toEqual([
    ['2025-03', '-121.00'],
    ['2025-04', '121.00'],
  ]);
  expect(of(breakdowns.party)).toEqual([
    ['C1', '-121.00'],
    ['C2', '121.00'],
  ]);
});

describe('opening balances', () => {
  const opened = (amounts, journals = []) => ledger(journals, { openingBalances: async () => lines(amounts) });

  it('are compared apart from the movements', async () => {
    const report = await reconcile(opened({ 1100: '50.00' }, [pay('a', 1)]), opened({ 1100: '70.00' }, [pay('x', 1)]));
    expect(report).toMatchObject({
      agrees: false,
      gap: '20.00',
      causes: [{ kind: 'opening-balance', share: '20.00' }],
    });
    expect(report.balances[0]).toMatchObject({ difference: '0.00', closing: { left: '40.00', right: '60.00' } });
  });

  it("are compared with the other side's opening journal", async () => {
    const report = await reconcile(
      opened({ 4100: '10.00', 1100: '-10.00' }),
      ledger([pay('x', 1, '10.00', { kind: 'opening' })]),
    );
    expect([report.agrees, outline(report)]).toEqual([true, ['=x matched opening-balance']]);
  });

  it('include earlier journals when asked for', async () => {
    const sides = [[pay('a', 1)], [pay('x', 1, '12.00')]];
    expect((await compare(...sides, { from: '2025-03-20' })).agrees).toBe(true);
    expect((await compare(...sides, { from: '2025-03-20', broughtForward: true })).gap).toBe('2.00');
  });
});

it('compares open items per party', async () => {
  const owing = (openAmount) =>
    ledger([], {
      capabilities: { read: ['openItems'] },
      openItems: async () => [{ role: 'customer', party: 'C 1', amount: '9.00', openAmount }],
    });
  expect((await reconcile(owing('9.00'), owing('4.00'))).openItems).toEqual([
    { role: 'customer', party: 'C 1', left: '9.00', right: '4.00', difference: '-5.00' },
  ]);
});

it('refuses books in different currencies', async () => {
  const kept = (currency) => ledger([], { company: async () => ({ currency }) });
  await expect(reconcile(kept('EUR'), kept('SEK'), { names: ['old', 'new'] })).rejects.toThrow(
    /old in EUR and new in SEK/,
  );
});

describe("a read that does not give the system's own balances", () => {
  const march = { year: 2025, number: 3 };
  const short = (all, given, balances) =>
    ledger(given, {
      capabilities: { read: ['balances', 'periods'], filters: { journals: [], balances } },
      periods: async () => [{ ...march, start: '2025-03-01', end: '2025-03-31' }],
      balances: ledger(all).balances,
    });
  const range = { from: '2025-03-01', to: '2025-03-31' };
  const [a, b] = [pay('a', 1, '1.00', { period: march }), pay('b', 2, '2.00', { period: march })];

  it.each([['date'], ['period']])('is marked, and never agrees (figures by %s)', async (by) => {
    const report = await reconcile(ledger([a]), short([a, b], [a], [by]), range);
    expect(report).toMatchObject({
      agrees: false,
      right: { complete: false, findings: [{ code: 'balance-mismatch' }, {}] },
    });
  });

  it('is not suspected for a journal that is dated far from its period', async () => {
    const stray = { ...b, date: '2024-07-01' };
    expect((await reconcile(ledger([a]), short([a, stray], [a, stray], ['period']), range)).right.complete).toBe(true);
  });
});

it('compares several ledgers with the first', async () => {
  const reports = await reconcileEach(ledger([pay('a', 1)]), [ledger([pay('x', 1)]), ledger([])], {
    names: ['A', 'B', 'C'],
  });
  expect(reports.map(({ right, agrees }) => [right.name, agrees])).toEqual([
    ['B', true],
    ['C', false],
  ]);
});

it('finds a party that a split has lost, and tax codes that have changed places', async () => {
  const owed = (id, amount, code?) =>
    pay(id, 1, '0.00', { lines: [{ account: '1300', amount, party: code && { role: 'customer', code } }] });
  const split = await compare(
    [owed('a', '150.00', 'A'), owed('b', '1.00', 'B')],
    [owed('x', '100.00'), owed('y', '50.00'), owed('z', '1.00', 'B')],
  );
  expect(split.matches[0]).toMatchObject({ rule: 'group', differences: [{ kind: 'party', left: 'A', right: '' }] });

  const sold = (id, ...codes) =>
    pay(id, 1, '0.00', {
      lines: codes.map((code, i) => ({ account: '8000', amount: `-${i + 1}00.00`, tax: { code } })),
    });
  expect(await kindsOf(sold('a', 'EU', 'EXP'), sold('x', 'EXP', 'EU'))).toEqual(['tax']);
});
