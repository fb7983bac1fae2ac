import { join } from 'node:path';
import type { Journal, Ledger } from '@crossledger/core';
import { BalanceSums } from '@crossledger/core/adapter';
import { createMockLedger } from '@crossledger/mock';
import { openWarehouse } from '@crossledger/warehouse';
import { DuckDBInstance } from '@duckdb/node-api';
import { inventJournal } from '../matching/books.js';
import { Random } from '../random.js';

export const LINES = 1_000_000;

async function* invented(sums: BalanceSums): AsyncGenerator<Journal> {
  const random = new Random(1);
  for (let n = 0, lines = 0; lines < LINES; n++) {
    const journal = inventJournal(random, n);
    for (const line of journal.lines) sums.add(line);
    lines += journal.lines.length;
    yield journal;
  }
}

/** A source that costs next to nothing, which is the hardest case for the ratio: an ERP makes the first sync far slower. */
function instantLedger(): Ledger {
  const sums = new BalanceSums();
  async function* edited(): AsyncGenerator<Journal> {
    const random = new Random(1);
    for (let n = 0; n < 10; n++)
      yield { ...inventJournal(random, n), date: '2025-01-01', description: `Edited at ${Date.now()}` };
  }
  return {
    ...createMockLedger({ journals: [] }),
    balances: async () => sums.balances(),
    changes: async (cursor) => ({
      changed: cursor ? edited() : invented(sums),
      removed: [],
      full: !cursor,
      cursor: 'next',
    }),
  };
}

async function timed<T>(work: () => Promise<T>): Promise<[seconds: number, result: T]> {
  const startedAt = performance.now();
  const result = await work();
  return [(performance.now() - startedAt) / 1000, result];
}

export async function median<T>(rounds: number, work: () => Promise<T>): Promise<[seconds: number, result: T]> {
  const runs = [await timed(work)];
  while (runs.length < rounds) runs.push(await timed(work));
  return runs.sort(([a], [b]) => a - b)[Math.floor(rounds / 2)] ?? timed(work);
}

export async function syncTwice(
  folder: string,
  identity: string,
): Promise<{ first: number; next: number; counts: number[] }> {
  const [warehouse, ledger] = [openWarehouse(folder), instantLedger()];
  const [first, whole] = await timed(() => warehouse.sync('books', ledger, { identity }));
  const [next, changed] = await median(3, () => warehouse.sync('books', ledger, { identity }));
  return { first, next, counts: [Math.min(whole.lines, LINES), changed.read, changed.lines - whole.lines] };
}

/** Each round opens a database of its own, as the command does. */
export async function trialBalances(folder: string): Promise<{ ours: number; alone: number; rows: number[] }> {
  const [ours, ourRows] = await median(9, () =>
    openWarehouse(folder).query('FROM books.trial_balance', async (query) => {
      let count = 0;
      for await (const _ of query.rows()) count++;
      return count;
    }),
  );
  const [alone, theirRows] = await median(9, async () => {
    const database = await DuckDBInstance.create();
    const connection = await database.connect();
    const files = join(folder, 'books/current/lines/*.parquet');
    const { currentRowCount } = await connection.runAndReadAll(
      `SELECT account, sum(debit), sum(credit) FROM '${files}' GROUP BY account ORDER BY account`,
    );
    connection.closeSync();
    database.closeSync();
    return currentRowCount;
  });
  return { ours, alone, rows: [ourRows, theirRows] };
}
