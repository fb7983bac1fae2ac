import { expect, vi } from 'vitest';
import { commandLine } from './command-line.js';

export const TOKENS = { CROSSLEDGER_TOKEN: 'full-token-for-tests', CROSSLEDGER_READ_TOKEN: 'read-token-for-tests' };
export const commandLineWithTokens = () => commandLine(TOKENS);

/** Starts `serve`, and gives a way to call it. */
export async function serve(cli, port = 0) {
  const server = cli.start(['serve', '--port', String(port)]);
  await vi.waitFor(() => expect(server.output.stdout, server.output.stderr).toContain('listening'), {
    timeout: 30_000,
  });
  const [url] = /http:\/\/[\d.:]+/.exec(server.output.stdout);
  async function call(
    path,
    { token = TOKENS.CROSSLEDGER_TOKEN, body = undefined, method = body ? 'POST' : 'GET', headers = {} } = {},
  ) {
    const response = await fetch(new URL(path.replace(/^(?!\/|http)/, '/api/v1/'), url), {
      method,
      body: typeof body === 'object' ? JSON.stringify(body) : body,
      headers: { ...(token && { authorization: `Bearer ${token}` }), 'content-type': 'application/json', ...headers },
    });
    const text = await response.text();
    return {
      status: response.status,
      headers: response.headers,
      text,
      ...(/json/.test(response.headers.get('content-type')) && { json: JSON.parse(text) }),
    };
  }
  async function reconciled(body) {
    const started = await call('reconciliations', { body });
    expect(started.status, started.text).toBe(202);
    const path = `reconciliations/${started.json.data.id}`;
    await vi.waitFor(async () => expect((await call(path)).json.data.status).not.toBe('running'), { timeout: 60_000 });
    return path;
  }
  return { ...server, url, call, reconciled };
}
