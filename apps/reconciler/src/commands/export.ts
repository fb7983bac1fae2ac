import { extname } from 'node:path';
import { type CallOptions, CrossledgerError, type JournalFilter, type Ledger } from '@crossledger/core';
import type { Context, ExitCode } from '../context.js';
import { refuseOverwrite, writeOutput } from '../output.js';
import { openSource } from '../sources/source.js';
import { clearProgress } from '../terminal/progress.js';
import { type Entity, FORMATS, type Format } from './export-choices.js';

type Range = Pick<JournalFilter, 'from' | 'to'>;
type Rows = AsyncIterable<object> | Iterable<object>;

interface ExportOptions extends Range {
  readonly format?: Format;
  readonly out?: string;
}

/** Each line with its journal's fields, so that a row stands alone. */
async function* lineRows(ledger: Ledger, filter: Range & CallOptions): AsyncGenerator<object> {
  for await (const { id, lines, marker: _, ...header } of ledger.journals(filter)) {
    for (const [i, { id: __, ...line }] of lines.entries()) {
      const { date: lineDate, ...rest } = line;
      yield { journal: id, line: i + 1, ...header, ...rest, lineDate };
    }
  }
}

const READERS: Readonly<Record<Entity, (ledger: Ledger, call: CallOptions, range: Range) => Rows | Promise<Rows>>> = {
  journals: (ledger, call, range) => ledger.journals({ ...range, ...call }),
  lines: (ledger, call, range) => lineRows(ledger, { ...range, ...call }),
  balances: (ledger, call, range) => ledger.balances({ ...range, ...call }),
  accounts: (ledger, call) => ledger.accounts(call),
  parties: (ledger, call) => ledger.parties(call),
  dimensions: (ledger, call) => ledger.dimensions(call),
  periods: (ledger, call) => ledger.periods(call),
  daybooks: (ledger, call) => ledger.daybooks(call),
  'tax-codes': (ledger, call) => ledger.taxCodes(call),
  'opening-balances': (ledger, call) => ledger.openingBalances?.(call) ?? [],
  'open-items': (ledger, call) => ledger.openItems(call),
};

async function* jsonChunks(rows: Rows, format: Format): AsyncGenerator<string> {
  let pending = format === 'json' ? '[' : '';
  let separator = '\n';
  for await (const row of rows) {
    pending += format === 'json' ? separator + JSON.stringify(row) : `${JSON.stringify(row)}\n`;
    separator = ',\n';
    if (pending.length > 65_536) {
      yield pending;
      pending = '';
    }
  }
  yield format === 'json' ? `${pending}\n]\n` : pending;
}

function formatOf({ format, out = '' }: ExportOptions): Format {
  const extension = extname(out).slice(1).toLowerCase().replace('jsonl', 'ndjson');
  const chosen = format ?? (extension === '' ? 'ndjson' : FORMATS.find((known) => known === extension));
  if (chosen !== undefined) return chosen;
  throw new CrossledgerError('invalid-input', `There is no export format "${extension}".`, {
    hint: `Give --format with one of ${FORMATS.join(', ')}.`,
  });
}

export async function exportEntity(
  context: Context,
  name: string,
  entity: Entity,
  options: ExportOptions,
): Promise<ExitCode> {
  const { from, to, out } = options;
  if ((from ?? to) && !['journals', 'lines', 'balances'].includes(entity)) {
    throw new CrossledgerError('invalid-input', `--from and --to do not apply to ${entity}.`, {
      hint: 'Leave them out.',
    });
  }
  const format = formatOf(options);
  await refuseOverwrite(context, out, [name]);
  const { ledger } = await openSource(context, name);
  const rows = await READERS[entity](ledger, { signal: context.signal }, { from, to });
  await writeOutput(context, out, jsonChunks(rows, format));
  clearProgress(context);
  return 0;
}
