import { expect, it } from 'vitest';
import { rows } from '../../test/books.js';
import { balancesOf, refusal } from '../../test/files.js';
import { joined, list, openFolder } from '../../test/folders.js';

/** A year with one sale of 50. */
const sie = (year, bank, equity, name = 'Bageri') =>
  rows(
    ...['#FLAGGA 0', '#SIETYP 4', `#FNAMN "${name}"`, `#RAR 0 ${year}0101 ${year}1231`],
    ...['#KONTO 1930 Bank', '#KTYP 1930 T', '#KONTO 2099 "Eget kapital"', '#KTYP 2099 S', '#KONTO 3010 Sales'],
    ...[`#IB 0 1930 ${bank}`, `#IB 0 2099 ${equity}`, `#UB 0 1930 ${bank + 50}`, `#UB 0 2099 ${equity}`],
    ...['#RES 0 3010 -50', `#VER A 1 ${year}0605`, '{', '#TRANS 1930 {} 50', '#TRANS 3010 {} -50', '}'],
  );

it("opens with the first year's balances, and closes with what all journals give", async () => {
  const books = await joined({ a: sie(2026, 150, -150), b: sie(2025, 100, -100) });
  expect(books).toMatchObject({ openings: ['1930=100.00', '2099=-100.00'], findings: ['result-carried'] });
  expect(books.ids).toEqual(['2025/A/1', '2026/A/1']);
  expect(await books.ledger.statedBalances()).toMatchObject({
    from: '2025-01-01',
    to: '2026-12-31',
    closing: balancesOf({ 1930: '200.00', 2099: '-100.00', 3010: '-100.00' }),
  });
});

it('blocks where a year does not open as the last one closed', async () => {
  const books = await joined({ a: sie(2025, 100, -100), b: sie(2026, 140, -140) });
  expect(books.findings).toContain('closing-balance!');
  expect(books.messages).toContain('Account 1930 opens at 140.00 in "b", but the files before it end at 150.00.');
});

it('refuses the files of two companies', async () => {
  await expect(openFolder({ a: sie(2025, 100, -100), b: sie(2026, 150, -150, 'Smedja') })).rejects.toMatchObject(
    refusal('bad-file', /mixes companies/),
  );
});

const journal = (id, date, amounts, kind?) =>
  JSON.stringify({ id, date, kind, lines: balancesOf(amounts), currency: 'EUR' });
const firstYear = rows(
  journal('o1', '2025-01-01', { 1100: '100.00', '0500': '-100.00' }, 'opening'),
  journal('s1', '2025-12-05', { 1100: '50.00', 8000: '-50.00' }),
);
const secondYear = (amount) =>
  rows(
    journal('o2', '2026-01-01', { 1100: amount, '0500': `-${amount}` }, 'opening'),
    journal('s2', '2026-01-05', { 1100: '7.00', 8000: '-7.00' }),
  );

it('checks a later opening journal, and does not count it', async () => {
  const books = await joined({ a: firstYear, b: secondYear('150.00') });
  expect(books).toMatchObject({ ids: ['o1', 's1', 's2'], findings: ['restated-opening', 'result-carried'] });
  expect((await joined({ a: firstYear, b: secondYear('151.00') })).findings).toContain('closing-balance!');
});

it('counts an opening journal that follows the closing of the whole balance sheet', async () => {
  const closing = journal('c1', '2025-12-31', { 1100: '-150.00', '0500': '100.00', 8000: '50.00' }, 'closing');
  const books = await joined({ a: firstYear + closing, b: secondYear('150.00') });
  expect(books).toMatchObject({ ids: ['o1', 's1', 'c1', 'o2', 's2'], findings: [] });
});

const trialBalance = (from, to, opens, moves) =>
  rows(
    `Trial balance ${from} to ${to}`,
    'Account,Name,Opening balance,Movement,Closing balance',
    `1100,Bank,${opens}.00,${moves}.00,${opens + moves}.00`,
    `1600,Creditors,-${opens}.00,-${moves}.00,-${opens + moves}.00`,
  );
const january = trialBalance('2026-01-01', '2026-01-31', 100, 10);

it('joins trial balances that follow each other', async () => {
  const { ledger, findings } = await joined({ a: trialBalance('2026-02-01', '2026-02-28', 110, 5), january });
  expect(findings).toEqual([]);
  expect(await ledger.balances()).toEqual(balancesOf({ 1100: '15.00', 1600: '-15.00' }));
  expect(await ledger.balances({ from: '2026-02-01' })).toEqual(balancesOf({ 1100: '5.00', 1600: '-5.00' }));
  const apart = await joined({ a: trialBalance('2026-03-01', '2026-03-31', 115, 5), january });
  expect(apart.findings).toEqual(['closing-balance!', 'gap!']);
});

it('takes the longest of trial balances from one day, and refuses those that partly overlap', async () => {
  const { ledger } = await joined({ a: trialBalance('2026-01-01', '2026-02-28', 100, 15), january });
  expect(await ledger.balances()).toEqual(balancesOf({ 1100: '15.00', 1600: '-15.00' }));
  await expect(openFolder({ a: trialBalance('2026-01-15', '2026-02-28', 100, 15), january })).rejects.toMatchObject(
    refusal('bad-file', /days that they share/),
  );
});

it('does not add a trial balance to journals', async () => {
  const { ledger, findings } = await joined({ january, lines: list('2026-01-05 1 10.00') });
  expect(await ledger.balances()).toEqual(balancesOf({ 1100: '-10.00', 4000: '10.00' }));
  expect(findings).toEqual(['balances-left-out']);
});
