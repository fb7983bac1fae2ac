import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { lines, table } from '@crossledger/reports/internal/text';
import { startServer } from '@crossledger/server/server';
import type { Services } from '@crossledger/server/services';
import { badConfig } from '@crossledger/service/config/bad-config';
import { type Config, configFrom, DEFAULT_CONFIG, loadConfig } from '@crossledger/service/config/config';
import { createLog } from '@crossledger/service/log';
import type { CommandContext, ExitCode } from '../io.js';

export interface ServeOptions {
  readonly port: number;
  readonly host?: string;
  readonly allowHost?: readonly string[];
}

/** Serves until the signal. `prepare` may start something, and gives the page to open first. */
export async function serveConfig(
  context: CommandContext,
  config: Config,
  options: ServeOptions,
  prepare?: (services: Services) => Promise<string>,
): Promise<ExitCode> {
  const { port, host = '127.0.0.1', allowHost: hosts = [] } = options;
  const [given, givenReadOnly] = [context.env.CROSSLEDGER_TOKEN?.trim(), context.env.CROSSLEDGER_READ_TOKEN?.trim()];
  const made = (): string => randomBytes(24).toString('base64url');
  const tokens = { full: given || made(), readOnly: givenReadOnly || made() };
  if (tokens.full === tokens.readOnly)
    throw badConfig(
      'CROSSLEDGER_READ_TOKEN is the same as CROSSLEDGER_TOKEN, so it could write.',
      'Give it another value.',
    );

  const log = createLog(context.stderr);
  const { url, services, close } = await startServer(context, config, { host, port, hosts, tokens, log });
  try {
    const page = (await prepare?.(services)) ?? '/';
    const rows = [
      ['Web app', `${url}/#${page}${given ? '' : `?token=${tokens.full}`}`],
      ['API', `${url}/api/v1/openapi.json`],
      ['OData', `${url}/odata/CONNECTION/`],
      ['Token', given ? 'from CROSSLEDGER_TOKEN' : tokens.full],
      ['Read-only token', givenReadOnly ? 'from CROSSLEDGER_READ_TOKEN' : tokens.readOnly],
    ];
    context.stdout.write(lines([`Crossledger is listening on ${url} until Ctrl-C.`, ...table('ll', rows)]));
    if (!/^(127\.|localhost$|::1$)/.test(host))
      log('warn', 'not-loopback', { message: 'Tokens travel unencrypted. Put a proxy with TLS in front.' });
    if (!context.signal.aborted) await once(context.signal, 'abort');
  } finally {
    await close();
  }
  log('info', 'stopped');
  return 0;
}

export async function serve(context: CommandContext, options: ServeOptions): Promise<ExitCode> {
  const config = (await loadConfig(context)) ?? (await configFrom({ connections: {} }, DEFAULT_CONFIG, context.cwd));
  return serveConfig(context, config, options);
}
