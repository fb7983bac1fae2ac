import { expect, it } from 'vitest';
import { blockingIn, findingsOf, journalsOf, refusal } from '../../test/files.js';
import { xlsx } from '../../test/workbooks.js';

const COLUMNS = {
  amount: 'Umsatz (ohne Soll/Haben-Kz)',
  side: 'Soll/Haben-Kennzeichen',
  currency: 'WKZ Umsatz',
  base: 'Basis-Umsatz',
  baseCurrency: 'WKZ Basis-Umsatz',
  account: 'Konto',
  counter: 'Gegenkonto (ohne BU-Schlüssel)',
  key: 'BU-Schlüssel',
  date: 'Belegdatum',
  reference: 'Belegfeld 1',
  discount: 'Skonto',
  supplied: 'Leistungsdatum',
  reversal: 'Generalumkehr (GU)',
};
const PURCHASE = { amount: '119,00', side: 'H', account: 70001, counter: 4210, date: '0503', reference: 'R1' };

function batch(rows, { yearStart = '20260101', lastDay = '', chart = '' } = {}) {
  const header = `"EXTF";700;21;"Buchungsstapel";9;;;;;;1001;1;${yearStart};4;;${lastDay};;;;;;"EUR";;;;;${chart}`;
  const cells = (row) => Object.keys(COLUMNS).map((name) => ({ ...PURCHASE, ...row })[name] ?? '');
  return `${[header, ...[COLUMNS, ...rows].map((row) => cells(row).join(';'))].join('\r\n')}\r\n`;
}
const linesOf = async (row, header?) => (await journalsOf(batch([row], header)))[0].lines;
const onCounter = async (file) => (await journalsOf(file)).map(({ lines }) => lines[1].amount);

it('puts each day in the fiscal year, and refuses a batch that ends outside it', async () => {
  const rows = ['107', '3112', '0101', '3006', '30062026'].map((date) => ({ date }));
  const journals = await journalsOf(batch(rows, { yearStart: '20250701', lastDay: '20260630' }));
  expect(journals.map(({ date }) => date)).toEqual([
    '2025-07-01',
    '2025-12-31',
    '2026-01-01',
    '2026-06-30',
    '2026-06-30',
  ]);
  await expect(journalsOf(batch(rows, { yearStart: '20250701', lastDay: '20260701' }))).rejects.toMatchObject(
    refusal('bad-file', /outside the fiscal year/),
  );
});

it.each([
  ['9', '2020', '3006', '119,00', '19'],
  ['9', '2020', '0107', '116,00', '16'],
  ['401', '2020', '3112', '116,00', '16'],
  ['8', '2020', '0107', '105,00', '5'],
  ['7', '2020', '0107', '119,00', '19'],
  ['6', '2020', '0107', '107,00', '7'],
  ['402', '2021', '0101', '107,00', '7'],
])('finds the tax of key %s in %s on %s', async (key, year, date, amount, rate) => {
  const [supplier, cost] = await linesOf({ key, date, amount }, { yearStart: `${year}0101` });
  expect(supplier).toEqual({
    account: '70001',
    amount: `-${amount.replace(',', '.')}`,
    party: { role: 'supplier', code: '70001' },
  });
  expect(cost.tax).toEqual({ code: key, rate, amount: `${rate}.00` });
});

it('takes the rate of the day of supply', async () => {
  const [, cost] = await linesOf({ key: 9, amount: '116,00', supplied: '15122020' }, { yearStart: '20210101' });
  expect(cost.tax.amount).toBe('16.00');
});

it('puts a key on the cost and not on the liability', async () => {
  const lines = await linesOf({ key: 9, side: 'S', account: 6815, counter: 3500 });
  expect(lines.map(({ tax }) => tax?.amount)).toEqual(['19.00', undefined]);
});

it.each([
  [{ counter: 8400 }, '', '19.00'],
  [{ counter: 8400, key: 40 }, '03', undefined],
  [{ counter: 4400 }, '04', '19.00'],
  [{ counter: 4400 }, '03', undefined],
  [{ counter: 3400 }, '', undefined],
  [{ counter: 3300, amount: '107,00' }, '03', '7.00'],
  [{ counter: 3200, key: 94 }, '03', undefined],
])('works out the tax of %o in chart "%s" as %s', async (row, chart, tax) => {
  expect((await linesOf(row, { chart }))[1].tax?.amount).toBe(tax);
});

it('takes the base amount of a foreign row, and refuses one without it', async () => {
  const row = { amount: '10,00', currency: 'USD', base: '9,00', baseCurrency: 'EUR' };
  expect(await linesOf(row)).toMatchObject([
    { amount: '-9.00', foreign: { currency: 'USD', amount: '-10.00' } },
    { amount: '9.00', foreign: { currency: 'USD', amount: '10.00' } },
  ]);
  await expect(linesOf({ ...row, base: '' })).rejects.toMatchObject(refusal('bad-file', /line 3: Basisumsatz/));
  await expect(linesOf({ ...row, baseCurrency: 'CHF' })).rejects.toMatchObject(refusal('bad-file', /"CHF"/));
});

it.each([{ reversal: 1 }, { reversal: 'G' }, { key: 20 }, { key: 39 }, { key: 68 }, { key: 71 }, { key: 80 }])(
  'undoes a booking by %o, whichever way the file writes the sides',
  async (mark) => {
    for (const side of ['H', 'S']) {
      const file = batch([{}, { ...mark, side }, { ...mark, side, reference: 'R0', amount: '5,00' }]);
      expect(await onCounter(file)).toEqual(['119.00', '-119.00', '-5.00']);
      expect(await blockingIn(file)).toEqual([]);
    }
  },
);

it('gives a reversal the tax of the key that it reverses', async () => {
  const [, reversal] = await journalsOf(batch([{ key: 9 }, { key: 29, side: 'S' }]));
  expect(reversal.lines[1].tax).toEqual({ code: '9', rate: '19', amount: '-19.00' });
});

it('blocks on a reversal whose sides nothing proves, and on a Skonto', async () => {
  expect(await blockingIn(batch([{ reversal: 1 }]))).toEqual(['unproven-reversal']);
  expect(await blockingIn(batch([{ discount: '2,38' }]))).toEqual(['value-left-out']);
});

it('refuses other categories by name', async () => {
  const file = batch([{}]).replace('21;"Buchungsstapel"', '20;"Kontenbeschriftungen"');
  await expect(journalsOf(file)).rejects.toMatchObject(refusal('unsupported', /Kontenbeschriftungen/));
});

it('takes Windows-1252 without a finding, as the format prescribes it', async () => {
  expect((await findingsOf(Buffer.from(batch([{}]), 'latin1'))).map(({ code }) => code)).toEqual(['gross-amounts']);
});

it('reads a batch that was saved again with tabs or as a workbook', async () => {
  const file = batch([{ key: 9 }]);
  const sheet = xlsx(file.split('\r\n').map((line) => line.replaceAll('"', '').split(';')));
  for (const saved of [file.replaceAll(';', '\t'), sheet])
    expect(await journalsOf(saved)).toEqual(await journalsOf(file));
});
