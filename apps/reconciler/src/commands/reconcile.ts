import { type ReconcileOptions, reconcile } from '@crossledger/reconcile';
import type { Context, ExitCode } from '../context.js';
import { refuseOverwrite, writeWholeFile } from '../output.js';
import { reconciliationSummary } from '../reports/reconciliation-summary.js';
import { openSource } from '../sources/source.js';
import { clearProgress } from '../terminal/progress.js';
import { json, lines } from '../terminal/text.js';

interface ReconcileCommandOptions extends Pick<ReconcileOptions, 'from' | 'to'> {
  readonly json?: boolean;
  readonly out?: string;
}

export async function reconcileSources(
  context: Context,
  left: string,
  right: string,
  options: ReconcileCommandOptions,
): Promise<ExitCode> {
  const { from, to, out } = options;
  await refuseOverwrite(context, out, [left, right]);
  const sides = [await openSource(context, left), await openSource(context, right)] as const;
  const report = await reconcile(sides[0].ledger, sides[1].ledger, { from, to, signal: context.signal });
  clearProgress(context);
  if (out !== undefined) await writeWholeFile(context, out, [json(report)]);
  context.stdout.write(options.json ? json(report) : lines(reconciliationSummary(report, { left, right })));
  return report.agrees ? 0 : 1;
}
