import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { CrossledgerError, type Ledger } from '@crossledger/core';
import { loadConfig } from '../config/config.js';
import type { Context } from '../context.js';
import { type AdapterEvent, type Connection, knownConnections, openConnection } from './connection.js';

/** A ledger as the user named it. */
export interface Source {
  readonly name: string;
  /** A file's format or a connection's type. */
  readonly format: string;
  readonly ledger: Ledger;
}

/** Opens a connection by its name, or else a file by its path. */
export async function openSource(context: Context, name: string): Promise<Source> {
  const path = resolve(context.cwd, name);
  const pathLike = /[./\\]/.test(name);
  const exists = existsSync(path);
  // Reading a file must not depend on the health of a config that nobody asked for.
  const config = pathLike && exists && context.config === undefined ? undefined : await loadConfig(context);
  if (config?.connections.has(name)) {
    const { type, ledger } = await openConnection(context, config, name);
    return { name, format: type, ledger };
  }
  if (!exists && !pathLike) {
    throw new CrossledgerError('not-found', `There is no connection or file named "${name}".`, {
      hint: knownConnections(config),
    });
  }
  const { openLedgerFile } = await import('@crossledger/files');
  const ledger = await openLedgerFile(path, { signal: context.signal });
  return { name, format: ledger.format, ledger };
}

/** For what cannot be done with a file. */
export async function openNamedConnection(
  context: Context,
  name: string,
  listen?: (event: AdapterEvent) => void,
): Promise<Connection> {
  const config = await loadConfig(context);
  if (config?.connections.has(name)) return openConnection(context, config, name, listen);
  throw new CrossledgerError('not-found', `There is no connection named "${name}", and a file will not do here.`, {
    hint: knownConnections(config),
  });
}
