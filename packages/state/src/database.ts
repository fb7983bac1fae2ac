import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CrossledgerError } from '@crossledger/core';
import { fieldOf } from '@crossledger/core/adapter';
import { type Dialect, Kysely, PostgresDialect, type RawBuilder, SqliteDialect, sql } from 'kysely';
import type { Tables } from './schema.js';

/** A file for one machine, or a PostgreSQL URL for several. */
export type Location = { readonly file: string } | { readonly url: string };

export interface Database {
  readonly isPostgres: boolean;
  /** Milliseconds since 1970 by the database's clock, so that machines need not agree on the time. */
  readonly now: RawBuilder<number>;
  /** Runs work that is safe to repeat, and repeats it while the database is restarting or busy. */
  run<T>(work: (db: Kysely<Tables>) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

const RETRY_FOR_MS = 20_000;
const TEMPORARY_CODES = /^(ECONN|EPIPE|ETIMEDOUT|08|57P0[123]|40001|40P01|53300|SQLITE_BUSY)/;
const TEMPORARY_MESSAGES = /Connection terminated|not queryable|database is locked/;
const BIGINT = 20;

async function sqlite(file: string): Promise<Dialect> {
  const { default: Sqlite } = await import('libsql');
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  // It holds tokens and ledger data, so only its owner may read it.
  closeSync(openSync(file, 'a', 0o600));
  const database = new Sqlite(file);
  database.exec('PRAGMA busy_timeout = 5000');
  return new SqliteDialect({ database });
}

async function postgres(connectionString: string): Promise<Dialect> {
  const { default: pg } = await import('pg');
  const getTypeParser = (type: number): unknown => (type === BIGINT ? Number : pg.types.getTypeParser(type));
  const pool = new pg.Pool({
    connectionString,
    max: 5,
    connectionTimeoutMillis: 5000,
    query_timeout: 120_000,
    types: { getTypeParser },
  });
  // A connection that breaks also fails the query on it, which is where that is handled.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  return new PostgresDialect({ pool });
}

function isTemporary(error: unknown): boolean {
  if (error instanceof CrossledgerError) return false;
  return (
    TEMPORARY_CODES.test(String(fieldOf(error, 'code'))) || TEMPORARY_MESSAGES.test(String(fieldOf(error, 'message')))
  );
}

function failure(where: string, cause: unknown): CrossledgerError {
  if (cause instanceof CrossledgerError) return cause;
  const reason = fieldOf(cause, 'message') || fieldOf(cause, 'code');
  return new CrossledgerError('unavailable', `The state in ${where} cannot be used: ${reason}.`, {
    hint: 'Check that the database is there, and that this user may write to it.',
  });
}

export async function connect(location: Location): Promise<Database> {
  const isPostgres = 'url' in location;
  const where = isPostgres ? 'PostgreSQL' : location.file;
  const dialect = await (isPostgres ? postgres(location.url) : sqlite(location.file)).catch((cause) =>
    Promise.reject(failure(where, cause)),
  );
  const db = new Kysely<Tables>({ dialect });
  return {
    isPostgres,
    now: isPostgres
      ? sql`(extract(epoch from clock_timestamp()) * 1000)::bigint`
      : sql`cast((julianday('now') - 2440587.5) * 86400000 as integer)`,
    async run(work) {
      const giveUpAt = performance.now() + RETRY_FOR_MS;
      for (;;) {
        try {
          return await work(db);
        } catch (error) {
          if (!isTemporary(error) || performance.now() > giveUpAt) throw failure(where, error);
          await sleep(200);
        }
      }
    },
    close: () => db.destroy(),
  };
}

/** Statements have a limit on their parameters. */
export function batchesOf<T>(items: readonly T[], size = 500): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}
