import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { journalsOf, open, refusal } from '../../test/files.js';
import { CLEAN, csv, point, postingsOf, table } from '../../test/tables.js';

const comma = (cents) => point(cents).replace('.', ',');
const grouped = (cents, thousands, mark) =>
  point(cents)
    .replace('.', '|')
    .replace(/\B(?=(\d{3})+\|)/g, thousands)
    .replace('|', mark);
const sides =
  (unused, credit = (cents) => comma(-cents)) =>
  (cents) =>
    cents > 0 ? [comma(cents), unused] : [unused, credit(cents)];
const DUTCH = ['Datum', 'Boekstuk', 'Grootboekrek.', 'Omschrijving', 'Debet', 'Credit'];

describe('one ledger, saved in other ways', () => {
  it.each([';', ',', '\t', '|'])('with the separator %j and any line end', async (separator) => {
    for (const end of ['\n', '\r\n', '\r']) expect(await postingsOf(csv(table(), separator, end))).toEqual(CLEAN);
    expect(await postingsOf(`sep=${separator}\n${csv(table(), separator).trimEnd()}`)).toEqual(CLEAN);
  });

  it.each([
    ['utf8', false],
    ['utf8', true],
    ['utf16le', true],
    ['utf16be', true],
    ['utf16le', false],
    ['windows-1252', false],
  ])('in %s (mark: %s)', async (encoding, addBOM) => {
    const rows = table({
      headers: ['Päivämäärä', 'Tosite', 'Tili', 'Selite', 'Debet €', 'Kredit €'],
      amount: sides('–'),
    });
    const bytes = iconv.encode(csv(rows), encoding, { addBOM });
    expect(await postingsOf(bytes)).toEqual(CLEAN);
    expect((await journalsOf(bytes))[0].description).toBe('Café; "De Hoek"');
  });

  it.each([
    [DUTCH],
    [['FLDDATUM', 'fldBoekingcode', 'fldGrootboeknummer', 'fldOmschrijving', 'fldDebet', 'fldCredit']],
    [['bokföringsdatum', 'ver.nr', 'kontonr', 'text', 'debet', 'kredit']],
    [[' Booking Date ', 'VOUCHER NUMBER', 'account_number', 'Memo', 'Debit (EUR)', 'Credit (EUR)']],
    [['Pvm', 'Tosite', 'Nro', 'Tili', 'Debet', 'Kredit']],
  ])('under the headers %j', async (headers) => {
    expect(await postingsOf(csv(table({ headers, amount: sides('') })))).toEqual(CLEAN);
  });

  it.each([
    comma,
    (cents) => grouped(cents, '.', ','),
    (cents) => grouped(cents, ',', '.'),
    (cents) => `${grouped(cents, '\u00a0', ',')} €`,
    (cents) => `EUR ${grouped(cents, "'", '.')}`,
    (cents) => grouped(cents, '\u202f', ',').replace('-', '−'),
    (cents) => comma(cents).replace(/-(.*)/, '$1-').replace(/,00$/, ',-'),
    (cents) => grouped(cents, ',', '.').replace(/-(.*)/, '($1)'),
    (cents) => point(cents).replace(/\.?0+$/, ''),
  ])('with amounts spelt as %s', async (spell) => {
    expect(await postingsOf(csv(table({ amount: (cents) => [spell(cents)] })))).toEqual(CLEAN);
  });

  it.each([
    ['05-01-2026', '17-02-2026'],
    ['5.1.2026', '17.2.2026'],
    ['1/5/2026', '2/17/2026'],
    ['05/01/26', '17/02/26'],
    ['20260105', '20260217'],
    ['2026/01/05 00:00:00', '2026-02-17T00:00:00Z'],
    ['5 Jan 2026', 'February 17, 2026'],
    ['5. tammikuuta 2026', '17-feb-26'],
    ['46027', '46070'],
  ])('with dates such as %s and %s', async (first, second) => {
    expect(await postingsOf(csv(table({ date: (day) => (day === '2026-01-05' ? first : second) })))).toEqual(CLEAN);
  });

  it.each([
    ['a nought on the unused side', DUTCH, sides('0')],
    ['negative credits', DUTCH, sides('0', comma)],
    [
      'an amount and a side',
      [...DUTCH.slice(0, 4), 'Bedrag', 'D/C'],
      (cents) => [comma(Math.abs(cents)), cents > 0 ? 'D' : 'C'],
    ],
    [
      'a signed amount and a side',
      [...DUTCH.slice(0, 4), 'Bedrag', 'D/C'],
      (cents) => [comma(cents), cents > 0 ? 'debit' : 'credit'],
    ],
    [
      'a base amount beside a foreign one',
      [...DUTCH.slice(0, 4), 'Bedrag', 'Basisbedrag', 'Valuta'],
      (cents) => [comma(2 * cents), comma(cents), 'USD'],
    ],
  ])('with %s', async (_, headers, amount) => {
    expect(await postingsOf(csv(table({ headers, amount })))).toEqual(CLEAN);
  });

  it('with titles, empty rows, a repeated header, totals, and voucher fields on the first line only', async () => {
    const [header, a, b, c, d, e] = table({ headers: DUTCH, amount: sides('') });
    const bare = (row) => ['', '', ...row.slice(2)];
    const rows = [
      ['Bakkerij Test'],
      ['Periode', '2026'],
      [],
      header,
      a,
      bare(b),
      ['', '', '', '', '12345,67', '12345,67'],
      ['', ''],
      header,
      c,
      bare(d),
      bare(e),
    ];
    const content = csv([...rows, ['Totaal', '', '', '', '13495,17', '13495,17'], ['Afgedrukt door Test']]);
    expect(await postingsOf(content)).toEqual(CLEAN);
    expect(await (await open(content)).findings()).toEqual([]);
  });
});

