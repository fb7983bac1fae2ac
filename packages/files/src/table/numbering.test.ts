import { describe, expect, it } from 'vitest';
import { asWorkbook, booksOf, rows } from '../../test/books.js';
import { journalsOf } from '../../test/files.js';

const idsOf = async (content) => (await journalsOf(content)).map(({ id }) => id);
const pair = (start) => [`${start},4000,5.00,`, `${start},1100,,5.00`];

describe('a column called Journal', () => {
  const numbered = (first, second) =>
    rows(
      'Date,Journal,Journal Entry,Account,Debit,Credit',
      ...pair(`2026-03-03,${first},B/1`),
      ...pair(`2026-03-25,${second},B/2`),
    );
  const alone = (first, second) =>
    rows('Date,Journal,Account,Debit,Credit', ...pair(`2026-03-03,${first}`), ...pair(`2026-03-25,${second}`));

  it.each(['Bank', 'BNK1', '20'])('is the daybook when %s holds several numbered journals', async (daybook) => {
    expect(await journalsOf(numbered(daybook, daybook))).toMatchObject([
      { id: `2026/${daybook}/B/1`, daybook, number: 'B/1', date: '2026-03-03' },
      { id: `2026/${daybook}/B/2`, daybook, number: 'B/2', date: '2026-03-25' },
    ]);
  });

  it('is the daybook when it holds names and nothing holds numbers', async () => {
    expect(await journalsOf(alone('Bank', 'Bank'))).toMatchObject([{ daybook: 'Bank' }, { daybook: 'Bank' }]);
  });

  it('gives the ids where it parts the journals by itself', async () => {
    expect(await idsOf(alone('JV-1', 'JV-2'))).toEqual(['2026//JV-1', '2026//JV-2']);
    expect(await idsOf(numbered('1', '2'))).toEqual(['2026//1', '2026//2']);
    expect(await idsOf(numbered('Bank', 'Sales'))).toEqual(['2026//Bank', '2026//Sales']);
  });
});

describe('a column of numbers under an unknown header', () => {
  it('is left alone where the journals are whole without it', async () => {
    const content = rows('Date,Doc,Account,Debit,Credit', ...pair('2026-03-03,7'), ...pair('2026-03-04,8'));
    expect(await idsOf(content)).toEqual(['2026//', '2026//#2']);
  });

  it('gathers journals that are scattered over the accounts', async () => {
    const [[a, b], [c, d]] = [pair('2026-03-03,7'), pair('2026-03-04,8')];
    expect(await idsOf(rows('Date,Doc,Account,Debit,Credit', a, c, b, d))).toEqual(['2026//7', '2026//8']);
  });
});

describe('a number that is used again right below', () => {
  const TWO = ['2026//1001', '2026//1001#2'];

  it.each(['2026-03-03', '2026-03-25'])('is another journal under another type, on %s', async (date) => {
    const content = rows(
      'Date,Transaction Type,Num,Account,Debit,Credit',
      ...pair('2026-03-03,Check,1001'),
      ...pair(`${date},Invoice,1001`),
    );
    expect(await idsOf(content)).toEqual(TWO);
  });

  it('is another journal after a total', async () => {
    const lines = [...pair('2026-03-03,1001'), ',,,5.00,5.00', ...pair('2026-03-25,1001')];
    expect(await idsOf(rows('Date,Num,Account,Debit,Credit', ...lines))).toEqual(TWO);
  });

  it('is another journal where only first rows have a number', async () => {
    const lines = ['2026-03-03,1001,4000,5,', ',,1100,,5', '2026-03-25,1001,4000,7,', ',,1100,,7'];
    expect(await idsOf(rows('Date,Num,Account,Debit,Credit', ...lines))).toEqual(TWO);
  });
});

describe('a table without a header', () => {
  const lines = [
    '2026-03-25,4000,4,1200.00,0.00',
    '2026-03-25,1100,4,0.00,1200.00',
    '2026-03-26,4000,5,80.00,0.00',
    '2026-03-26,1100,5,0.00,80.00',
  ];
  const columns = { date: '1', account: '2', debit: '4', credit: '5' };
  const JOURNALS = ['2026// 4000=1200.00 1100=-1200.00', '2026//#2 4000=80.00 1100=-80.00'];

  it.each([
    ['as it is', rows(...lines)],
    ['below a title', rows('Harbour Works', ...lines)],
    ['with a cell that is also a header', rows(...lines.map((line, i) => `${line},${i === 2 ? 'Invoice' : 'x'}`))],
    ['or with one that is not known', rows('Wann,Sachkonto,Beleg,Soll,Haben', ...lines)],
  ])('is read from its first row, %s', async (_, content) => {
    expect((await booksOf(content, { columns })).journals).toEqual(JOURNALS);
    expect((await booksOf(await asWorkbook(content), { columns })).journals).toEqual(JOURNALS);
  });
});
