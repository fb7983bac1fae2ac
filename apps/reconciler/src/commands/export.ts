import { type CallOptions, CrossledgerError, type Journal, type JournalFilter, type Ledger } from '@crossledger/core';
import type { Context, ExitCode } from '../context.js';
import { type Chunks, refuseOverwrite, writeOutput } from '../output.js';
import { chooseFormat, jsonRowChunks, refuseBinaryOnTerminal, sheetChunks } from '../sheets/formats.js';
import { openSource } from '../sources/source.js';
import { clearProgress } from '../terminal/progress.js';
import { count, lines } from '../terminal/text.js';
import { type Entity, FORMATS, type Format } from './export-choices.js';

type Range = Pick<JournalFilter, 'from' | 'to'>;
type List = (ledger: Ledger, call: CallOptions, range: Range) => Promise<readonly object[]>;

interface ExportOptions extends Range {
  readonly format?: Format;
  readonly out?: string;
  readonly cached?: boolean;
}

/** Each line with its journal's fields, so that a row stands alone. */
async function* lineRows(journals: AsyncIterable<Journal>): AsyncGenerator<object> {
  for await (const { id, lines: own, marker: _, ...header } of journals) {
    for (const [i, { id: __, ...line }] of own.entries()) {
      const { date: lineDate, ...rest } = line;
      yield { journal: id, line: i + 1, ...header, ...rest, lineDate };
    }
  }
}

const LISTS: Readonly<Record<Exclude<Entity, 'journals' | 'lines'>, List>> = {
  balances: (ledger, call, range) => ledger.balances({ ...range, ...call }),
  accounts: (ledger, call) => ledger.accounts(call),
  parties: (ledger, call) => ledger.parties(call),
  dimensions: (ledger, call) => ledger.dimensions(call),
  periods: (ledger, call) => ledger.periods(call),
  daybooks: (ledger, call) => ledger.daybooks(call),
  'tax-codes': (ledger, call) => ledger.taxCodes(call),
  'opening-balances': async (ledger, call) => ledger.openingBalances?.(call) ?? [],
  'open-items': (ledger, call) => ledger.openItems(call),
};

async function chunksOf(
  ledger: Ledger,
  entity: Entity,
  format: Exclude<Format, 'parquet'>,
  range: Range,
  call: CallOptions,
): Promise<Chunks> {
  const isJson = format === 'json' || format === 'ndjson';
  if (entity === 'journals' || entity === 'lines') {
    const journals = ledger.journals({ ...range, ...call });
    if (isJson) return jsonRowChunks(entity === 'lines' ? lineRows(journals) : journals, format);
    return sheetChunks((await import('../sheets/entities.js')).journalSheet(journals), format);
  }
  const items = await LISTS[entity](ledger, call, range);
  return isJson
    ? jsonRowChunks(items, format)
    : sheetChunks((await import('../sheets/entities.js')).entitySheet(entity, items), format);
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
  const format = chooseFormat(FORMATS, options);
  refuseBinaryOnTerminal(context, format, out);
  await refuseOverwrite(context, out, [name]);
  const { ledger } = await openSource(context, name, options.cached);
  if (format === 'parquet')
    await (await import('../sheets/parquet.js')).writeParquet(context, out, ledger, entity, { from, to });
  else
    await writeOutput(context, out, await chunksOf(ledger, entity, format, { from, to }, { signal: context.signal }));
  clearProgress(context);
  const findings = (await ledger.findings?.({ signal: context.signal }))?.length ?? 0;
  if (findings > 0)
    context.stderr.write(
      lines([`Warning: ${name} has ${count(findings, 'finding')}, which \`crossledger inspect\` lists.`]),
    );
  return 0;
}