describe('a file that does not tell', () => {
  const two = (date, amount, headers = 'Date;Number;Account;Amount') =>
    `${headers}\n${date};1;4100;${amount}\n${date};1;1100;-${amount}\n`;

  it('names the option that settles the order of its dates', async () => {
    await expect(journalsOf(two('03/04/2026', '5'))).rejects.toMatchObject({
      message: expect.stringMatching(/"03\/04\/2026" on line 2/),
      hint: expect.stringContaining('--date-order'),
    });
    expect((await journalsOf(two('03/04/2026', '5'), { dateOrder: 'mdy' }))[0].date).toBe('2026-03-04');
  });

  it('takes the order from points, a period or Dutch headers', async () => {
    expect((await journalsOf(two('03.04.2026', '5')))[0].date).toBe('2026-04-03');
    expect((await journalsOf(two('3;03/04/2026', '5', 'Period;Date;Number;Account;Amount')))[0].date).toBe(
      '2026-03-04',
    );
    expect(await (await open(two('03-04-2026', '5', 'Datum;Boekstuk;Rekening;Bedrag'))).layout()).toMatchObject({
      dateOrder: 'dmy',
      notes: [expect.stringContaining('Dutch'), expect.stringContaining('--plus credit')],
    });
  });

  it('names the option that settles 1.234', async () => {
    await expect(journalsOf(two('2026-01-01', '1.234'))).rejects.toMatchObject({
      hint: expect.stringContaining('--decimal'),
    });
    expect((await journalsOf(two('2026-01-01', '1.234'), { decimal: ',', plus: 'credit' }))[0].lines[0].amount).toBe(
      '-1234.00',
    );
  });

  it('takes its columns by header or by position', async () => {
    const content = two('2026-01-01', '5', 'Wann;Beleg;Sachkonto;Wert');
    await expect(open(content)).rejects.toMatchObject({ hint: expect.stringContaining('--column') });
    expect(
      await postingsOf(content, { columns: { date: 'wann', number: 2, account: 'Sachkonto', amount: '4' } }),
    ).toHaveLength(2);
    await expect(open(content, { columns: { date: 'Tag' } })).rejects.toThrow(/no column "Tag"/);
  });
});

it.each([
  ['an amount that is none', '2026-01-01,1,4100,12x\n', /line 3: "12x" is not an amount/],
  ['a day that does not exist', '2026-02-30,2,4100,1\n', /line 3: "2026-02-30" is not a date/],
  ['an amount without an account', '2026-01-01,1,,7\n', /line 3: .*no account/],
  ['a decimal comma without quotes', '2026-01-01,1,4100,12,50\n', /line 3: the row has 5 cells/],
  ['two decimal marks', '2026-01-01,1,4100,"12,50"\n', /"5.00" on line 2, but "12,50" on line 3/],
  ['a quote that never closes', '2026-01-01,1,"4100,1\n', /cut off/],
  ['a last row that is cut off', '2026-01-01,1,41', /line 3: .*cut off/],
])('refuses %s', async (_, row, message) => {
  await expect(journalsOf(`Date,Number,Account,Amount\n2026-01-01,1,1100,5.00\n${row}`)).rejects.toMatchObject(
    refusal('bad-file', message),
  );
});
