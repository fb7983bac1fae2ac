import { createReadStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type CallOptions, CrossledgerError } from '@crossledger/core';
import { messageOf, throwIfAborted } from '@crossledger/core/adapter';
import { type DuckDBConnection, type Json, ResultReturnType, StatementType } from '@duckdb/node-api';
import type { Copy } from '../copy/copy.js';
import { filesOf, type Version } from '../copy/versions.js';
import { exactPath, listOf, literal, openDatabase, storageError } from '../duckdb.js';
import { TABLE_NAMES } from '../tables.js';
import { loadNamedTable, type NamedTable } from './named-tables.js';
import { type ResultType, resultType, toJson } from './values.js';
import { schemasOf, viewStatements } from './views.js';

export interface QueryOptions extends CallOptions {
  /** Which copies the query sees. All by default. */
  readonly include?: ((copy: Pick<Copy, 'name' | 'identity'>) => boolean) | undefined;
  readonly tables?: Readonly<Record<string, NamedTable>> | undefined;
  /** The time that the query may work, not counting waits for its reader. 60 by default. */
  readonly timeoutSeconds?: number | undefined;
  /** 768 by default. Large sorts and joins go on in a temporary folder. */
  readonly memoryMegabytes?: number | undefined;
}

/** A checked query. Read it one way, once. */
export interface Query {
  readonly columns: readonly { readonly name: string; readonly type: ResultType }[];
  /** Decimals and dates are strings. */
  rows(): AsyncIterable<readonly Json[]>;
  parquet(): AsyncIterable<Uint8Array>;
}

const LONGEST_QUERY = 2 ** 20;
const ONE_SELECT = 'Give one SELECT. PIVOT needs its values listed: PIVOT … ON period IN (…).';

function explain(error: unknown): CrossledgerError {
  if (error instanceof CrossledgerError) return error;
  const message =
    messageOf(error)
      .replace(/^Failed to extract statements: /, '')
      .split(/\n+LINE \d/)[0] ?? '';
  if (/^Out of Memory/.test(message))
    return new CrossledgerError('limit-exceeded', 'The query needs more memory than it may use.', {
      hint: 'Narrow it, or raise --memory.',
    });
  if (/^Permission Error/.test(message))
    return new CrossledgerError('permission', 'A query can read only the copy and the files named for it.', {
      hint: 'Name a file with --file NAME=PATH.',
    });
  if (/\.parquet\b|TProtocolException/.test(message) && /^(IO|Invalid)/.test(message))
    return storageError('a connection', error);
  const hint =
    'Run `crossledger sync` for a connection that has no copy yet. `FROM catalogue` lists the tables and columns.';
  return new CrossledgerError(
    'invalid-input',
    message.replace(/\s*Did you mean "(pg_catalog|information_schema|system)\..*/, '').replaceAll('\n', ' '),
    {
      hint: /^(Catalog|Binder)/.test(message) ? hint : 'Correct the query.',
    },
  );
}

/** Lets steps run until their time together is up, or the call is cancelled. */
function limited(
  connection: DuckDBConnection,
  { timeoutSeconds = 60, signal }: QueryOptions,
): <T>(step: () => Promise<T>) => Promise<T> {
  let left = timeoutSeconds * 1000;
  return async (step) => {
    const startedAt = performance.now();
    const isOver = (): boolean => signal?.aborted === true || performance.now() - startedAt > left;
    // An interruption is lost when it comes before the work starts, so it is repeated.
    const watch = setInterval(() => isOver() && connection.interrupt(), 50);
    const outcome = await step().then(
      (value) => ({ value }),
      (error: unknown) => ({ error }),
    );
    clearInterval(watch);
    throwIfAborted(signal);
    if (isOver())
      throw new CrossledgerError('timeout', `The query took over ${timeoutSeconds} s.`, {
        hint: 'Narrow it, or raise --timeout.',
        retryable: false,
      });
    left -= performance.now() - startedAt;
    if ('error' in outcome) throw explain(outcome.error);
    return outcome.value;
  };
}

/** Turning off external access alone would still let `COPY … TO` overwrite the files that stay readable. */
async function prepareSelect(
  connection: DuckDBConnection,
  sql: string,
  scratch: string,
  options: QueryOptions,
): Promise<Query> {
  const run = limited(connection, options);
  const statements = await run(() => connection.extractStatements(sql));
  const prepared = statements.count === 1 ? await run(() => statements.prepare(0)) : undefined;
  if (prepared?.statementType !== StatementType.SELECT)
    throw new CrossledgerError('invalid-input', 'The query is not exactly one SELECT.', { hint: ONE_SELECT });
  const asTable = `query(${literal(sql)})`;
  return {
    columns: Array.from({ length: prepared.columnCount }, (_, i) => ({
      name: prepared.columnName(i),
      type: resultType(prepared.columnType(i)),
    })),
    async *rows() {
      const result = await run(() => prepared.stream());
      for (
        let chunk = await run(() => result.fetchChunk());
        chunk?.rowCount;
        chunk = await run(() => result.fetchChunk())
      )
        yield* chunk.convertRows(toJson);
      // A stream that fails part-way just ends. Its error is to be had only by running all of it again.
      if (result.returnType === ResultReturnType.QUERY_RESULT) return;
      await run(() => connection.run(`SELECT max(hash(whole)) FROM ${asTable} AS whole`));
      throw new CrossledgerError('invalid-input', 'The query failed after its first rows.', {
        hint: 'Narrow it, or raise --memory.',
      });
    },
    async *parquet() {
      const path = join(scratch, 'result.parquet');
      await run(() => connection.run(`COPY (FROM ${asTable}) TO ${literal(path)} (FORMAT parquet)`));
      yield* createReadStream(path);
    },
  };
}

/** Runs a user's query in a database of its own, which can reach the copies' files and nothing else. */
export async function withQuery<T>(
  versions: readonly Version[],
  sql: string,
  options: QueryOptions,
  use: (query: Query) => Promise<T>,
): Promise<T> {
  if (sql.length > LONGEST_QUERY) throw new CrossledgerError('limit-exceeded', 'The query is over 1 MB long.');
  if (/^[\s;]*$/.test(sql)) throw new CrossledgerError('invalid-input', 'The query is empty.', { hint: ONE_SELECT });
  const scratch = await mkdtemp(join(tmpdir(), 'crossledger-query-'));
  const memory = `${Math.trunc(options.memoryMegabytes ?? 768)}MB`;
  const database = await openDatabase({
    memory_limit: memory,
    temp_directory: scratch,
    max_temp_directory_size: '20GB',
    enable_external_file_cache: 'false',
  });
  const connection = await database.connect();
  try {
    const files = versions.flatMap((version) => TABLE_NAMES.flatMap((table) => filesOf(version, table)));
    try {
      for (const [name, table] of Object.entries(options.tables ?? {})) await loadNamedTable(connection, name, table);
      const allowed = `SET allowed_paths = ${listOf([...new Set([...files, ...files.map(exactPath)])])}`;
      await connection.run(
        [
          ...viewStatements(schemasOf(versions), sql),
          allowed,
          'SET enable_external_access = false',
          'SET lock_configuration = true',
        ].join(';\n'),
      );
    } catch (error) {
      throw explain(error);
    }
    return await use(await prepareSelect(connection, sql, scratch, options));
  } finally {
    connection.closeSync();
    database.closeSync();
    await rm(scratch, { recursive: true, force: true });
  }
}
