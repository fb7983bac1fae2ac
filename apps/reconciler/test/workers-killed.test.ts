import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createMockNetvisor, createMockTwinfield, startMockServer } from '@crossledger/mock';
import { loadConfig } from '@crossledger/service/config/config';
import { booksOf } from '@crossledger/service/connections/settings';
import { openState } from '@crossledger/state';
import { expect, it, onTestFinished } from 'vitest';
import { noPostgres, startPostgres } from '#fixtures/postgres';
import { commandLine, journal } from './command-line.js';

const [COMPANIES, ENTRIES, KILLS] = [20, 100, 6];
// Writes land late, but within the time that a client waits for them.
const [LATE_MS, SETTLE_MS] = [700, 3000];
const FAULTS = ['refused-before-commit', 'answer-lost', 'cut-off-body', 'server-error', 'html-page'];

async function company(n) {
  const type = n % 2 === 0 ? 'twinfield' : 'netvisor';
  const mock = type === 'twinfield' ? createMockTwinfield() : createMockNetvisor();
  mock.scheduleFaults({ seed: n, rate: type === 'twinfield' ? 0.04 : 0.015, faults: FAULTS });
  mock.inject('committed-late', { on: 'write', delayMs: LATE_MS });
  const { url, close } = await startMockServer([mock]);
  onTestFinished(close);
  const place = type === 'twinfield' ? { loginUrl: url, organisation: `o${n}` } : { baseUrl: url };
  return { mock, name: `c${n}`, settings: { type, ...mock.credentials, ...place, settleMs: SETTLE_MS } };
}

it.skipIf(noPostgres)(
  'books 2,000 entries for 20 companies exactly once, while three workers are killed and PostgreSQL crashes',
  async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.stop);
    const url = await postgres.newDatabase();
    const cli = commandLine();
    const companies = await Promise.all(Array.from({ length: COMPANIES }, (_, n) => company(n)));
    const connections = new Map(companies.map(({ name, settings }) => [name, settings]));
    writeFileSync(
      cli.path('crossledger.config.json'),
      JSON.stringify({ connections: Object.fromEntries(connections) }),
    );

    const config = await loadConfig({ cwd: cli.path('.') });
    const { outbox, close } = await openState({ url });
    onTestFinished(close);
    const amounts = Array.from({ length: ENTRIES }, (_, i) => `${i + 1}.00`);
    const date = `${new Date().getFullYear() - 1}-03-10`;
    for (const { name } of companies) {
      const entries = amounts.map((amount) => ({ key: amount, draft: journal(amount, amount, { date }) }));
      await outbox.add({ name, books: booksOf({ env: {} }, config, name) }, entries);
    }

    const env = {
      ...process.env,
      CROSSLEDGER_DATABASE_URL: url,
      CROSSLEDGER_KEY: 'a key for this test only',
      CROSSLEDGER_LEASE_SECONDS: '6',
    };
    const start = () =>
      spawn(process.execPath, [resolve('apps/reconciler/dist/main.js'), 'worker', '--concurrency', '2'], {
        cwd: cli.path('.'),
        env,
        stdio: 'ignore',
      });
    const workers = [start(), start(), start()];
    onTestFinished(() => {
      for (const worker of workers) worker.kill('SIGKILL');
    });

    // Paced by the books and not by the clock, so that every blow lands while entries are under way.
    const booked = async () => (await Promise.all(companies.map(({ mock }) => mock.posted()))).flat().length;
    let [blows, wereInDoubt] = [0, false];
    for (let open = await outbox.list({ limit: 2000 }); open.length > 0; open = await outbox.list({ limit: 2000 })) {
      expect(open.filter(({ status }) => status === 'refused')).toEqual([]);
      wereInDoubt ||= open.some(({ status }) => status === 'unknown');
      if (blows <= KILLS && (await booked()) > 100 + 200 * blows) {
        if (blows === 3) await postgres.restart();
        else workers[blows % 3].kill('SIGKILL');
        blows++;
      }
      // As a service manager would.
      for (const [i, worker] of workers.entries()) if (worker.killed || worker.exitCode !== null) workers[i] = start();
      await sleep(250);
    }

    await sleep(LATE_MS);
    expect([blows, wereInDoubt]).toEqual([KILLS + 1, true]);
    for (const { mock } of companies) {
      const debits = (await mock.posted()).map(({ lines }) => lines.find(({ account }) => account === '4100').amount);
      expect(debits.sort()).toEqual(amounts.toSorted());
    }
  },
  480_000,
);
