import { describe, expect, it } from 'vitest';
import { booksOf, rows } from '../../test/books.js';
import { journalsOf, open } from '../../test/files.js';

const accountsOf = async (content) => (await journalsOf(content)).flatMap(({ lines }) => lines.map((l) => l.account));
const withAccounts = (...accounts) =>
  rows('Date;Num;Account;Debit;Credit', ...accounts.map((account) => `2026-03-03;1;${account};5;`));

describe('the account in a cell', () => {
  it.each([
    [['Bank - Savings', 'Bank - Current']],
    [['Pankki – Säästö', 'Vuokra']],
    [['VAT - Input', 'VAT - Output', '1100']],
    [['6100 Premises:Rent', '6100 Premises:Power']],
    [['2025 Bonus', '2025 Loan', 'Checking', 'Sales']],
  ])('is the whole text in %j', async (names) => {
    expect(await accountsOf(withAccounts(...names))).toEqual(names);
  });

  it.each([
    ['6100 Premises:6110 Rent', '6110'],
    ['6100 · Premises:6110 · Rent:6111 · Yard', '6111'],
    ['6100 Premises : 6110 Rent', '6110'],
    ['6100 - Huisvesting > 6110 - Huur', '6110'],
    ['6110 Premises:Rent', '6110'],
    ['2000 Accruals - 2025 audit', '2000'],
    ['1900 Kassa: 2026 vuokra', '1900'],
    ['DIFF - Differences', 'DIFF'],
    ['NL00 TEST 0000 0000 01', 'NL00TEST0000000001'],
  ])('%s is %s', async (text, code) => {
    expect(await accountsOf(withAccounts(text))).toEqual([code]);
  });

  it('stays one when a numbered account has two names, with a note', async () => {
    const content = withAccounts('4000 Rent', '4000 Huur');
    expect(await accountsOf(content)).toEqual(['4000', '4000']);
    expect((await (await open(content)).layout()).notes).toEqual([expect.stringContaining('one account, 4000')]);
  });

  it('is told apart in headings and in rows with two accounts too', async () => {
    const under = (heading) => [heading, '2026-03-03;1;5;'];
    const headings = ['6100 Premises:6110 Rent', 'VAT - Input', 'VAT - Output'];
    expect(await accountsOf(rows('Date;Num;Debit;Credit', ...headings.flatMap(under)))).toEqual([
      '6110',
      'VAT - Input',
      'VAT - Output',
    ]);
    expect(await accountsOf(rows('Date;Debit;Credit;Amount', '2026-03-03;Bank - A;Bank - B;5'))).toEqual([
      'Bank - A',
      'Bank - B',
    ]);
  });

  it('leaves the daybook in an id as short as it is', async () => {
    const content = rows(
      'Date;Daybook;Num;Account;Amount',
      '2026-03-03;Bank - ING;1;10;5',
      '2026-03-03;Bank - ING;1;20;-5',
    );
    expect((await booksOf(content)).journals).toEqual(['2026/Bank/1 10=5.00 20=-5.00']);
  });
});

describe('an empty account code', () => {
  const lines = [
    '03 Mar 2026,469,Rent,Workshop rent,41,1200.00,',
    '03 Mar 2026,,Business Account,Workshop rent,41,,1200.00',
    '25 Mar 2026,200,Sales,Repairs,42,,363.75',
    '25 Mar 2026,,Business Account,Repairs,42,363.75,',
  ];

  it.each([
    'Date,Account Code,Account,Description,Journal ID,Debit,Credit',
    'Datum,Kontonr,Kontonamn,Text,Vernr,Debet,Kredit',
  ])('gives way to the name under %s', async (header) => {
    expect(await accountsOf(rows(header, ...lines))).toEqual(['469', 'Business Account', '200', 'Business Account']);
  });

  it('is refused in a list by journal that has no names', async () => {
    const content = rows('Date,Account,Other,Description,Journal ID,Debit,Credit', ...lines);
    await expect(journalsOf(content)).rejects.toThrow(/line 3: .*no account/);
  });

  it.each(['', 'Bank'])('is the account above in a ledger by account (name: %j)', async (name) => {
    const content = rows(
      'Account,Account name,Date,Num,Debit,Credit',
      '1100,Bank,2026-03-03,1,,5',
      `,${name},2026-03-04,2,,7`,
      '4000,Rent,2026-03-03,1,5,',
      ',,2026-03-04,2,7,',
    );
    expect(await accountsOf(content)).toEqual(['1100', '4000', '1100', '4000']);
  });
});
