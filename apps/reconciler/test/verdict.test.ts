import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import readXlsx from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { gapsOf, inCase } from './cases.js';
import { commandLine } from './command-line.js';

const postingCase = (name) => resolve('test-fixtures/cases/posting', name);

it.each([
  ['01-balances-only', { 1930: '-72000.00', 3010: '72000.00' }],
  ['02-opening-balances-lost', { 1930: '-50000.00', 2081: '50000.00' }],
  ['19-trial-balance', { 1930: '-40.00', 5010: '40.00' }],
])('finds the balances that differ in %s', async (name, gaps) => {
  const report = await inCase(name).report();
  expect(report).toMatchObject({ code: 1, verdict: 'differ', agrees: false, unmatched: { left: [], right: [] } });
  expect(gapsOf(report)).toEqual(gaps);
});

it('leads with the gap, and says when only the movements agree', async () => {
  const { reconcile, run } = inCase('02-opening-balances-lost');
  expect((await reconcile()).stdout).toMatch(
    /^The books do not agree. The balances differ by 50,000.00 SEK on 2 accounts/,
  );
  const movements = {
    code: 0,
    stdout: expect.stringMatching(/^Only the movements agree.\nNot compared: opening balances/),
  };
  expect(await reconcile('--movements-only')).toMatchObject(movements);
  await run('export', 'left.se', 'journals', '--out', 'list.ndjson');
  expect(await run('reconcile', 'left.se', 'list.ndjson')).toMatchObject(movements);
});

it.each(['map.csv', 'map.json'])('does not draft a miscoding as a rule in %s', async (name) => {
  const { run, sides, report } = inCase('03-map-hides-miscoding');
  expect((await run('map', ...sides, '--out', name)).stderr).toMatch(/Conflict on 5010 Rent: 1460 Stock/);
  expect(gapsOf(await report('--map', name))).toEqual({ 1460: '2700.00', 5010: '-2700.00' });
});

it('asks about the same amount to another payee', async () => {
  const report = await inCase('04-other-payee').report();
  expect(report).toMatchObject({
    code: 1,
    headline: expect.stringContaining('The balances agree, but are booked differently.'),
  });
  expect(report.matches.filter(({ status }) => status !== 'matched')).toMatchObject([
    { status: 'suggested', differences: [{ kind: 'description', left: 'Birch Timber', right: 'Private withdrawal' }] },
  ]);
});

it('does not tolerate a sale in the next year', async () => {
  expect(await inCase('05-tolerance-over-year-end').report('--date-tolerance', '3')).toMatchObject({
    code: 1,
    verdict: 'differ',
  });
});

it('states what a tolerance absorbs in every report, and can limit it', async () => {
  const { report, reconcile, path } = inCase('06-tolerance-adds-up');
  const headline = 'The books agree within the tolerances, which absorb 54.00 in 6 entries.';
  expect(await report('--tolerance', '10')).toMatchObject({ code: 0, verdict: 'agree-within-tolerance', headline });
  for (const name of ['r.html', 'r.csv']) {
    expect((await reconcile('--tolerance', '10', '--out', name)).stdout).toContain(headline);
    expect(readFileSync(path(name), 'utf8')).toContain(headline);
  }
  await reconcile('--tolerance', '10', '--out', 'r.xlsx');
  expect((await readXlsx(path('r.xlsx')))[0].data).toContainEqual(['Result', headline]);
  expect(await report('--tolerance', '10', '--tolerance-total', '50')).toMatchObject({ code: 1, verdict: 'differ' });
});

it('shows lines under their own account, and ignored accounts with their amounts', async () => {
  const { reconcile, path } = inCase('06-tolerance-adds-up');
  writeFileSync(path('left.csv'), readFileSync(path('left.csv'), 'utf8').replaceAll('3010', '8000'));
  writeFileSync(path('map.csv'), 'from,to\n8000,3010\n1510,ignore\n');
  const { stdout } = await reconcile('--map', 'map.csv', '--out', 'r.html');
  expect(stdout).toMatch(/Not compared: 1 ignored account.*account 1510 +2,850\.00 +2,796\.00 +-54\.00/s);
  expect(stdout).toContain('account 8000 → 3010: -300.00 against -291.00');
  expect(readFileSync(path('r.html'), 'utf8')).toContain('<td>8000 → 3010</td>');
});

it('has nothing to compare in an empty range', async () => {
  expect(await inCase('02-opening-balances-lost').report('--from', '2026-01-01')).toMatchObject({
    code: 0,
    verdict: 'empty',
    headline: expect.stringMatching(/^Nothing to compare/),
  });
});

it('does not agree while the opening balances are not in the new system', async () => {
  const [cli, file] = [commandLine(), postingCase('opening-balance.si')];
  await cli.mock('--master-data', file);
  expect((await cli.run('post', file, 'twinfield')).code).toBe(0);
  const { code, json } = await cli.run('reconcile', file, 'twinfield', '--json');
  expect([code, gapsOf(json())]).toEqual([1, { '0500': '250000.00', 1100: '-250000.00' }]);
});

it('posts nothing of a file that misses its closing balances, and gives no verdict on it, until told to', async () => {
  const [cli, file] = [commandLine(), postingCase('cut-off.si')];
  await cli.mock('--master-data', file);
  expect(await cli.run('post', file, 'netvisor')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/Nothing was posted.*1100 has a closing balance of -1800.00.*--ignore-findings/s),
  });
  expect((await cli.run('post', file, 'netvisor', '--ignore-findings', '--json')).json().posted).toBe(1);
  const { code, json } = await cli.run('reconcile', file, 'netvisor', '--json');
  expect([code, json().verdict, json().agrees]).toEqual([2, 'inconclusive', false]);
  expect(await cli.run('reconcile', file, 'netvisor', '--ignore-findings')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Findings were ignored'),
  });
});

describe.skipIf(noSamples)('real balances', () => {
  it.each(['arsaldo', 'periodsaldo', 'objektsaldo'])(
    "of SIE %s agree with the same company's vouchers",
    async (type) => {
      const files = [`exports/sie-${type}-ovnbolag.se`, 'ledger-files/sie/avendo-full-year.se'].map(samplePath);
      const { code, json } = await commandLine().run('reconcile', ...files, '--json');
      expect([code, json().verdict, json().unmatched]).toEqual([0, 'agree', { left: [], right: [] }]);
      expect(json().breakdowns.month.length > 0).toBe(type !== 'arsaldo');
    },
  );

  it('show the month in which one line was changed', async () => {
    const files = ['exports/sie-periodsaldo-ovnbolag.se', 'ledger-files/sie/avendo-full-year-one-line-changed.se'].map(
      samplePath,
    );
    const report = (await commandLine().run('reconcile', ...files, '--json')).json();
    expect(gapsOf(report)).toEqual({ 1910: '-12771.00' });
    expect(report.breakdowns.month.filter(({ difference }) => difference !== '0.00')).toHaveLength(1);
  });
});
