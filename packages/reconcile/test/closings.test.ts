import { describe, expect, it } from 'vitest';
import { applyDecisions, decide, reconcile } from '../src/index.js';
import { compare, entry, ledger, outline } from './books.js';

// Sales of 900 less a rent of 250 leave a profit of 650.
const YEAR = [
  entry('a', '2025-05-14', { 1930: '900.00', 3010: '-900.00' }),
  entry('b', '2025-06-20', { 5010: '250.00', 1930: '-250.00' }),
];
const EMPTIED = { 3010: '900.00', 5010: '-250.00' };
const closing = (id, amounts) => entry(id, '2025-12-31', amounts, { kind: 'closing' });
const closedTo = (targets) => [...YEAR, closing('c', { ...EMPTIED, ...targets })];
const closedInTwoSteps = (targets) => [...closedTo({ 8999: '-650.00' }), closing('d', { 8999: '650.00', ...targets })];

const unproven = ({ notes }) => notes.filter(({ code }) => code === 'closing-unproven').map(({ account }) => account);
const chart = (accounts) => ({ capabilities: { read: ['accounts', 'balances'] }, accounts: async () => accounts });

describe('a closing to an account without a name', () => {
  it.each(['2099', '2890', '0590'])('gives no verdict and no open item, whatever its number: %s', async (account) => {
    const closed = closedTo({ [account]: '-650.00' });
    for (const report of [await compare(YEAR, closed), await compare(closed, YEAR)]) {
      expect([report.verdict, report.agrees, unproven(report)]).toEqual(['inconclusive', false, [account]]);
      expect([report.gap, report.unmatchedReasons]).toEqual(['0.00', []]);
    }
  });

  it('is in doubt by its last account, when it goes in two steps', async () => {
    expect(unproven(await compare(YEAR, closedInTwoSteps({ 2890: '-650.00' })))).toEqual(['2890']);
  });

  it('is not accepted with the findings, or by a decision on something else', async () => {
    const closed = closedTo({ 2890: '-650.00' });
    const note = decide(await compare(YEAR, []), 'explain', { left: ['a'], right: [] }, 'Booked later.');
    const report = await compare(YEAR, closed, { ignoreFindings: true });
    expect([report.verdict, applyDecisions(report, [note]).verdict]).toEqual(['inconclusive', 'inconclusive']);
  });

  it('agrees once that very account is stated to be equity', async () => {
    const closed = closedTo({ 2099: '-650.00' });
    expect((await compare(YEAR, closed, { equity: ['2099'] })).verdict).toBe('agree');
    expect((await compare(YEAR, closed, { equity: ['2091'] })).verdict).toBe('inconclusive');
  });

  it('agrees when the other side closes to the same account', async () => {
    const report = await compare(closedTo({ 2099: '-650.00' }), closedInTwoSteps({ 2099: '-650.00' }));
    expect(report.verdict).toBe('agree');
  });

  it("is not borne out by the other side's closing of another year", async () => {
    const earlier = (journals) =>
      journals.map((one) => ({ ...one, id: `${one.id}0`, date: `2024${one.date.slice(4)}` }));
    const left = [...earlier(closedTo({ 2890: '-650.00' })), ...YEAR];
    const right = [...earlier(YEAR), ...closedInTwoSteps({ 2890: '-650.00' })];
    expect((await compare(left, right)).verdict).toBe('inconclusive');
  });
});

it.each([
  ['Retained earnings', 'agree'],
  ['Capital loan', 'inconclusive'],
  ['Suspense', 'differ'],
])('a closing to an account that either side calls "%s" gives %s', async (name, verdict) => {
  const report = await reconcile(ledger(YEAR, chart([{ code: '2500', name }])), ledger(closedTo({ 2500: '-650.00' })));
  expect(report.verdict).toBe(verdict);
});

describe('period 13', () => {
  const accounts = chart([
    { code: '3010', type: 'profit-and-loss' },
    { code: '2099', type: 'balance-sheet', name: 'Retained earnings' },
  ]);
  const inPeriod = (number, id, date, amounts) => entry(id, date, amounts, { period: { year: 2024, number } });
  const sale = (number, date) => inPeriod(number, `s${number}`, date, { 1930: '900.00', 3010: '-900.00' });
  const withTransfer = (sales, date) => {
    const transfer = inPeriod(13, 't', date, { 3010: '900.00', 2099: '-900.00' });
    return reconcile(ledger(sales, accounts), ledger([...sales, transfer], accounts));
  };

  it.each(['2025-01-20', '2025-01-31'])('is an ordinary month in a long year, also on %s', async (date) => {
    const report = await withTransfer([sale(12, '2024-12-10'), sale(13, '2025-01-10'), sale(14, '2025-02-10')], date);
    expect([report.verdict, report.unmatched.right]).toEqual(['differ', ['t']]);
  });

  it('closes a year of twelve months that ends in June', async () => {
    const report = await withTransfer([sale(11, '2025-05-10')], '2025-06-30');
    expect([report.verdict, outline(report)]).toEqual(['agree', expect.arrayContaining(['=t matched closing'])]);
  });
});
