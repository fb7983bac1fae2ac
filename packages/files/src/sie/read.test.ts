import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { bageriSie, findingsOf, journalsOf, open, refusal } from '../../test/files.js';

const header = { daybook: 'A', number: '1', date: '2026-01-05', currency: 'SEK' };
const JOURNALS = [
  {
    ...header,
    id: '2025/A/1',
    description: 'Bröd "fint"',
    reference: 'F-9',
    lines: [
      { account: '1510', amount: '125.50', party: { role: 'customer', code: 'K1' } },
      {
        account: '3010',
        amount: '-125.50',
        date: '2026-01-06',
        description: 'Text utan slut',
        dimensions: [
          { type: 'cost-centre', code: 'N' },
          { type: 'Bil', code: '7' },
        ],
      },
    ],
  },
  { ...header, id: '2025/A/1#2', lines: [] },
];

it.each(['cp437', 'utf8', 'iso-8859-15', 'utf16'])('reads %s, although the file says PC8', async (encoding) => {
  expect(await journalsOf(iconv.encode(bageriSie.replaceAll('\n', '\r\n'), encoding))).toStrictEqual(JOURNALS);
});

it("reads the master data and this year's opening balances", async () => {
  const file = await open(bageriSie);
  expect(await file.openingBalances()).toEqual([{ account: '1510', amount: '100.00', date: '2025-09-01' }]);
  expect(await file.parties()).toEqual([{ role: 'customer', code: 'K1', name: 'Café Ett' }]);
  expect((await file.periods())[4]).toEqual({ year: 2025, number: 5, start: '2026-01-01', end: '2026-01-31' });
  expect(await file.findings()).toEqual([]);
});

it('reports a closing balance that the lines do not give', async () => {
  expect(await findingsOf(bageriSie.replace('225.50', '225.00'))).toMatchObject([
    { code: 'closing-balance', account: '1510' },
  ]);
});

it.each([
  [bageriSie.slice(0, bageriSie.indexOf('\t#BTRANS')), /cut off: the voucher from line 17/],
  [bageriSie.replace('#PROGRAM', '#KSUMMA\n#PROGRAM'), /cut off: line 2 announces a checksum/],
  [bageriSie.replace('} 125.50', '} 12x'), /line 19: the amount of #TRANS is "12x"/],
  [bageriSie.replace('A 1 20260105', 'A 1 20260230'), /line 17: the date/],
])('names the line of a fault (%#)', async (content, message) => {
  await expect(journalsOf(content)).rejects.toMatchObject(refusal('bad-file', message));
});
