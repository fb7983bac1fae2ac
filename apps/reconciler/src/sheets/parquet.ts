import type { JournalFilter, Ledger, Readable } from '@crossledger/core';
import type { Entity } from '../commands/export-choices.js';
import type { Io } from '../context.js';
import { writeOutput } from '../output.js';
import { narrowed, temporaryWarehouse } from '../sources/copies.js';

const LISTS: Readonly<Partial<Record<Entity, Readable>>> = {
  accounts: 'accounts',
  parties: 'parties',
  dimensions: 'dimensions',
  periods: 'periods',
  daybooks: 'daybooks',
  'tax-codes': 'taxCodes',
  'opening-balances': 'openingBalances',
  'open-items': 'openItems',
};

/** Writes an entity with the columns that the local copy has for it. */
export async function writeParquet(
  io: Io,
  out: string | undefined,
  ledger: Ledger,
  entity: Entity,
  range: JournalFilter,
): Promise<void> {
  const { signal } = io;
  const list = LISTS[entity];
  const warehouse = await temporaryWarehouse();
  try {
    await warehouse.sync('source', list ? narrowed(ledger, [list], undefined) : narrowed(ledger, [], range), {
      signal,
    });
    await warehouse.query(`FROM source.${entity.replace('-', '_')}`, (query) => writeOutput(io, out, query.parquet()), {
      signal,
      timeoutSeconds: 3600,
    });
  } finally {
    await warehouse.close();
  }
}
