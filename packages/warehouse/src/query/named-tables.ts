import { isCalendarDate } from '@crossledger/core/adapter';
import type { DuckDBConnection } from '@duckdb/node-api';
import { exactPath, identifier, literal } from '../duckdb.js';

/** Data for a query to join: a JSON or NDJSON file, or rows of text under a header. */
export type NamedTable =
  { readonly json: string } | { readonly header: readonly string[]; readonly rows: readonly (readonly string[])[] };

const CODE_HEADER = /account|code|number|tili|konto|rekening|^id$/i;
const AMOUNT_HEADER = /amount|budget|debit|debet|credit|kredit|total|balance|saldo|bedrag|summa|belopp/i;

/** Whole numbers are mostly codes, so they need an amount's header. 1.234 can be two different numbers, and stays text. */
function typed(name: string, header: string, cells: readonly string[]): string {
  const column = `nullif(${identifier(name)}, '')`;
  const filled = cells.filter((cell) => cell !== '');
  if (filled.length > 0 && filled.every(isCalendarDate)) return `${column}::DATE`;
  const areNumbers = filled.every((cell) => /^-?(0|[1-9]\d{0,24})([.,]\d{1,10})?$/.test(cell));
  const fractions = filled.flatMap((cell) => /[.,]\d+$/.exec(cell)?.[0] ?? []);
  const isClear =
    fractions.length === 0
      ? AMOUNT_HEADER.test(header)
      : fractions.some(({ length }) => length !== 4) && new Set(fractions.map((one) => one[0])).size === 1;
  const scale = fractions.reduce((most, { length }) => Math.max(most, length - 1), 2);
  return areNumbers && isClear && (AMOUNT_HEADER.test(header) || !CODE_HEADER.test(header))
    ? `replace(${column}, ',', '.')::DECIMAL(38, ${scale})`
    : column;
}

/** DuckDB reads JSON's numbers as floats, whose shortest spelling is what was written, up to 15 digits. */
async function makeExact(connection: DuckDBConnection, table: string): Promise<void> {
  const described = await connection.runAndReadAll(
    `SELECT column_name FROM (DESCRIBE ${table}) WHERE column_type = 'DOUBLE'`,
  );
  for (const [name] of described.getRows()) {
    const text = `${identifier(String(name))}::VARCHAR`;
    const widest = `SELECT max(CASE WHEN ${text} LIKE '%e%' THEN 99 ELSE length(split_part(${text}, '.', 2)) END) FROM ${table}`;
    const scale = Math.max(2, Number((await connection.runAndReadAll(widest)).getRows()[0]?.[0]));
    const type = `DECIMAL(38, ${scale})`;
    if (scale <= 20)
      await connection.run(
        `ALTER TABLE ${table} ALTER ${identifier(String(name))} TYPE ${type} USING ${text}::${type}`,
      );
  }
}

export async function loadNamedTable(connection: DuckDBConnection, name: string, table: NamedTable): Promise<void> {
  const create = `CREATE TEMP TABLE ${identifier(name)} AS`;
  if ('json' in table) {
    await connection.run(`${create} FROM read_json(${literal(exactPath(table.json))}, hive_partitioning = false)`);
    await makeExact(connection, identifier(name));
    return;
  }
  const width = table.rows.reduce((widest, row) => Math.max(widest, row.length), table.header.length);
  const columns = Array.from({ length: width }, (_, i) => `c${i}`);
  await connection.run(`CREATE TABLE loading (${columns.map((column) => `${column} VARCHAR`).join(', ')})`);
  const appender = await connection.createAppender('loading');
  for (const row of table.rows) {
    for (let i = 0; i < width; i++) appender.appendVarchar(row[i] ?? '');
    appender.endRow();
  }
  appender.closeSync();
  const selects = columns.map(
    (column, i) =>
      `${typed(
        column,
        table.header[i] ?? '',
        table.rows.map((row) => row[i] ?? ''),
      )} AS ${identifier(table.header[i] || `column${i + 1}`)}`,
  );
  await connection.run(`${create} SELECT ${selects.join(', ')} FROM loading; DROP TABLE loading`);
}
