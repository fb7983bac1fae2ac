import { describe, expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { findingsOf, journalsOf, open, refusal } from '../../test/files.js';
import { CLEAN, POSTINGS, postingsOf } from '../../test/tables.js';

const idsAndAmounts = async (content) =>
  (await journalsOf(content)).map(
    ({ id, lines }) => `${id} ${lines.map(({ account, amount }) => `${account}:${amount}`).join(' ')}`,
  );

it('reads an account card, whose account is in its title', async () => {
  const card = `Kaart\nGrootboekrekening;1300 - Debiteuren\n\nNr.;Datum;Bkst.nr.;Dagboek;Omschrijving;Debet;Credit
;;;;Beginsaldo;40,00;\n1;15-01-2026;7;80 - Verkoop;Totaal pakket;121,00;\n2;20-01-2026;3;20 - Bank;Betaling;;100,00
;;;;Totaal;121,00;100,00\n;;;;Eindsaldo;61,00;\n`;
  expect(await idsAndAmounts(card)).toEqual(['2026/80/7 1300:121.00', '2026/20/3 1300:-100.00']);
  const file = await open(card);
  expect(await file.openingBalances()).toEqual([{ account: '1300', amount: '40.00' }]);
  expect([await file.accounts(), await file.findings()]).toEqual([[{ code: '1300', name: 'Debiteuren' }], []]);
});

it('reads a report with a heading per voucher in one cell', async () => {
  const report =
    'Tili;Selite;Debet;Kredit\nTosite 12 5.1.2026 Vuokra\n4100 Vuokrat;;5,00;\n1910 Pankki;;;5,00\nYhteensä;;5,00;5,00\n';
  expect(await journalsOf(report)).toMatchObject([
    { number: '12', date: '2026-01-05', description: 'Vuokra', lines: [{ account: '4100' }, { account: '1910' }] },
  ]);
});

it('reads two postings from one row', async () => {
  expect(await idsAndAmounts('pvm;tosite;debet;kredit;summa\n5.1.2026;1;4100;1910.0;12,50\n')).toEqual([
    '2026//1 4100:12.50 1910:-12.50',
  ]);
});

it('parts a number that repeats, and keeps a statement with several dates whole', async () => {
  const pair = (date, number) => `${date},${number},1100,5\n${date},${number},8000,-5\n`;
  const header = 'Date,Number,Account,Amount\n';
  expect(await journalsOf(header + pair('2026-01-01', 1) + pair('2026-01-02', 2) + pair('2026-03-01', 1))).toHaveLength(
    3,
  );
  expect(await journalsOf(header + pair('2026-01-01', 1) + pair('2026-01-02', 1))).toMatchObject([
    { lines: [{}, {}, { date: '2026-01-02' }, {}] },
  ]);
});

it('forms journals where there are no numbers, and says so', async () => {
  const content =
    'Date,Account,Debit,Credit\n2026-01-01,1100,5,\n2026-01-01,8000,,5\n2026-01-01,1100,6,\n2026-01-01,8000,,6\n';
  expect(await journalsOf(content)).toHaveLength(2);
  expect((await (await open(content)).layout()).notes).toEqual([expect.stringContaining('--column number')]);
});

it('reports a total that the rows do not give', async () => {
  expect(await findingsOf('Date,Number,Account,Debit,Credit\n2026-01-01,1,1100,5,\nTotal,,,9,9\n')).toMatchObject([
    { code: 'control-total' },
  ]);
});

it("tells Twinfield's party from its cost centre by the account", async () => {
  const [{ lines }] = await journalsOf(
    'Datum;Boekst.nr.;Grootboekrek.;Kpl./rel.;Basisbedrag\n2026-01-01;1;1300;1042;5\n2026-01-01;1;8000;00100;-5\n',
  );
  expect(lines).toMatchObject([{ party: { code: '1042' } }, { dimensions: [{ type: 'cost-centre', code: '00100' }] }]);
});

describe('a workbook that another library wrote', () => {
  const header = ['Date', 'Number', 'Account', 'Description', 'Amount'];
  const rows = POSTINGS.map(([date, number, account, text, cents]) => [
    { value: new Date(date), type: Date, format: 'dd/mm/yyyy' },
    Number(number),
    { value: Number(account), type: Number, format: '0000' },
    text,
    // As a formula would leave it: 12345.670000000158.
    cents / 100 + 1e6 + 0.1 - 1e6 - 0.1,
  ]);
  const workbook = (...sheets) => writeXlsx(sheets.map(([sheet, data]) => ({ sheet, data }))).toBuffer();

  it('gives the cents, the dates and the leading zeros that its cells show', async () => {
    const content = await workbook(['Notes', [['Read me']]], ['Books', [['Ledger 2026'], [], header, ...rows]]);
    expect(await postingsOf(content)).toEqual(CLEAN);
    expect(await (await open(content)).layout()).toMatchObject({ sheet: 'Books', headerLine: 3 });
  });

  it('asks which sheet, when several hold journals', async () => {
    const content = await workbook(['2025', [header]], ['2026', [header, ...rows]]);
    await expect(open(content)).rejects.toMatchObject(refusal('bad-file', /several sheets/));
    expect(await postingsOf(content, { sheet: '2026' })).toEqual(CLEAN);
  });
});

describe('rows that are not what they seem', () => {
  const rows = (...lines) => `${lines.join('\n')}\n`;
  const LEDGER = 'Datum;Boekstuk;Omschrijving;Debet;Credit';
  const JOURNAL = 'Boekstuk;Datum;Rekening;Omschrijving;Debet;Credit';
  const ONE = ['2026//1 4500:100.00 1600:-100.00'];

  it.each([
    [
      'an account called Transport, and a page counter',
      rows(LEDGER, '4500 - Transport', '1 / 2', '15-01-2026;1;x;100,00;', '1600 Crediteuren', '15-01-2026;1;x;;100,00'),
    ],
    [
      'a text that starts with Total',
      rows(JOURNAL, '1;15-01-2026;4500;Total fuel;100,00;', ';;1600;Total fuel;;100,00'),
    ],
    [
      'a heading with its totals',
      rows(JOURNAL, '1;15-01-2026;;Transport;100,00;100,00', ';;4500;;100,00;', ';;1600;;;100,00'),
    ],
    [
      'subtotals without a label',
      rows(JOURNAL, '1;15-01-2026;4500;;100,00;', ';;4500;;100,00;0', '1;15-01-2026;1600;;;100,00', ';;1600;;0;100,00'),
    ],
    [
      'a summary per account',
      rows(
        JOURNAL,
        '1;15-01-2026;4500;;100,00;',
        '1;15-01-2026;1600;;;100,00',
        'Samenvatting',
        ';;4500;;100,00;',
        ';;1600;;;100,00',
      ),
    ],
    [
      'an account above its rows, with noughts',
      rows(JOURNAL, ';;4500;;0,00;0,00', '1;15-01-2026;;;100,00;', ';;1600;;0,00;0,00', '1;15-01-2026;;;;100,00'),
    ],
    [
      'a row of units',
      rows(JOURNAL, ';;;;EUR;EUR', '1;15-01-2026;4500 21% BTW;;100,00;', '1;15-01-2026;1 600;;;100,00'),
    ],
    [
      'Nro as the account',
      rows('Pvm;Tosite;Tilin numero;Tilin nimi;Debet;Kredit', '15.1.2026;1;4500;A;100;', '15.1.2026;1;1600;B;;100'),
    ],
  ])('%s', async (_, content) => {
    expect([await idsAndAmounts(content), await findingsOf(content)]).toEqual([ONE, []]);
  });

  it('takes the signs under which the vouchers balance, also among reversals', async () => {
    const reversal = rows(
      JOURNAL,
      '1;15-01-2026;10;;100;',
      '1;15-01-2026;20;;;100',
      '2;15-01-2026;10;;-50;',
      '2;15-01-2026;20;;;-30',
      '2;15-01-2026;30;;;-20',
    );
    expect((await idsAndAmounts(reversal))[1]).toBe('2026//2 10:-50.00 20:30.00 30:20.00');
    const signed = rows(
      'Boekstuk;Datum;Rekening;Bedrag;D/C',
      '1;15-01-2026;10;100;D',
      '1;15-01-2026;20;-100;C',
      '2;15-01-2026;10;-50;D',
      '2;15-01-2026;20;50;C',
    );
    expect(await idsAndAmounts(signed)).toEqual(['2026//1 10:100.00 20:-100.00', '2026//2 10:-50.00 20:50.00']);
  });

  it('keeps a later line of a voucher, whatever its account is called', async () => {
    const content = rows(
      'Date,Num,Full Account Name,Amount Num.',
      '2026-01-15,1,Assets:Bank,5',
      ',,Equity:Opening Balances,-5',
    );
    expect(await idsAndAmounts(content)).toEqual(['2026//1 Assets:Bank:5.00 Equity:Opening Balances:-5.00']);
  });

  it('reports a heading that it does not understand', async () => {
    expect(await findingsOf(rows(LEDGER, '4500 Vervoer', 'Overige posten', '15-01-2026;1;x;100,00;'))).toMatchObject([
      { code: 'unknown-heading' },
    ]);
  });

  it.each([
    [rows('Date;Account;Amount (USD);Amount (EUR)'), /more than one column for amount/],
    [rows('Datum;Ver.nr;Konto;Belopp', '26/01/15;1;1910;5'), /day first and year first/],
    [
      rows(JOURNAL, '1;15-01-2026;4500;"Big deal;10;', '1;15-01-2026;1600;x;;10', '2;15-01-2026;4500;Monitor 27";5;'),
      /line 2: a quote opens/,
    ],
  ])('refuses what could be read in two ways (%#)', async (content, message) => {
    await expect(journalsOf(content)).rejects.toThrow(message);
  });
});

it("passes over a spreadsheet's total row that also sums the vouchers and the accounts", async () => {
  const table =
    'Date;Voucher;Account;Debit;Credit\n2026-01-05;1;4,100;5.00;\n2026-01-05;1;1,100;;5.00\nTotal;2;5,200;5.00;5.00\n';
  expect([await idsAndAmounts(table), await findingsOf(table)]).toEqual([['2026//1 4100:5.00 1100:-5.00'], []]);
});
