import type { CallOptions, Journal, JournalFilter, Ledger } from '@crossledger/core';
import { journalMatcher, parseJournalFilter } from '@crossledger/core/adapter';
import type { DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import { storageError, withConnection } from '../duckdb.js';
import type { TableName } from '../tables.js';
import { asLedger } from './as-ledger.js';
import type { Condition } from './conditions.js';
import { parseJournal } from './documents.js';
import {
  countRows,
  type Page,
  type PageFormat,
  type PageRequest,
  type Position,
  readDocuments,
  readPage,
} from './pages.js';
import type { Version } from './versions.js';

/** One version of one connection's copy. A sync does not change it. */
export interface Copy {
  readonly name: string;
  readonly version: number;
  /** As an ISO time. What was booked later may be missing. */
  readonly syncedAt: string;
  /** What the sync was told about its source. */
  readonly identity: string;
  readonly journals: number;
  readonly lines: number;
  readonly ledger: Ledger;
  count(table: TableName, where?: Condition): Promise<number>;
  page(table: TableName, request: PageRequest & PageFormat): Promise<Page>;
  journalPage(
    filter: JournalFilter & CallOptions,
    limit: number,
    after?: Position,
  ): Promise<{ journals: Journal[]; next?: Position }>;
}

export function copyOf(version: Version, database: () => Promise<DuckDBInstance>): Copy {
  const { name, syncedAt, identity, journals, lines, parts } = version.manifest;
  const ledger = asLedger(version, database);
  const reading = async <T>(work: (connection: DuckDBConnection) => Promise<T>): Promise<T> =>
    withConnection(await database(), work).catch((error) => Promise.reject(storageError(name, error)));

  return {
    name,
    version: version.number,
    syncedAt,
    identity,
    journals,
    lines,
    ledger,
    count: (table, where) => reading((connection) => countRows(connection, version, table, where)),
    page: (table, request) => reading((connection) => readPage(connection, version, table, request)),
    async journalPage(options, limit, after = [0, 0]) {
      const filter = parseJournalFilter(options);
      const needsPeriods = (filter.fromPeriod ?? filter.toPeriod) && ledger.capabilities.read.includes('periods');
      const matches = journalMatcher(filter, needsPeriods ? await ledger.periods() : []);
      const found: Journal[] = [];
      let [part, row] = after;
      for (let batch = limit + 1; part >= 0 && part < parts; batch = Math.min(4 * batch, 20_000)) {
        const documents = await reading((connection) => readDocuments(connection, version, [part, row], batch));
        for (const [i, document] of documents.entries()) {
          const journal = parseJournal(name, document);
          if (!matches(journal)) continue;
          if (found.length === limit) return { journals: found, next: [part, row + i] };
          found.push(journal);
        }
        [part, row] = documents.length < batch ? [part + 1, 0] : [part, row + batch];
      }
      return { journals: found };
    },
  };
}
