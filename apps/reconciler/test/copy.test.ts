import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sampleJournals } from '@crossledger/mock';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { collect } from '#fixtures/support';
import { commandLine, journal, ndjson } from './command-line.js';
import { serveErps } from './erps.js';

const YEAR = new Date().getFullYear() - 1;

/** Kills a sync in a process of its own, some time after it has begun a draft. */
async function killedSync(cli, name, afterMs) {
  const child = spawn(process.execPath, [resolve('apps/reconciler/dist/main.js'), 'sync', name], {
    cwd: cli.path('.'),
    stdio: 'ignore',
  });
  const ended = once(child, 'exit');
  const folder = cli.path(`.crossledger/copy/${name}`);
  while (
    child.exitCode === null &&
    !(existsSync(folder) && readdirSync(folder).some((one) => one.includes(`_${child.pid}_`)))
  )
    await sleep(5);
  await sleep(afterMs);
  child.kill('SIGKILL');
  await ended;
}

it.each(['twinfield', 'netvisor'])(
  'ends a random history in %s, with syncs killed in between, equal to a fresh copy',
  async (name) => {
    const cli = commandLine();
    const { ledger } = (await serveErps(cli, { journals: sampleJournals(YEAR).slice(0, 40) }))[name];
    const step = fc.record({
      act: fc.constantFrom('post', 'edit', 'back-date', 'delete'),
      pick: fc.nat(),
      killAfter: fc.nat(500),
    });
    await cli.run('sync', name);
    for (const [i, { act, pick, killAfter }] of fc.sample(step, { seed: 8, numRuns: 16 }).entries()) {
      const all = await collect(ledger.journals());
      const victim = all[pick % all.length];
      if (act === 'post')
        await ledger.post([
          { key: `k${i}`, draft: { ...journal('', `${i + 1}.00`), id: undefined, date: `${YEAR}-02-03` } },
        ]);
      else if (act === 'delete') ledger.removeJournal(victim.id);
      else if (act === 'edit') ledger.putJournal({ ...victim, description: `Edited ${i}` });
      else ledger.putJournal({ ...victim, date: `${YEAR}-01-01` });
      if (i % 4 === 1) await killedSync(cli, name, killAfter);
      if (i % 4 === 2) expect((await cli.run('sql', `FROM ${name}.trial_balance`)).code).toBe(0);
      if (i % 4 === 3)
        expect((await cli.run('sync', name, '--json')).json().connections).toMatchObject([
          { full: false, reloaded: [] },
        ]);
    }
    await cli.run('sync', name, '--data-dir', 'fresh');
    for (const table of ['journals', 'lines', 'balances']) {
      const read = async (...flags) =>
        (await cli.run('sql', `FROM ${name}.${table} ORDER BY ALL`, '--format', 'json', ...flags)).json();
      expect(await read()).toEqual(await read('--data-dir', 'fresh'));
    }
    expect(readdirSync(cli.path(`.crossledger/copy/${name}`)).filter((one) => one.startsWith('.'))).toEqual([]);
  },
  120_000,
);

it('syncs the others when one fails, and then reconciles without asking the ERPs', async () => {
  const cli = commandLine();
  const { twinfield, connections, configure } = await serveErps(cli);
  configure({ connections: { gone: { type: 'file', path: 'gone.xaf' }, ...connections } });
  expect(await cli.run('sync')).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/twinfield: read in full.*netvisor/s),
    stderr: expect.stringContaining('Not synced: gone'),
  });
  const asked = twinfield.requests.length;
  expect(await cli.run('reconcile', 'twinfield', 'netvisor', '--cached')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('under a minute old'),
  });
  expect(twinfield.requests).toHaveLength(asked);
  expect(await cli.run('export', 'gone', 'lines', '--cached')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('crossledger sync gone'),
  });
});

