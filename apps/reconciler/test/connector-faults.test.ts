import { existsSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { commandLine } from './command-line.js';

const CONNECTOR = fileURLToPath(new URL('faulty-connector.mjs', import.meta.url));
const MISMATCH = 'The system gives 20.00 for account 4100, but the lines that were read give 10.00.';

function shopWith(options) {
  const cli = commandLine();
  const config = { connectors: [CONNECTOR], connections: { shop: { type: 'kiln', site: 'north', ...options } } };
  writeFileSync(cli.path('crossledger.config.json'), JSON.stringify(config));
  return cli;
}

it.each([
  ['journals', 'out.ndjson'],
  ['lines', 'out.csv'],
  ['journals', 'out.xlsx'],
  ['lines', 'out.parquet'],
])('exports %s to %s only when they give the balances', async (entity, out) => {
  const cli = shopWith({ fault: 'short' });
  expect(await cli.run('export', 'shop', entity, '--out', out)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(MISMATCH),
  });
  expect(existsSync(cli.path(out))).toBe(false);
  expect((await shopWith({}).run('export', 'shop', entity, '--out', out)).code).toBe(0);
});

it('reports a short read in inspect', async () => {
  expect((await shopWith({ fault: 'short' }).run('inspect', 'shop')).stdout).toContain(MISMATCH);
  expect((await shopWith({}).run('inspect', 'shop')).stdout).toContain('No findings.');
});

it.each([
  [{ fault: 'busy' }, /Connection "shop" failed: Kiln answered 503\./],
  [{ fault: 'closed' }, /Connection "shop" failed: Kiln answered 503\./],
  [{ fault: 'stopped' }, /Connection "shop" failed: fetch failed \(connect ECONNREFUSED\)/],
  [{ fault: 'misspelt' }, /Connection "shop" .* does not know "journal"/],
  [{ site: undefined }, /which books it stands for.\nThe booksId of the connector "kiln"/],
])('names the connection and the cause (%o)', async (options, message) => {
  const { code, stderr } = await shopWith(options).run('inspect', 'shop');
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toContain('fault in Crossledger');
});

it("goes on with the doctor's checks after a connector's error", async () => {
  const { code, stdout } = await shopWith({ fault: 'busy' }).run('doctor', 'shop');
  expect(code).toBe(1);
  expect(stdout).toMatch(/FAILED +login.*Kiln answered 503.*FAILED +journals.*FAILED +drawer/s);
});

it('does not call credentials accepted when it saw no request', async () => {
  expect((await shopWith({}).run('doctor', 'shop')).stdout).toMatch(/^skipped +login/);
});
