import { copyFile, link, mkdir, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { Lists } from '../copy/manifest.js';
import { PARTED, partPath } from '../copy/versions.js';
import { exactPath, identifier, listOf, literal, parquet } from '../duckdb.js';
import { type Precision, selectList, TABLES, type TableName } from '../tables.js';
import type { Staging } from './staging.js';

const texts = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, 'VARCHAR']));

const JOURNAL = JSON.stringify({
  ...texts('id date daybook number kind status currency reference description dueDate marker'),
  period: { year: 'INTEGER', number: 'INTEGER' },
  lines: [
    {
      ...texts('account amount description reference date dueDate quantity'),
      party: texts('role code'),
      dimensions: [texts('type code amount')],
      tax: texts('code rate amount'),
      foreign: texts('currency amount'),
    },
  ],
});

/** The fields that a list's columns are taken from, all as text. */
function listShape(table: TableName): string {
  const shape: Record<string, string | Record<string, string>> = {};
  for (const { source } of TABLES[table].columns) {
    const [, outer, inner] = /^item\."?(\w+)"?(?:\.(\w+))?$/.exec(source) ?? [];
    if (!outer) continue;
    const siblings = typeof shape[outer] === 'object' ? shape[outer] : {};
    shape[outer] = inner ? { ...siblings, [inner]: 'VARCHAR' } : 'VARCHAR';
  }
  return JSON.stringify([shape]);
}

/** Writes the Parquet files of a draft. */
export class ParquetFiles {
  /** Those that are new, and not taken over from the version before. */
  readonly written = new Set<string>();
  readonly #connection: DuckDBConnection;
  readonly #draft: string;

  constructor(connection: DuckDBConnection, draft: string) {
    this.#connection = connection;
    this.#draft = draft;
  }

  /** A file can be a hard link into a published version, so it is replaced and never written to. */
  async #write(path: string, select: string, values?: string[]): Promise<void> {
    await mkdir(dirname(path), { recursive: true });
    await this.#connection.run(
      `COPY (${select}) TO ${literal(`${path}.new`)} (FORMAT parquet, COMPRESSION snappy)`,
      values,
    );
    await rename(`${path}.new`, path);
    this.written.add(path);
  }

  async takeOver(folder: string, parts: number): Promise<void> {
    for (const table of PARTED) {
      await mkdir(dirname(partPath(this.#draft, table, 0)), { recursive: true });
      const paths = Array.from(
        { length: parts },
        (_, part) => [partPath(folder, table, part), partPath(this.#draft, table, part)] as const,
      );
      await Promise.all(
        paths.map(([from, to]) => link(from, to).catch(() => copyFile(from, to).then(() => this.written.add(to)))),
      );
    }
  }

  /** Merges what was staged for one part into its files, or with `fresh` replaces them. */
  async writePart(part: number, parts: number, staging: Staging, precision: Precision, fresh: boolean): Promise<void> {
    const files = [...staging.buckets]
      .filter((bucket) => bucket % parts === part)
      .map((bucket) => exactPath(staging.path(bucket)));
    if (files.length === 0 && !fresh) return;
    const columns = "columns = { sequence: 'BIGINT', id: 'VARCHAR', document: 'JSON' }";
    const staged =
      files.length === 0
        ? "(SELECT 0 AS sequence, '' AS id, '' AS document LIMIT 0)"
        : `read_ndjson(${listOf(files)}, ${columns}, hive_partitioning = false, maximum_object_size = ${2 ** 20 + 4 * staging.longest})`;
    await this.#connection.run(`CREATE OR REPLACE TEMP TABLE staged AS
      SELECT id, document, from_json(document, ${literal(JOURNAL)}) AS item
      FROM (SELECT id, arg_max_null(document::VARCHAR, sequence) AS document FROM ${staged} GROUP BY id)`);

    const live = '(FROM staged WHERE item IS NOT NULL)';
    const selects = {
      documents: `SELECT id, item.date AS date, document FROM ${live}`,
      journals: `SELECT ${selectList('journals', precision)} FROM ${live}`,
      lines: `SELECT ${selectList('lines', precision)} FROM (SELECT struct_update(item, lines := NULL) AS item, unnest(item.lines) AS line, generate_subscripts(item.lines, 1) AS position FROM ${live})`,
    };
    for (const table of PARTED) {
      const path = partPath(this.#draft, table, part);
      const kept = `FROM ${parquet([path])} WHERE ${table === 'lines' ? 'journal' : 'id'} NOT IN (SELECT id FROM staged) UNION ALL`;
      const order = TABLES[table === 'lines' ? table : 'journals'].key.map(identifier).join(', ');
      await this.#write(path, `FROM (${fresh ? '' : kept} ${selects[table]}) ORDER BY ${order}`);
    }
  }

  async writeList(
    table: Exclude<keyof Lists, 'findings' | 'stated_balances'>,
    items: readonly object[],
    precision: Precision,
  ): Promise<void> {
    const rows = `SELECT unnest(items) AS item, generate_subscripts(items, 1) AS position FROM (SELECT from_json($1, ${literal(listShape(table))}) AS items)`;
    const order = TABLES[table].key.map(identifier).join(', ');
    await this.#write(
      partPath(this.#draft, table, 0),
      `FROM (SELECT ${selectList(table, precision)} FROM (${rows})) ORDER BY ${order}`,
      [JSON.stringify(items)],
    );
  }

  async rows(
    table: 'journals' | 'lines',
    parts: number,
    select: string,
    rest: string,
    values?: string[],
  ): Promise<string[][]> {
    const source = parquet(Array.from({ length: parts }, (_, part) => partPath(this.#draft, table, part)));
    return (await this.#connection.runAndReadAll(`SELECT ${select} FROM ${source} ${rest}`, values))
      .getRows()
      .map((row) => row.map(String));
  }
}
