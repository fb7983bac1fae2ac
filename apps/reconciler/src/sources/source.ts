import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { CrossledgerError, type Ledger, type WritableLedger } from '@crossledger/core';
import { loadConfig } from '../config/config.js';
import type { Context } from '../context.js';
import { knownConnections, openConnection } from './connection.js';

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

export async function openTarget(context: Context, name: string): Promise<WritableLedger> {
  const config = await loadConfig(context);
  if (config?.connections.has(name)) return (await openConnection(context, config, name)).ledger;
  throw new CrossledgerError(
    'not-found',
    `There is no connection named "${name}", and only a connection can be posted to.`,
    {
      hint: knownConnections(config),
    },
  );
}
