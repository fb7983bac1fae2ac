import type { JournalFilter, Ledger } from '@crossledger/core';
import { describeTables } from '@crossledger/warehouse';
import type { Entity } from '../commands/export-choices.js';
import type { Io } from '../context.js';
import { writeOutput } from '../output.js';
import { narrowed, temporaryWarehouse } from '../sources/copies.js';

/** Writes an entity with the columns that the local copy has for it. */
export async function writeParquet(
  io: Io,
  out: string | undefined,
  ledger: Ledger,
  entity: Entity,
  range: JournalFilter,
): Promise<void> {
  const { signal } = io;
  const table = entity.replace('-', '_');
  const list = describeTables().find(({ name }) => name === table)?.list;
  const warehouse = await temporaryWarehouse();
  try {
    await warehouse.sync('source', list ? narrowed(ledger, [list], undefined) : narrowed(ledger, [], range), {
      signal,
    });
    await warehouse.query(`FROM source.${table}`, (query) => writeOutput(io, out, query.parquet()), {
      signal,
      timeoutSeconds: 3600,
    });
  } finally {
    await warehouse.close();
  }
}
