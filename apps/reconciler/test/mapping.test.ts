import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { commandLine, journal, ndjson } from './command-line.js';
import { serveErps } from './erps.js';
import { commandLineWithTokens, serve } from './serving.js';

const booked = (n, debit, credit, labels = {}) => ({
  id: `j${n}`,
  date: `2025-03-1${n}`,
  lines: [
    { account: debit, amount: `${n}.00`, ...labels },
    { account: credit, amount: `-${n}.00` },
  ],
});

function withBooks(left, right) {
  const cli = commandLine();
  writeFileSync(cli.path('left.ndjson'), ndjson(...left));
  writeFileSync(cli.path('right.ndjson'), ndjson(...right));
  return { ...cli, reconcile: (...flags) => cli.run('reconcile', 'left.ndjson', 'right.ndjson', ...flags) };
}

const renumbered = () =>
  withBooks(
    [1, 2, 3].map((n) => booked(n, '4010', '1930')),
    [1, 2, 3].map((n) => booked(n, '7000', '1100')),
  );

it.each(['mapping.csv', 'mapping.json'])('reads %s as version 2 stored it', async (file) => {
  const north = { dimensions: [{ type: 'cost-centre', code: 'NORTH' }] };
  const { path, reconcile } = withBooks(
    [booked(1, '4010', '3010', north), booked(2, '4010', '3010')],
    [booked(1, '4011', '8000'), booked(2, '4010', '8100')],
  );
  cpSync(`test-fixtures/stored/2/${file}`, path(file));
  expect((await reconcile('--map', file, '--out', 'report.csv')).code).toBe(0);
  expect((await reconcile('--map', file)).stdout).toContain(`${file}, 3 rules`);
});

it('says that the charts differ, and names the flag in the terminal but not on a page', async () => {
  const { path, reconcile } = renumbered();
  const { code, json } = await reconcile('--json', '--out', 'page.html');
  expect([code, json().headline]).toEqual([1, expect.stringMatching(/different charts.*--map auto/)]);
  expect(readFileSync(path('page.html'), 'utf8')).not.toContain('--map');
});

it('gives no verdict with --map auto, and agrees by the same draft once it is saved', async () => {
  const { run, reconcile } = renumbered();
  const { code, json } = await reconcile('--map', 'auto', '--ignore-findings', '--json');
  expect([code, json().verdict]).toEqual([2, 'inconclusive']);
  expect(json().headline).toMatch(/nobody has checked.*crossledger map/);
  await run('map', 'left.ndjson', 'right.ndjson', '--out', 'mapping.csv');
  expect((await reconcile('--map', 'mapping.csv')).code).toBe(0);
});

it('names accounts that differ only in leading zeros, with the row that joins them', async () => {
  const { json } = await withBooks([booked(1, '100', '1600')], [booked(1, '0100', '1600')]).reconcile('--json');
  expect(json().headline).toContain('differ only in leading zeros');
  expect(json().notes).toEqual([{ code: 'leading-zeros', message: expect.stringContaining('account,100,0100') }]);
});

it('takes "auto" for a mapping in the API', async () => {
  const cli = commandLineWithTokens();
  await serveErps(cli, { journals: [] });
  const { call, reconciled } = await serve(cli);
  const path = await reconciled({ left: 'twinfield', right: 'twinfield', mapping: 'auto' });
  expect((await call(path)).json.data).toMatchObject({ status: 'done', verdict: 'inconclusive' });
});

it('posts nothing when a later journal is on an account with several targets', async () => {
  const cli = commandLine();
  await serveErps(cli, { journals: [] });
  writeFileSync(cli.path('old.ndjson'), ndjson(journal('a'), booked(2, '4010', '1100')));
  writeFileSync(cli.path('mapping.csv'), 'from,to\n4010,4100\n4010,4200\n');
  const { code, stderr } = await cli.run('post', 'old.ndjson', 'twinfield', '--map', 'mapping.csv');
  expect([code, stderr]).toEqual([2, expect.stringContaining('account 4010 several targets')]);
  expect((await cli.run('export', 'twinfield', 'journals', '--format', 'json')).json()).toEqual([]);
});

it.each(['account,0100,#N/A', 'account,#N/B,100', 'account,0100,#PUUTTUU!', 'account,0100,Err:502'])(
  "refuses a spreadsheet's error in the mapping row %s",
  async (row) => {
    const { path, run } = commandLine();
    writeFileSync(path('books.ndjson'), ndjson(journal('a')));
    writeFileSync(path('mapping.csv'), `type,from,to\n${row}\n`);
    const { code, stderr } = await run('reconcile', 'books.ndjson', 'books.ndjson', '--map', 'mapping.csv');
    expect([code, stderr]).toEqual([2, expect.stringMatching(/line 2: .* is a spreadsheet's error/)]);
  },
);

it.each([
  ['1.00E+02', 'has an exponent'],
  ['NaN', 'is no account'],
])('refuses the target %s, which no person typed', async (target, problem) => {
  const { path, reconcile } = withBooks([booked(1, '0100', '1100')], [booked(1, '100', '1100')]);
  writeFileSync(path('mapping.csv'), `from,to\n0100,${target}\n`);
  const { code, stderr } = await reconcile('--map', 'mapping.csv');
  expect([code, stderr]).toEqual([2, expect.stringContaining(`line 2: "${target}" ${problem}`)]);
});

it('reads a code that a spreadsheet gave a thousands mark', async () => {
  const { path, reconcile } = withBooks([booked(1, '4000', '1100')], [booked(1, '7000', '1100')]);
  writeFileSync(path('mapping.csv'), 'from,to\n"4,000","7,000"\n');
  expect((await reconcile('--map', 'mapping.csv')).code).toBe(0);
});
