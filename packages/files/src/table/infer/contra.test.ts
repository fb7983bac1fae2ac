import { describe, expect, it } from 'vitest';
import { rows } from '../../../test/books.js';
import { journalsOf, refusal } from '../../../test/files.js';
import { postingsIn, suggestedFor } from '../../../test/inferred.js';

const HEADER = 'Buchungsdatum;Konto;Gegenkonto;Betrag';

describe('an account, a contra account and one amount', () => {
  it('book on both where an entry between two listed accounts has one row', async () => {
    const table = rows(HEADER, '03.03.2026;1400;8400;119,00', '14.03.2026;1200;1400;119,00');
    expect(await postingsIn(table)).toEqual(['1400=119.00 8400=-119.00', '1200=119.00 1400=-119.00']);
  });

  it('book once where each entry has a row on each account', async () => {
    const table = rows(HEADER, '03.03.2026;1400;8400;119,00', '03.03.2026;8400;1400;-119,00');
    expect(await postingsIn(table)).toEqual(['1400=119.00 8400=-119.00']);
  });

  it('book once on a card with a running balance', async () => {
    const table = rows(
      `${HEADER};Saldo`,
      '03.03.2026;1200;8400;119,00;119,00',
      '14.03.2026;1200;4210;-50,00;69,00',
      '15.03.2026;1200;4930;-9,00;60,00',
    );
    expect(await postingsIn(table)).toEqual(['1200=119.00', '1200=-50.00', '1200=-9.00']);
  });

  it.each([
    ['one account', ['03.03.2026;1200;8400;119,00', '14.03.2026;1200;4210;-50,00']],
    ['costs alone', ['03.03.2026;4210;1200;500,00', '14.03.2026;4930;1600;9,00']],
    [
      'two accounts with a transfer between them',
      [
        '03.03.2026;1200;8400;119,00',
        '14.03.2026;1200;1000;-50,00',
        '14.03.2026;1000;1200;50,00',
        '15.03.2026;1000;4930;-9,00',
        '16.03.2026;1200;4210;-7,00',
      ],
    ],
  ])('are refused where they may be an extract of %s', async (_, lines) => {
    await expect(journalsOf(rows(HEADER, ...lines))).rejects.toMatchObject(refusal('bad-file', /on both or only/));
  });

  it('are read either way with the flags that the refusal suggests', async () => {
    const table = rows(HEADER, '03.03.2026;4210;1200;500,00', '14.03.2026;4930;1600;9,00');
    const [once, twice] = await suggestedFor(table);
    expect(await postingsIn(table, once)).toEqual(['4210=500.00', '4930=9.00']);
    expect(await postingsIn(table, twice)).toEqual(['4210=500.00 1200=-500.00', '4930=9.00 1600=-9.00']);
  });
});

describe('two accounts under unknown headers', () => {
  const header = 'Kelt;Sorszam;Szoveg;Tartozik;Kovetel;Osszeg';
  const both = ['311=119.50 911=-119.50', '384=119.50 311=-119.50'];

  it('are debit and then credit', async () => {
    const table = rows(header, '2026-03-03;7;Eladas marciusban;311;911;119,50', '2026-03-14;8;Bank;384;311;119,50');
    expect(await postingsIn(table)).toEqual(both);
  });

  it('are asked about where no account is in both columns', async () => {
    const table = rows(header, '2026-03-03;7;Eladas marciusban;311;911;119,50', '2026-03-14;8;Bank;529;384;20,00');
    const [, twice] = await suggestedFor(table);
    expect(await postingsIn(table, twice)).toEqual([both[0], '529=20.00 384=-20.00']);
  });

  it('are asked about beside a column that may hold sides', async () => {
    const table = rows(
      `${header};Jel`,
      '2026-03-03;7;Eladas marciusban;311;911;119,50;T',
      '2026-03-14;8;Bank;384;311;119,50;J',
    );
    await expect(journalsOf(table)).rejects.toMatchObject({ code: 'bad-file' });
  });

  it('are named in the flags for choosing between two amounts', async () => {
    const table = rows(
      `${header};Afa`,
      '2026-03-03;7;Eladas marciusban;311;911;119,50;19,50',
      '2026-03-14;8;Bank;384;311;119,50;0,00',
    );
    const [first] = await suggestedFor(table);
    expect(await postingsIn(table, first)).toEqual(both);
  });
});
