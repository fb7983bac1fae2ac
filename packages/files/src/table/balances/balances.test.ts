import { describe, expect, it } from 'vitest';
import { asWorkbook, booksOf, rows } from '../../../test/books.js';

const HEADER = 'Account,Date,Journal number,Description,Debit,Credit,Balance';
const ledger = (...lines) => booksOf(rows(HEADER, ...lines));

describe('dated totals', () => {
  const report = (label, total = '363.75', [one, two] = ['1', '2']) =>
    rows(
      'Date,Journal number,Description,Account,Debit,Credit',
      `2026-03-03,${one},Workshop rent,1100,,1200.00`,
      `2026-03-25,${two},Repairs,1100,363.75,`,
      `2026-12-31,,${label},1100,${total},1200.00`,
      `2026-03-03,${one},Workshop rent,4000,1200.00,`,
      `2026-12-31,,${label},4000,1200.00,`,
      `2026-03-25,${two},Repairs,8000,,363.75`,
      `2026-12-31,,${label},8000,,363.75`,
    );
  const journals = ['2026//1 1100=-1200.00 4000=1200.00', '2026//2 1100=363.75 8000=-363.75'];

  it.each(['Total', 'Totaal mutaties', 'Summe', 'Összesen', ''])(
    'are no postings under the label %j',
    async (label) => {
      expect(await booksOf(report(label))).toEqual({ journals, openings: [], findings: [] });
      expect((await booksOf(await asWorkbook(report(label)))).journals).toEqual(journals);
    },
  );

  it('are found without journal numbers', async () => {
    expect((await booksOf(report('Total', '363.75', ['', '']))).journals).toHaveLength(4);
  });

  it.each(['Total', 'Összesen'])('are reported when the rows do not give them (%s)', async (label) => {
    expect(await booksOf(report(label, '400.00'))).toMatchObject({ journals, findings: ['control-total'] });
  });

  it('are not seen in fuel from Total', async () => {
    const fuel = (date, text) => [`4500,${date},,${text},50,,`, `1100,${date},,${text},,50,`];
    expect((await ledger(...fuel('2026-03-03', 'Shell'), ...fuel('2026-03-04', 'Total'))).journals).toHaveLength(2);
  });
});

describe('a dated row with a balance', () => {
  const lines = ['1100,2026-03-03,1,Rent,,1200.00,3800.00', '4000,2026-03-03,1,Rent,1200.00,,1200.00'];
  const books = { journals: ['2026//1 1100=-1200.00 4000=1200.00'], openings: ['1100=5000.00'], findings: [] };

  it.each([
    '1100,2026-01-01,,,,,5000.00',
    '1100,2026-01-01,,Nyitó,0.00,0.00,5000.00',
    '1100,2026-03-03,,Beginsaldo,,,5000.00',
    '1100,2026-01-01,,Opening balance,5000.00,,5000.00',
    '1100,2026-01-01,OB,Opening balance,,,5000.00',
    ',,,Opening balance,,,5000.00',
  ])('opens the account: %s', async (row) => {
    expect(await ledger(row, ...lines)).toEqual(books);
  });

  it.each(['1100,2026-12-31,,,,,', '1100,2026-12-31,,Eindsaldo,,,', ',,,Closing balance,,,'])(
    'closes the account: %s',
    async (row) => {
      const closingAt = (balance) => ledger('1100,2026-01-01,,,,,5000.00', lines[0], row + balance, lines[1]);
      expect(await closingAt('3800.00')).toEqual(books);
      expect(await closingAt('3700.00')).toEqual({ ...books, findings: ['closing-balance'] });
    },
  );

  it('is not seen in a row whose amount is unreadable', async () => {
    await expect(ledger('1100,2026-01-01,,,NaN,0.00,5000.00', ...lines)).rejects.toThrow(
      /line 2: "NaN" is not an amount/,
    );
  });

  it('is reported when the balance is unreadable', async () => {
    expect((await ledger('1100,2026-01-01,,,,,n/a', ...lines)).findings).toContain('value-left-out');
  });

  it('is a journal where opening balances balance each other', async () => {
    expect(await ledger('1100,2026-01-01,,Opening balance,50,,', '0500,2026-01-01,,Opening balance,,50,')).toEqual({
      journals: ['2026// 1100=50.00 0500=-50.00'],
      openings: [],
      findings: [],
    });
  });
});

describe('a closing balance', () => {
  const card = (...lines) => booksOf(rows('Datum;Boekstuk;Omschrijving;Debet;Credit', '1300 Debiteuren', ...lines));
  const [OPENING, LINE] = [';;Beginsaldo;40,00;', '15-01-2026;7;Factuur;121,00;'];

  it.each([
    [';;Eindsaldo;161,00;', []],
    [';;Eindsaldo;;161,00', []],
    [';;Saldo;121,00;', []],
    [';;Eindsaldo;121,00;', ['closing-balance']],
    ['31-12-2026;;Eindsaldo;160,00;', ['closing-balance']],
  ])('in the row %s gives %j', async (row, findings) => {
    expect(await card(OPENING, LINE, row)).toEqual({
      journals: ['2026//7 1300=121.00'],
      openings: ['1300=40.00'],
      findings,
    });
  });

  it('is not counted again when it is brought forward', async () => {
    const pages = (amount) => card(OPENING, LINE, `;;Brought forward;${amount};`, '16-01-2026;8;Factuur;1,00;');
    expect(await pages('161,00')).toMatchObject({ openings: ['1300=40.00'], findings: [] });
    expect(await pages('171,00')).toMatchObject({ openings: ['1300=40.00'], findings: ['closing-balance'] });
  });

  it('counts an opening balance above the header', async () => {
    const content = rows(
      'Rekening;1300',
      'Beginsaldo;40,00',
      'Datum;Boekstuk;Omschrijving;Debet;Credit',
      LINE,
      ';;Eindsaldo;161,00;',
    );
    expect(await booksOf(content)).toMatchObject({ openings: ['1300=40.00'], findings: [] });
  });
});

