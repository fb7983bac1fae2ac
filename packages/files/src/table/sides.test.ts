import { describe, expect, it } from 'vitest';
import { asWorkbook, booksOf, rows } from '../../test/books.js';
import { journalsOf, refusal } from '../../test/files.js';

const amountsOf = async (content, options?) =>
  (await journalsOf(content, options)).flatMap(({ lines }) => lines.map(({ amount }) => amount));

describe("a bank statement's column of directions", () => {
  const statement = (header, out, into) =>
    rows(`Datum,Rekening,${header},Bedrag`, `20260303,1100,${out},1200.00`, `20260325,1100,${into},363.75`);

  it.each([
    ['Af Bij', 'Af', 'Bij'],
    ['In/Out', 'OUT', 'IN'],
    ['Typ', 'Uttag', 'Insättning'],
    ['CdtDbtInd', 'DBIT', 'CRDT'],
    ['Indicator', 'C', 'D'],
    ['Teken', '-', '+'],
    ['Kz', 'H', 'S'],
    ['Kz', 'Haben', 'Soll'],
    ['Sens', 'Crédit', 'Débit'],
    ['Sens', '-1', '+1'],
    ['D/K', 'K', 'D'],
  ])('is read under the header %s', async (header, out, into) => {
    const content = statement(header, out, into);
    expect(await amountsOf(content)).toEqual(['-1200.00', '363.75']);
    expect(await amountsOf(content, { columns: { side: header } })).toEqual(['-1200.00', '363.75']);
    expect(await amountsOf(await asWorkbook(content))).toEqual(['-1200.00', '363.75']);
  });

  it('is refused, not passed over, where its words are not known', async () => {
    await expect(journalsOf(statement('Ki/Be', 'Ki', 'Be'))).rejects.toThrow(/line 2: .* is neither debit nor credit/);
  });

  it.each([
    ['S', 'C'],
    ['-', 'D'],
  ])('is refused where it has %s and %s, which are no pair', async (one, other) => {
    await expect(journalsOf(statement('X', one, other))).rejects.toThrow(/line 3: .* need not be debit and credit/);
  });

  it('follows the option for a plus where it holds signs', async () => {
    expect(await amountsOf(statement('Teken', '-', '+'), { plus: 'credit' })).toEqual(['1200.00', '-363.75']);
  });

  it('is suspected in any column of two words beside unsigned amounts', async () => {
    const content = `${statement('X', 'Terhelés', 'Jóváírás')}20260326,1100,Terhelés,1.00\n20260327,1100,Terhelés,2.00\n`;
    await expect(journalsOf(content)).rejects.toMatchObject(refusal('bad-file', /"X" on line 1 may hold the sides/));
    expect(await amountsOf(content, { plus: 'debit' })).toHaveLength(4);
  });

  it('is not applied to amounts that have their signs', async () => {
    const content = rows('Date,Account,Details,Amount', '2026-03-03,1100,DEBIT,-5', '2026-03-04,1100,CREDIT,7');
    expect(await amountsOf(content)).toEqual(['-5.00', '7.00']);
  });
});

it.each([
  ['2400.00', []],
  ['2500.00', ['control-total']],
])('reads S and H, and checks a total of %s against both sides together', async (total, findings) => {
  const lines = ['2026-03-25,1,6000,1200.00,S', '2026-03-25,1,1020,1200.00,H', `Total,,,${total},`];
  const books = await booksOf(rows('Date,Journal number,Account,Amount,Side', ...lines));
  expect(books).toMatchObject({ journals: ['2026//1 6000=1200.00 1020=-1200.00'], findings });
});

describe('two accounts and a side', () => {
  const table = (header, cells) =>
    rows(`Date,Journal number,Debit,Credit,Amount,${header}`, `2026-03-25,1,4000,1100,${cells}`);

  it('turns the accounts round on a credit', async () => {
    expect((await booksOf(table('D/C', '1200.00,C'))).journals).toEqual(['2026//1 4000=-1200.00 1100=1200.00']);
    expect((await booksOf(table('D/C', '1200.00,D'))).journals).toEqual(['2026//1 4000=1200.00 1100=-1200.00']);
  });

  it.each([
    ['D/C', '-1200.00,C'],
    ['S/H', '1200.00,H'],
    ['Sens', '1200.00,C'],
  ])('refuses %s with %s', async (header, cells) => {
    await expect(journalsOf(table(header, cells))).rejects.toMatchObject({
      message: expect.stringContaining('line 2'),
      hint: expect.stringContaining('--column side='),
    });
  });
});

describe("amounts that are positive on each account's usual side", () => {
  const ledger = (number) =>
    rows(
      ',Date,Transaction Type,Num,Amount,Balance',
      '1100 Checking,,,,,',
      `,03/03/2026,Check,${number},-1200.00,-1200.00`,
      `,03/25/2026,Sales Receipt,${number},363.75,-836.25`,
      'Total for 1100 Checking,,,,-836.25,',
      '4000 Sales,,,,,',
      `,03/25/2026,Sales Receipt,${number},363.75,363.75`,
      '6100 Rent,,,,,',
      `,03/03/2026,Check,${number},1200.00,1200.00`,
    );

  it('are read where the journals and a well-known account leave one choice', async () => {
    const content = ledger('1001').replace('4000 Sales,,,,,', '4000 Sales,,,,,\n,Beginning Balance,,,,100.00');
    expect(await booksOf(content.replace('363.75,363.75', '363.75,463.75'))).toEqual({
      journals: ['2026//1001 1100=-1200.00 6100=1200.00', '2026//1001#2 1100=363.75 4000=-363.75'],
      openings: ['4000=-100.00'],
      findings: [],
    });
    expect(await amountsOf(ledger(''))).toEqual(['-1200.00', '363.75', '-363.75', '1200.00']);
  });

  it.each([
    ['no account is well known', ledger('1001').replace(/Checking|Sales(?=,)|Rent/g, 'Other')],
    ['the well-known accounts disagree', ledger('1001').replace('6100 Rent', '6100 Revenue')],
    [
      'a side is open',
      `${ledger('1001')}7000 A,,,,,\n,03/26/2026,,7,5.00,5.00\n7001 B,,,,,\n,03/26/2026,,7,5.00,5.00\n`,
    ],
  ])('are refused where %s', async (_, content) => {
    await expect(journalsOf(content)).rejects.toMatchObject(refusal('bad-file', /line \d+: .*usual side/));
    expect(await amountsOf(content, { plus: 'debit' })).toContain('363.75');
  });

  it('are not seen in one wrong sign among journals that balance', async () => {
    const pair = (number, sign) => [`2026-03-03,${number},1100,5`, `2026-03-03,${number},8000,${sign}5`];
    expect(await journalsOf(rows('Date,Num,Account,Amount', ...pair(1, '-'), ...pair(2, '')))).toHaveLength(2);
  });
});
