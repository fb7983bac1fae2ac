import { describe, expect, it } from 'vitest';
import { draftCorrections, openPoints, reconcile } from '../src/index.js';
import { entry, ledger } from './books.js';

const NAMES = { 1510: 'Receivables', 1930: 'Bank', 2099: 'Retained earnings', 3010: 'Sales', 5010: 'Rent' };
const named = (journals, names) =>
  ledger(journals, {
    capabilities: { read: ['accounts', 'balances'] },
    accounts: async () => Object.entries(names).map(([code, name]) => ({ code, name })),
  });
const compare = (left, right, options = {}, names: object = NAMES) =>
  reconcile(named(left, names), named(right, names), options);
const worded = (description, id, date, amounts) => entry(id, date, amounts, { description });
const outcome = (report) => ({
  verdict: report.verdict,
  open: openPoints(report).flatMap(({ status, amount }) => (status === 'matched' ? [] : amount)),
  corrections: draftCorrections(report).journals.length,
});
const AGREED = { verdict: 'agree', open: [], corrections: 0 };

// Sales of 9,000 less a rent of 2,500 leave a profit of 6,500.
const SALE = entry('sale', '2024-02-14', { 1930: '9000.00', 3010: '-9000.00' });
const YEAR = [SALE, entry('rent', '2024-05-20', { 5010: '2500.00', 1930: '-2500.00' })];
const NEXT = [entry('next', '2025-03-14', { 1930: '400.00', 3010: '-400.00' })];
const CLOSED = { 3010: '9000.00', 5010: '-2500.00', 2099: '-6500.00' };
const closing = (amounts: object = CLOSED, date = '2024-12-31') => worded('Year end closing', 'c', date, amounts);

describe('a closing', () => {
  it('is not an entry that takes one cost to equity and leaves the sales', async () => {
    const owner = worded('Owner paid the rent', 'o', '2024-12-31', { 2099: '2500.00', 5010: '-2500.00' });
    expect(outcome(await compare(YEAR, [...YEAR, owner]))).toEqual({
      verdict: 'differ',
      open: ['2500.00'],
      corrections: 1,
    });
  });

  it('is not an entry that empties only costs, where the accounts have no names', async () => {
    const books = [...YEAR, entry('fee', '2024-06-01', { 6570: '40.00', 1930: '-40.00' })];
    const costs = closing({ 5010: '-2500.00', 6570: '-40.00', 2099: '2540.00' });
    expect((await compare(books, [...books, costs], { equity: ['2099'] }, {})).verdict).toBe('differ');
  });

  it.each([
    ['Equity investments', 'inconclusive'],
    ['Private equity fund units', 'inconclusive'],
    ['Cash reserve', 'inconclusive'],
    ["Owner's equity", 'agree'],
    ['Eget kapital', 'agree'],
  ])('to "%s" gives %s', async (name, verdict) => {
    expect((await compare(YEAR, [...YEAR, closing()], {}, { ...NAMES, 2099: name })).verdict).toBe(verdict);
  });

  it('is found at the end of a fiscal year that no table of periods gives, and noted with that year', async () => {
    const report = await compare([...YEAR, ...NEXT], [...YEAR, closing(CLOSED, '2024-06-30'), ...NEXT]);
    expect(outcome(report)).toEqual(AGREED);
    expect(report.notes[0]?.message).toContain('-6,500.00 on 2099 for the year to 2024-06-30');
  });

  it('needs no dimensions where the mapping divides an account by one', async () => {
    const dimensions = [{ type: 'cost-centre', code: 'N' }];
    const rentOn = (account) => ({
      ...YEAR[1],
      lines: [
        { account, amount: '2500.00', dimensions },
        { account: '1930', amount: '-2500.00' },
      ],
    });
    const mapping = { accountsByDimension: { 'cost-centre:N': { 5010: '5011' } } };
    const report = await compare([SALE, rentOn('5010'), closing()], [SALE, rentOn('5011')], { mapping });
    expect(outcome(report)).toEqual(AGREED);
  });

  it.each([
    ['between result accounts', { ...CLOSED, 3010: '9007.00', 5010: '-2507.00' }],
    ['on the bank', { ...CLOSED, 2099: '-6493.00', 1930: '-7.00' }],
  ])('with an error of 7 %s is one item of 7', async (_, amounts) => {
    for (const left of [YEAR, [...YEAR, closing()]]) {
      const report = await compare(left, [...YEAR, closing(amounts)]);
      expect([report.gap, outcome(report)]).toEqual(['7.00', { verdict: 'differ', open: ['7.00'], corrections: 0 }]);
    }
  });

  it('is not reversed by a correction, even where it goes to the bank', async () => {
    const report = await compare(YEAR, [...YEAR, closing({ 3010: '9000.00', 5010: '-2500.00', 1930: '-6500.00' })]);
    expect(draftCorrections(report)).toMatchObject({ journals: [], leftOut: [{ reason: 'year-end' }] });
  });
});

