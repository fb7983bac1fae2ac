import { describe, expect, it } from 'vitest';
import { rows } from '../../../test/books.js';
import { blockingIn, findingsOf, journalsOf, open } from '../../../test/files.js';
import { postingsIn, suggestedFor } from '../../../test/inferred.js';

/** 1000 dollars at 0.90, and 5 euros. */
const inTwoCurrencies = (amounts, start = 'Date;Voucher;Account;Currency') =>
  rows(
    `${start};${amounts}`,
    '2025-01-15;1;4210;USD;1000.00;900.00',
    '2025-01-15;1;1200;USD;-1000.00;-900.00',
    '2025-01-16;2;4210;EUR;5.00;5.00',
    '2025-01-16;2;1200;EUR;-5.00;-5.00',
  );
const IN_EUROS = ['4210=900.00 1200=-900.00', '4210=5.00 1200=-5.00'];
const GERMAN = 'Datum;Beleg;Konto;Währung';
const notesOf = async (table) => (await (await open(table)).layout()).notes.join(' ');

describe('amounts in two currencies', () => {
  it.each([
    ['Betrag;Hauswährung', GERMAN],
    ['Amount;Reporting amount'],
    ['Montant;Contre-valeur'],
    ['Amount;EUR'],
    ['Amount;Converted'],
    ['Amount;Base amount'],
  ])("are read in the company's under %s", async (amounts, start?) => {
    const table = inTwoCurrencies(amounts, start);
    expect(await postingsIn(table)).toEqual(IN_EUROS);
    expect((await journalsOf(table))[0].lines[0].foreign).toEqual({ currency: 'USD', amount: '1000.00' });
    expect(await blockingIn(table)).toEqual([]);
  });

  it.each(['Amount;Value GBP', 'Amount;Tutar'])('are asked about under %s', async (amounts) => {
    const table = inTwoCurrencies(amounts);
    const [, second] = await suggestedFor(table);
    expect(await postingsIn(table, second)).toEqual(IN_EUROS);
    expect(await blockingIn(table, second)).toEqual([]);
  });

  it("are read from the company's pair of debit and credit", async () => {
    const table = rows(
      'Date;Voucher;Account;Currency;Debit;Credit;Converted debit;Converted credit',
      '2025-01-15;1;4210;USD;1000.00;;900.00;',
      '2025-01-15;1;1200;USD;;1000.00;;900.00',
      '2025-01-16;2;4210;EUR;5.00;;5.00;',
      '2025-01-16;2;1200;EUR;;5.00;;5.00',
    );
    expect(await postingsIn(table)).toEqual(IN_EUROS);
    expect(await blockingIn(table)).toEqual([]);
  });

  it('do not give base amounts the foreign currency', async () => {
    const table = rows(
      'Date;Voucher;Account;Currency;Amount;Base amount',
      '2025-01-15;1;4210;USD;1000.00;900.00',
      '2025-01-15;1;1200;USD;-1000.00;-900.00',
    );
    expect((await journalsOf(table))[0].currency).toBeUndefined();
  });

  it('keep their numbers when a flag chooses the amount', async () => {
    const table = inTwoCurrencies('Betrag;Hauswährung', GERMAN);
    expect(await journalsOf(table, { columns: { amount: 'Hauswährung' } })).toEqual(await journalsOf(table));
  });

  it('are found to be mixed when a flag chooses the foreign ones', async () => {
    const file = await open(inTwoCurrencies('Betrag;Hauswährung', GERMAN), { columns: { amount: 'Betrag' } });
    expect(await file.findings()).toMatchObject([{ code: 'mixed-currencies' }]);
  });

  it('in one column give a finding with the flag', async () => {
    const findings = await findingsOf(inTwoCurrencies('Amount;Quantity'));
    expect(findings).toMatchObject([
      { code: 'mixed-currencies', message: expect.stringContaining('--column amount=') },
    ]);
  });
});

