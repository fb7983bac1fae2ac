import { CrossledgerError } from '@crossledger/core';
import { type DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';

export const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;
export const identifier = (name: string): string => `"${name.replaceAll('"', '""')}"`;
export const listOf = (texts: readonly string[]): string => `[${texts.map(literal).join(', ')}]`;

/** DuckDB takes `*`, `?` and `[` in a path for a pattern. */
export const exactPath = (path: string): string => path.replace(/[*?[]/g, '[$&]');
export const parquet = (paths: readonly string[], more = ''): string =>
  `read_parquet(${listOf(paths.map(exactPath))}, hive_partitioning = false${more})`;

/** A database in memory, which locks no file and downloads no extension. */
export function openDatabase(settings: Readonly<Record<string, string>>): Promise<DuckDBInstance> {
  return DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
    ...settings,
  });
}

/** Runs work on a connection of its own, and closes that afterwards. */
export async function withConnection<T>(
  database: DuckDBInstance,
  work: (connection: DuckDBConnection) => Promise<T>,
): Promise<T> {
  const connection = await database.connect();
  try {
    return await work(connection);
  } finally {
    connection.closeSync();
  }
}

/** For a failure of the disk or of DuckDB while a copy is read or written. */
export function storageError(name: string, cause: unknown): CrossledgerError {
  if (cause instanceof CrossledgerError) return cause;
  const reason = cause instanceof Error ? cause.message.split('\n')[0] : String(cause);
  return new CrossledgerError('bad-file', `The copy of ${name} cannot be read or written: ${reason}`, {
    hint: "Check the disk's space and rights. If the copy is damaged, `crossledger sync --full` replaces it.",
    cause,
  });
}
