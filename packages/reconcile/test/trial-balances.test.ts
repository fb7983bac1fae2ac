import { expect, it } from 'vitest';
import { applyDecisions, decide, draftMapping, openPoints, reconcile } from '../src/index.js';
import { CHART, entry, ledger, opened, outline, trialBalance } from './books.js';

const YEAR = { from: '2025-01-01', to: '2025-12-31' };
const CAPITAL = { 1100: '500.00', '0500': '-500.00' };
const sold = (amount) => ({ 1100: amount, 8000: `-${amount}` });
const SALES = [entry('a', '2025-01-10', sold('100.00')), entry('b', '2025-02-10', sold('40.00'))];
const BOOKS = opened(CAPITAL, SALES);
const CLOSING = { 1100: '640.00', '0500': '-500.00', 8000: '-140.00' };
const byMonth = (january, february) =>
  trialBalance({
    ...YEAR,
    opening: CAPITAL,
    movements: sold('140.00'),
    closing: CLOSING,
    months: { '2025-01': sold(january), '2025-02': sold(february) },
  });

it('compares closing balances with the opening balances and all journals, and calls none missing', async () => {
  const report = await reconcile(BOOKS, trialBalance({ closing: CLOSING }));
  expect([report.verdict, outline(report)]).toEqual(['agree', ['a+b= matched balances']]);
  const wrong = await reconcile(BOOKS, trialBalance({ closing: { ...CLOSING, 1100: '600.00', 8000: '-100.00' } }));
  expect(wrong).toMatchObject({
    verdict: 'differ',
    gap: '40.00',
    unmatched: { left: [] },
    causes: [{ kind: 'balance', share: '40.00' }],
  });
  expect(openPoints(wrong).map(({ key, amount }) => [key, amount])).toEqual([
    ['account 1100', '40.00'],
    ['account 8000', '40.00'],
  ]);
});

it('finds money in another month, in a year that agrees', async () => {
  expect((await reconcile(BOOKS, byMonth('100.00', '40.00'))).verdict).toBe('agree');
  const report = await reconcile(BOOKS, byMonth('90.00', '50.00'));
  expect(report).toMatchObject({ verdict: 'differ', gap: '0.00' });
  expect(openPoints(report)[0].differences).toMatchObject([
    { month: '2025-01', amount: '-10.00' },
    { month: '2025-02', amount: '10.00' },
  ]);
});

it("reads the other side for the trial balance's dates", async () => {
  const january = trialBalance({ to: '2025-01-31', closing: { 1100: '600.00', '0500': '-500.00', 8000: '-100.00' } });
  expect(await reconcile(BOOKS, january)).toMatchObject({ verdict: 'agree', options: { to: '2025-01-31' } });
  expect((await reconcile(byMonth('100.00', '40.00'), january)).verdict).toBe('agree');
  expect((await reconcile(byMonth('90.00', '50.00'), january)).gap).toBe('10.00');
  expect((await reconcile(BOOKS, byMonth('100.00', '40.00'), { from: '2025-02-01' })).verdict).toBe('agree');
});

it('refuses what the balances cannot tell', async () => {
  const year = trialBalance({ ...YEAR, closing: CLOSING });
  await expect(reconcile(BOOKS, year, { to: '2025-01-31' })).rejects.toThrow(
    /only balances, for 2025-01-01 to 2025-12-31/,
  );
  await expect(reconcile(BOOKS, byMonth('100.00', '40.00'), { to: '2025-01-15' })).rejects.toThrow(
    /cannot be worked out/,
  );
  await expect(reconcile(year, trialBalance({ from: '2027-01-01', closing: CLOSING }))).rejects.toThrow(/other dates/);
  await expect(reconcile(year, trialBalance({ movements: sold('1.00') }))).rejects.toThrow(/only movements/);
});

it("compares one year's end with the next year's opening, in which the result is equity", async () => {
  const old = trialBalance(
    { from: '2024-01-01', to: '2024-12-31', closing: { 1100: '500.00', '0500': '-380.00', 8000: '-120.00' } },
    CHART,
  );
  expect((await reconcile(old, BOOKS)).verdict).toBe('agree');
  expect((await reconcile(old, byMonth('100.00', '40.00'))).verdict).toBe('agree');
  expect((await reconcile(old, opened({ 1100: '501.00', '0500': '-501.00' }))).verdict).toBe('differ');
});

