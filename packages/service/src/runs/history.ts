import { createHash, randomUUID } from 'node:crypto';
import { userInfo } from 'node:os';
import { basename } from 'node:path';
import { applyDecisions, type Decision, type OpenPoint, openPoints, type Report } from '@crossledger/reconcile';
import type { ReportView } from '@crossledger/reports/internal/report-view';
import { nameOf, SIDES, verdictLabel } from '@crossledger/reports/internal/verdict';
import type { DecisionBatch, History, State, StoredRun } from '@crossledger/state';
import type { RunSummary } from './run-info.js';

/** A run as it is stored: the report before any decision. */
export interface RunBody extends ReportView {
  readonly version: 1;
  /** How it was asked for through the API, so that it can be run again. */
  readonly request?: unknown;
}

export type RunHistory = History<RunSummary, RunBody, Decision>;
export const historyOf = (state: State): RunHistory => state.history();

/**
 * A file counts by its name without its folder, so that an upload and a path are the same pair. Each choice of accounts
 * is a pair of its own, and there a bank's statement has no name, since next month's comes in another file.
 */
export function pairOf(report: Report): string {
  const { statements = [] } = report;
  const names = SIDES.map((side) => (side === statements[0]?.bank ? '' : basename(nameOf(report, side))));
  return JSON.stringify([...names, ...statements.map(({ account }) => account)]);
}

export function localUser(): string {
  try {
    return userInfo().username;
  } catch {
    return 'unknown';
  }
}

/** The batches that nobody has undone. */
export function standing(batches: readonly DecisionBatch<Decision>[]): DecisionBatch<Decision>[] {
  const undone = new Set(batches.map(({ undoes }) => undoes));
  return batches.filter(({ id, undoes }) => undoes === undefined && !undone.has(id));
}

export function decided(report: Report, batches: readonly DecisionBatch<Decision>[]): Report {
  return applyDecisions(
    report,
    standing(batches).flatMap(({ decisions, author, at }) =>
      decisions.map((decision) => ({ ...decision, author, at })),
    ),
  );
}

export const isDifference = ({ status }: OpenPoint): boolean => status !== 'matched';

function signature({ left, right, differences }: OpenPoint): string {
  return createHash('sha1')
    .update(JSON.stringify([left, right, differences]))
    .digest('base64');
}

function summaryOf(report: Report, differences: readonly OpenPoint[]): RunSummary {
  const { verdict, agrees, gap, currency } = report;
  const { from, to } = report.options;
  const [left, right] = [nameOf(report, 'left'), nameOf(report, 'right')];
  return {
    left,
    right,
    from,
    to,
    verdict,
    label: verdictLabel(report),
    agrees,
    gap,
    currency,
    differences: differences.length,
  };
}

/** A run from before there were verdicts may have agreed on too little, so its report is judged again. */
export async function currentSummary(history: RunHistory, { id, summary }: StoredRun<RunSummary>): Promise<RunSummary> {
  if (summary.verdict !== undefined) return summary;
  if (summary.differences) return { ...summary, verdict: 'differ', label: 'Differ' };
  const body = await history.body(id);
  const report = body && decided(body.report, []);
  return report ? summaryOf(report, openPoints(report).filter(isDifference)) : summary;
}

/** Keeps a run, and finds what is new in it since the pair's run before. */
export async function saveRun(
  history: RunHistory,
  view: ReportView & Pick<RunBody, 'request'>,
  author: string,
  id: string = randomUUID(),
): Promise<RunBody & { id: string }> {
  const { report } = view;
  const pair = pairOf(report);
  const [previous] = await history.runs({ pair, limit: 1 });
  const before = previous && (await history.body(previous.id));
  const known = before && new Set(openPoints(decided(before.report, [])).map(signature));
  const points = openPoints(report).filter(isDifference);
  const body: RunBody = {
    version: 1,
    ...view,
    fresh: known && points.filter((point) => !known.has(signature(point))).map(({ key }) => key),
  };
  await history.addRun({ id, pair, author, summary: summaryOf(report, points) }, body);
  return { ...body, id };
}

/** A run with its pair's decisions applied. With an author it is kept, and says what is new. */
export async function withReview(
  history: RunHistory,
  view: ReportView,
  author?: string,
): Promise<ReportView & { id?: string }> {
  const saved = author === undefined ? undefined : await saveRun(history, view, author);
  const report = decided(view.report, await history.decisions(pairOf(view.report)));
  return { ...view, id: saved?.id, fresh: saved?.fresh, report };
}
