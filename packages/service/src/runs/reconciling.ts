import { draftMapping, type Mapping, type ReconcileOptions, reconcileEach } from '@crossledger/reconcile';
import type { ReportView } from '@crossledger/reports';
import type { Source } from '../connections/source.js';
import { AUTO } from '../mapping/auto.js';
import { draftAsMapping } from '../mapping/draft.js';

export type Comparing = Omit<ReconcileOptions, 'names' | 'copiedAt' | 'mapping'> &
  Pick<ReportView, 'mappingName'> & { readonly mapping?: Mapping | typeof AUTO | undefined };

/** Each of the other sources has a chart of its own, and so a draft of its own. */
async function reconcileByDrafts(first: Source, others: readonly Source[], options: Comparing): Promise<ReportView[]> {
  const { from, to, signal } = options;
  const views: ReportView[] = [];
  for (const [i, other] of others.entries()) {
    const onProgress = (ledger: number, lines: number): void => options.onProgress?.(ledger === 0 ? 0 : i + 1, lines);
    const mapping = draftAsMapping(await draftMapping(first.ledger, other.ledger, { from, to, signal, onProgress }));
    const drafted = { mapping, mappingName: 'an unchecked draft', mappingUnchecked: true };
    views.push(await reconcilePair(first, other, { ...options, ...drafted, onProgress }));
  }
  return views;
}

/** Compares each of the other sources with the first. The command, the API and the worker all come here. */
export async function reconcileSources(
  first: Source,
  others: readonly Source[],
  { mapping, mappingName, ...options }: Comparing,
): Promise<ReportView[]> {
  if (mapping === AUTO) return reconcileByDrafts(first, others, options);
  const all = [first, ...others];
  const reports = await reconcileEach(
    first.ledger,
    others.map(({ ledger }) => ledger),
    { ...options, mapping, names: all.map(({ name }) => name), copiedAt: all.map(({ syncedAt }) => syncedAt) },
  );
  return reports.map((report, i) => ({
    report,
    mappingName,
    syncedAt: { left: first.syncedAt, right: others[i]?.syncedAt },
  }));
}

export async function reconcilePair(left: Source, right: Source, options: Comparing): Promise<ReportView> {
  const [view] = await reconcileSources(left, [right], options);
  if (view === undefined) throw new Error('One other source gives one report.');
  return view;
}
