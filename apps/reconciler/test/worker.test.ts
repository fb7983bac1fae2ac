import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { sampleJournals } from '@crossledger/mock';
import { expect, it, onTestFinished, vi } from 'vitest';
import { commandLine, journal, ndjson } from './command-line.js';
import { serveErps } from './erps.js';

const YEAR = new Date().getFullYear() - 1;

async function webhook() {
  const calls = [];
  const server = createServer(async (request, response) =>
    response.end(String(calls.push({ ...(await json(request)), login: request.headers.authorization }))),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { calls, url: `http://me:p%40ss@127.0.0.1:${server.address().port}/secret-path` };
}

it('runs schedules, and calls the webhook for a failure and once for a new difference', async () => {
  const cli = commandLine();
  const journals = sampleJournals(YEAR).slice(0, 10);
  const [erps, hook] = [await serveErps(cli, { journals }), await webhook()];
  erps.configure({
    connections: { ...erps.connections, gone: { type: 'file', path: 'gone.xaf' } },
    webhook: hook.url,
    schedules: { check: { cron: '* * * * * *', sync: ['gone'], reconcile: { left: 'twinfield', right: 'netvisor' } } },
  });
  const worker = cli.start(['worker']);
  const runs = () => worker.output.stderr.split('"reconciled"').length - 1;
  const afterMoreRuns = (count, from = runs()) =>
    vi.waitFor(() => expect(runs()).toBeGreaterThanOrEqual(from + count), { timeout: 50_000 });
  await afterMoreRuns(1);
  erps.netvisor.ledger.removeJournal(journals[3].id);
  await afterMoreRuns(3);
  const { code, stderr } = await worker.stop();
  expect([code, stderr.includes('secret-path')]).toEqual([0, false]);
  expect(hook.calls.filter(({ event }) => event === 'new-differences')).toMatchObject([
    { schedule: 'check', count: 1, agrees: false, login: `Basic ${btoa('me:p@ss')}` },
  ]);
  expect(hook.calls).toContainEqual(
    expect.objectContaining({ event: 'job-failed', job: 'sync gone for check', code: 'not-found' }),
  );
}, 120_000);

it('alerts when a run has no verdict, and compares the copies of files that have only balances', async () => {
  const [cli, hook] = [commandLine(), await webhook()];
  const file = (path) => ({ type: 'file', path: resolve('test-fixtures/cases', path) });
  const nightly = (left, right) => ({ cron: '0 2 * * *', reconcile: { left, right } });
  (await serveErps(cli, { journals: [] })).configure({
    connections: {
      cut: file('posting/cut-off.si'),
      again: file('posting/cut-off.si'),
      old: file('reconciling/01-balances-only/left.se'),
      new: file('reconciling/01-balances-only/right.se'),
    },
    webhook: hook.url,
    schedules: { cut: nightly('cut', 'again'), balances: nightly('old', 'new') },
  });
  await cli.run('worker', '--once');
  expect(hook.calls.toSorted((a, b) => a.event.localeCompare(b.event))).toMatchObject([
    { event: 'new-differences', schedule: 'balances', verdict: 'differ', gap: '72000.00' },
    { event: 'no-verdict', schedule: 'cut', verdict: 'inconclusive', headline: expect.stringMatching(/^No verdict/) },
  ]);
});

it('drafts the mapping of a schedule whose map is "auto", and never calls that agreement', async () => {
  const [cli, hook] = [commandLine(), await webhook()];
  const AMOUNTS = ['110.00', '225.50', '317.25', '48.00', '590.10', '63.75'];
  const books = (name, cost, bank, amounts) => {
    const journals = amounts.map((amount, n) => ({
      id: `${name}${n}`,
      date: `${YEAR}-0${n + 1}-10`,
      lines: [
        { account: cost, amount },
        { account: bank, amount: `-${amount}` },
      ],
    }));
    writeFileSync(cli.path(`${name}.ndjson`), ndjson(...journals));
    return { type: 'file', path: cli.path(`${name}.ndjson`) };
  };
  const nightly = (right) => ({ cron: '0 2 * * *', reconcile: { left: 'old', right, map: 'auto' } });
  (await serveErps(cli, { journals: [] })).configure({
    connections: {
      old: books('old', '4100', '1100', AMOUNTS),
      whole: books('whole', '7230', '1910', AMOUNTS),
      short: books('short', '7230', '1910', AMOUNTS.slice(0, -1)),
    },
    webhook: hook.url,
    schedules: { whole: nightly('whole'), short: nightly('short') },
  });
  await cli.run('worker', '--once');
  expect(hook.calls.toSorted((a, b) => a.event.localeCompare(b.event))).toMatchObject([
    { event: 'new-differences', schedule: 'short', verdict: 'differ', count: 1, gap: '63.75' },
    { event: 'no-verdict', schedule: 'whole', gap: '0.00', headline: expect.stringContaining('nobody has checked') },
  ]);
});

it('compares one account of two companies on a schedule', async () => {
  const [cli, hook] = [commandLine(), await webhook()];
  const file = (name) => ({ type: 'file', path: resolve(`test-fixtures/manual/intercompany/${name}.ndjson`) });
  const reconcile = { left: 'parent', right: 'sister', accounts: ['1660=2860'], mirror: true, currency: 'SEK' };
  (await serveErps(cli, { journals: [] })).configure({
    connections: { parent: file('parent'), sister: file('sister') },
    webhook: hook.url,
    schedules: { group: { cron: '0 2 * * *', reconcile } },
  });
  await cli.run('worker', '--once');
  expect(hook.calls).toMatchObject([{ event: 'new-differences', count: 1, gap: '6200.00' }]);
});

it('names the place of a fault in a schedule', async () => {
  const cli = commandLine();
  (await serveErps(cli, { journals: [] })).configure({
    schedules: { a: { cron: 'at night', sync: 'all' }, b: { cron: '0 2 * * *', sync: ['nope'] } },
  });
  expect(await cli.run('worker')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/schedules\.a\.cron: .*schedules\.b\.sync.*nope/),
  });
});

