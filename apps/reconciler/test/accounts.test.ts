import { cpSync, readFileSync } from 'node:fs';
import readWorkbook from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { gapsOf, inCase } from './cases.js';
import { commandLine } from './command-line.js';

it('tells that two companies look mirrored, and agrees once one is', async () => {
  const cli = inCase('07-intercompany');
  const plain = await cli.report('--map', 'mapping.csv');
  expect(plain.headline).toContain('--mirror');
  expect(plain.matches.map(({ left, right }) => `${left}=${right}`)).toEqual([
    '2025//1=2025//501',
    '2025//2=2025//502',
    '2025//3=2025//503',
  ]);
  for (const flags of [
    ['--map', 'mapping.csv'],
    ['--account', '1660=2860'],
    ['--account', '1660', '--map', 'mapping.csv'],
  ])
    expect(await cli.report(...flags, '--mirror')).toMatchObject({ code: 0, verdict: 'agree' });
});

it.each([[['--account', '1930']], [[]]])(
  "finds the charges that a bank's CSV has and the books lack, with %j",
  async (flags) => {
    const report = await inCase('20-bank-statement').report(...flags);
    expect(gapsOf(report)).toEqual({ 1930: '-12.00' });
    expect(report).toMatchObject({
      code: 1,
      statements: [{ items: [{ group: 'missing', side: 'right', description: 'CHARGES', amount: '-12.00' }] }],
    });
  },
);

it('writes the statement into the workpaper and the page', async () => {
  const cli = commandLine();
  cpSync('test-fixtures/manual/bank', cli.path('.'), { recursive: true });
  for (const out of ['march.xlsx', 'march.html']) await cli.run('reconcile', 'books.csv', 'march.sta', '--out', out);
  const { data } = (await readWorkbook(cli.path('march.xlsx'))).find(({ sheet }) => sheet === 'Statement');
  // The bank's 17,303.00, less the payment of 950.00 in transit.
  expect(data.filter(([label]) => label === 'Adjusted').map((row) => row.at(-1))).toEqual([16_353, 16_353]);
  expect(readFileSync(cli.path('march.html'), 'utf8')).toMatch(/Payment Paper Works.*1 day.*-950\.00/);
});
