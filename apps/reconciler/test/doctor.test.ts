import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { commandLine, journal } from './command-line.js';
import { serveErps } from './erps.js';

it.each(['twinfield', 'netvisor'])('finds nothing wrong with a sound %s, and writes nothing to it', async (name) => {
  const cli = commandLine();
  const erps = await serveErps(cli);
  const { code, stdout } = await cli.run('doctor', name);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/ok +balances +The lines add up.*All is well/s)]);
  expect(erps[name].requests.filter(({ write }) => write)).toEqual([]);
});

it('names the right that is missing, and goes on', async () => {
  const cli = commandLine();
  (await serveErps(cli)).netvisor.failNext('SERVICE_ACCESS_ERROR', { resource: 'accountbalance' });
  const { code, stdout } = await cli.run('doctor', 'netvisor');
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/FAILED +balances +A right is missing: accountbalance.*Grant.*ok +changes/s),
  ]);
});

it('names the assumption that fails, and keeps names and amounts out of its report', async () => {
  const cli = commandLine();
  const date = `${new Date().getFullYear()}-01-01`;
  const { netvisor } = await serveErps(cli, {
    journals: [{ id: 'A', date, lines: [{ account: '4100', amount: '1234.56' }] }],
  });
  const serve = netvisor.fetch;
  // A year's first day is not covered by the system's own figures, so the lost line is on the second.
  netvisor.ledger.putJournal(journal('B', '77.77', { date: date.replace(/1$/, '2') }));
  netvisor.fetch = async (request) =>
    new Response((await (await serve(request)).text()).replace('<LineSum>77,77', '<LineSum>7,77'));
  const { code, stdout } = await cli.run('doctor', 'netvisor', '--out', 'report.json');
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/with all its lines.*fails for 2 journals.*Account 4100: .* a gap of -70.00/s),
  ]);
  const report = readFileSync(cli.path('report.json'), 'utf8');
  expect(JSON.parse(report).checks).toContainEqual(expect.objectContaining({ name: 'balances', status: 'failed' }));
  expect(report).not.toMatch(/1234\.56|77\.77|"4100|Account 4100|Rent|Coffee|mock-|0000000-0|127\.0\.0\.1/);
});

it('stops at a login that fails, and still saves its report', async () => {
  const cli = commandLine();
  await serveErps(cli, { options: { attempts: 1 } }).then(({ twinfield }) => twinfield.inject('server-error'));
  expect((await cli.run('doctor', 'twinfield', '--out', 'report.json')).code).toBe(2);
  expect(JSON.parse(readFileSync(cli.path('report.json'), 'utf8'))).toMatchObject({
    ok: false,
    checks: [{ name: 'login', status: 'failed' }],
  });
});
