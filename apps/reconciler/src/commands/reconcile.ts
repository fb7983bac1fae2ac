import { CrossledgerError } from '@crossledger/core';
import type { ReconcileOptions } from '@crossledger/reconcile';
import { REPORT_FORMATS, reportChunks } from '@crossledger/reports/internal/formats';
import type { ReportView } from '@crossledger/reports/internal/report-view';
import { reconciliationSummary } from '@crossledger/reports/internal/summary';
import { lines } from '@crossledger/reports/internal/text';
import { adviceOnEquity, overallVerdict, SAVE_THE_DRAFT } from '@crossledger/reports/internal/verdict';
import type { Source } from '@crossledger/service/connections/source';
import { comparisonFields } from '@crossledger/service/runs/comparison-fields';
import { historyOf, localUser, withReview } from '@crossledger/service/runs/history';
import { reconcileSources } from '@crossledger/service/runs/reconciling';
import { z } from 'zod';
import { keepHeapSmall } from '../heap.js';
import type { CommandContext, ExitCode } from '../io.js';
import { refuseOverwrite, writeOutput, writeWholeFile } from '../output.js';
import { chooseFormat } from '../terminal/formats.js';
import { clearProgress, readingProgress } from '../terminal/progress.js';
import { blameSide, openSide } from './sides.js';

interface ReconcileCommandOptions
  extends Omit<ReconcileOptions, 'mapping' | 'mappingUnchecked' | 'names' | 'copiedAt' | 'signal' | 'onProgress'> {
  readonly account?: readonly string[];
  readonly map?: string;
  readonly json?: boolean;
  readonly out?: string;
  readonly cached?: boolean;
  readonly save?: boolean;
}

export async function reconcile(
  context: CommandContext,
  left: string,
  others: readonly string[],
  options: ReconcileCommandOptions,
): Promise<ExitCode> {
  const { map, out, json, cached, save, from, to } = options;
  const comparing = { from, to, ...z.object(comparisonFields).parse({ ...options, accounts: options.account }) };
  const names = [left, ...others];
  const format = chooseFormat(REPORT_FORMATS, { out });
  await refuseOverwrite(context, out, [...names, map ?? '']);
  const mapping =
    map === undefined
      ? undefined
      : await (await import('@crossledger/service/mapping/mapping-file')).mappingToCompareWith(context, map);
  const first = await openSide(context, 'left', left, cached);
  const rest: Source[] = [];
  for (const name of others) rest.push(await openSide(context, 'right', name, cached));

  keepHeapSmall();
  const call = { signal: context.signal, onProgress: readingProgress(context, names) };
  const compared = await reconcileSources(first, rest, { ...comparing, mapping, mappingName: map, ...call }).catch(
    (error) => blameSide(context, names, error),
  );
  clearProgress(context);

  const state = await (save ? context.state.open() : context.state.openIfThere());
  const views: ReportView[] = [];
  for (const view of compared)
    views.push(state ? await withReview(historyOf(state), view, save ? localUser() : undefined) : view);
  if (out !== undefined) await writeWholeFile(context, out, await reportChunks(views, format));
  await writeOutput(
    context,
    undefined,
    json ? await reportChunks(views, 'json') : [lines(reconciliationSummary(views))],
  );

  const short = views.flatMap(({ report }) => [report.left, report.right]).find(({ complete }) => complete === false);
  if (short) {
    throw new CrossledgerError(
      'bad-response',
      `The lines that ${short.name} gave do not add up to its own balances, so the differences may not be real.`,
      {
        hint: `Run it again when nobody is booking, and check the connection with \`crossledger doctor ${short.name}\`.`,
      },
    );
  }
  const verdict = overallVerdict(views.map(({ report }) => report));
  if (verdict !== 'inconclusive') return verdict === 'differ' ? 1 : 0;
  // The summary's headline has given the advice already.
  if (views.some(({ report }) => report.options.mappingUnchecked)) {
    throw new CrossledgerError('invalid-input', 'There is no verdict, because nobody has checked the mapping.', {
      hint: json ? SAVE_THE_DRAFT : undefined,
    });
  }
  const [hint] = views.flatMap(({ report }) => adviceOnEquity(report));
  if (hint !== undefined) {
    const message = 'There is no verdict, because a year is closed to an account that may not be equity.';
    throw new CrossledgerError('invalid-input', message, { hint });
  }
  throw new CrossledgerError('bad-file', 'There is no verdict, because of the findings above.', {
    hint: 'Export the books again. If the findings are known and harmless, accept them with --ignore-findings.',
  });
}
