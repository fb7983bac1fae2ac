import { describe, expect, it } from 'vitest';
import { booksOf, rows } from '../../test/books.js';
import { journalsOf, refusal } from '../../test/files.js';
import { writtenDate } from './dates.js';
import { numberOf } from './numbers.js';

const amounts = (...cells) =>
  rows('Date;Journal number;Account;Amount', ...cells.map((cell, i) => `2026-03-25;1;${4000 + i};${cell}`));
const amountsOf = async (content) => (await journalsOf(content)).flatMap(({ lines }) => lines.map((l) => l.amount));

describe('an amount', () => {
  it.each([
    ['12500.50 D', '12500.50 C'],
    ['12.500,50 S', '12.500,50 H'],
    ['12500,50D', '12500,50K'],
    ['Dr 12,500.50', 'Cr. 12,500.50'],
    ['12 500,50 € débit', '12 500,50 € crédit'],
    ['12500,50 Bij', '12500,50 Af'],
    ['12500.50+', '12500.50-'],
    ["Fr. 12'500.50", 'CHF -12’500.50'],
    ['12 500,50 zł', '-12 500,50 PLN'],
    ['A$12,500.50', '(A$12,500.50)'],
    ['1.250050E+04', '-1.25005E4'],
  ])('is read from %s and %s', async (debit, credit) => {
    expect(await amountsOf(amounts(debit, credit))).toEqual(['12500.50', '-12500.50']);
  });

  it('is read from an exponent that shows no sign of rounding', async () => {
    expect(await amountsOf(amounts('1.5E+06', '-1e+05', '5E-02'))).toEqual(['1500000.00', '-100000.00', '0.05']);
  });

  it.each([
    [['1.23457E+11'], /line 2: .* may have rounded it/],
    [['1.23E+06'], /may have rounded it/],
    [['1.50E+06'], /may have rounded it/],
    [['1E+11'], /may have rounded it/],
    [['15 K', '20'], /need not be sides/],
    [['5.00 S', '5.00 C'], /need not be sides/],
    [['5.00 Dr', '5.00'], /on line 3 has none/],
    [['5.00 D', '-5.00 C'], /is not an amount/],
    [['€5.00', '-5.00 JPY'], /mixes currencies/],
  ])('is refused in %j', async (cells, message) => {
    await expect(journalsOf(amounts(...cells))).rejects.toMatchObject(refusal('bad-file', message));
  });

  it.each(['C100', '1001D', '12E3', 'H2'])('is not seen in the code %s', (code) => {
    expect(numberOf(code, '.')).toBeUndefined();
  });
});

it.each(['1.23457E+11,4000', '1,1.23457E+11'])('refuses the rounded number or account in %s', async (cells) => {
  const content = rows('Date,Journal number,Account,Amount', `2026-03-25,${cells},5.00`);
  await expect(journalsOf(content)).rejects.toMatchObject(refusal('bad-file', /line 2: .* may have rounded it/));
});

describe('a date', () => {
  const dated = (...dates) => rows('Date,Num,Account,Amount', ...dates.map((date, i) => `${date},${i + 1},4000,0.00`));
  const datesOf = async (content, options?) => (await journalsOf(content, options)).map(({ date }) => date);

  it.each(['en', 'nl', 'de', 'de-AT', 'fr', 'sv', 'nb', 'da', 'fi'])('is read with its month in %s', (locale) => {
    for (const month of ['long', 'short'] as const) {
      for (let i = 0; i < 12; i++) {
        const day = new Date(Date.UTC(2026, i, 3));
        const name = day.toLocaleDateString(locale, { month, timeZone: 'UTC' });
        expect(writtenDate(`3. ${name} 2026`, false)?.readings.dmy, name).toBe(day.toISOString().slice(0, 10));
      }
    }
  });

  it.each([
    ['20260105', '20260325'],
    ['05012026', '25032026'],
    ['5012026', '25032026'],
    ['1052026', '3252026'],
    ['260105', '260325'],
    ['50126', '250326'],
    ['5. Januar 2026', '25. März 2026'],
  ])('is read from %s and %s', async (...dates) => {
    expect(await datesOf(dated(...dates))).toEqual(['2026-01-05', '2026-03-25']);
  });

  it.each([
    ['02092015', 'dmy', '2015-09-02'],
    ['260325', 'ymd', '2026-03-25'],
  ])('such as %s needs its order named', async (written, dateOrder, date) => {
    await expect(journalsOf(dated(written))).rejects.toMatchObject(refusal('bad-file', /is ambiguous/));
    expect(await datesOf(dated(written), { dateOrder })).toEqual([date]);
  });
});

it('reads headings with the code after the name', async () => {
  const books = await booksOf(
    rows(
      'Harbour Works Ltd (12345678)',
      'Date,Source,Description,Reference,Debit,Credit,Running Balance',
      'Business Account (090)',
      'Opening Balance,,,,,,"5,000.00"',
      '03 Mar 2026,Spend Money,Workshop rent,R-7,,"1,200.00","3,800.00"',
      'Total Business Account (090),,,,0.00,"1,200.00",',
      'Closing Balance,,,,,,"3,800.00"',
      'HQ Rent (469)',
      '03 Mar 2026,Spend Money,Workshop rent,R-7,"1,200.00",,"1,200.00"',
      'Total HQ Rent (469),,,,"1,200.00",0.00,',
    ),
  );
  expect(books).toMatchObject({ journals: ['2026// 090=-1200.00 469=1200.00'], findings: [] });
});