it('counts no copy twice, and reads none of other books, after the config has changed', async () => {
  const cli = commandLine();
  const { connections, configure } = await serveErps(cli, { journals: [journal('A', '10.00')] });
  await cli.run('sync');
  configure({
    connections: { nl: connections.twinfield, netvisor: { ...connections.netvisor, organisationId: '7654321-0' } },
  });
  await cli.run('sync', 'nl');
  const { json, stderr } = await cli.run('sql', 'SELECT sum(debit) AS debit FROM -- all.\nlines', '--format', 'json');
  expect([json(), stderr]).toEqual([
    [{ debit: '10.00' }],
    expect.stringMatching(/copied them: netvisor.*no longer has them: twinfield/s),
  ]);
  expect(await cli.run('reconcile', 'nl', 'netvisor', '--cached')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('other books'),
  });
});

it.each([
  ['a.csv', ',budget\n4100,900\n4200,12000\n', 'count(*)::INT AS n, max(budget) AS x', { n: 2, x: '12000.00' }],
  [
    'a.csv',
    "account,phone\n4100.1,'+31\n4100.10,'+31\n",
    'count(DISTINCT account)::INT AS n, min(phone) AS x',
    { n: 2, x: '+31' },
  ],
  ['a.json', '[{"v": 0.1}, {"v": 0.2}]', 'count(*)::INT AS n, sum(v) AS x', { n: 2, x: '0.30' }],
])('keeps the rows and values of a named file exact: %s %j', async (name, text, select, expected) => {
  const cli = commandLine();
  writeFileSync(cli.path(name), text);
  expect((await cli.run('sql', `SELECT ${select} FROM a`, '--file', name, '--format', 'json')).json()).toEqual([
    expected,
  ]);
});

it("adds a bank account to a party, and keeps the target's own", async () => {
  const cli = commandLine();
  const { twinfield, netvisor } = await serveErps(cli, { journals: [] });
  const supplier = (iban) => ({ role: 'supplier', code: '2990', name: 'Mill', bankAccounts: [{ iban }] });
  await netvisor.ledger.saveParty(supplier('FI2112345600000785'));
  await twinfield.ledger.saveParty(supplier('NL91ABNA0417164300'));
  await cli.run('sync-parties', 'netvisor', 'twinfield');
  const { bankAccounts } = (await twinfield.ledger.parties()).find(({ code }) => code === '2990');
  expect(bankAccounts.map(({ iban }) => iban)).toEqual(['NL91ABNA0417164300', 'FI2112345600000785']);
  await cli.run('sync-parties', 'twinfield', 'netvisor');
  expect((await cli.run('sync-parties', 'twinfield', 'netvisor', '--json')).json()).toMatchObject({ updated: 0 });
});

