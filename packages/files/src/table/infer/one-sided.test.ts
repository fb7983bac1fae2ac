import { describe, expect, it } from 'vitest';
import { rows } from '../../../test/books.js';
import { journalsOf, refusal } from '../../../test/files.js';
import { postingsIn, suggestedFor } from '../../../test/inferred.js';

const isRefused = (table, message = /./) =>
  expect(journalsOf(table)).rejects.toMatchObject(refusal('bad-file', message));

describe('inferred columns under which the journals do not balance', () => {
  const header = 'Buchungsdatum;Sachkonto;Soll;Haben';
  const costs = ['13.03.2026;4210;500,00;', '14.03.2026;4930;9,00;'];

  it('are refused, and read with the flags that the refusal suggests', async () => {
    const table = rows(header, ...costs);
    await isRefused(table, /does not balance/);
    const [flags] = await suggestedFor(table);
    expect(await postingsIn(table, flags)).toEqual(['4210=500.00', '4930=9.00']);
  });

  it('are read on the card of one account', async () => {
    const table = rows(header, '13.03.2026;4210;500,00;', '14.03.2026;4210;9,00;');
    expect(await postingsIn(table)).toEqual(['4210=500.00', '4210=9.00']);
  });

  it('give way to an amount that balances', async () => {
    const table = rows(
      'Date;Compte;Montant;Sens;Montant base',
      ...['13/03/2026;411;120,00;D;', '13/03/2026;445;20,00;C;100,00', '13/03/2026;706;100,00;C;'],
    );
    expect(await postingsIn(table)).toEqual(['411=120.00 445=-20.00 706=-100.00']);
  });
});

describe('a contra account under known headers', () => {
  const header = 'Date,Account,Contra,Amount';

  it('is asked about where the rows do not balance without it', async () => {
    const table = rows(header, '2026-03-03,1900,3000,80.00', '2026-03-14,1900,5000,-30.00');
    await isRefused(table, /on both or only/);
    const [once, twice] = await suggestedFor(table);
    expect(await postingsIn(table, once)).toEqual(['1900=80.00', '1900=-30.00']);
    expect(await postingsIn(table, twice)).toEqual(['1900=80.00 3000=-80.00', '1900=-30.00 5000=30.00']);
  });

  it('is booked where the rows show it', async () => {
    const table = rows(header, '2026-03-03,1500,3000,80.00', '2026-03-14,1900,1500,80.00');
    expect(await postingsIn(table)).toEqual(['1500=80.00 3000=-80.00', '1900=80.00 1500=-80.00']);
  });

  it('is left out on a card with a balance', async () => {
    const table = rows(`${header},Balance`, '2026-03-03,1900,3000,80.00,80.00', '2026-03-14,1900,5000,-30.00,50.00');
    expect(await postingsIn(table)).toEqual(['1900=80.00', '1900=-30.00']);
  });

  it('is left out of a long ledger by account', async () => {
    const day = (n) => new Date(Date.UTC(2026, 0, 1 + (n % 300))).toISOString().slice(0, 10);
    const side = (accounts, sign) => Array.from({ length: 5200 }, (_, n) => `${day(n)},${n},${accounts},${sign}1.00`);
    const table = rows('Date,Voucher,Account,Contra,Amount', ...side('1900,3000', ''), ...side('3000,1900', '-'));
    expect(new Set(await postingsIn(table))).toEqual(new Set(['1900=1.00 3000=-1.00']));
  });
});

describe('D and A', () => {
  it.each(['Data;Conto;Importo;D/A', 'Data;Conto;Importo;Segno', 'Data;Conto;Importo;Xyz', 'Date;Account;Amount;D/A'])(
    'are the sides under %s',
    async (header) => {
      const table = rows(header, '13/03/2026;1400;12,50;D', '13/03/2026;4100;12,50;A');
      expect(await postingsIn(table)).toEqual(['1400=12.50 4100=-12.50']);
    },
  );

  it('are no sides as a status', async () => {
    const table = rows('Date;Account;Amount;Status', '13/03/2026;1400;12,50;A', '13/03/2026;4100;-12,50;D');
    expect(await postingsIn(table)).toEqual(['1400=12.50 4100=-12.50']);
  });
});
