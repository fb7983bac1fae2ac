import { describe, expect, it } from 'vitest';
import { rows } from '../../../test/books.js';
import { journalsOf } from '../../../test/files.js';
import { postingsIn } from '../../../test/inferred.js';

const isRefused = (table) => expect(journalsOf(table)).rejects.toMatchObject({ code: 'bad-file' });

describe('an amount beside each account', () => {
  const lines = [
    '2026-03-03,Vevők,1100,Árbevétel,1100',
    '2026-03-14,Bank,1060,Vevők,1100',
    '2026-03-14,Díjak,40,,',
    '2026-03-20,Pénztár,300,Bank,300',
  ];
  const postings = [
    'Vevők=1100.00 Árbevétel=-1100.00',
    'Bank=1060.00 Vevők=-1100.00 Díjak=40.00',
    'Pénztár=300.00 Bank=-300.00',
  ];

  it.each([[[]], [['Kelt,Egy,Ketto,Harom,Negy']], [['Date,Debit account,Debit amount,Credit account,Credit amount']]])(
    'is booked on that account, under the header %j',
    async (header) => expect(await postingsIn(rows(...header, ...lines))).toEqual(postings),
  );

  it('is booked where a row has only a credit', async () => {
    const table = rows(...lines, '2026-03-21,Bank,70,Vevők,50', '2026-03-21,,,Kamat,20');
    expect((await postingsIn(table)).at(-1)).toBe('Bank=70.00 Vevők=-50.00 Kamat=-20.00');
  });

  it('is refused where the two amounts do not balance', () =>
    isRefused(rows('2026-03-03,Vevők,1100,Árbevétel,7', '2026-03-14,Bank,1060,Vevők,3', '2026-03-20,Díjak,5,Bank,5')));
});

describe('rows with two accounts and one amount', () => {
  it('are joined by a column whose values stand together on one day', async () => {
    const table = rows(
      'Kelt;Bizonylat;Tartozik;Kovetel;Osszeg',
      '2026-03-03;SZ-1;311;911;100,50',
      '2026-03-03;SZ-1;311;467;27,00',
      '2026-03-14;B-4;384;311;127,50',
      '2026-03-15;B-5;532;384;3,00',
    );
    expect((await journalsOf(table)).map(({ number, lines }) => [number, lines.length])).toEqual([
      ['SZ-1', 4],
      ['B-4', 2],
      ['B-5', 2],
    ]);
  });

  const header = 'konto;gkonto;buchungsdatum;buchcode;betrag;steuer';

  it('are read beside a code that only repeats the signs', async () => {
    const table = rows(
      header,
      '2000;4000;13.03.2026;1;90,00;',
      '2000;2800;14.03.2026;2;-90,00;',
      '2700;2000;15.03.2026;1;5,00;',
    );
    expect(await postingsIn(table)).toEqual([
      '2000=90.00 4000=-90.00',
      '2000=-90.00 2800=90.00',
      '2700=5.00 2000=-5.00',
    ]);
  });

  it('are refused beside such a code where tax may come on top', () =>
    isRefused(
      rows(
        header,
        '4000;2000;13.03.2026;2;-100,00;-20,00',
        '2000;2800;14.03.2026;2;-90,00;',
        '2700;2000;15.03.2026;1;5,00;',
      ),
    ));
});
