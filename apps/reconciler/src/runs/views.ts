import { type Journal, sumAmounts } from '@crossledger/core';
import { draftCorrections, type OpenPoint, type Side } from '@crossledger/reconcile';
import type { HistoryRow, Overview, PointDetail, PointRow } from '@crossledger/web';
import { facts, nameOf, remarks, SIDES, verdict } from '../reports/paper.js';
import { ACTION_WORDS, describeDecision, describeLapse, headline, KIND_WORDS, RULE_WORDS } from '../reports/words.js';
import { isDifference, standing } from './history.js';
import { isOpen } from './point-filter.js';
import type { Review } from './reviews.js';

const MOST_LISTED = 200;

export function overviewOf(review: Review): Overview {
  const { report, points, freshKeys } = review;
  const differences = points.filter(isDifference);
  const open = differences.filter(isOpen);
  const sizeOf = (some: readonly OpenPoint[]): string => sumAmounts(some.map(({ amount }) => amount));
  const lapsed = report.review?.lapsed ?? [];
  const sideOf = (side: Side): Overview['left'] => ({
    ...report[side],
    name: nameOf(report, side),
    findings: report[side].findings.slice(0, MOST_LISTED),
  });
  return {
    verdict: verdict(report),
    agrees: report.agrees,
    gap: report.gap,
    currency: report.currency,
    left: sideOf('left'),
    right: sideOf('right'),
    facts: facts(review),
    causes: report.causes.map((cause) => ({ ...cause, label: KIND_WORDS[cause.kind] })),
    balances: report.balances,
    months: report.breakdowns.month.filter(({ difference }) => difference !== '0.00'),
    allMonths: [...new Set(report.breakdowns.month.map(({ key }) => key))].sort(),
    openItems: (report.openItems ?? []).filter(({ difference }) => difference !== '0.00').slice(0, MOST_LISTED),
    differences: { count: differences.length, amount: sizeOf(differences) },
    open: { count: open.length, amount: sizeOf(open) },
    suggested: open.filter(({ status }) => status === 'suggested').length,
    fresh: freshKeys && differences.filter(({ key }) => freshKeys.has(key)).length,
    lapsed: lapsed
      .filter(({ reason }) => reason === 'changed')
      .slice(0, MOST_LISTED)
      .map(describeLapse),
    settled: lapsed.filter(({ reason }) => reason === 'settled').length,
    remarks: remarks({ ...report, review: undefined }, 30),
    request: review.request,
  };
}

export function rowOf(point: OpenPoint, { report, freshKeys }: Review): PointRow {
  const { key, status, amount, date, reference, description, decision } = point;
  const isNew = freshKeys?.has(key) === true;
  return {
    key,
    status,
    headline: headline(point, report),
    amount,
    date,
    reference,
    description,
    isNew,
    decision: decision && ACTION_WORDS[decision.action],
  };
}

export function detailOf(point: OpenPoint, review: Review): PointDetail {
  const journalsOf = (side: Side, ids: readonly string[] = []): Journal[] =>
    ids.slice(0, MOST_LISTED).flatMap((id) => review.report.journals[side][id] ?? []);
  const sideOf = (side: Side): PointDetail['left'] => ({
    ids: point[side],
    journals: journalsOf(side, point[side]),
    outside: journalsOf(side, point.outside?.[side]),
    alternatives: journalsOf(side, point.alternatives?.[side]),
  });
  return {
    ...rowOf(point, review),
    rule: point.rule && RULE_WORDS[point.rule],
    decisionText: point.decision && describeDecision(point.decision),
    differences: point.differences.map((difference) => ({ ...difference, label: KIND_WORDS[difference.kind] })),
    left: sideOf('left'),
    right: sideOf('right'),
  };
}

/** The newest first. */
export function historyRows({ batches }: Review): HistoryRow[] {
  const stands = new Set(standing(batches));
  return batches.toReversed().map((batch) => {
    const { id, at, author, decisions, undoes } = batch;
    const [first] = decisions;
    const about =
      decisions.length === 1
        ? SIDES.flatMap((side) => first?.[side].slice(0, 3) ?? []).join(', ') || 'the opening balances'
        : `${decisions.length} entries`;
    return {
      id,
      at,
      author,
      text: first ? `${ACTION_WORDS[first.action]} ${about}` : 'Undid a decision',
      note: first?.note,
      isUndone: undoes === undefined && !stands.has(batch),
    };
  });
}

export function correctionsOf(
  { report }: Review,
  options: Parameters<typeof draftCorrections>[1],
): { journals: readonly Journal[]; leftOut: Record<string, number> } {
  const { journals, leftOut } = draftCorrections(report, options);
  const counts: Record<string, number> = {};
  for (const { reason } of leftOut) counts[reason] = (counts[reason] ?? 0) + 1;
  return { journals, leftOut: counts };
}
