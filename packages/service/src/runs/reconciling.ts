import { type ReconcileOptions, reconcileEach } from '@crossledger/reconcile';
import type { ReportView } from '@crossledger/reports';
import type { Source } from '../connections/source.js';

export type Comparing = Omit<ReconcileOptions, 'names' | 'copiedAt'> & Pick<ReportView, 'mappingName'>;

/** Compares each of the other sources with the first. The command, the API and the worker all come here. */
export async function reconcileSources(
  first: Source,
  others: readonly Source[],
  { mappingName, ...options }: Comparing,
): Promise<ReportView[]> {
  const all = [first, ...others];
  const reports = await reconcileEach(
    first.ledger,
    others.map(({ ledger }) => ledger),
    { ...options, names: all.map(({ name }) => name), copiedAt: all.map(({ syncedAt }) => syncedAt) },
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
