import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { CrossledgerError, type Ledger } from '@crossledger/core';
import type { LedgerFile } from '@crossledger/files';
import { type Config, loadConfig } from '../config/config.js';
import type { Context } from '../context.js';
import {
  asWritable,
  type Connection,
  knownConnections,
  openConnection,
  type WritableConnection,
} from './connection.js';

/** A ledger as the user named it. */
export interface Source {
  readonly name: string;
  /** A file's format or a connection's type. */
  readonly format: string;
  readonly ledger: Ledger & Partial<Pick<LedgerFile, 'format' | 'layout' | 'contents'>>;
  /** Of a local copy. */
  readonly syncedAt?: string;
}

export function asSource({ name, type, ledger }: Connection & Pick<Source, 'ledger'>): Source {
  return { name, format: ledger.format ?? type, ledger };
}

async function openFile({ listener, signal, fileOptions }: Context, name: string, path: string): Promise<Source> {
  const ledger = await (await import('@crossledger/files')).openLedgerFile(path, { ...fileOptions, signal });
  for (const note of (await ledger.layout({ signal }))?.notes ?? []) listener.tell(`Warning (${name}): ${note}`);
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
  const mayBeCopy = cached && (isConnection || !exists);
  const copy = mayBeCopy ? await (await import('./copies.js')).findCopy(context, config, name) : undefined;
  if (copy) return { name, format: 'copy', ledger: copy.ledger, syncedAt: copy.syncedAt };
  if (config?.connections.has(name)) return asSource(await openConnection(context, config, name));
  if (!exists && !pathLike) {
    throw new CrossledgerError('not-found', `There is no connection or file named "${name}".`, {
      hint: knownConnections(config),
    });
  }
  return openFile(context, name, path);
}

/** For what cannot be done with a file's path. */
export async function configWith(context: Context, name: string): Promise<Config> {
  const config = await loadConfig(context);
  if (config?.connections.has(name)) return config;
  throw new CrossledgerError('not-found', `There is no connection named "${name}", and a file will not do here.`, {
    hint: knownConnections(config),
  });
}

export async function openTarget(context: Context, name: string): Promise<WritableConnection> {
  return asWritable(await openConnection(context, await configWith(context, name), name));
}

/** Refuses a bank statement where whole journals are needed. */
export function refuseStatement(name: string, { capabilities }: Source['ledger'], action: 'posted' | 'mapped'): void {
  if (!capabilities.isStatement) return;
  const message = `${name} is a bank statement. It has only the bank's side of each entry, so it cannot be ${action}.`;
  throw new CrossledgerError('invalid-input', message, {
    hint: `Compare it with the books, as in: crossledger reconcile BOOKS ${name}`,
  });
}
