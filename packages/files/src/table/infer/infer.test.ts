import { describe, expect, it } from 'vitest';
import { rows } from '../../../test/books.js';
import { journalsOf, open } from '../../../test/files.js';
import { postingsIn, suggestedFor } from '../../../test/inferred.js';

const isRefused = (table) => expect(journalsOf(table)).rejects.toMatchObject({ code: 'bad-file' });

/** Three journals on four accounts. */
const booked = (header, [bank, sales, rent, cash]) =>
  rows(
    header,
    ...[
      ['03', bank, '10.50'],
      ['03', sales, '-10.50'],
      ['14', rent, '7.25'],
      ['14', bank, '-7.25'],
      ['25', cash, '3.00'],
      ['25', sales, '-3.00'],
    ].map(([day, account, amount]) => `2026-03-${day};${account};${amount}`),
  );
const journalsOn = ([bank, sales, rent, cash]) => [
  `${bank}=10.50 ${sales}=-10.50`,
  `${rent}=7.25 ${bank}=-7.25`,
  `${cash}=3.00 ${sales}=-3.00`,
];

describe('accounts that no header names', () => {
  it.each([
    ['Tarih;Hesap;Tutar', ['102', '600', '770', '100']],
    ['Tarih;Hesap;Tutar', ['102.01', '600.01', '770.01', '100.01']],
    ['Tarih;Hesap;Tutar', ['Banka', 'Gelir', 'Kira', 'Kasa']],
    ['Date;Category;Amount', ['Bank', 'Fees', 'Lease', 'Till']],
  ])('are found under %s as %j', async (header, accounts) => {
    expect(await postingsIn(booked(header, accounts))).toEqual(journalsOn(accounts));
  });

  it('are not the descriptions', () => isRefused(booked('Date;Description;Amount', ['Bank', 'Fees', 'Lease', 'Till'])));

  it('are the particulars of a day book', async () => {
    const table = rows(
      'Date,Particulars,Vch Type,Vch No.,Debit,Credit',
      '3-Mar-2026,Rent,Payment,1,500.00,',
      ',Cash,,,,500.00',
      '14-Mar-2026,Cash,Receipt,1,80.00,',
      ',Sales,,,,80.00',
    );
    expect(await postingsIn(table)).toEqual(['Rent=500.00 Cash=-500.00', 'Cash=80.00 Sales=-80.00']);
  });

  it.each([
    ['texts', ['Shop', 'Wages', 'Shop', 'Lease']],
    ['references', ['7001', '5120', '7001', '3344']],
  ])('are not the %s of a bank statement', (_, [a, b, c, d]) =>
    isRefused(
      rows(
        'Kelt;Kozlemeny;Osszeg;Egyenleg',
        `2026-03-03;${a};-10,50;89,50`,
        `2026-03-03;${b};200,00;289,50`,
        `2026-03-04;${c};-9,50;280,00`,
        `2026-03-04;${d};-80,00;200,00`,
      ),
    ),
  );
});