describe('sql', () => {
  async function synced() {
    const cli = commandLine();
    const party = (code) => ({
      lines: [
        { account: '4100', amount: '7.00', party: { role: 'supplier', code } },
        { account: '1100', amount: '-7.00' },
      ],
    });
    writeFileSync(
      cli.path('a.ndjson'),
      ndjson(
        journal('A1', '10.00', { reference: 'R1' }),
        journal('A2', '7.00', { date: '2025-04-01', reference: 'R2', ...party('S1') }),
      ),
    );
    writeFileSync(
      cli.path('b.ndjson'),
      ndjson(journal('B1', '12.00', { reference: 'R1' }), journal('B3', '1.00', { reference: 'R3' })),
    );
    writeFileSync(cli.path('budget.csv'), 'Budget 2025\naccount;budget\n4100;20,50\n');
    const connections = { twinfield: { type: 'file', path: 'a.ndjson' }, netvisor: { type: 'file', path: 'b.ndjson' } };
    writeFileSync(cli.path('crossledger.config.json'), JSON.stringify({ connections }));
    await cli.run('sync');
    return cli;
  }

  it("gives the right rows for each of the manual's examples", async () => {
    const cli = await synced();
    const results = {};
    for (const [, title, query] of readFileSync('docs/sql.md', 'utf8').matchAll(/^-- (.+)\n([^;]+);/gm)) {
      const { stdout } = await cli.run('sql', query, '--format', 'csv', '--file', 'budget.csv');
      results[title] = stdout.trim().split('\n').slice(1).join(' | ');
    }
    expect(results).toEqual({
      'Join across ERPs': 'R1,10.00,12.00',
      Union: 'R1 | R2 | R3',
      Except: 'R2',
      Intersect: 'R1',
      'The first match per key, over several sources in order': 'R1,netvisor,B1 | R2,twinfield,A2 | R3,netvisor,B3',
      'Group by, to consolidate': '1100,-30.00 | 4100,30.00',
      Pivot: '1100,-17.00,-13.00 | 4100,17.00,13.00',
      'The top two of each connection': 'netvisor,B1,12.00 | netvisor,B3,1.00 | twinfield,A1,10.00 | twinfield,A2,7.00',
      'All columns but some': '1100,0.00,17.00,-17.00 | 4100,17.00,0.00,17.00',
      'Join a file, named with --file budget.csv': '4100,20.50,3.50',
    });
  });

  it('joins JSON and XLSX files too', async () => {
    const cli = await synced();
    writeFileSync(cli.path('g.json'), '[{ "account": "4100", "team": "ops" }]');
    writeFileSync(
      cli.path('o.xlsx'),
      await writeXlsx([
        ['team', 'owner'],
        ['ops', 'Office'],
      ]).toBuffer(),
    );
    const query = 'SELECT owner, balance FROM twinfield.trial_balance JOIN g USING (account) JOIN owners USING (team)';
    expect(
      (await cli.run('sql', query, '--file', 'g.json', '--file', 'owners=o.xlsx', '--format', 'json')).json(),
    ).toEqual([{ owner: 'Office', balance: '17.00' }]);
  });

  it('shapes JSON', async () => {
    const cli = await synced();
    const query = 'SELECT amount, party AS "party.code" FROM twinfield.lines WHERE line = 1 ORDER BY journal';
    expect((await cli.run('sql', query, '--format', 'json')).json()[0]).toEqual({
      amount: '10.00',
      'party.code': null,
    });
    expect(
      (await cli.run('sql', query, '--format', 'json', '--nest', '--nulls', 'omit', '--root', 'rows')).json(),
    ).toEqual({ rows: [{ amount: '10.00' }, { amount: '7.00', party: { code: 'S1' } }] });
    expect((await cli.run('sql', 'SELECT 1 AS a, 2 AS a', '--format', 'ndjson')).stderr).toContain(
      'more than one column',
    );
  });

  it('writes Parquet, as export does', async () => {
    const cli = await synced();
    await cli.run('sql', 'FROM lines; -- all of them', '--out', 'q.parquet');
    await cli.run('export', 'a.ndjson', 'lines', '--out', 'e.parquet');
    for (const name of ['q', 'e'])
      expect(readFileSync(cli.path(`${name}.parquet`), 'latin1')).toMatch(/^PAR1.*taxAmount.*PAR1$/s);
  });
});

it.each(['twinfield', 'netvisor'])(
  'shows, creates and updates parties in %s, and then has nothing left to do',
  async (target) => {
    const cli = commandLine();
    const { ledger } = (await serveErps(cli))[target];
    const known = (await ledger.parties()).find(({ role }) => role === 'customer');
    writeFileSync(
      cli.path('p.csv'),
      `role;code;name;email\ncustomer;${known.code};Renamed;\ncustomer;1990;Fresh;info@example.com\n`,
    );
    expect((await cli.run('sync-parties', 'p.csv', target, '--dry-run')).stdout).toContain(
      `name: "${known.name}" → "Renamed"`,
    );
    expect((await cli.run('sync-parties', 'p.csv', target, '--json')).json()).toMatchObject({
      created: 1,
      updated: 1,
      refused: 0,
    });
    expect(await ledger.parties()).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ code: '1990', name: 'Fresh' }),
        expect.objectContaining({ code: known.code, name: 'Renamed' }),
      ]),
    );
    expect((await cli.run('sync-parties', 'p.csv', target, '--json')).json()).toMatchObject({
      unchanged: 2,
      results: [],
    });
  },
);