describe('gross amounts', () => {
  // Bills of 100, 200 and so on to 800 come to 3,600, and their tax of 25% to 900.
  const bills = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => ({
    id: `b${n}`,
    date: `2024-05-1${n}`,
    lines: [
      { account: '5010', amount: (125 * n).toFixed(2), tax: { amount: (25 * n).toFixed(2) } },
      { account: '1930', amount: (-125 * n).toFixed(2) },
    ],
  }));
  const gross = [SALE, ...bills];
  const summary = entry('may', '2024-05-31', { 5010: '3600.00', 2640: '900.00', 1930: '-4500.00' });

  it('find their tax account in a summary, and name it', async () => {
    const report = await compare([SALE, summary], gross, { gross: 'right' });
    expect([report.verdict, report.oneSided.left]).toEqual(['agree', {}]);
    expect(report.notes.find(({ code }) => code === 'tax-taken-out')?.message).toContain('put on 2640');
  });

  it('are closed without their tax', async () => {
    const closed = [...gross, closing({ 3010: '9000.00', 5010: '-3600.00', 2099: '-5400.00' })];
    expect(outcome(await compare([SALE, summary], closed, { gross: 'right' }))).toEqual(AGREED);
  });
});

describe('an opening journal that restates the year before', () => {
  const books = [...YEAR, ...NEXT];
  const opening = (amounts = {}) =>
    worded('Opening balance', 'o', '2025-01-01', { 1930: '6500.00', 2099: '-6500.00', ...amounts });
  const sheet = worded('Closing balance sheet', 's', '2024-12-31', { 1930: '-6500.00', 2099: '6500.00' });

  it.each([
    ['by itself', [closing(), opening()]],
    ['after a closing of the balance sheet', [closing(), sheet, opening()]],
  ])('is no movement %s', async (_, yearEnd) => {
    expect(outcome(await compare(books, [...books, ...yearEnd]))).toEqual(AGREED);
  });

  it('is one item of what it differs by', async () => {
    const loans = entry('l', '2024-07-01', { 1510: '80.00', 1220: '70.00', 1110: '50.00', 2350: '-200.00' });
    const wrong = opening({ 1510: '83.00', 1220: '67.00', 1110: '50.00', 2350: '-200.00' });
    const report = await compare([...books, loans], [...books, loans, closing(), wrong]);
    expect(outcome(report)).toEqual({ verdict: 'differ', open: ['3.00'], corrections: 0 });
  });
});

describe('a cut-over', () => {
  const owed = (id, date, code, against) => ({
    id,
    date,
    lines: [
      { account: '1510', amount: '700.00', party: { role: 'customer', code } },
      { account: against, amount: '-700.00' },
    ],
  });
  const closed = closing({ ...CLOSED, 3010: '9700.00', 2099: '-7200.00' });
  const old = [...YEAR, owed('invoice', '2024-11-10', 'C1', '3010'), closed, ...NEXT];
  const migration = worded('Migration', 'm', '2025-01-01', { 1930: '6500.00', 2999: '700.00', 2099: '-7200.00' });
  const takenOver = (customer) => [migration, owed('item', '2025-01-01', customer, '2999'), ...NEXT];

  describe.each([{}, { from: '2025-01-01', broughtForward: true }])('with %j', (options) => {
    it('is known by its amounts', async () => {
      expect(outcome(await compare(old, takenOver('C1'), options))).toEqual(AGREED);
    });

    it("differs where two of a customer's items are wrong by as much", async () => {
      const item = (reference, date, against, amount) => ({
        id: reference,
        date,
        reference,
        lines: [
          { account: '1510', amount, party: { role: 'customer', code: 'C1' } },
          { account: against, amount: `-${amount}` },
        ],
      });
      const invoices = [item('F1', '2024-11-10', '3010', '300.00'), item('F2', '2024-11-12', '3010', '400.00')];
      const items = [item('F1', '2025-01-01', '2999', '310.00'), item('F2', '2025-01-01', '2999', '390.00')];
      const report = await compare([...YEAR, ...invoices, closed, ...NEXT], [migration, ...items, ...NEXT], options);
      expect([report.verdict, report.causes.map(({ kind }) => kind)]).toEqual(['differ', ['open-item']]);
    });

    it('differs where an open item is on another customer', async () => {
      const report = await compare(old, takenOver('C9'), options);
      expect([report.verdict, report.causes.map(({ kind }) => kind)]).toEqual(['differ', ['party']]);
    });
  });
});
