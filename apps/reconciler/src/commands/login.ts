import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { CrossledgerError } from '@crossledger/core';
import { type Login, throwIfAborted } from '@crossledger/core/adapter';
import { lines, table } from '@crossledger/reports/internal/text';
import { requireConfig } from '@crossledger/service/connections/connection';
import { loginOf } from '@crossledger/service/connections/login';
import type { CommandContext, ExitCode } from '../io.js';

const PATH = '/callback';
const WAIT_MS = 600_000;

async function listen(port: number): Promise<{ readonly server: Server; readonly redirectUri: string }> {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new CrossledgerError('invalid-input', `Cannot listen on port ${port} (${error.code}).`, {
      hint: 'Free that port, or give --port another one that is registered for your app.',
    });
  });
  const address = server.address();
  return { server, redirectUri: `http://localhost:${typeof address === 'object' ? address?.port : port}${PATH}` };
}

/** Ends with the redirect of this login. Any other request, also one with another state, is turned away. */
function awaitRedirect(server: Server, authorization: Login, signal: AbortSignal): Promise<void> {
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
        () => say(200, 'Crossledger is logged in. You can close this page.', resolve),
        (error: Error) => {
          const foreign = error instanceof CrossledgerError && error.code === 'invalid-input';
          say(400, error.message, foreign ? undefined : () => reject(error));
        },
      );
    });
  });
}

export async function login(
  context: CommandContext,
  name: string,
  { port }: { readonly port: number },
): Promise<ExitCode> {
  const { signal } = context;
  const config = await requireConfig(context, [name]);
  const { title, start } = loginOf(context, config, name);
  const { server, redirectUri } = await listen(port);
  let authorization: Login;
  try {
    authorization = await start(redirectUri);
    const redirected = awaitRedirect(server, authorization, signal);
    context.stderr.write(
      lines([
        'Open this address in a browser on this machine, and log in:',
        '',
        authorization.url,
        '',
        `${title} must know ${redirectUri} as your app's redirect address.`,
      ]),
    );
    await redirected;
    throwIfAborted(signal);
  } finally {
    server.close().closeAllConnections();
  }

  context.stdout.write(lines(['Logged in. The refresh token is kept in the state.']));
  const { companies, optionToSet } = (await authorization.companies?.({ signal })) ?? {};
  if (companies === undefined) return 0;
  context.stdout.write(
    lines([
      '',
      'Companies',
      ...table(
        'll',
        companies.map(({ code = '', name = '' }) => [code, name]),
      ),
      ...(optionToSet === undefined
        ? []
        : ['', `Set "${optionToSet}" of connection "${name}" in ${config.file} to one of these codes.`]),
    ]),
  );
  return 0;
}