describe('a column of statuses', () => {
  const marked = (header, usual, first, second = first) =>
    rows(
      `Date;Voucher;Account;Amount;${header}`,
      `2025-01-15;1;4210;800.00;${usual}`,
      `2025-01-15;1;1200;-800.00;${usual}`,
      `2025-01-16;2;4210;99.00;${first}`,
      `2025-01-16;2;1200;-99.00;${second}`,
    );
  const statusesIn = async (table, options?) => {
    const statuses = [];
    for await (const { status } of (await open(table, options)).journals({
      statuses: ['final', 'provisional', 'void'],
    }))
      statuses.push(status);
    return statuses;
  };

  it.each([
    ['Status', 'Posted', 'Deleted', 'void'],
    ['Status', 'Gebucht', 'Gelöscht', 'void'],
    ['State', 'posted', 'draft', 'provisional'],
    ['Is cancelled', '0', '1', 'void'],
    ['Posted', 'Yes', 'No', 'provisional'],
    ['Status', 'Open', 'Reconciled', undefined],
  ])('%s with %s and %s gives %s', async (header, usual, word, status) => {
    expect(await statusesIn(marked(header, usual, word))).toEqual([undefined, status]);
    expect(await blockingIn(marked(header, usual, word))).toEqual([]);
  });

  it('blocks where a cancelled journal has a reversal that counts', async () => {
    const table = rows(
      'Date;Voucher;Account;Amount;Status',
      '2025-01-15;1;4210;800.00;Cancelled',
      '2025-01-15;1;1200;-800.00;Cancelled',
      '2025-01-16;2;4210;-800.00;Posted',
      '2025-01-16;2;1200;800.00;Posted',
    );
    expect(await findingsOf(table)).toMatchObject([{ code: 'unclear-status', blocking: true }]);
  });

  it('keeps deleted rows out of the books', async () => {
    expect(await postingsIn(marked('Status', 'Posted', 'Deleted'))).toEqual(['4210=800.00 1200=-800.00']);
    expect(await notesOf(marked('Status', 'Posted', 'Deleted'))).toContain('void and not counted');
  });

  it.each([
    marked('Status', '', 'Storniert'),
    marked('Payment status', 'Paid', 'Cancelled'),
    marked('Status', 'Posted', 'Deleted', 'Posted'),
  ])('blocks where it is unclear, until it is left out', async (table) => {
    expect(await statusesIn(table)).toEqual([undefined, undefined]);
    expect(await findingsOf(table)).toMatchObject([{ code: 'unclear-status', blocking: true }]);
    expect(await blockingIn(table, { columns: { status: '' } })).toEqual([]);
  });
});

describe('two columns of dates', () => {
  const dated = (dates) =>
    rows(`${dates};Voucher;Account;Amount`, '2026-01-14;2025-12-31;1;4210;8.00', '2026-01-14;2025-12-31;1;1200;-8.00');

  it.each(['Created date;Effective', 'Changed date;Invoice date'])('have the day of typing last: %s', async (dates) => {
    expect(await journalsOf(dated(dates))).toMatchObject([{ date: '2025-12-31' }]);
    expect(await notesOf(dated(dates))).toContain(`not from "${dates.split(';')[0]}"`);
  });

  it('are asked about where the other header is not known', async () => {
    const [, second] = await suggestedFor(dated('Created date;Tarih'));
    expect(await journalsOf(dated('Created date;Tarih'), second)).toMatchObject([{ date: '2025-12-31' }]);
  });
});

it("takes the G/L account and not the customer's code", async () => {
  const table = rows(
    'Date;Voucher;Account No.;G/L;Amount',
    '2025-01-15;1;C10;1400;9.00',
    '2025-01-15;1;8400;8400;-9.00',
  );
  expect(await postingsIn(table)).toEqual(['1400=9.00 8400=-9.00']);
});

it('takes the difference between net and gross for the tax amount', async () => {
  const table = rows(
    'Date;Journal No;Account;Net;Tax;Gross',
    '2025-01-15;1;1400;119.00;0.00;119.00',
    '2025-01-15;1;8400;-100.00;-19.00;-119.00',
  );
  expect((await journalsOf(table))[0].lines[1]).toMatchObject({ amount: '-119.00', tax: { amount: '-19.00' } });
});

it('suggests both halves of a pair, in both orders', async () => {
  const table = rows('Datum;Beleg;Konto;Alacak;Hesap debit', '15.01.2025;1;1400;;9,00', '15.01.2025;1;8400;9,00;');
  const [, second] = await suggestedFor(table);
  expect(await postingsIn(table, second)).toEqual(['1400=9.00 8400=-9.00']);
});

it('suggests six digits without a header as the date', async () => {
  const table = rows('250103;1;1400;9,50', '250103;1;8400;-9,50', '250214;2;1200;9,50', '250214;2;1400;-9,50');
  const [flags] = await suggestedFor(table);
  expect((await journalsOf(table, { ...flags, dateOrder: 'ymd' })).map(({ date }) => date)).toEqual([
    '2025-01-03',
    '2025-02-14',
  ]);
});

it('passes over the sums that are carried to the next page', async () => {
  const table = rows(
    'Datum;Beleg;Konto;Text;Soll;Haben',
    '15.01.2025;1;4210;Miete;800,00;',
    '15.01.2025;1;1200;Miete;;800,00',
    '15.01.2025;;;Übertrag;800,00;800,00',
    '15.01.2025;;;Übertrag;800,00;800,00',
    '16.01.2025;2;4210;Porto;5,00;',
    '16.01.2025;2;1200;Porto;;5,00',
  );
  expect(await postingsIn(table)).toEqual(['4210=800.00 1200=-800.00', '4210=5.00 1200=-5.00']);
});
