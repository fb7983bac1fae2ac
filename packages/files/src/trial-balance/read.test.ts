import { describe, expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { collect } from '#fixtures/support';
import { balancesOf, blockingIn, open, refusal } from '../../test/files.js';

const opening = balancesOf({ 1930: '1000.00', 2081: '-1000.00' });
const movements = balancesOf({ 1930: '460.00', 3010: '-900.00', 5010: '440.00' });
const closing = balancesOf({ 1930: '1460.00', 2081: '-1000.00', 3010: '-900.00', 5010: '440.00' });
const months = [
  ...balancesOf({ 1930: '900.00', 3010: '-900.00' }).map((one) => ({ ...one, month: '2025-01' })),
  ...balancesOf({ 1930: '-440.00', 5010: '440.00' }).map((one) => ({ ...one, month: '2025-02' })),
];
const all = { opening, movements, closing };
const YEAR = { from: '2025-01-01', to: '2025-12-31' };
const TWO_MONTHS = { from: '2025-01-01', to: '2025-02-28' };
const AT_YEAR_END = { to: '2025-12-31', closing };

/** Rows with ` | ` between them. */
const lines = (text) => `${text.replaceAll(' | ', '\n')}\n`;
const PAIR = '1930,Bank,1460.00, | 2081,Capital,,1000.00 | 3010,Sales,,900.00 | 5010,Rent,440.00,';
const PLAIN = `Account,Account name,Debit,Credit | ${PAIR}`;
const SIGNED = '1930;1460 | 2081;-1000 | 3010;-900 | 5010;440';
const FOUR = '1930;Bank;1000;900;440;1460 | 2081;Capital;-1000;;;-1000 | 3010;Sales;;;900;-900 | 5010;Rent;;440;;440';
const SIX =
  '1930;Bank;1000;;900;440;1460; | 2081;Capital;;1000;;;;1000 | 3010;Sales;;;;900;;900 | 5010;Rent;;;440;;440;';
const BY_MONTH = '1930;1000;900;-440;1460 | 2081;-1000;;;-1000 | 3010;;-900;;-900 | 5010;;;440;440';

async function proven(content, options?) {
  const file = await open(typeof content === 'string' ? lines(content) : content, options);
  expect(await file.findings()).toEqual([]);
  return file.statedBalances();
}

it('is a ledger with balances, named accounts and no journals', async () => {
  const file = await open(lines(`Account;Name;Opening balance;Debit;Credit;Closing balance | ${FOUR}`));
  expect([file.format, file.capabilities.holdsOnly]).toEqual(['csv', 'balances']);
  expect(await collect(file.journals())).toEqual([]);
  expect(await file.balances()).toEqual(movements);
  expect(await file.openingBalances()).toEqual(opening);
  expect(await file.accounts()).toContainEqual({ code: '5010', name: 'Rent' });
  const roles = (await file.layout()).columns.map(({ role }) => role);
  expect(roles).toEqual(['account', 'accountName', 'opening', 'debit', 'credit', 'closing']);
});

describe('closing balances', () => {
  it.each([
    ['debit and credit', PLAIN],
    ['one column', `Account;Balance | ${SIGNED}`],
    ['negative credits', PLAIN.replace(',,1000', ',,-1000').replace(',,900', ',,-900')],
    ['a side column', 'Konto;Saldo;S/H | 1930;1.460,00;S | 2081;1.000,00;H | 3010;900,00;H | 5010;440,00;S'],
    ['signs beside a side column', 'Account;Balance;D/C | 1930;1460;D | 2081;-1000;C | 3010;-900;C | 5010;440;D'],
    ['suffixes', 'Account;Balance | 1930;1,460.00 Dr | 2081;1,000.00 Cr | 3010;900.00Cr | 5010;440.00 Dr | Total;0.00'],
    ['kronor', 'Konto;Saldo | 1930;1 460 kr | 2081;-1 000 kr | 3010;-900 kr | 5010;440 kr'],
    ['usual signs', 'Code;Type;Balance | 1930;Asset;1460 | 2081;Equity;1000 | 3010;Revenue;900 | 5010;Expense;440'],
    [
      'codes after names',
      'Account;Balance | Bank (1930);1460 | Capital (2081);-1000 | Sales (3010);-900 | Rent (5010);440',
    ],
    [
      'QuickBooks',
      ',Debit,Credit | 1930 · Bank,1460, | 2081 Capital,,1000 | 3010 Sales,,900 | 5000 Costs:5010 Rent,440, | TOTAL,$1900.00,$1900.00',
    ],
    ['Sage', `N/C,Name,Debit,Credit | ${PAIR} | ,Totals:,1900.00,1900.00`],
    [
      'a budget and last year',
      'Account;Budget;Balance;Balance last year | 1930;5;1460;7 | 2081;5;-1000;-7 | 3010;5;-900; | 5010;5;440;',
    ],
    ['two years', 'Tili;2024;2025 | 1930;7;1460 | 2081;-7;-1000 | 3010;;-900 | 5010;;440'],
    [
      'sums that give the balance',
      'Konto;Soll;Haben;Saldo | 1930;1900;440;1460 | 2081;;1000;-1000 | 3010;;900;-900 | 5010;440;;440',
    ],
    ['cost centres', 'Account;Department;Balance | 1930;;1460 | 2081;;-1000 | 3010;N;-400 | 3010;S;-500 | 5010;N;440'],
    [
      'an extended trial balance',
      ';;Balans;;Winst & verlies; | Code;Omschrijving;Debet;Credit;Debet;Credit | 1930;Bank;1460;;; | 2081;Kapitaal;;1000;; | 3010;Omzet;;;;900 | 5010;Huur;;;440; | ;Resultaat;;460;460; | ;Totaal;1460;1460;900;900',
    ],
  ])('%s', async (_, content) => expect(await proven(content)).toStrictEqual({ closing }));

  it("takes Xero's year to date, and neither its month nor last year", async () => {
    const content = `Trial Balance | Demo Ltd | As at 31 December 2025 | 
Account Code,Account,Account Type,Debit - Month,Credit - Month,Debit - Year to date,Credit - Year to date,31 Dec 2024
1930,Bank,Bank,,40,1460,,1000 | 2081,Capital,Equity,,,,1000,-1000 | 3010,Sales,Revenue,,,,900, | 5010,Rent,Expense,40,,440,,
Total,,,40,40,1900,1900,0`;
    expect(await proven(content)).toStrictEqual(AT_YEAR_END);
  });

  it('reads accounts that have only names', async () => {
    const content = 'Account,Debit,Credit | Bank - Savings,5, | Bank - Current,5, | Sales,,10 | Total,10,10';
    const expected = balancesOf({ 'Bank - Current': '5.00', 'Bank - Savings': '5.00', Sales: '-10.00' });
    expect(await proven(content)).toStrictEqual({ closing: expected });
  });

  it('keeps an account without a code, even where it equals the row above', async () => {
    const content = 'Code,Account,Debit,Credit | 1930,Bank,5, | ,Savings,5, | 3010,Sales,,10';
    expect((await proven(content)).closing).toEqual(balancesOf({ 1930: '5.00', 3010: '-10.00', Savings: '5.00' }));
  });
});

describe('opening balances, movements and closing balances', () => {
  it.each([
    'Account;Name;Beginning Balance;Debits;Credits;Ending Balance',
    'Grootboekrekening;Omschrijving;Beginsaldo;Debet;Credit;Eindsaldo',
    'Tili;Nimi;Alkusaldo;Debet;Kredit;Loppusaldo',
    'Konto;Benämning;Ingående balans;Debet;Kredit;Utgående saldo',
    'Kontonr;Kontonavn;Inngående saldo;Debet;Kredit;Utgående saldo',
    'Nr.;Navn;Primo;Debet;Kredit;Ultimo',
    'Konto;Beschriftung;EB-Wert;Soll;Haben;Saldo',
    'Account;Name;Balance;Debit;Credit;Balance',
    'account_code;account_name;opening_balance;period_debit;period_credit;closing_balance',
  ])('%s', async (header) => expect(await proven(`${header} | ${FOUR}`)).toStrictEqual(all));

  it.each([
    ['pairs', `No.;Name;Opening Dr;Opening Cr;Movement Dr;Movement Cr;Closing Dr;Closing Cr | ${SIX}`],
    [
      'two header rows',
      `;;Initial Balance;;2025;;End Balance; | Code;Account;Debit;Credit;Debit;Credit;Debit;Credit | ${SIX}`,
    ],
    [
      'labels in the upper row',
      `Rekening;Naam;Beginbalans;;Mutaties;;Saldibalans; | ;;Debet;Credit;Debet;Credit;Debet;Credit | ${SIX}`,
    ],
    [
      'no opening balance',
      'No.;Net Change;Balance at Date | 1930;460;1460 | 2081;;-1000 | 3010;-900;-900 | 5010;440;440',
    ],
    [
      'small amounts under Period',
      'Konto;IB;Period;UB | 1930;1000;460;1460 | 2081;-1000;0;-1000 | 3010;0;-900;-900 | 5010;0;440;440 | 6000;0;0;0 | 6100;0;0;0 | 6200;0;0;0',
    ],
    ['no closing balance', 'Konto;IB;Förändring | 1930;1000;460 | 2081;-1000; | 3010;;-900 | 5010;;440'],
    [
      'balances with plus for credit',
      'Account;Opening;Debit;Credit;Closing | 1930;-1000;900;440;-1460 | 2081;1000;;;1000 | 3010;;;900;900 | 5010;;440;;-440',
    ],
    [
      "the year's and the period's opening balance",
      'Konto;Ing balans;Ing saldo;Period;Utg saldo | 1930;7,00;1000,00;460,00;1460,00 | 2081;-7,00;-1000,00;0,00;-1000,00 | 3010;;;-900,00;-900,00 | 5010;;;440,00;440,00',
    ],
    [
      'DATEV',
      'Konto;EB-Wert;S;H;Saldo;S;H;Dez/2025 Soll;Dez/2025 Haben;kum. Soll;kum. Haben | 1930;1000;S;;1460;S;;;40;900;440 | 2081;1000;;H;1000;;H;;;; | 3010;;;;900;;H;;;;900 | 5010;;;;440;S;;40;;440;',
    ],
  ])('%s', async (_, content) => expect(await proven(content)).toStrictEqual(all));

  it('takes the range from the dates in the header', async () => {
    expect(await proven(`Konto;Navn;Saldo 31.12.2024;Debet;Kredit;Saldo 31.12.2025 | ${FOUR}`)).toStrictEqual({
      ...YEAR,
      ...all,
    });
  });

  it('reads a period beside the year to date where the title says which period', async () => {
    const content =
      'Saldobalance 01.02.2025 - 28.02.2025 | Nr.;Perioden;År til dato | 1930;460,00;1460,00 | 2081;;-1000,00 | 3010;-900,00;-900,00 | 5010;440,00;440,00';
    expect(await proven(content)).toStrictEqual({ from: '2025-02-01', to: '2025-02-28', ...all });
  });
});

describe('months', () => {
  it.each([
    ['columns', `Account;Opening;Jan 2025;Feb 2025;Closing | ${BY_MONTH}`],
    ['columns with the year in the title', `Saldolista 2025 | Tili;Alkusaldo;Tammikuu;Helmikuu;Yhteensä | ${BY_MONTH}`],
    [
      'columns of balances',
      'Account;Opening;Closing 2025-01;Closing 2025-02 | 1930;1000;1900;1460 | 2081;-1000;-1000;-1000 | 3010;;-900;-900 | 5010;;;440',
    ],
    [
      'rows with period 0',
      'Account;Year;Period;Amount | 1930;2025;0;1000 | 2081;2025;0;-1000 | 1930;2025;1;900 | 3010;2025;1;-900 | 1930;2025;2;-440 | 5010;2025;2;440',
    ],
    [
      'rows with balances',
      'Month;Account;Opening;Movement;Closing | 2025-01;1930;1000;900;1900 | 2025-01;2081;-1000;;-1000 | 2025-01;3010;;-900;-900 | 2025-02;1930;1900;-440;1460 | 2025-02;5010;;440;440',
    ],
  ])('%s', async (_, content) => expect(await proven(content)).toStrictEqual({ ...TWO_MONTHS, ...all, months }));

  it('states no balances where the rows are only movements', async () => {
    const content =
      'Account;Period;Debit;Credit | 1930;Jan 2025;900; | 3010;Jan 2025;;900 | 1930;Feb 2025;;440 | 5010;Feb 2025;440;';
    expect(await proven(content)).toStrictEqual({ ...TWO_MONTHS, movements, months });
  });

  it('counts periods from the start of a broken year', async () => {
    const content = 'Period 01.07.2025 - 30.06.2026 | Account;Period;Amount | 1;1;5 | 2;1;-5 | 1;7;6 | 2;7;-6';
    expect(new Set((await proven(content)).months.map(({ month }) => month))).toEqual(new Set(['2025-07', '2026-01']));
  });
});

it.each([
  ['As at 31 December 2025', { to: YEAR.to }],
  ['"As of December 31, 2025"', { to: YEAR.to }],
  ['Summen und Salden Dezember 2025', { to: YEAR.to }],
  ['01.01.2025 - 31.12.2025', YEAR],
  ['Saldolista 1.1.-31.12.2025', YEAR],
  ['01/01/2025 to 12/31/2025', YEAR],
  ['"January 1 - December 31, 2025"', YEAR],
  ['January through December 2025', YEAR],
  ['For the year ended 31 December 2025', YEAR],
  ['From:,2025-01-01 | To:,2025-12-31', YEAR],
  ['Räkenskapsår 2025-01-01 - 2025-12-31 | Period 2025-01-01 - 2025-02-28,Utskriven 2026-01-31', TWO_MONTHS],
  ['Date:,05/01/2026 | Printed 31.01.2026', {}],
])('reads the title %s', async (title, range) => {
  expect(await proven(`${title} | ${PLAIN}`)).toStrictEqual({ ...range, closing });
});

describe('totals', () => {
  it.each([
    [
      'headings and subtotals',
      'Assets;; | 1930;Bank;1460 | ;Total assets;1460 | 2081;Capital;-1000 | Result;; | 3010;Sales;-900 | 5010;Rent;440 | ;Net profit;460 | ;;0',
    ],
    [
      'groups above their accounts',
      '1;Assets;1460 | 19;Cash;1460 | 1930;Bank;1460 | 2;Equity;-1000 | 2081;Capital;-1000 | ;Result;-460 | 3010;Sales;-900 | 5010;Rent;440',
    ],
    [
      'totals with codes',
      '1930;Bank;1460 | 1999;Total assets;1460 | 2081;Capital;-1000 | 3010;Sales;-900 | 5010;Rent;440 | 9999;Net income;-460',
    ],
    [
      'a summary at the end',
      '1930;Bank;1460 | 2081;Capital;-1000 | 3010;Sales;-900 | 5010;Rent;440 | Summe Klasse 2;;-1000 | Summe Klasse 3;;-900',
    ],
  ])('does not count %s', async (_, rows) => {
    expect(await proven(`Account;Name;Balance | ${rows}`)).toStrictEqual({ closing });
  });

  it('counts a booked result, and an account that only has the name of a total', async () => {
    const content =
      'Konto;Namn;Saldo | 1930;Bank;5 | 2099;Årets resultat;-5 | 3010;Sales;-8 | 5611;Total Energies;3 | 8999;Årets resultat;5';
    expect((await proven(content)).closing).toHaveLength(5);
  });

  it.each([
    ['a wrong total', `${PLAIN} | Total,,2000.00,2000.00`, 'control-total'],
    ['a total that misses the first rows', `${PLAIN} | 1,A,5, | 2,B,,5 | Total,,5,5`, 'control-total'],
    ['a missing row', PLAIN.replace(' | 5010,Rent,440.00,', ''), 'control-total'],
    [
      'a row that does not add up',
      `Account;Name;Opening;Debit;Credit;Closing | ${FOUR.replace('1460', '1461')}`,
      'closing-balance',
    ],
    [
      'months that miss their closing balance',
      `Account;Opening;Jan 2025;Feb 2025;Closing | ${BY_MONTH.replace('1460', '1')}`,
      'closing-balance',
    ],
  ])('blocks on %s', async (_, content, code) => expect(await blockingIn(lines(content))).toContain(code));
});

describe('options', () => {
  it.each([
    [
      `Account;Balance A;Balance B | ${SIGNED.replace(/;(-?\d+)/g, ';1;$1')}`,
      /any of the columns/,
      { columns: { closing: 'Balance B' } },
    ],
    ['Account;Balance | 1930;1.460 | 2081;-1.000 | 3010;-900 | 5010;440', /decimal mark/, { decimal: ',' }],
    [`Compte;Solde | ${SIGNED}`, /not a ledger file|no column/, { columns: { account: 'Compte', closing: 2 } }],
  ])('settle what is refused without them (%#)', async (content, message, options) => {
    await expect(open(lines(content))).rejects.toMatchObject(refusal('bad-file', message));
    expect(await proven(content, options)).toStrictEqual({ closing });
  });

  it('turns the signs with plus', async () => {
    const content = 'Account;Balance | 1930;-1460 | 2081;1000 | 3010;900 | 5010;-440';
    expect(await proven(content, { plus: 'credit' })).toStrictEqual({ closing });
  });

  it('reads a workbook, and asks for the sheet where several have balances', async () => {
    const data = [['Account', 'Balance'], ...closing.map(({ account, amount }) => [Number(account), Number(amount)])];
    const workbook = await writeXlsx([
      { data, sheet: 'This' },
      { data, sheet: 'That' },
    ]).toBuffer();
    await expect(open(workbook)).rejects.toMatchObject(refusal('bad-file', /several sheets/));
    expect(await proven(workbook, { sheet: 'That' })).toStrictEqual({ closing });
  });
});

it.each([
  ['balances without sides', 'Account;Balance | 1930;5 | 3010;5', /all its balances are positive/],
  [
    'a balance per month',
    'Account;Month;Balance | 1;2025-01;5 | 2;2025-01;-5 | 1;2025-02;6 | 2;2025-02;-6',
    /movements or closing/,
  ],
  ['a repeated account', `${PLAIN} | 1930,Bank,5, | 3010,Sales,,5`, /on lines 2 and 6/],
  ['a cell that is no amount', PLAIN.replace('440.00', '#REF!'), /line 5: "#REF!" is not an amount/],
  ['a shifted row', PLAIN.replace('Sales', 'Sales, net'), /line 4: the row has 5 cells/],
  ['a date in either order', `As at 01/02/2025 | ${PLAIN}`, /day first and month first/],
])('refuses %s', async (_, content, message) => {
  await expect(open(lines(content))).rejects.toMatchObject(refusal('bad-file', message));
});

it.each([
  ['dated rows', 'Date,Account,Debit,Credit | 2025-03-14,1930,5, | 2025-03-14,3010,,5'],
  ['dates under an unknown header', 'When,Account,Debit,Credit | 14.03.2025,1930,5, | 14.03.2025,3010,,5'],
  ['headings with dates', 'Account,Debit,Credit | Voucher 1 2025-03-14 Sale | 1930,5, | 3010,,5'],
  ['voucher numbers', 'Voucher,Account,Debit,Credit | 7,1930,5, | 7,3010,,5'],
])('never takes %s for a trial balance', async (_, content) => {
  const file = await open(lines(content)).catch(() => undefined);
  expect(file?.capabilities.holdsOnly ?? 'journals').toBe('journals');
});

it.each([
  [`Currency: USD | ${PLAIN}`, 'USD'],
  [`Account;Balance (EUR) | ${SIGNED}`, 'EUR'],
  [`Account;Balance;Currency | ${SIGNED.replaceAll(' | ', ';SEK | ')};SEK`, 'SEK'],
  [`USD Holdings Ltd | ${PLAIN}`, undefined],
])('takes the currency that a trial balance names (%#)', async (content, currency) => {
  expect((await (await open(lines(content))).company()).currency).toBe(currency);
});

it.each([
  ['Opening trial balance as at 1 January 2025', { to: '2024-12-31' }],
  ['Trial balance FY2024', { year: 2024 }],
])('dates the balances under %j', async (title, when) => {
  expect(await (await open(lines(`${title} | ${PLAIN}`))).statedBalances()).toEqual({ ...when, closing });
});