it('shows what is stuck, sends what is retried, and logs requests without secrets', async () => {
  const cli = commandLine();
  const { netvisor, connections } = await serveErps(cli, { journals: [] });
  const date = `${YEAR}-03-10`;
  writeFileSync(cli.path('a.ndjson'), ndjson(journal('A', '1.00', { date }), journal('B', '2.00', { date })));
  netvisor.ledger.setPeriodStatus({ year: YEAR, number: 3 }, 'closed');
  await cli.run('post', 'a.ndjson', 'netvisor');
  expect(await cli.run('outbox')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/1 +netvisor +A: refused.*closed/s),
  });

  netvisor.ledger.setPeriodStatus({ year: YEAR, number: 3 }, 'open');
  await cli.run('outbox', 'retry', '1');
  await cli.run('outbox', 'drop', '2');
  expect((await cli.run('worker', '--once')).code).toBe(0);
  expect(await netvisor.posted()).toHaveLength(1);
  const { stdout, json: log } = await cli.run('outbox', 'requests', '--json', '--limit', '500');
  expect(log().requests).toHaveLength(netvisor.requests.length);
  expect(stdout).not.toContain(connections.netvisor.customerKey);
});

it('sends the entries of a connection that was renamed, and names those whose books are gone', async () => {
  const cli = commandLine();
  const { netvisor, connections, configure } = await serveErps(cli, { journals: [] });
  const march = { year: YEAR, number: 3 };
  writeFileSync(cli.path('a.ndjson'), ndjson(journal('A', '1.00', { date: `${YEAR}-03-10` })));
  netvisor.ledger.setPeriodStatus(march, 'closed');
  await cli.run('post', 'a.ndjson', 'netvisor');
  netvisor.ledger.setPeriodStatus(march, 'open');
  await cli.run('outbox', 'retry', '--connection', 'netvisor');
  expect((await cli.run('outbox', '--connection', 'typo')).code).toBe(2);

  configure({ connections: { netvisor: { ...connections.netvisor, organisationId: '7654321-0' } } });
  expect((await cli.run('outbox')).stdout).toContain('no usable connection stands for those books');
  expect((await cli.run('worker', '--once')).code).toBe(1);
  configure({ connections: { shop: connections.netvisor } });
  expect([(await cli.run('worker', '--once')).code, (await netvisor.posted()).length]).toEqual([0, 1]);
});

it('does not move to PostgreSQL while entries wait in the file', async () => {
  const cli = commandLine();
  const { netvisor } = await serveErps(cli, { journals: [] });
  writeFileSync(cli.path('a.ndjson'), ndjson(journal('A', '1.00', { date: `${YEAR}-03-10` })));
  netvisor.ledger.setPeriodStatus({ year: YEAR, number: 3 }, 'closed');
  await cli.run('post', 'a.ndjson', 'netvisor');
  await cli.run('outbox', 'retry', '1');
  cli.env.CROSSLEDGER_DATABASE_URL = 'postgres://127.0.0.1/never-opened';
  expect(await cli.run('outbox')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('still has entries to send'),
  });
});
