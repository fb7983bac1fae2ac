import type { CallOptions, JournalFilter, Ledger } from '@crossledger/core';
import type { Chunks } from '@crossledger/reports/internal/sheets/sheet';
import { describeTables } from '@crossledger/warehouse';
import { narrowed, temporaryWarehouse } from '../connections/copies.js';
import type { Entity } from './entities.js';

const TIMEOUT_SECONDS = 3600;

/** Writes an entity with the columns that the local copy has for it. */
export async function writeParquet(
  ledger: Ledger,
  entity: Entity,
  { signal, ...range }: JournalFilter & CallOptions,
  write: (chunks: Chunks) => Promise<void>,
): Promise<void> {
  const table = entity.replace('-', '_');
  const list = describeTables().find(({ name }) => name === table)?.list;
  const warehouse = await temporaryWarehouse();
  try {
    await warehouse.sync('source', list ? narrowed(ledger, [list], undefined) : narrowed(ledger, [], range), {
      signal,
    });
    await warehouse.query(`FROM source.${table}`, (query) => write(query.parquet()), {
      signal,
      timeoutSeconds: TIMEOUT_SECONDS,
    });
  } finally {
    await warehouse.close();
  }
}
