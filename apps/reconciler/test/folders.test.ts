import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { zip } from '../../../packages/files/test/tables.js';
import { commandLine } from './command-line.js';
import { commandLineWithTokens, serve, TOKENS } from './serving.js';

const HEADER = 'Date,Journal number,Account,Description,Debit,Credit\n';
const MONTHS = [
  '2026-01-05,1,0100,Lathe,12500.50,\n2026-01-05,1,1600,Lathe,,12500.50\n',
  '2026-02-03,2,4000,Workshop rent,1200.00,\n2026-02-03,2,1100,Workshop rent,,1200.00\n',
  '2026-03-25,3,1300,Repairs,363.75,\n2026-03-25,3,8000,Repairs,,363.75\n',
];
const PLAIN = HEADER + MONTHS.join('');

async function withMonths(...numbers) {
  const cli = commandLine();
  const files = Object.fromEntries(numbers.map((number) => [`month${number}.csv`, HEADER + MONTHS[number - 1]]));
  mkdirSync(cli.path('months'));
  for (const [name, content] of Object.entries(files)) writeFileSync(cli.path(`months/${name}`), content);
  writeFileSync(cli.path('months.zip'), await zip(files));
  writeFileSync(cli.path('plain.csv'), PLAIN);
  return cli;
}

it.each(['months', 'months.zip', 'books'])('finds that %s, a file per month, agrees with one file', async (source) => {
  const { path, run } = await withMonths(1, 2, 3);
  const connections = { books: { type: 'file', path: 'months' } };
  writeFileSync(path('crossledger.config.json'), JSON.stringify({ connections }));
  const result = await run('reconcile', 'plain.csv', source, '--json');
  expect([result.code, result.json().verdict]).toEqual([0, 'agree']);
});

it('takes an uploaded zip as one side', async () => {
  const { path } = await withMonths(1, 2, 3);
  const cli = commandLineWithTokens();
  writeFileSync(cli.path('crossledger.config.json'), '{ "connections": {} }');
  const { url, call, reconciled } = await serve(cli);
  async function upload(name) {
    const headers = { authorization: `Bearer ${TOKENS.CROSSLEDGER_TOKEN}` };
    const body = readFileSync(path(name));
    const response = await fetch(`${url}/api/v1/uploads?name=${name}`, { method: 'POST', headers, body });
    return { upload: (await response.json()).data.id };
  }
  const run = await reconciled({ left: await upload('plain.csv'), right: await upload('months.zip') });
  expect((await call(run)).json.data).toMatchObject({ status: 'done', verdict: 'agree' });
});

it('does not say that books agree when both lack a month', async () => {
  const result = await (await withMonths(1, 3)).run('reconcile', 'months', 'months.zip', '--json');
  expect([result.code, result.json().verdict]).toEqual([2, 'inconclusive']);
});

it('does not take in its own files, and lists what it read and passed over', async () => {
  const { path, run } = await withMonths(1, 2, 3);
  const reports = ['report.csv', 'report.html', 'report.json', 'report.xlsx'];
  for (const name of reports)
    expect((await run('reconcile', 'plain.csv', 'months', '--out', `months/${name}`)).code).toBe(0);
  writeFileSync(path('months/mapping.csv'), (await run('map', 'plain.csv', 'months')).stdout);
  writeFileSync(path('months/mapping.json'), '{ "accounts": { "0100": "100" } }');
  writeFileSync(path('months/config.json'), '{ "connections": {} }');

  const { files, journals } = (await run('inspect', 'months', '--json')).json();
  expect(journals).toBe(3);
  expect(files.passedOver.map(({ name }) => name)).toEqual(['config.json', 'mapping.csv', 'mapping.json', ...reports]);
  expect((await run('inspect', 'months')).stdout).toMatch(/Files read\n +month1.csv +csv\n.*Passed over\n +config/s);
});

it('says when codes differ only in leading zeros, and refuses a JSON mapping with a failed look-up', async () => {
  const { path, run } = await withMonths();
  writeFileSync(path('stripped.csv'), PLAIN.replace('0100', '100'));
  const plain = await run('reconcile', 'plain.csv', 'stripped.csv');
  expect([plain.code, plain.stdout]).toEqual([1, expect.stringMatching(/only in leading zeros.*--map/s)]);
  writeFileSync(path('mapping.json'), '{ "accounts": { "0100": "#N/A" } }');
  const mapped = await run('reconcile', 'plain.csv', 'stripped.csv', '--map', 'mapping.json');
  expect([mapped.code, mapped.stderr]).toEqual([2, expect.stringContaining('at accounts.0100: "#N/A"')]);
});
