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
