import { CrossledgerError, type Ledger, type WritableLedger } from '@crossledger/core';
import { type AdapterEvent, type ConnectorContext, fieldOf } from '@crossledger/core/adapter';
import { count } from '@crossledger/reports/internal/text';
import type { OutboxTarget } from '@crossledger/state';
import { badConfig } from '../config/bad-config.js';
import { type Config, DEFAULT_CONFIG, loadConfig } from '../config/config.js';
import type { Context } from '../context.js';
import { withNamedFailures } from './connector-failures.js';
import { booksOf, settingsOf } from './settings.js';

/** A connection of the config, opened. */
export interface Connection {
  readonly name: string;
  readonly type: string;
  readonly books: string;
  readonly ledger: Ledger;
}

export type WritableConnection = Connection & OutboxTarget;

/** Where a name was looked for, as the mend for one that was not found. */
export function knownConnections(config: Config | undefined): string {
  if (config === undefined)
    return `Connections are named in ${DEFAULT_CONFIG}, which is not here; --config names another file.`;
  return `${config.file} has ${[...config.connections.keys()].map((name) => `"${name}"`).join(', ') || 'no connections'}.`;
}

/** The config, which must have these connections, or at least one. */
export async function requireConfig(context: Context, names: readonly string[] = []): Promise<Config> {
  const config = await loadConfig(context);
  const missing = names.find((name) => !config?.connections.has(name));
  if (config && config.connections.size > 0 && missing === undefined) return config;
  const message = missing === undefined ? 'There are no connections.' : `There is no connection named "${missing}".`;
  throw new CrossledgerError('not-found', message, { hint: knownConnections(config) });
}

export function connectorContext(
  context: Context,
  { folder }: Config,
  name: string,
  listen?: (event: AdapterEvent) => void,
): ConnectorContext {
  const { state, listener, signal, fileOptions = {} } = context;
  return {
    name,
    folder,
    signal,
    fileOptions,
    onEvent(event) {
      listen?.(event);
      if (event.type === 'request') state.logRequest(name, event);
      if (event.type === 'progress') listener.progress(`${name}: read ${count(event.lines, 'line')}`);
      if (event.type === 'wait') listener.progress(`${name}: waiting ${Math.ceil(event.ms / 1000)} s`);
    },
    warn: (message) => listener.tell(`Warning (${name}): ${message}`),
    tokens: (key) => ({
      load: async () => (await state.openIfThere())?.tokens(key).load(),
      save: async (token) => (await state.open()).tokens(key).save(token),
    }),
  };
}

/** Runs a connector's code, and says which connection a fault in its options is about. */
export async function inConnection<T>(config: Config, name: string, run: () => T | Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (error) {
    if (!(error instanceof CrossledgerError && ['invalid-config', 'invalid-input'].includes(error.code))) throw error;
    throw badConfig(
      `Connection "${name}" in ${config.file}: ${error.message}`,
      error.hint ?? 'Mend that connection in the config.',
    );
  }
}

export async function openConnection(
  context: Context,
  config: Config,
  name: string,
  listen?: (event: AdapterEvent) => void,
): Promise<Connection> {
  const { connector, options } = settingsOf(context, config, name);
  const books = booksOf(context, config, name);
  const ledger = await inConnection(config, name, () =>
    connector.open(options, connectorContext(context, config, name, listen)),
  );
  if (fieldOf(ledger, 'capabilities') === undefined)
    throw badConfig(
      `Connection "${name}" in ${config.file}: the connector "${connector.type}" gave no ledger.`,
      'Its open must return the result of defineLedger.',
    );
  return { name, type: connector.type, books, ledger: withNamedFailures(ledger, connector, name) };
}

const isWritable = (ledger: Ledger): ledger is WritableLedger => ledger.capabilities.write.length > 0;

export function asWritable(connection: Connection): WritableConnection {
  const { name, ledger } = connection;
  if (isWritable(ledger)) return { ...connection, ledger };
  throw new CrossledgerError('unsupported', `${name} can only be read.`, {
    hint: 'Name a connection to a system that can be posted to.',
  });
}
