import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CrossledgerError, type JournalFilter, type Ledger, type Readable } from '@crossledger/core';
import { count } from '@crossledger/reports/internal/text';
import { type Copy, openWarehouse, type SyncOptions, type SyncResult, type Warehouse } from '@crossledger/warehouse';
import type { Config } from '../config/config.js';
import { type Context, dataPath } from '../context.js';
import { copyIdentity } from './settings.js';

export const warehouseOf = (context: Context): Warehouse => openWarehouse(dataPath(context, 'copy'));

/** Whether the name now stands for other books. Reading a copy needs no secrets, so unset variables are no fault. */
export function isOfOtherBooks(
  context: Context,
  config: Config,
  { name, identity }: Pick<Copy, 'name' | 'identity'>,
): boolean {
  try {
    return config.connections.has(name) && identity !== copyIdentity(context, config, name);
  } catch {
    return false;
  }
}

export function syncConnection(
  context: Context,
  config: Config,
  { name, ledger }: { readonly name: string; readonly ledger: Ledger },
  options: SyncOptions = {},
): Promise<SyncResult> {
  return warehouseOf(context).sync(name, ledger, {
    signal: context.signal,
    ...options,
    identity: copyIdentity(context, config, name),
  });
}

export function age(time: string, now = Date.now()): string {
  const minutes = Math.max(0, Math.floor((now - Date.parse(time)) / 60_000));
  if (minutes < 120) return minutes === 0 ? 'under a minute' : count(minutes, 'minute');
  return minutes < 2880 ? count(Math.floor(minutes / 60), 'hour') : count(Math.floor(minutes / 1440), 'day');
}

/** The copy of a connection. Nothing when there is none, unless the config has that name. */
export async function findCopy(context: Context, config: Config | undefined, name: string): Promise<Copy | undefined> {
  const copy = await warehouseOf(context).copy(name);
  if (copy === undefined && config?.connections.has(name))
    throw new CrossledgerError('not-found', `There is no local copy of "${name}".`, {
      hint: `Run \`crossledger sync ${name}\` first.`,
    });
  if (copy === undefined) return undefined;
  if (config && isOfOtherBooks(context, config, copy))
    throw new CrossledgerError('conflict', `The copy of "${name}" is of other books than that name now stands for.`, {
      hint: `Run \`crossledger sync ${name}\` first.`,
    });
  context.listener.tell(`Reading the copy of ${name}, which is ${age(copy.syncedAt)} old (synced ${copy.syncedAt}).`);
  return copy;
}

/** A view of a ledger with only some of its lists, and only some of its journals or none. */
export function narrowed(ledger: Ledger, lists: readonly Readable[], filter: JournalFilter | undefined): Ledger {
  const { read, filters } = ledger.capabilities;
  return {
    ...ledger,
    capabilities: {
      ...ledger.capabilities,
      read: read.filter((one) => lists.includes(one)),
      filters: { ...filters, balances: [] },
    },
    findings: undefined,
    async *journals(call) {
      if (filter) yield* ledger.journals({ ...filter, ...call });
    },
  };
}

export interface TemporaryWarehouse extends Warehouse {
  /** For a name of lower-case letters, digits and hyphens, which is also its folder's. */
  remove(name: string): Promise<void>;
}

/** A warehouse for a while, in a temporary folder. */
export async function temporaryWarehouse(): Promise<TemporaryWarehouse> {
  const folder = await mkdtemp(join(tmpdir(), 'crossledger-'));
  const warehouse = openWarehouse(folder);
  const remove = (name: string): Promise<void> => rm(join(folder, name), { recursive: true, force: true });
  return { ...warehouse, remove, close: () => warehouse.close().finally(() => remove('.')) };
}
