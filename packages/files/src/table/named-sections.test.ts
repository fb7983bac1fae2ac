import { describe, expect, it } from 'vitest';
import { booksOf, rows } from '../../test/books.js';
import { journalsOf } from '../../test/files.js';
import { postingsIn } from '../../test/inferred.js';

const HEADER = 'Date,Description,Debit,Credit';
const debited = (name, total) => [name, '2026-03-03,Start,5.00,', `${total},,5.00,`];
const credited = (name, total) => [name, '2026-03-14,Start,,5.00', `${total},,,5.00`];

describe('sections under bare names', () => {
  it.each([
    ['Bank', 'Total Bank', 'Capital', 'Total Capital'],
    ['Bank', 'Total for Bank', 'Opening Balance Equity', 'Total for Opening Balance Equity'],
    ['Bank', 'Total', 'Capital', 'Total'],
  ])('are accounts: %s … %s, %s … %s', async (first, firstTotal, second, secondTotal) => {
    const table = rows(HEADER, ...debited(first, firstTotal), ...credited(second, secondTotal));
    expect(await postingsIn(table)).toEqual([`${first}=5.00`, `${second}=-5.00`]);
  });

  it('keep the opening balance of an account without postings apart', async () => {
    const idle = ['Savings', 'Opening Balance,,70.00,', 'Total Savings,,0.00,0.00'];
    const table = rows(HEADER, ...debited('Bank', 'Total Bank'), ...idle, ...credited('Capital', 'Total Capital'));
    expect((await booksOf(table)).openings).toEqual(['Savings=70.00']);
  });

  it('take the opening balance from their heading', async () => {
    const table = rows(
      ',Date,Debit,Credit,Balance',
      ...['Bank,,,,70.00', ',2026-03-03,5.00,,75.00', 'Total Bank,,5.00,0.00,75.00'],
      ...[
        'Opening Balance Equity,,,,-70.00',
        ',2026-03-14,,5.00,-75.00',
        'Total Opening Balance Equity,,0.00,5.00,-75.00',
      ],
    );
    expect(await postingsIn(table)).toEqual(['Bank=5.00', 'Opening Balance Equity=-5.00']);
    expect((await booksOf(table)).openings).toEqual(['Bank=70.00', 'Opening Balance Equity=-70.00']);
  });

  it('are accounts among headings with codes', async () => {
    const table = rows(HEADER, ...debited('Bank (090)', 'Total Bank (090)'), ...credited('Capital', 'Total Capital'));
    expect(await postingsIn(table)).toEqual(['090=5.00', 'Capital=-5.00']);
  });

  it('are no accounts where each balances by itself, as daybooks do', async () => {
    const daybook = (name) => [name, '2026-03-03,In,5.00,', '2026-03-03,Out,,5.00', `Total ${name},,5.00,5.00`];
    const table = rows(HEADER, ...daybook('Sales'), ...daybook('Purchases'));
    await expect(journalsOf(table)).rejects.toMatchObject({ code: 'bad-file' });
  });
});

describe('sections under a labelled code', () => {
  it.each(['Compte', 'Conto:', 'Cuenta:', 'Nominal code'])('are found after %s', async (label) => {
    const table = rows(HEADER, ...debited(`${label} 512 Bank`, 'Total'), ...credited(`${label} 101 Capital`, 'Total'));
    expect(await postingsIn(table)).toEqual(['512=5.00', '101=-5.00']);
  });

  it('go before a column "Account" that holds the customer', async () => {
    const header = 'Date,Account,Debit,Credit';
    const table = rows('N/C:,1100', header, '2026-03-03,CUS001,5.00,', 'N/C:,4000', header, '2026-03-14,CUS001,,5.00');
    expect(await postingsIn(table)).toEqual(['1100=5.00', '4000=-5.00']);
  });
});

describe('a column with the name of the account and the numbers below it', () => {
  it('joins the lines of each journal', async () => {
    const table = rows(
      'Konto;Namn/Vernr;Datum;Debet;Kredit',
      '1510;Kundfordringar;;;',
      ';A 1;2026-03-03;5,00;',
      ';A 2;2026-03-14;7,00;',
      '3001;Försäljning;;;',
      ';A 1;2026-03-03;;5,00',
      ';A 2;2026-03-14;;7,00',
    );
    expect(await postingsIn(table)).toEqual(['1510=5.00 3001=-5.00', '1510=7.00 3001=-7.00']);
  });
});

describe('labels in single quotes', () => {
  it('are no accounts', async () => {
    const table = rows(
      'Posting Date,Account,Debit,Credit,Balance',
      ",'Opening',0.0,0.0,0.0",
      '2026-03-03,1100,5.0,0.0,5.0',
      '2026-03-03,4000,0.0,5.0,0.0',
      ",'Total',5.0,5.0,0.0",
      ",'Closing (Opening + Total)',5.0,5.0,0.0",
    );
    expect(await postingsIn(table)).toEqual(['1100=5.00 4000=-5.00']);
    expect((await booksOf(table)).findings).toEqual([]);
  });
});
