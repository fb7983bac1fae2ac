import { CrossledgerError, type JournalFilter } from '@crossledger/core';
import type { Chunks } from '@crossledger/reports/internal/sheets/sheet';
import { count, lines } from '@crossledger/reports/internal/text';
import { openSource } from '@crossledger/service/connections/source';
import type { Entity } from '@crossledger/service/exports/entities';
import { exportChunks } from '@crossledger/service/exports/export';
import { wholeOrFailing } from '@crossledger/service/exports/whole';
import type { CommandContext, ExitCode } from '../io.js';
import { refuseOverwrite, writeOutput } from '../output.js';
import { chooseFormat, refuseBinaryOnTerminal } from '../terminal/formats.js';
import { clearProgress } from '../terminal/progress.js';
import { FORMATS, type Format } from './export-choices.js';

interface ExportOptions extends Pick<JournalFilter, 'from' | 'to'> {
  readonly format?: Format;
  readonly out?: string;
  readonly cached?: boolean;
}

export async function exportEntity(
  context: CommandContext,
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
  const source = await openSource(context, name, options.cached);
  // Parquet's balances are summed from the journals.
  const readsJournals = entity === 'journals' || entity === 'lines' || (entity === 'balances' && format === 'parquet');
  const ledger = readsJournals ? wholeOrFailing(context, source) : source.ledger;
  const { signal } = context;
  const write = (chunks: Chunks): Promise<void> => writeOutput(context, out, chunks);
  if (format === 'parquet') {
    const { writeParquet } = await import('@crossledger/service/exports/parquet');
    await writeParquet(ledger, entity, { from, to, signal }, write);
  } else await write(await exportChunks(ledger, entity, format, { from, to }, { signal }));
  clearProgress(context);
  const findings = (await source.ledger.findings?.({ signal: context.signal }))?.length ?? 0;
  if (findings > 0)
    context.stderr.write(
      lines([`Warning: ${name} has ${count(findings, 'finding')}, which \`crossledger inspect\` lists.`]),
    );
  return 0;
}
