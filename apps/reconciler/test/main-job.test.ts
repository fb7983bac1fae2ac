import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { commandLine, journal, ndjson } from './command-line.js';

describe.skipIf(noSamples)('a real Twinfield export', () => {
  const file = samplePath('ledger-files/xaf/twinfield-3.1.xaf');

  it('is counted as its own control totals say', async () => {
    const { json } = await commandLine().run('inspect', file, '--json');
    expect(json()).toEqual({
      format: 'xaf-3.1',
      journals: 43,
      lines: 181,
      debit: '2255799.42',
      credit: '2255799.42',
      findings: [],
    });
  });

  it('goes into both ERPs once, and agrees with both', async () => {
    const cli = commandLine();
    await cli.mock('--master-data', file);
    const warnings = {};
    for (const target of ['twinfield', 'netvisor']) {
      expect((await cli.run('post', file, target, '--dry-run', '--json')).json()).toMatchObject({
        ready: 43,
        posted: 0,
      });
      const first = await cli.run('post', file, target, '--json');
      expect([first.code, first.json().posted]).toEqual([0, 43]);
      warnings[target] = Object.fromEntries(first.json().warnings.map(({ code, journals }) => [code, journals]));
      const second = await cli.run('post', file, target, '--json');
      expect([second.code, second.json().posted, second.json().alreadyPosted]).toEqual([0, 0, 43]);
    }
    expect(warnings.twinfield['description-dropped']).toBe(1);
    expect(warnings.netvisor).toMatchObject({ 'period-dropped': 43, 'party-dropped': expect.any(Number) });

    for (const pair of [
      [file, 'twinfield'],
      [file, 'netvisor'],
      ['twinfield', 'netvisor'],
    ]) {
      const { code, json } = await cli.run('reconcile', ...pair, '--json');
      expect(json()).toMatchObject({
        agrees: true,
        right: { journals: 43, debit: '2255799.42' },
        unmatched: { left: [], right: [] },
      });
      expect(code).toBe(0);
    }
  });

  it('is the same ledger after an export, and its export is not booked a second time', async () => {
    const cli = commandLine();
    await cli.mock('--master-data', file);
    await cli.run('export', file, 'journals', '--out', 'books.ndjson');
    expect((await cli.run('reconcile', file, 'books.ndjson')).code).toBe(0);
    await cli.run('post', file, 'netvisor');
    expect((await cli.run('post', 'books.ndjson', 'netvisor', '--json')).json()).toMatchObject({
      posted: 0,
      alreadyPosted: 43,
    });
  });

  it.each(['exact-online-3.2.xaf', 'banana-3.2.xaf'])('is not the only file that makes the trip: %s', async (name) => {
    const other = samplePath(`ledger-files/xaf/${name}`);
    const cli = commandLine();
    await cli.mock('--master-data', other);
    for (const target of ['twinfield', 'netvisor']) {
      expect(await cli.run('post', other, target)).toMatchObject({
        code: 0,
        stdout: expect.stringContaining(' 0 refused'),
      });
      const { agrees, matches } = (await cli.run('reconcile', other, target, '--movements-only', '--json')).json();
      expect(matches.filter(({ status }) => status !== 'matched')).toEqual([]);
      expect(agrees).toBe(true);
      // Only the Banana file has opening balances, which `post` leaves behind.
      expect((await cli.run('reconcile', other, target)).code).toBe(name.startsWith('banana') ? 1 : 0);
    }
  });
});

it('runs the demo from the built program, finds the planted mistakes, and ends by itself', () => {
  const { status, stdout } = spawnSync(process.execPath, ['apps/reconciler/dist/main.js', 'demo'], {
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  expect(stdout).toContain('which booked 0 more');
  expect(stdout).toMatch(/4700 → 6870 +Depreciation +7,500\.00 +7,527\.00 +27\.00/);
  const causes = stdout.slice(stdout.indexOf('Causes\n')).split('\n\n')[0];
  expect([...causes.matchAll(/^ {2}(\S.*?) +(\d+) /gm)].map(([, cause, count]) => `${count} ${cause}`)).toEqual([
    '1 Missing on one side',
    '1 Other account',
    '1 Duplicate',
    '1 Swapped digits',
    '1 Other date',
  ]);
  const entries = stdout.slice(stdout.indexOf('Entries, the largest first\n')).split('\n\n')[0];
  expect(entries.match(/^ {2}\S.*/gm)).toHaveLength(5);
  expect(readFileSync('README.md', 'utf8')).toContain(
    stdout.slice(stdout.indexOf('The books do not agree.')).split('\n\n')[1],
  );
});

it.each(['twinfield', 'netvisor'])(
  'exits 1 when %s refuses some journals, and never rebooks a changed one',
  async (target) => {
    const cli = commandLine();
    await cli.mock();
    const stray = journal('B', '5.00', {
      lines: [
        { account: '9999', amount: '5' },
        { account: '1100', amount: '-5' },
      ],
    });
    writeFileSync(cli.path('a.ndjson'), ndjson(journal('A'), stray));
    const first = await cli.run('post', 'a.ndjson', target);
    expect(first).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/1 posted.*1 refused.*B: lines\[0\].account: .*9999/s),
    });

    writeFileSync(cli.path('a.ndjson'), ndjson(journal('A', '11.00', { date: '2024-01-01' })));
    expect(await cli.run('post', 'a.ndjson', target)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('--key-prefix'),
    });
    expect((await cli.run('post', 'a.ndjson', target, '--key-prefix', 'shop')).code).toBe(0);
  },
);

it('exports rows that stand alone, within a range', async () => {
  const cli = commandLine();
  writeFileSync(cli.path('a.ndjson'), ndjson(journal('A'), journal('B', '1.00', { date: '2025-04-01' })));
  expect((await cli.run('export', 'a.ndjson', 'lines', '--format', 'json', '--from', '2025-04-01')).json()).toEqual([
    { journal: 'B', line: 1, date: '2025-04-01', account: '4100', amount: '1.00' },
    { journal: 'B', line: 2, date: '2025-04-01', account: '1100', amount: '-1.00' },
  ]);
});

it("keeps a ledger's escape sequences away from the terminal", async () => {
  const cli = commandLine();
  writeFileSync(cli.path('a.ndjson'), ndjson(journal('A', '1.00', { description: 'red\u001b[31m' })));
  writeFileSync(cli.path('b.ndjson'), ndjson(journal('B', '700.00', { date: '2025-09-01' })));
  expect(await cli.run('reconcile', 'a.ndjson', 'b.ndjson')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('red [31m'),
  });
});
