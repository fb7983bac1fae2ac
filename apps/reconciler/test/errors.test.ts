import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { commandLine, journal, ndjson } from './command-line.js';

/** Exit 2, nothing on standard output, and two lines: the cause and the mend. */
function expectError({ code, stdout, stderr }, cause) {
  expect(stderr).toMatch(cause);
  expect([code, stdout, stderr.trimEnd().split('\n').length]).toEqual([2, '', 2]);
}

function changeConnection(cli, name, change) {
  const config = JSON.parse(readFileSync(cli.path('crossledger.config.json'), 'utf8'));
  Object.assign(config.connections[name], change);
  writeFileSync(cli.path('crossledger.config.json'), JSON.stringify(config));
}

describe('connections', () => {
  it.each([
    ['twinfield', 'clientSecret'],
    ['twinfield', 'refreshToken'],
    ['netvisor', 'partnerKey'],
  ])('names a wrong secret without showing it: %s %s', async (name, secret) => {
    const cli = commandLine({ SECRET: 'not-the-right-one' });
    await cli.mock();
    changeConnection(cli, name, { [secret]: { env: 'SECRET' } });
    const result = await cli.run('inspect', name);
    expectError(result, new RegExp(secret));
    expect(result.stderr).not.toContain('not-the-right-one');
  });

  it.each(['twinfield', 'netvisor'])('says that %s is down', async (name) => {
    const cli = commandLine();
    await (await cli.mock()).stop();
    changeConnection(cli, name, { attempts: 1 });
    expectError(await cli.run('inspect', name), /Cannot reach .* the connection was refused/);
  });

  it('lists the connections when a name is unknown', async () => {
    const cli = commandLine();
    await cli.mock();
    expectError(
      await cli.run('inspect', 'twinfeld'),
      /no connection or file named "twinfeld".*"twinfield", "netvisor"/s,
    );
  });
});

describe('files', () => {
  it('names a missing file', async () => expectError(await commandLine().run('inspect', 'gone.xaf'), /gone\.xaf/));

  it('posts and exports nothing of a file that is cut off', async () => {
    const cli = commandLine();
    await cli.mock();
    writeFileSync(
      cli.path('cut.ndjson'),
      ndjson(journal('A', '1.00', { date: '2024-01-01' }), journal('B')).slice(0, -20),
    );
    expectError(await cli.run('post', 'cut.ndjson', 'twinfield'), /cut\.ndjson.*cut off.*line, 2/);
    expect((await cli.run('inspect', 'twinfield', '--to', '2024-12-31', '--json')).json().journals).toBe(0);
    expectError(await cli.run('export', 'cut.ndjson', 'journals', '--out', 'out.ndjson'), /cut off/);
    expect(existsSync(cli.path('out.ndjson'))).toBe(false);
  });

  it('does not write over its input', async () => {
    const cli = commandLine();
    writeFileSync(cli.path('a.ndjson'), ndjson(journal('A')));
    expectError(await cli.run('export', 'a.ndjson', 'accounts', '--out', './a.ndjson'), /is being read/);
  });
});

describe('the config', () => {
  it.each([
    ['{ "connections": {\n "a": { "clientSecret": hunter2hunter2 } } }', /not valid JSON: .* at line 2, column 25/],
    ['', /is empty/],
    ['{ "connection": {} }', /connections: is required/],
    ['{ "version": 2, "connections": {} }', /later Crossledger/],
    ['{ "connections": { "a": { "type": "sap" } } }', /connections.a.type: must be "twinfield", "netvisor" or "file"/],
    ['{ "connections": { "a": { "type": "netvisor" } } }', /Connection "a" in c.json.*organisationId/],
    [
      '{ "connections": { "a": { "type": "netvisor", "sender": { "env": "NOPE" } } } }',
      /NOPE is not set, and connections.a.sender/,
    ],
    ['{ "connections": { "a": {}, "a": {} } }', /has "a" twice/],
    ['['.repeat(100_000), /nested over 32 deep/],
  ])('is refused with the place of its fault (%#)', async (text, cause) => {
    const cli = commandLine();
    writeFileSync(cli.path('c.json'), text);
    const result = await cli.run('inspect', 'a', '--config', 'c.json');
    expectError(result, cause);
    expect(result.stderr).not.toContain('hunter2');
  });

  it('is read as Windows saves it, with comments', async () => {
    const cli = commandLine();
    await cli.mock();
    const text = readFileSync(cli.path('crossledger.config.json'), 'utf8');
    writeFileSync(cli.path('c.json'), Buffer.from(`\ufeff// mine\n${text}`.replaceAll('\n', '\r\n'), 'utf16le'));
    expect((await cli.run('--config', 'c.json', 'inspect', 'netvisor')).code).toBe(0);
  });

  it("is never replaced by the mock's when it is a real one", async () => {
    const cli = commandLine();
    writeFileSync(cli.path('c.json'), '{ "connections": { "a": { "type": "twinfield" } } }');
    expectError(await cli.run('mock', '--write-config', 'c.json'), /left alone/);
  });
});

it('gives exit 2 for wrong usage, which a script must not take for "the books differ"', async () => {
  expectError(await commandLine().run('reconcile', 'a', 'b', '--from', '2025-02-30'), /YYYY-MM-DD/);
});
