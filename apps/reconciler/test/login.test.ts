import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { openState } from '@crossledger/state';
import { expect, it, vi } from 'vitest';
import { commandLine } from './command-line.js';

async function withoutToken() {
  const cli = commandLine();
  await cli.mock();
  const config = JSON.parse(readFileSync(cli.path('crossledger.config.json'), 'utf8'));
  delete config.connections.twinfield.refreshToken;
  writeFileSync(cli.path('crossledger.config.json'), JSON.stringify(config));
  return cli;
}

async function startLogin(cli) {
  const login = cli.start(['login', 'twinfield', '--port', '0', '--data-dir', 'state']);
  const link = await vi.waitFor(() => new URL(/^http.*$/m.exec(login.output.stderr)[0]), { timeout: 30_000 });
  const callback = link.searchParams.get('redirect_uri').replace('localhost', '127.0.0.1');
  return { ...login, link, callback };
}

it('says that there are no client credentials to whoever has no refresh token', async () => {
  const { code, stderr } = await (await withoutToken()).run('inspect', 'twinfield');
  expect([code, stderr]).toEqual([2, expect.stringMatching(/no client credentials.*crossledger login/s)]);
});

it('logs in by a redirect with its own state, and keeps the token for later runs in a private file', async () => {
  const cli = await withoutToken();
  const { link, callback, ended } = await startLogin(cli);
  expect((await fetch(`${callback}?code=stray&state=another`)).status).toBe(400);

  const consent = await fetch(link, { redirect: 'manual' });
  expect((await fetch(callback + new URL(consent.headers.get('location')).search)).status).toBe(200);
  const { code, stdout, stderr } = await ended;
  expect([code, stdout]).toEqual([0, expect.stringContaining('Example Coffee Roasters')]);

  const file = cli.path('state/state.db');
  expect(statSync(file).mode & 0o777).toBe(0o600);
  const state = await openState({ file });
  const { refreshToken } = await state.tokens('connection twinfield').load().finally(state.close);
  expect(stdout + stderr).not.toContain(refreshToken);
  expect((await cli.run('inspect', 'twinfield', '--data-dir', 'state')).code).toBe(0);
});

it('reports a consent that was denied', async () => {
  const { link, callback, ended } = await startLogin(await withoutToken());
  await fetch(`${callback}?error=access_denied&state=${link.searchParams.get('state')}`);
  expect(await ended).toMatchObject({ code: 2, stderr: expect.stringContaining('access_denied') });
});

it('tells a Netvisor user that there is nothing to log in to', async () => {
  expect(await (await withoutToken()).run('login', 'netvisor')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('keys go in the config'),
  });
});
