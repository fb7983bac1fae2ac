import { CrossledgerError } from '@crossledger/core';
import { type ReconcileOptions, reconcileEach } from '@crossledger/reconcile';
import { z } from 'zod';
import type { Context, ExitCode } from '../context.js';
import { refuseOverwrite, writeOutput, writeWholeFile } from '../output.js';
import { REPORT_FORMATS, reportChunks } from '../reports/formats.js';
import type { Paper } from '../reports/paper.js';
import { reconciliationSummary } from '../reports/reconciliation-summary.js';
import { overallVerdict } from '../reports/verdict.js';
import { comparisonFields } from '../runs/comparison-fields.js';
import { decided, historyOf, localUser, pairOf, saveRun } from '../runs/history.js';
import { chooseFormat } from '../sheets/formats.js';
import { openSource, type Source } from '../sources/source.js';
import { clearProgress, readingProgress } from '../terminal/progress.js';
import { lines } from '../terminal/text.js';

interface ReconcileCommandOptions
  extends Omit<ReconcileOptions, 'mapping' | 'names' | 'copiedAt' | 'signal' | 'onProgress'> {
  readonly map?: string;
  readonly json?: boolean;
  readonly out?: string;
  readonly cached?: boolean;
  readonly save?: boolean;
}

export async function reconcileSources(
  context: Context,
  left: string,
  others: readonly string[],
  options: ReconcileCommandOptions,
): Promise<ExitCode> {
  const { map, out, json, cached, save, from, to } = options;
  const comparing = { from, to, ...z.object(comparisonFields).parse(options) };
  const names = [left, ...others];
  const format = chooseFormat(REPORT_FORMATS, { out });
  await refuseOverwrite(context, out, [...names, map ?? '']);
  const mapping =
    map === undefined ? undefined : await (await import('../mapping/mapping-file.js')).loadMapping(context, map);
  const first = await openSource(context, left, cached);
  const rest: Source[] = [];
  for (const name of others) rest.push(await openSource(context, name, cached));

  const settings = { ...comparing, mapping, names, copiedAt: [first, ...rest].map(({ syncedAt }) => syncedAt) };
  const call = { signal: context.signal, onProgress: readingProgress(context, names) };
  const reports = await reconcileEach(
    first.ledger,
    rest.map(({ ledger }) => ledger),
    { ...settings, ...call },
  );
  clearProgress(context);

  const state = await (save ? context.memory.state() : context.memory.existingState());
  const history = state && historyOf(state);
  const papers: Paper[] = [];
  for (const [i, report] of reports.entries()) {
    const paper = { report, mappingName: map, syncedAt: { left: first.syncedAt, right: rest[i]?.syncedAt } };
    const saved = history && save ? await saveRun(history, paper, localUser()) : undefined;
    papers.push({
      ...paper,
      fresh: saved?.fresh,
      report: decided(report, (await history?.decisions(pairOf(report))) ?? []),
    });
  }
  if (out !== undefined) await writeWholeFile(context, out, await reportChunks(papers, format));
  await writeOutput(
    context,
    undefined,
    json ? await reportChunks(papers, 'json') : [lines(reconciliationSummary(papers))],
  );

  const short = reports.flatMap((report) => [report.left, report.right]).find(({ complete }) => complete === false);
  if (short) {
    throw new CrossledgerError(
      'bad-response',
      `The lines that ${short.name} gave do not add up to its own balances, so the differences may not be real.`,
      {
        hint: `Run it again when nobody is booking, and check the connection with \`crossledger doctor ${short.name}\`.`,
      },
    );
  }
  const verdict = overallVerdict(papers.map(({ report }) => report));
  if (verdict !== 'inconclusive') return verdict === 'differ' ? 1 : 0;
  throw new CrossledgerError('bad-file', 'There is no verdict, because of the findings above.', {
    hint: 'Export the books again. If the findings are known and harmless, accept them with --ignore-findings.',
  });
}
