import { createHash } from 'node:crypto';
import { CrossledgerError, type WritableLedger } from '@crossledger/core';
import type { OutboxTarget } from '@crossledger/state';
import type { TokenStore } from '@crossledger/twinfield';
import { badConfig, type Config, DEFAULT_CONFIG, loadConfig, resolveVariables } from '../config/config.js';
import type { Context } from '../context.js';
import { showProgress } from '../terminal/progress.js';
import { count } from '../terminal/text.js';

/** What the adapters tell of their requests, waits and progress. */
export interface AdapterEvent {
  readonly type: string;
  readonly operation?: string;
  readonly status?: number;
  readonly lines?: number;
  readonly ms?: number;
}

export interface Connection extends OutboxTarget {
  readonly type: 'twinfield' | 'netvisor';
  readonly ledger: WritableLedger;
}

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

/** A connection's type and options. Each factory checks its own options, so they pass through untyped. */
export function connectionSettings(context: Context, config: Config, name: string): ReturnType<typeof Object> {
  return Object(resolveVariables(config.connections.get(name), `connections.${name}`, context.env));
}

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** Which books a connection stands for, whatever it is called. It is stored, so its form is fixed. */
export function booksOf(context: Context, config: Config, name: string): string {
  const { type, company, organisationId, path, loginUrl, baseUrl, environment, organisation } = connectionSettings(
    context,
    config,
    name,
  );
  const server = loginUrl ?? baseUrl ?? (environment === 'test' ? environment : '');
  return JSON.stringify([type, company ?? organisationId ?? path, server, ...(organisation ? [organisation] : [])]);
}

/** What a vendor's rate limit applies to: a Twinfield organisation, or a Netvisor company. */
export function laneOf(context: Context, config: Config, name: string): string {
  const { type, organisation, refreshToken = '' } = connectionSettings(context, config, name);
  // A login belongs to one organisation. Logins that the config does not tell apart are taken for one.
  return type === 'twinfield' ? `twinfield ${organisation ?? digest(refreshToken)}` : booksOf(context, config, name);
}

/** The companies of one organisation share its login. */
export function tokenStoreOf(context: Context, config: Config, name: string): TokenStore {
  const { organisation, refreshToken } = connectionSettings(context, config, name);
  const key = organisation
    ? `organisation ${organisation}`
    : refreshToken
      ? `login ${digest(refreshToken)}`
      : `connection ${name}`;
  return {
    load: async () => (await context.memory.existingState())?.tokens(key).load(),
    save: async (token) => (await context.memory.state()).tokens(key).save(token),
  };
}

/** Runs a factory, and says which connection its error is about. */
export async function inConnection<T>(config: Config, name: string, create: () => Promise<T>): Promise<T> {
  try {
    return await create();
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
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
  const { type, defaults: _, organisation: __, ...settings } = connectionSettings(context, config, name);
  const onEvent = (event: AdapterEvent): void => {
    listen?.(event);
    if (event.type === 'request') context.memory.logRequest(name, event);
    if (context.isUnattended) return;
    if (event.type === 'progress') showProgress(context, `${name}: read ${count(event.lines ?? 0, 'line')}`);
    if (event.type === 'wait') showProgress(context, `${name}: waiting ${Math.ceil((event.ms ?? 0) / 1000)} s`);
  };
  const options = { ...settings, onEvent };
  const target = { type, name, books: booksOf(context, config, name) };
  return inConnection(config, name, async () => {
    if (type === 'netvisor')
      return { ...target, ledger: (await import('@crossledger/netvisor')).createNetvisor(options) };
    if (type === 'file') throw badConfig('a file can only be read.', 'Name a Twinfield or Netvisor connection.');
    if (type !== 'twinfield') throw badConfig('type: must be "twinfield", "netvisor" or "file".', 'Mend that value.');
    const { createTwinfield } = await import('@crossledger/twinfield');
    return { ...target, ledger: createTwinfield({ ...options, tokenStore: tokenStoreOf(context, config, name) }) };
  });
}