describe('a column of balances', () => {
  /** Each line is an account, a day in March, an amount with debit positive, and the balance. */
  const column = (...lines) =>
    ledger(
      ...lines.map(([account, day, amount, balance], i) => {
        const sides = amount > 0 ? `${amount},` : `,${-amount}`;
        return `${account},2026-03-${10 + day},${i + 1},x,${sides},${balance}`;
      }),
    );
  const line = (text) => text.split(' ').map((word) => (word === '_' ? '' : Number(word)));
  const read = (text) => column(...text.split(', ').map(line));

  it.each([
    ['from nought', '11 1 10 10, 11 2 -3 7, 11 3 5 12', []],
    ['from an opening balance', '11 1 10 110, 11 2 -3 107, 11 3 5 112', ['11=100.00']],
    ['newest first', '11 3 5 112, 11 2 -3 107, 11 1 10 110', ['11=100.00']],
    ['newest first, with equal amounts', '11 3 5 115, 11 2 5 110, 11 1 5 105', ['11=100.00']],
    ['newest day first', '11 3 5 114, 11 2 -3 107, 11 2 2 109, 11 1 10 110', ['11=100.00']],
    ['shuffled within a day', '11 1 10 110, 11 2 2 109, 11 2 -3 107, 11 2 4 113, 11 3 1 114', ['11=100.00']],
    ["at each day's end", '11 1 10 107, 11 1 -3 107, 11 2 5 114, 11 2 2 114', ['11=100.00']],
    ['on some rows only', '11 1 10 _, 11 1 -3 107, 11 2 5 112', ['11=100.00']],
    ['with natural signs', '11 1 10 10, 11 2 5 15, 16 1 -10 60, 16 2 -5 65', ['16=-50.00']],
    ['without a minus', '11 1 10 10, 11 2 5 15, 11 3 -20 5, 11 4 -1 6', []],
    ['per account in a list by date', '11 1 10 110, 80 1 -10 -10, 11 2 5 115, 80 2 -5 -15', ['11=100.00']],
    ['over the whole file', '11 1 10 10, 80 1 -10 0, 11 2 5 5, 80 2 -5 0', []],
    ['over the whole file, by account', '11 1 10 10, 11 2 5 15, 80 1 -10 5, 80 2 -5 0', []],
    ['over the whole file, newest first', '80 2 50 0, 16 2 -50 -50, 16 1 -9 0, 11 1 9 9', []],
    ['per line, with equal amounts', '80 1 -5 -5, 16 1 -5 -5, 11 1 5 5, 11 1 5 5', []],
    ['per line', '11 1 10 10, 80 1 -10 -10, 11 2 5 5, 80 2 -5 -5', []],
    ['of open amounts', '13 1 10 0, 13 2 20 5, 13 3 30 30, 13 4 -10 0, 13 5 7 7', []],
  ])('is not faulted when it runs %s', async (_, text, openings) => {
    expect(await read(text)).toMatchObject({ openings, findings: [] });
  });

  it.each([
    ['a missing row', '11 1 10 10, 11 2 -3 7, 11 4 5 20', 'closing-balance'],
    ['a missing row, newest first', '11 4 5 20, 11 2 -3 7, 11 1 10 10', 'closing-balance'],
    ['a wrong balance', '11 1 10 10, 11 2 -3 8, 11 3 5 12', 'closing-balance'],
    ['a wrong second balance', '11 1 10 10, 11 2 -3 8, 80 1 -10 -10, 40 2 3 3', 'closing-balance'],
    ['a missing row in a cash book', '40 1 -10 -10, 80 2 30 20, 41 3 -5 15, 42 4 -1 9, 43 5 -1 8', 'control-total'],
    ['an opening balance of unknown side', '11 1 -12 38, 40 1 12 12', 'closing-balance'],
    ['an opening balance of no account', '40 1 -10 90, 80 2 30 120, 41 3 -5 115', 'value-left-out'],
  ])('shows %s', async (_, text, code) => {
    expect((await read(text)).findings).toEqual([code]);
  });

  it('gives a balance row the side that the lines show', async () => {
    expect(await ledger('1600,2026-01-01,,,,,500', '1600,2026-03-03,1,x,,100,600')).toMatchObject({
      openings: ['1600=-500.00'],
      findings: [],
    });
  });

  it('may start anew in a new year', async () => {
    const lines = ['4000,2025-11-03,1,x,5,,5', '4000,2025-12-03,2,x,6,,11', '4000,2026-01-03,3,x,7,,7'];
    expect(await ledger(...lines)).toMatchObject({ openings: [], findings: [] });
  });
});
