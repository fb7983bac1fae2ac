import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CrossledgerError, type Ledger } from '@crossledger/core';
import type { TableLayout } from '@crossledger/files';
import { badConfig, type Config, loadConfig } from '../config/config.js';
import type { Context } from '../context.js';
import {
  type AdapterEvent,
  type Connection,
  connectionSettings,
  knownConnections,
  openConnection,
} from './connection.js';
import { openFile } from './file.js';

/** A ledger as the user named it. */
export interface Source {
  readonly name: string;
  /** A file's format or a connection's type. */
  readonly format: string;
  readonly ledger: Ledger & { layout?(): Promise<TableLayout | undefined> };
  /** Of a local copy. */
  readonly syncedAt?: string;
}

/** Opens one of a config's connections. The path of a file is relative to the config. */
export async function openConfigured(context: Context, config: Config, name: string): Promise<Source> {
  const { type, path, ...options } = connectionSettings(context, config, name);
  if (type !== 'file') return { name, format: type, ledger: (await openConnection(context, config, name)).ledger };
  if (typeof path !== 'string') throw badConfig(`Connection "${name}" in ${config.file} has no path.`, 'Add "path".');
  const ledger = await openFile(context, name, resolve(context.cwd, dirname(config.file), path), options);
  return { name, format: ledger.format, ledger };
}

/** Opens a connection by its name, or else a file by its path. With `cached`, a connection is read from its copy. */
export async function openSource(context: Context, name: string, cached = false): Promise<Source> {
  const path = resolve(context.cwd, name);
  const pathLike = /[./\\]/.test(name);
  const exists = existsSync(path);
  // Reading a file must not depend on the health of a config that nobody asked for.
  const config = pathLike && exists && context.config === undefined ? undefined : await loadConfig(context);
  const isConnection = config?.connections.has(name) === true;
  const copy =
    cached && (isConnection || !exists) && (await (await import('./copies.js')).openCached(context, config, name));
  if (copy) return copy;
  if (config?.connections.has(name)) return openConfigured(context, config, name);
  if (!exists && !pathLike) {
    throw new CrossledgerError('not-found', `There is no connection or file named "${name}".`, {
      hint: knownConnections(config),
    });
  }
  const ledger = await openFile(context, name, path);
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