it("finds the earlier years' result in a trial balance's equity", async () => {
  const erp = ledger([entry('h', '2024-05-01', sold('500.00')), ...SALES], CHART);
  expect((await reconcile(erp, trialBalance({ closing: CLOSING }))).verdict).toBe('agree');
});

it('compares only the movements of a list of journals', async () => {
  const list = ledger(SALES, { capabilities: { holdsOnly: 'journals' } });
  expect(await reconcile(list, byMonth('100.00', '40.00'))).toMatchObject({
    verdict: 'agree',
    leftOut: ['openingBalances'],
  });
  expect((await reconcile(BOOKS, trialBalance({ closing: sold('140.00') }), { movementsOnly: true })).verdict).toBe(
    'agree',
  );
});

it('tolerates an amount per account, up to the total', async () => {
  const rounded = trialBalance({ closing: { ...CLOSING, 1100: '640.40', 8000: '-140.40' } });
  expect(await reconcile(BOOKS, rounded, { tolerance: '0.50' })).toMatchObject({
    verdict: 'agree-within-tolerance',
    absorbed: { amount: '0.40' },
  });
  expect((await reconcile(BOOKS, rounded, { tolerance: '0.50', toleranceTotal: '0.39' })).verdict).toBe('differ');
});

it('keeps a note on an account until its difference changes', async () => {
  const against = (amount) => reconcile(ledger(SALES), trialBalance({ closing: sold(amount) }));
  const report = await against('141.00');
  const decisions = [decide(report, 'explain', openPoints(report)[0], 'Interest')];
  expect(applyDecisions(report, decisions).review.decisions).toMatchObject({ 'account 1100': { note: 'Interest' } });
  expect(applyDecisions(await against('142.00'), decisions).review.lapsed).toMatchObject([{ reason: 'changed' }]);
});

it('is mapped by balances that each side has once', async () => {
  const rules = await draftMapping(
    BOOKS,
    trialBalance({ closing: { 1930: '640.00', 2081: '-500.00', 3010: '-140.00' } }),
  );
  expect(rules.map(({ from, to }) => `${from} ${to}`)).toEqual(['0500 2081', '1100 1930', '8000 3010']);
});

it('does not pass a stale trial balance for the dates that were asked for, and says what it left out', async () => {
  const january = trialBalance({ to: '2025-01-31', closing: { 1100: '600.00', '0500': '-500.00', 8000: '-100.00' } });
  await expect(reconcile(BOOKS, january, { to: '2025-12-31' })).rejects.toThrow(
    /range ends on 2025-12-31, and one side on 2025-01-31/,
  );
  expect((await reconcile(BOOKS, january)).notes).toMatchObject([{ code: 'later-left-out' }]);
  await expect(reconcile(BOOKS, trialBalance({ year: 2024, closing: CLOSING }))).rejects.toThrow(/is of 2024/);
  const ofOneYear = opened(CAPITAL, SALES, { statedBalances: async () => YEAR });
  await expect(reconcile(ofOneYear, trialBalance({ to: '2026-12-31', closing: CLOSING }))).rejects.toThrow(
    /only balances/,
  );
});

it('compares a list of opening balances with what the books open with', async () => {
  expect((await reconcile(BOOKS, trialBalance({ opening: CAPITAL }))).verdict).toBe('agree');
  expect((await reconcile(BOOKS, trialBalance({ opening: { 1100: '499.00', '0500': '-499.00' } }))).gap).toBe('1.00');
});

it("compares the old books' end with the opening journal of the new", async () => {
  const erp = ledger([entry('o', '2025-01-01', CAPITAL, { kind: 'opening' }), ...SALES]);
  const old = (closing) =>
    trialBalance({ from: '2024-01-01', to: '2024-12-31', opening: {}, movements: closing, closing });
  expect((await reconcile(old(CAPITAL), erp)).verdict).toBe('agree');
  expect((await reconcile(old({ 1100: '503.00', '0500': '-503.00' }), erp)).gap).toBe('3.00');
});
