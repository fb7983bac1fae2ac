import { CrossledgerError } from '@crossledger/core';
import { isBlocking, throwIfAborted } from '@crossledger/core/adapter';
import { count, firstOf, json, lines } from '@crossledger/reports/internal/text';
import { openConnection, requireConfig } from '@crossledger/service/connections/connection';
import { syncConnection } from '@crossledger/service/connections/copies';
import { errorFields } from '@crossledger/service/log';
import type { SyncResult } from '@crossledger/warehouse';
import type { CommandContext, ExitCode } from '../io.js';
import { describeError } from '../terminal/errors.js';
import { clearProgress, showProgress } from '../terminal/progress.js';

function describe(name: string, { full, read, journals, lines: size, reloaded }: SyncResult): string {
  const again =
    reloaded.length > 0
      ? ` ${count(reloaded.length, 'account')} disagreed with the system's balances, and were read again.`
      : '';
  return `${name}: ${full ? 'read in full' : `read ${count(read, 'recent journal')}`}; the copy has ${count(journals, 'journal')} with ${count(size, 'line')}.${again}`;
}

export async function sync(
  context: CommandContext,
  given: readonly string[],
  options: { readonly full?: boolean; readonly json?: boolean },
): Promise<ExitCode> {
  const config = await requireConfig(context, given);
  const results: object[] = [];
  const failed: string[] = [];
  for (const name of given.length > 0 ? new Set(given) : config.connections.keys()) {
    try {
      const onProgress = (size: number): void => showProgress(context, `${name}: read ${count(size, 'line')}`);
      const result = await syncConnection(context, config, await openConnection(context, config, name), {
        full: options.full,
        onProgress,
      });
      clearProgress(context);
      results.push({ name, ...result });
      const serious = result.findings.filter((finding) => finding.code === 'list-left-out' || isBlocking(finding));
      const warnings = firstOf(serious, 5, (shown) => shown.map(({ message }) => `Warning (${name}): ${message}`));
      if (serious.length > 0) context.stderr.write(lines(warnings));
      if (!options.json) context.stdout.write(lines([describe(name, result)]));
    } catch (error) {
      throwIfAborted(context.signal);
      failed.push(name);
      results.push({ name, error: errorFields(error) });
      context.stderr.write(`${lines([name]).trimEnd()}: ${describeError(error, context)}`);
    }
  }
  if (options.json) context.stdout.write(json({ version: 1, connections: results }));
  if (failed.length > 0)
    throw new CrossledgerError('unavailable', `Not synced: ${failed.join(', ')}. An earlier copy stays as it was.`);
  return 0;
}
