import { CrossledgerError, comparePeriods, type PeriodRef } from '@crossledger/core';
import { compact, parseInput } from '@crossledger/core/adapter';
import { child, children, textOf } from '@crossledger/wire';
import { request, type TwinfieldClient } from '../client/client.js';
import { required } from '../client/values.js';
import { readPeriodTable } from '../periods/periods.js';
import { type BrowseQuery, browseQuerySchema, columnsDocument, inPeriods, type PeriodRange } from './query.js';
import { type RowKey, RowReader, type RowSink } from './rows.js';

export interface BrowseRow<Field extends string = string> {
  readonly key: RowKey;
  /** As text. An empty cell is absent. */
  readonly cells: Readonly<Partial<Record<Field, string>>>;
}

export interface BrowseColumn {
  readonly field: string;
  readonly label?: string;
  readonly visible: boolean;
  /** The operator of a column that is meant to be a criterion. */
  readonly operator?: string;
}

export interface BrowseJob<Field extends string, T> {
  readonly query: BrowseQuery<Field>;
  /** A new one for each answer. */
  sink(): RowSink<Field, T>;
  /** An answer with more rows is given up for smaller ones, to keep memory level. */
  readonly maxRows?: number;
  readonly signal?: AbortSignal;
}

class TooManyRows extends Error {
  readonly parts: number;

  constructor(parts: number) {
    super('The answer is too long to hold.');
    this.parts = parts;
  }
}

// The gateway ends a heavy query with 524, and sometimes with 502.
function tooHeavy(error: unknown): boolean {
  if (!(error instanceof CrossledgerError) || error.notProcessed) return false;
  return error.code === 'timeout' || error.vendorCode === 'HTTP 502';
}

function split(periods: readonly PeriodRef[], parts: number, range: PeriodRange | undefined): PeriodRange[] {
  const inside = periods.filter(
    (one) => !range || (comparePeriods(one, range.from) >= 0 && comparePeriods(one, range.to) <= 0),
  );
  const size = Math.max(1, Math.floor(inside.length / parts));
  return inside.flatMap((from, i) => {
    const to = inside[Math.min(i + size, inside.length) - 1];
    return i % size === 0 && to ? [{ from, to }] : [];
  });
}

/**
 * Runs a query over a range of periods, or over all. There is no paging, so a range that is too heavy is asked for again
 * in parts. Each answer is checked against its own row count before anything of it is handed out.
 */
export async function* browsePeriods<Field extends string, T>(
  client: TwinfieldClient,
  { query, sink, maxRows = Infinity, signal }: BrowseJob<Field, T>,
  whole?: PeriodRange,
): AsyncGenerator<T> {
  let table: readonly PeriodRef[] | undefined;
  let lines = 0;
  const todo = [{ range: whole, divisible: !whole || comparePeriods(whole.from, whole.to) < 0 }];
  for (let next = todo.shift(); next !== undefined; next = todo.shift()) {
    const { range, divisible } = next;
    const document = columnsDocument({ ...query, criteria: [...inPeriods(range), ...(query.criteria ?? [])] });
    let rows = 0;
    const reader = (): RowReader<Field, T> => {
      const start = (total: number): void => {
        // Periods differ in size, so the parts are aimed well under the limit.
        if (divisible && total > maxRows) throw new TooManyRows(Math.ceil((total * 4) / maxRows));
      };
      return new RowReader(query, Object.assign(sink(), { start }), (count) => {
        rows = count;
        client.connection.onEvent({ type: 'progress', lines: lines + count });
      });
    };
    try {
      yield await client.gather(document, reader, { signal, unless: (error) => divisible && tooHeavy(error) });
      lines += rows;
    } catch (error) {
      if (!divisible || !(error instanceof TooManyRows || tooHeavy(error))) throw error;
      table ??= await readPeriodTable(client, signal, whole);
      const parts = split(table, error instanceof TooManyRows ? error.parts : 2, range);
      const smaller = parts.map((part) => ({ range: part, divisible: comparePeriods(part.from, part.to) < 0 }));
      todo.unshift(...(smaller.length > 1 ? smaller : [{ range, divisible: false }]));
    }
  }
}

/** Any browse, as one request. */
export async function browse<Field extends string>(
  client: TwinfieldClient,
  query: BrowseQuery<Field>,
  signal?: AbortSignal,
): Promise<BrowseRow<Field>[]> {
  parseInput(browseQuerySchema, query, 'Bad browse query');
  const reader = (): RowReader<Field, BrowseRow<Field>[]> => {
    const rows: BrowseRow<Field>[] = [];
    const sink: RowSink<Field, BrowseRow<Field>[]> = {
      add(row) {
        const cells: Partial<Record<Field, string>> = {};
        for (const field of query.columns) cells[field] = row.get(field);
        rows.push({ key: row.key, cells: compact(cells) });
      },
      end: () => rows,
    };
    return new RowReader(query, sink, (lines) => client.connection.onEvent({ type: 'progress', lines }));
  };
  return client.gather(columnsDocument(query), reader, { signal });
}

export async function readBrowseColumns(
  client: TwinfieldClient,
  code: string,
  signal?: AbortSignal,
): Promise<BrowseColumn[]> {
  const document = request('read', { type: 'browse', office: client.company, code });
  const answer = await client.accepted(document, `to describe browse ${code}`, signal);
  return children(child(answer, 'columns'), 'column').map((column) => {
    const operator = textOf(column, 'operator');
    return compact({
      field: required(textOf(column, 'field'), "a column's field"),
      label: textOf(column, 'label'),
      visible: textOf(column, 'visible') === 'true',
      operator: operator === 'none' ? undefined : operator,
    });
  });
}
