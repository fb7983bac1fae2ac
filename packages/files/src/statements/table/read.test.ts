import { describe, expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { asWorkbook } from '../../../test/books.js';
import { open, refusal } from '../../../test/files.js';
import { statementOf, summarise } from '../../../test/statements.js';
import { openLedgerFile } from '../../index.js';

const table = (...rows) => `${rows.join('\n')}\n`;
const entries = ['2026-03-14 900.00', '2026-03-21 -400.00'];
const plain = table(
  'Date,Description,Amount,Balance',
  '2026-03-14,Cash,900.00,1000.00',
  '2026-03-21,Rent,-400.00,600.00',
);

it.each([
  ['a running balance', plain],
  ['newest first', table('Date,Text,Amount,Balance', '2026-03-21,Rent,-400,600', '2026-03-14,Cash,900,1000')],
  ['plus as money out', table('Date,Text,Amount,Balance', '2026-03-14,Cash,-900,1000', '2026-03-21,Rent,400,600')],
  [
    "the bank's debit",
    table('Date,Text,Debit,Credit,Balance', '14/03/2026,Cash,,900,1000', '21/03/2026,Rent,400,,600'),
  ],
  [
    'CR and DR',
    table('Date,Text,Amount,Balance', '2026-03-14,A,900.00 CR,1000.00 CR', '2026-03-21,B,400.00 DR,600.00 CR'),
  ],
  [
    'Dutch',
    table(
      'Datum;Rekening;Af Bij;Bedrag (EUR);Saldo na mutatie',
      '20260321;NL91ABNA0417164300;Af;400,00;600,00',
      '20260314;NL91ABNA0417164300;Bij;900,00;1000,00',
    ),
  ],
  [
    'Finnish',
    table(
      'Kirjauspäivä;Määrä;Maksaja;Viitenumero;Saldo',
      'Varaus;-3,00;;;',
      '21.3.2026;-400,00;;;600,00',
      '14.3.2026;+900,00;Oy;1232;1000,00',
    ),
  ],
  [
    'Swedish',
    table(
      'Bokföringsdatum;Valutadatum;Verifikationsnummer;Text;Belopp;Saldo',
      '2026-03-21;2026-03-21;5484;Hyra;-400,00;600,00',
      '2026-03-14;2026-03-14;5485;Kassa;900,00;1 000,00',
    ),
  ],
  [
    'Norwegian',
    table(
      'Inngående saldo;100,00',
      'Dato;Forklaring;Ut fra konto;Inn på konto',
      '14.03.2026;A;;900,00',
      '21.03.2026;B;400,00;',
    ),
  ],
  [
    'Danish',
    table(
      'Dato;Tekst;Beløb;Saldo;Status',
      '14.03.2026;A;900,00;1.000,00;Udført',
      '21.03.2026;B;-400,00;600,00;Udført',
      '22.03.2026;C;-1,00;;Venter',
    ),
  ],
  [
    'German',
    table(
      'Buchungstag;Valuta;Verwendungszweck;Umsatz;',
      '21.03.2026;21.03.2026;Miete;400,00;S',
      '14.03.2026;14.03.2026;Bar;900,00;H',
      '01.03.2026;;Anfangssaldo;100,00;H',
      '31.03.2026;;Endsaldo;600,00;H',
    ),
  ],
  [
    'a sort code',
    table(
      'Transaction Date,Sort Code,Account Number,Text,Debit Amount,Credit Amount,Balance',
      '21/03/2026,30-12-34,12345678,New Balance,400.00,,600.00',
      '14/03/2026,30-12-34,12345678,A,,900.00,1000.00',
    ),
  ],
  ['French', table('Date;Libellé;Débit;Crédit;Solde', '14/03/2026;A;;900,00;1000,00', '21/03/2026;B;-400,00;;600,00')],
])('reads a statement: %s', async (_, content) => {
  const { findings, ...statement } = await statementOf(content);
  expect(statement).toMatchObject({ entries, balances: ['100.00', '600.00'] });
  expect(findings.filter((code) => code !== 'not-booked')).toEqual([]);
});

it('reads a workbook, and a table whose columns are named', async () => {
  expect(await statementOf(await asWorkbook(plain))).toMatchObject({ entries, accounts: ['bank'] });
  const columns = { date: 'Nap', amount: 'Összeg', balance: 'Egyenleg' };
  const renamed = plain.replace(/.*/, 'Nap,Szöveg,Összeg,Egyenleg');
  expect(await statementOf(renamed, { columns })).toMatchObject({ entries, balances: ['100.00', '600.00'] });
});

it('takes the account, the days and the balances from above the table', async () => {
  const titles = [
    'Account,NL91 ABNA 0417 1643 00',
    'Period,2026-03-01 - 2026-03-31',
    'Opening balance,100.00',
    'Closing balance,590.00',
  ];
  expect(
    await statementOf(table(...titles, 'Date,Text,Amount', '2026-03-14,A,900.00', '2026-03-21,B,-400.00')),
  ).toMatchObject({
    accounts: ['NL91ABNA0417164300'],
    days: ['2026-03-01', '2026-03-31'],
    findings: ['closing-balance'],
  });
});

it.each([
  ['599.00', '2026-03-21 -400.00 -1.00'],
  ['600.00', '2026-03-21 -400.00'],
])('lets a balance of %s show whether a fee comes on top', async (balance, entry) => {
  const content = table(
    'Date,Amount,Fee,Balance',
    '2026-03-14,900.00,0.00,1000.00',
    `2026-03-21,-400.00,1.00,${balance}`,
  );
  expect(await statementOf(content)).toMatchObject({ entries: [entries[0], entry], findings: [] });
});

it('reports a row that the running balance misses', async () => {
  expect((await statementOf(`${plain}2026-03-25,Fee,-1.00,590.00\n`)).findings).toContain('closing-balance');
});

it.each([
  [`${plain}2026-03-25,Fee,-1`, /line 4: it has too few cells.*cut off/],
  [`${plain}2026-03-32,Fee,-1.00,599.00\n`, /line 4: .* is not a date/],
  [table('Date,Text,Amount', '2026-03-14,A,900.00', '2026-03-21,B,400.00'), /ambiguous/],
  [table('Datum,Rekening,Af Bij,Bedrag', '20260314,NL91ABNA0417164300,Aff,9.00'), /line 2: .* neither money in/],
  [table('Date,Card member,Amount', '2026-03-14,A,9.00', '2026-03-15,A,4.00', '2026-03-21,A,-5.00'), /ambiguous/],
])('refuses what is damaged or ambiguous', async (content, message) => {
  await expect(statementOf(content)).rejects.toMatchObject(refusal('bad-file', message));
});

it.each([
  ['an account card', table('Date,Text,Debit,Credit,Balance', '2026-03-14,A,900,,1000', '2026-03-21,B,,400,600')],
  ['a card with a title', `Account: 1930 Bank\n${plain}`],
  ['vouchers', table('Date,Voucher,Text,Amount', '2026-03-14,1,A,900', '2026-03-21,2,B,-400')],
  [
    'ledger accounts',
    table('Date,Account,Value date,Amount', '2026-03-14,1930,2026-03-14,900', '2026-03-21,1930,2026-03-21,-4'),
  ],
  ['an unknown column of accounts', table('Date,Számla,Amount', '2026-03-14,Bank,900', '2026-03-14,Sales,-900')],
])('does not take %s for a statement', async (_, content) => {
  const outcome = await open(content).then(
    ({ capabilities }) => capabilities.isStatement,
    () => undefined,
  );
  expect(outcome).toBeUndefined();
});

describe.skipIf(noSamples)('public samples', () => {
  it("tells a card statement's date order from its two columns of dates", async () => {
    const { entries, lines } = await summarise(await openLedgerFile(samplePath('exports/bank-chase.csv')));
    expect([entries.length, entries[0], entries[10]]).toEqual([11, '2023-12-04 -8.25', '2023-12-11 -49.04']);
    expect(lines[0].date).toBe('2023-12-03');
  });

  it("reads ING's own account and the counterparty's", async () => {
    expect(await summarise(await openLedgerFile(samplePath('exports/bank-ing-2015.csv')))).toMatchObject({
      entries: ['2015-02-20 -47.50', '2015-02-23 -30.97', '2015-02-24 -42.81'],
      lines: [{ account: 'HE65IEKA8524767355', party: { code: 'KH73UPIX2082007174' } }, {}, {}],
      currency: 'EUR',
    });
  });
});
