import { CrossledgerError } from '@crossledger/core';
import { jsonRowChunks, sheetChunks } from '@crossledger/reports/internal/sheets/formats';
import type { Chunks, ColumnKind } from '@crossledger/reports/internal/sheets/sheet';
import { count, lines, table } from '@crossledger/reports/internal/text';
import { warehouseOf } from '@crossledger/service/connections/copies';
import { namedFiles } from '@crossledger/service/sql/named-files';
import { rowObjects, type Shape } from '@crossledger/service/sql/row-objects';
import { visibleCopies } from '@crossledger/service/sql/visible-copies';
import type { Query } from '@crossledger/warehouse';
import type { CommandContext, ExitCode } from '../io.js';
import { refuseOverwrite, writeOutput } from '../output.js';
import { chooseFormat, refuseBinaryOnTerminal } from '../terminal/formats.js';
import { SQL_FORMATS } from './export-choices.js';

interface SqlOptions extends Shape {
  readonly format?: (typeof SQL_FORMATS)[number];
  readonly out?: string;
  readonly file?: readonly string[];
  readonly root?: string;
  readonly timeout?: number;
  readonly memory?: number;
}

const MOST_SHOWN = 1000;
const KINDS: Readonly<Record<string, ColumnKind>> = { number: 'number', decimal: 'amount', date: 'date' };

const cell = (value: unknown): string =>
  value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);

async function* mapped<T>(query: Query, map: (row: readonly unknown[]) => T): AsyncGenerator<T> {
  for await (const row of query.rows()) yield map(row);
}

async function terminalTable(query: Query): Promise<string> {
  const shown: string[][] = [];
  let total = 0;
  for await (const row of query.rows()) if (++total <= MOST_SHOWN) shown.push(row.map(cell));
  const align = query.columns.map(({ type }) => (type === 'number' || type === 'decimal' ? 'r' : 'l')).join('');
  const rest =
    total > MOST_SHOWN
      ? `, of which these are the first ${MOST_SHOWN.toLocaleString('en')}; any other --format gives them all`
      : '';
  return lines([...table(align, [query.columns.map(({ name }) => name), ...shown]), `${count(total, 'row')}${rest}.`]);
}

async function* rooted(root: string, array: AsyncIterable<string>): AsyncGenerator<string> {
  yield `{${JSON.stringify(root)}: `;
  yield* array;
  yield '}\n';
}

async function chunksOf(query: Query, format: NonNullable<SqlOptions['format']>, options: SqlOptions): Promise<Chunks> {
  if (format === 'parquet') return query.parquet();
  if (format === 'table') return [await terminalTable(query)];
  if (format === 'csv' || format === 'xlsx') {
    const columns = query.columns.map(({ name, type }) => ({ name, kind: KINDS[type] ?? 'text' }));
    return sheetChunks({ name: 'query', columns, rows: mapped(query, (row) => row.map(cell)) }, format);
  }
  const chunks = jsonRowChunks(
    mapped(
      query,
      rowObjects(
        query.columns.map(({ name }) => name),
        options,
      ),
    ),
    format,
  );
  return options.root === undefined ? chunks : rooted(options.root, chunks);
}

export async function sql(context: CommandContext, text: string, options: SqlOptions): Promise<ExitCode> {
  const { out, file = [], timeout: timeoutSeconds, memory: memoryMegabytes } = options;
  const format = chooseFormat(SQL_FORMATS, options);
  if (
    (options.root !== undefined && format !== 'json') ||
    ((options.nest ?? options.nulls) && !format.endsWith('json'))
  ) {
    throw new CrossledgerError('invalid-input', `--root, --nest and --nulls shape JSON, and the format is ${format}.`, {
      hint: 'Add --format json.',
    });
  }
  refuseBinaryOnTerminal(context, format, out);
  await refuseOverwrite(
    context,
    out,
    file.map((flag) => flag.replace(/^[^=/\\]+=/, '')),
  );
  const { include, warn } = await visibleCopies(context);
  const settings = {
    include,
    tables: await namedFiles(context, file),
    timeoutSeconds,
    memoryMegabytes,
    signal: context.signal,
  };
  await warehouseOf(context)
    .query(text, async (query) => writeOutput(context, out, await chunksOf(query, format, options)), settings)
    .finally(warn);
  return 0;
}
