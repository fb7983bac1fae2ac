import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { CrossledgerError } from '@crossledger/core';
import { throwIfAborted } from '@crossledger/core/adapter';
import { authorizeTwinfield, createTwinfieldLogin, type TwinfieldAuthorization } from '@crossledger/twinfield';
import { loadConfig } from '../config/config.js';
import type { Context, ExitCode } from '../context.js';
import { connectionSettings, inConnection, knownConnections, tokenStoreOf } from '../sources/connection.js';
import { lines, table } from '../terminal/text.js';

const PATH = '/callback';
const WAIT_MS = 600_000;

async function listen(port: number): Promise<{ readonly server: Server; readonly redirectUri: string }> {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new CrossledgerError('invalid-input', `Cannot listen on port ${port} (${error.code}).`, {
      hint: 'Free that port, or give --port another one that is registered with Twinfield.',
    });
  });
  const address = server.address();
  return { server, redirectUri: `http://localhost:${typeof address === 'object' ? address?.port : port}${PATH}` };
}

/** Ends with the redirect of this login. Any other request, also one with another state, is turned away. */
function awaitRedirect(server: Server, authorization: TwinfieldAuthorization, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const late = new CrossledgerError('timeout', 'Nobody logged in within ten minutes.', {
      hint: 'Run the command again.',
    });
    const timer = setTimeout(() => reject(late), WAIT_MS);
    server.once('close', () => clearTimeout(timer));
    signal.addEventListener('abort', () => resolve(), { once: true });
    server.on('request', ({ url = '' }, response) => {
      const say = (status: number, text: string, then?: () => void): void => {
        response.writeHead(status, {
          'content-type': 'text/plain; charset=utf-8',
          'x-content-type-options': 'nosniff',
        });
        response.once('close', () => then?.()).end(`${text}\n`);
      };
      if (!url.startsWith(`${PATH}?`)) return say(404, 'Not found.');
      authorization.complete(url, { signal }).then(
        () => say(200, 'Crossledger is logged in to Twinfield. You can close this page.', resolve),
        (error: Error) => {
          const foreign = error instanceof CrossledgerError && error.code === 'invalid-input';
          say(400, error.message, foreign ? undefined : () => reject(error));
        },
      );
    });
  });
}

export async function login(context: Context, name: string, { port }: { readonly port: number }): Promise<ExitCode> {
  const { signal } = context;
  const config = await loadConfig(context);
  if (!config?.connections.has(name)) {
    throw new CrossledgerError('not-found', `There is no connection named "${name}".`, {
      hint: knownConnections(config),
    });
  }
  const { type, company, clientId, clientSecret, refreshToken, loginUrl } = connectionSettings(context, config, name);
  if (type !== 'twinfield') {
    throw new CrossledgerError(
      'invalid-input',
      `Only Twinfield needs a login, and "${name}" is not a Twinfield connection.`,
      {
        hint: "Netvisor's keys go in the config.",
      },
    );
  }
  const options = { clientId, clientSecret, refreshToken, loginUrl, tokenStore: tokenStoreOf(context, config, name) };
  const { server, redirectUri } = await listen(port);
  try {
    const authorization = await inConnection(config, name, async () => authorizeTwinfield({ ...options, redirectUri }));
    const redirected = awaitRedirect(server, authorization, signal);
    context.stderr.write(
      lines([
        'Open this address in a browser on this machine, and log in:',
        '',
        authorization.url,
        '',
        `Twinfield must know ${redirectUri} as your app's redirect address.`,
      ]),
    );
    await redirected;
    throwIfAborted(signal);
  } finally {
    server.close().closeAllConnections();
  }

  context.stdout.write(lines(['Logged in. The refresh token is kept in the state.']));
  const companies = await createTwinfieldLogin(options).companies({ signal });
  const known = companies.some(({ code }) => code === company);
  context.stdout.write(
    lines([
      '',
      'Companies',
      ...table(
        'll',
        companies.map(({ code = '', name = '' }) => [code, name]),
      ),
      ...(known ? [] : ['', `Set "company" of connection "${name}" in ${config.file} to one of these codes.`]),
    ]),
  );
  return 0;
}
