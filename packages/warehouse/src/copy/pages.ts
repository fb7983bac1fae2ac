import type { DuckDBConnection } from '@duckdb/node-api';
import { identifier, parquet } from '../duckdb.js';
import { TABLES, type TableName } from '../tables.js';
import { type Condition, columnOf, conditionSql, type Value } from './conditions.js';
import { filesOf, type Version } from './versions.js';

/** Where a page ends: a file of the table, and a row in it. */
export type Position = readonly [part: number, row: number];

export interface PageRequest {
  readonly where?: Condition | undefined;
  /** By default all. */
  readonly columns?: readonly string[] | undefined;
  /** By default the order in which the rows are stored, which is much quicker to page through. */
  readonly orderBy?: readonly { readonly column: string; readonly descending?: boolean | undefined }[] | undefined;
  readonly skip?: number | undefined;
  readonly limit: number;
  /** The `next` of the page before, for the same request. */
  readonly after?: Position | undefined;
}

export interface Page {
  /** Each row as the text of a JSON object. */
  readonly rows: readonly string[];
  readonly next?: Position;
}

export interface PageFormat {
  /** Decimals are exact either way. As numbers they suit readers that parse them exactly. */
  readonly decimals: 'string' | 'number';
}

function rowJson(table: TableName, names: readonly string[], { decimals }: PageFormat): string {
  const members = names.map((name, i) => {
    const { type } = columnOf(table, name);
    const text = `${identifier(name)}::VARCHAR`;
    const plain = type === 'decimal' ? `rtrim(rtrim(${text}, '0'), '.')` : text;
    const isBare =
      type === 'integer' || type === 'boolean' || (decimals === 'number' && (type === 'amount' || type === 'decimal'));
    const value = isBare ? plain : type === 'text' ? `to_json(${plain})::VARCHAR` : `'"' || ${plain} || '"'`;
    return `'${i === 0 ? '{' : ','}"${name}":', coalesce(${value}, 'null')`;
  });
  return `concat(${members.join(', ')}, '}')`;
}

export async function countRows(
  connection: DuckDBConnection,
  version: Version,
  table: TableName,
  where: Condition = { and: [] },
): Promise<number> {
  const values: Value[] = [];
  const sql = `SELECT count(*) FROM ${parquet(filesOf(version, table))} WHERE ${conditionSql(table, where, values)}`;
  return Number((await connection.runAndReadAll(sql, values)).getRows()[0]?.[0]);
}

export async function readPage(
  connection: DuckDBConnection,
  version: Version,
  table: TableName,
  request: PageRequest & PageFormat,
): Promise<Page> {
  const { orderBy = [], limit, after } = request;
  const values: Value[] = [];
  const where = conditionSql(table, request.where ?? { and: [] }, values);
  const json = rowJson(table, request.columns ?? TABLES[table].columns.map(({ name }) => name), request);
  const files = filesOf(version, table);
  const run = async (sql: string): Promise<unknown[][]> => (await connection.runAndReadAll(sql, values)).getRows();
  const whole = (n = 0): number => Math.max(0, Math.trunc(n));

  if (orderBy.length > 0 || (after === undefined && request.skip) || after?.[0] === -1) {
    const offset = whole(after?.[1] ?? request.skip);
    const keys = orderBy.map(
      ({ column, descending }) =>
        `${identifier(columnOf(table, column).name)} ${descending ? 'DESC NULLS LAST' : 'NULLS FIRST'}`,
    );
    const order = keys.length === 0 ? '' : `ORDER BY ${[...keys, ...TABLES[table].key.map(identifier)].join(', ')}`;
    const rows = await run(
      `SELECT ${json} FROM (SELECT * FROM ${parquet(files)} WHERE ${where} ${order} LIMIT ${whole(limit) + 1} OFFSET ${offset})`,
    );
    return {
      rows: rows.slice(0, limit).map(([text]) => String(text)),
      next: rows.length > limit ? [-1, offset + limit] : undefined,
    };
  }

  const rows: string[] = [];
  for (let [part, from] = after ?? [0, 0]; part < files.length; part++, from = 0) {
    const source = parquet(files.slice(part, part + 1), ', file_row_number = true');
    const sql = `SELECT ${json}, file_row_number FROM (SELECT * FROM ${source} WHERE file_row_number >= ${whole(from)} AND ${where} LIMIT ${whole(limit - rows.length) + 1})`;
    for (const [text, row] of await run(sql)) {
      if (rows.length === limit) return { rows, next: [part, Number(row)] };
      rows.push(String(text));
    }
  }
  return { rows };
}

/** Whole journals in the order in which they are stored, as the text of their JSON. */
export async function readDocuments(
  connection: DuckDBConnection,
  version: Version,
  after: Position,
  limit: number,
): Promise<string[]> {
  const [part, from] = after;
  const source = parquet(filesOf(version, 'documents').slice(part, part + 1), ', file_row_number = true');
  const sql = `SELECT document FROM ${source} WHERE file_row_number >= $1 LIMIT $2`;
  return (await connection.runAndReadAll(sql, [from, limit])).getRows().map(([document]) => String(document));
}
