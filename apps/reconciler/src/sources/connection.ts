import { CrossledgerError, type WritableLedger } from '@crossledger/core';
import { badConfig, type Config, DEFAULT_CONFIG, resolveVariables } from '../config/config.js';
import type { Context } from '../context.js';
import { showProgress } from '../terminal/progress.js';
import { count } from '../terminal/text.js';

export interface Connection {
  readonly type: 'twinfield' | 'netvisor';
  readonly ledger: WritableLedger;
}

/** Where a name was looked for, as the mend for one that was not found. */
export function knownConnections(config: Config | undefined): string {
  if (config === undefined)
    return `Connections are named in ${DEFAULT_CONFIG}, which is not here; --config names another file.`;
  return `${config.file} has ${[...config.connections.keys()].map((name) => `"${name}"`).join(', ') || 'no connections'}.`;
}

export async function openConnection(context: Context, config: Config, name: string): Promise<Connection> {
  // Each factory checks its own options, so they pass through untyped.
  const { type, ...settings } = Object(
    resolveVariables(config.connections.get(name), `connections.${name}`, context.env),
  );
  const onEvent = (event: { readonly type: string; readonly lines?: number; readonly ms?: number }): void => {
    if (event.type === 'progress') showProgress(context, `${name}: read ${count(event.lines ?? 0, 'line')}`);
    if (event.type === 'wait')
      showProgress(context, `${name}: waiting ${Math.ceil((event.ms ?? 0) / 1000)} s to try again`);
  };
  const options = { ...settings, onEvent };
  try {
    if (type === 'twinfield')
      return { type, ledger: (await import('@crossledger/twinfield')).createTwinfield(options) };
    if (type === 'netvisor') return { type, ledger: (await import('@crossledger/netvisor')).createNetvisor(options) };
    throw badConfig('type: must be "twinfield" or "netvisor".', 'Mend that value.');
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
    throw badConfig(
      `Connection "${name}" in ${config.file}: ${error.message}`,
      error.hint ?? 'Mend that connection in the config.',
    );
  }
}
