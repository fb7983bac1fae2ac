import { cpSync, readFileSync } from 'node:fs';
import { createMockNetvisor, createMockTwinfield } from '@crossledger/mock';
import { createNetvisor } from '@crossledger/netvisor';
import { openState } from '@crossledger/state';
import { createTwinfield, fileTokenStore } from '@crossledger/twinfield';
import { describe, expect, it, onTestFinished } from 'vitest';
import { commandLine } from './command-line.js';
import { serveErps } from './erps.js';

// The files are what a release stored, so they never change. A new version of a format gets a folder beside them.
describe('what was stored in version 1', () => {
  function stored() {
    const cli = commandLine();
    cpSync('test-fixtures/stored/1', cli.path('.'), { recursive: true });
    return { ...cli, asStored: (...args) => cli.run(...args, '--config', 'config.json', '--data-dir', 'data') };
  }

  it('gives its copies, its run and the decision on it', async () => {
    const { asStored } = stored();
    const { stdout } = await asStored('reconcile', 'twinfield', 'netvisor', '--cached', '--save');
    expect(stdout).toMatch(/twinfield +2 +4 +962\.40.*Explained by sample on 2026-12-20: Booked next month/s);
    expect(stdout).toContain('New since the last run: 0 differences.');
    const totals = 'SELECT connection, sum(debit) AS debit FROM lines GROUP BY 1 ORDER BY 1';
    expect((await asStored('sql', totals, '--format', 'json')).json()).toEqual([
      { connection: 'netvisor', debit: '950.00' },
      { connection: 'twinfield', debit: '962.40' },
    ]);
  });

  it('gives its outbox, for the same books, and its tokens', async () => {
    const { asStored, path } = stored();
    const { stdout } = await asStored('outbox');
    expect([/netvisor +A2: refused.*no account 4550/s.test(stdout), stdout.includes('no usable')]).toEqual([
      true,
      false,
    ]);
    const state = await openState({ file: path('data/state.db'), key: 'key-of-the-stored-sample' });
    onTestFinished(state.close);
    for (const store of [state.tokens('organisation sample'), fileTokenStore(path('token.json'))])
      expect(await store.load()).toEqual({ refreshToken: 'stored-token' });
  });

  it('has cursors that the adapters go on from', async () => {
    const cursorOf = (name) =>
      JSON.parse(readFileSync(`test-fixtures/stored/1/data/copy/${name}/v000001/manifest.json`, 'utf8')).cursor;
    for (const [name, create, mock] of [
      ['twinfield', createTwinfield, createMockTwinfield()],
      ['netvisor', createNetvisor, createMockNetvisor()],
    ]) {
      const changes = await create({ ...mock.credentials, fetch: mock.fetch }).changes(cursorOf(name));
      expect(changes.removed).toEqual([]);
    }
  });

  it.each(['mapping.csv', 'mapping.json'])(
    'has markers that keep its journals from being booked again, with %s',
    async (mapping) => {
      const cli = stored();
      const journals = readFileSync(cli.path('posted.ndjson'), 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
      await serveErps(cli, { journals });
      const { json } = await cli.run('post', 'old.ndjson', 'twinfield', '--map', mapping, '--json');
      expect(json()).toMatchObject({ posted: 0, alreadyPosted: 2 });
    },
  );

  it.each(['export.csv', 'export.xlsx'])('reads %s as the journals that it was made of', async (file) => {
    const { run } = stored();
    const journalsOf = async (source) => (await run('export', source, 'journals', '--format', 'json')).json();
    expect(await journalsOf(file)).toEqual(await journalsOf('old.ndjson'));
    expect(await journalsOf(file)).toHaveLength(2);
  });
});
