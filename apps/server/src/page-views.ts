import { type Journal, sumAmounts } from '@crossledger/core';
import { draftCorrections, type OpenPoint, type Side } from '@crossledger/reconcile';
import { facts, remarks } from '@crossledger/reports/internal/report-view';
import { abridged, statementTables } from '@crossledger/reports/internal/statement';
import {
  bySize,
  coverageRows,
  gravestFirst,
  nameOf,
  SIDES,
  verdictSentences,
} from '@crossledger/reports/internal/verdict';
import {
  ACTION_WORDS,
  accountIn,
  bookedAccounts,
  describeDecision,
  describeLapse,
  describePattern,
  describeSubject,
  headline,
  KIND_WORDS,
  RULE_WORDS,
} from '@crossledger/reports/internal/words';
import { isDifference, standing } from '@crossledger/service/runs/history';
import { isOpen } from '@crossledger/service/runs/point-filter';
import type { Review } from '@crossledger/service/runs/reviews';
import type { HistoryRow, Overview, PointDetail, PointRow, ShownJournal } from '@crossledger/web';

const MOST_LISTED = 200;
const MOST_PATTERNS = 5;

export function overviewOf(review: Review): Overview {
  const { report, points, freshKeys } = review;
  const differences = points.filter(isDifference);
  const open = differences.filter(isOpen);
  const sizeOf = (some: readonly OpenPoint[]): string => sumAmounts(some.map(({ amount }) => amount));
  const lapsed = report.review?.lapsed ?? [];
  const sideOf = (side: Side): Overview['left'] => ({
    ...report[side],
    name: nameOf(report, side),
    findings: gravestFirst(report[side].findings).slice(0, MOST_LISTED),
  });
  const [verdict = '', ...limits] = verdictSentences(report);
  return {
    verdict,
    verdictCode: report.verdict,
    limits,
    coverage: coverageRows(report),
    ignored: (report.ignored ?? []).slice(0, MOST_LISTED),
    agrees: report.agrees,
    gap: report.gap,
    currency: report.currency,
    left: sideOf('left'),
    right: sideOf('right'),
    facts: facts(review),
    causes: report.causes.map((cause) => ({ ...cause, label: KIND_WORDS[cause.kind] })),
    balances: bySize(report.balances),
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
    statements: statementTables(report).map((table) => abridged(table, MOST_LISTED)),
    patterns: (report.patterns ?? []).slice(0, MOST_PATTERNS).map(describePattern),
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
  const { report } = review;
  const journalsOf = (side: Side, ids: readonly string[] = []): ShownJournal[] =>
    ids
      .slice(0, MOST_LISTED)
      .flatMap((id) => report.journals[side][id] ?? [])
      .map((journal) => ({ ...journal, bookedOn: bookedAccounts(report, side, journal) }));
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
    differences: point.differences.map((difference) => ({
      ...difference,
      label: KIND_WORDS[difference.kind],
      accountLabel: difference.account && accountIn(point, difference.account, report),
    })),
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
      first && decisions.length === 1
        ? SIDES.flatMap((side) => first[side].slice(0, 3)).join(', ') || describeSubject(first)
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
