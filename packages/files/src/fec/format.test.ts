import { expect, it } from 'vitest';
import { journalsOf, refusal } from '../../test/files.js';

const HEADER = 'JournalCode|JournalLib|EcritureNum|EcritureDate|CompteNum|CompAuxNum|Montant|Sens|ValidDate';
const fec = (...rows) =>
  [HEADER, ...rows.map(([book, number, ...rest]) => [book, '', number, '20260325', ...rest, ''].join('|'))].join('\n');
const amounts = async (file) => (await journalsOf(file)).map(({ lines }) => lines.map(({ amount }) => amount));

it('joins scattered lines, and keeps equal numbers of two daybooks apart', async () => {
  const file = fec(
    ['AN', 1, 411, 'C1', ' 0012,50', 'D'],
    ['BQ', 1, 512, '', '3,00-', '+1'],
    ['AN', 1, 101, '', '12,50', '-1'],
    ['BQ', 1, 627, '', '3', 'D'],
  );
  expect(await amounts(file)).toEqual([
    ['12.50', '-12.50'],
    ['-3.00', '3.00'],
  ]);
  expect((await journalsOf(file))[0]).toMatchObject({
    id: '2026/AN/1',
    kind: 'opening',
    lines: [{ party: { role: 'customer', code: 'C1' } }, {}],
  });
});

it('joins lines that each have a number, and refuses a cut-off row', async () => {
  const file = fec(['BQ', 1, 512, '', '3,00', 'C'], ['BQ', 2, 627, '', '3,00', 'D']);
  expect(await amounts(file)).toEqual([['-3.00', '3.00']]);
  await expect(amounts(file.slice(0, -5))).rejects.toMatchObject(refusal('bad-file', /line 3/));
});