describe('what a table confirms', () => {
  const extract = ['Date;Account;Osszeg', '2026-03-03;4000;10,50', '2026-03-14;4100;-2,25'];

  it('is the amount whose total adds up', async () => {
    const table = rows(...extract, 'Total;;8,25');
    expect(await postingsIn(table)).toEqual(['4000=10.50', '4100=-2.25']);
    expect((await (await open(table)).layout()).notes.join()).toMatch(/The total rows add up/);
  });

  it('is not an amount whose total is wrong', () => isRefused(rows(...extract, 'Total;;9,25')));

  it('is the debit column beside a credit column', async () => {
    const table = rows('Date;Compte;Débit et/ou Crédit;Crédit', '14/03/2026;613200;50,00;', '14/03/2026;512000;;50,00');
    expect(await postingsIn(table)).toEqual(['613200=50.00 512000=-50.00']);
  });

  it('is a signed column that is called debit', async () => {
    const table = rows('Date,Nominal Code,Debit Value', '2026-03-03,285,5.50', '2026-03-03,750,-5.50');
    expect(await postingsIn(table)).toEqual(['285=5.50 750=-5.50']);
  });

  it('is the money and not the number, which balances too with a side', async () => {
    const table = rows('Data;Lp;Konto;Strona;Wartosc', '2026-03-03;7;401;Wn;5,50', '2026-03-03;7;130;Ma;5,50');
    expect(await postingsIn(table)).toEqual(['401=5.50 130=-5.50']);
  });

  it('is the voucher and not the batch of several days', async () => {
    const lines = [
      'V1,2026-03-03,4000,5.00',
      'V1,2026-03-03,1000,-5.00',
      'V2,2026-03-14,4000,7.00',
      'V2,2026-03-14,1000,-7.00',
    ];
    const table = rows('Journal number,Voucher,Date,Account,Amount', ...lines.map((line) => `GJ1,${line}`));
    expect((await journalsOf(table)).map(({ number }) => number)).toEqual(['V1', 'V2']);
  });

  it('is no number in a column that writes NA for none', async () => {
    const lines = ['03;4000;5.00;NA', '03;1000;-5.00;NA', '14;4000;7.00;161', '14;1000;-7.00;161'];
    const table = rows('trDt;accID;amount;docRef', ...lines.map((line) => `2026-03-${line}`));
    expect((await journalsOf(table)).map(({ number }) => number)).toEqual([undefined, undefined]);
  });

  it('is the booking date of a flattened XAF', async () => {
    const table = rows(
      'trDt;effDate;accID;amount',
      '2026-03-03;2026-02-27;4000;5.00',
      '2026-03-03;2026-02-27;1000;-5.00',
    );
    expect(await journalsOf(table)).toMatchObject([{ date: '2026-03-03' }]);
  });
});

describe('dates that fit both orders', () => {
  const table = (header) => rows(header, '02/03/2026;4000;5,00', '02/03/2026;1000;-5,00');

  it.each([
    ['German', 'Datum;Konto;Betrag'],
    ['French', 'Date;Compte;Montant'],
    ['Norwegian or Danish', 'Dato;Konto;Beløp'],
    ['Norwegian or Danish', 'Dato;Konto;Beløb'],
    ['Italian', 'Data;Conto;Importo'],
    ['Spanish', 'Fecha;Cuenta;Importe'],
    ['Portuguese', 'Data;Conta;Valor'],
    ['Polish', 'Data;Konto;Kwota'],
  ])('are day first under %s headers: %s', async (language, header) => {
    expect(await journalsOf(table(header))).toMatchObject([{ date: '2026-03-02' }]);
    expect((await (await open(table(header))).layout()).notes.join()).toContain(`The headers are ${language},`);
  });

  it('are refused under English headers', () => isRefused(table('GL Date;GL Account;Amount')));
});

describe('the flags that a refusal suggests', () => {
  it.each([
    ['two dates', 'Aa;Bb;Account;Amount', '2026-03-03;2026-03-09;4000;5.50', '2026-03-03;2026-03-09;1000;-5.50'],
    ['two amounts', 'Date;Account;Aa;Bb', '2026-03-03;4000;5.50;6.10', '2026-03-03;1000;-5.50;-6.10'],
    ['two codes', 'Date;Aa;Bb;Amount', '2026-03-03;4000;210;5.50', '2026-03-03;1000;330;-5.50'],
    ['a due date', 'Due date;Account;Amount', '2026-03-03;4000;5.50', '2026-03-03;1000;-5.50'],
    ['a text for the account', 'Date;Memo;Amount', '2026-03-03;4000;5.50', '2026-03-03;1000;-5.50'],
  ])('read a table with %s', async (_, ...lines) => {
    const [first] = await suggestedFor(rows(...lines));
    expect(await postingsIn(rows(...lines), first)).toEqual(['4000=5.50 1000=-5.50']);
  });
});

describe('a table that is longer than the sample', () => {
  const JOURNALS = 6000;
  const side = (account, sign) =>
    Array.from({ length: JOURNALS }, (_, i) => `202603${10 + (i % 20)};F${i};${account};${sign}${i + 1},50`);

  it.each(['Kelt;Bizonylat;Szamla;Osszeg', 'Kelt;Bizonylat;Account;Amount'])(
    'is read in the order of accounts, with bare dates, under %s',
    async (header) => {
      const journals = await postingsIn(rows(header, ...side('3110', ''), ...side('9110', '-')));
      expect(journals).toHaveLength(JOURNALS);
      expect(journals[41]).toBe('3110=42.50 9110=-42.50');
    },
  );
});
