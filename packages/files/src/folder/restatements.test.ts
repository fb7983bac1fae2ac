import { expect, it } from 'vitest';
import { rows } from '../../test/books.js';
import { joined, list } from '../../test/folders.js';

/** A list of lines, from journals written as `[date, text, amounts by account]` and numbered from `start`. */
const books = (start, ...journals) =>
  rows(
    'Date,Voucher,Account,Text,Amount',
    ...journals.flatMap(([date, text, amounts], i) =>
      Object.entries(amounts).map(([account, amount]) => `${date},${start + i},${account},${text},${amount}.00`),
    ),
  );
// It ends with 150 in the bank, 100 of capital and 50 of sales.
const a = books(
  1,
  ['2025-01-15', 'Capital', { 1200: 100, 2000: -100 }],
  ['2025-12-15', 'Sale', { 1200: 50, 8400: -50 }],
);
const rent = (date) => [date, 'Rent', { 4210: 7, 1200: -7 }];
const opening = (text, amount) => ['2026-01-01', text, { 1200: amount, 2000: -amount }];

it('knows an opening journal by its amounts, among the other journals of its day', async () => {
  const { ids, findings } = await joined({ a, b: books(1, rent('2026-01-01'), opening('Xyz', 150)) });
  expect(ids).toEqual(['2025//1', '2025//2', '2026//1']);
  expect(findings).toEqual(['restated-opening', 'result-carried']);
});

it('knows an opening that has a journal per account', async () => {
  const parts = [
    ['2026-01-01', 'Xyz', { 1200: 150, 9000: -150 }],
    ['2026-01-01', 'Xyz', { 2000: -150, 9000: 150 }],
  ];
  expect((await joined({ a, b: books(1, ...parts, rent('2026-01-15')) })).ids).toEqual([
    '2025//1',
    '2025//2',
    '2026//3',
  ]);
});

it('finds it after a late entry, and beside another file that starts on its day', async () => {
  const late = await joined({ a, b: books(3, rent('2025-12-31'), opening('Xyz', 150), rent('2026-01-15')) });
  expect(late.findings).toContain('restated-opening');
  const b = books(1, opening('Xyz', 150), rent('2026-03-15'));
  const beside = await joined({ a, b, c: books(3, rent('2026-01-01')) });
  expect(beside.ids.toSorted()).toEqual(['2025//1', '2025//2', '2026//2', '2026//3']);
});

it('blocks on a journal that nearly restates the balances', async () => {
  const { ids, findings } = await joined({ a, b: books(1, opening('Xyz', 151), rent('2026-01-15')) });
  expect([ids.length, findings]).toEqual([4, ['closing-balance!']]);
});

it.each(['EB-Wert', 'Anfangsbestand', 'Opening Entry', 'Balance b/f', 'IB', 'Primo'])(
  'blocks on a journal called %s that is far from the balances',
  async (text) => {
    expect((await joined({ a, b: books(1, opening(text, 900)) })).findings).toEqual(['closing-balance!']);
  },
);

it('counts an ordinary journal on the first day of a year', async () => {
  const { ids, findings } = await joined({ a, b: books(1, opening('Primo Pizza', 900)) });
  expect([ids.length, findings]).toEqual([3, []]);
});

it('never drops a recurring entry that happens to equal the balances', async () => {
  const months = await joined({ a: list('2026-01-01 1 8.00'), b: list('2026-02-01 2 8.00') });
  expect([months.ids.length, months.findings]).toEqual([2, []]);
  const december = books(1, rent('2025-12-01'), ['2025-12-15', 'Sale', { 1200: 50, 8400: -50 }]);
  const years = await joined({ a: december, b: books(3, rent('2026-01-01')) });
  expect([years.ids.length, years.findings]).toEqual([3, []]);
  const unclear = await joined({ a: list('2025-12-01 1 8.00'), b: list('2026-01-01 2 8.00') });
  expect([unclear.ids.length, unclear.findings]).toEqual([2, ['closing-balance!']]);
});
