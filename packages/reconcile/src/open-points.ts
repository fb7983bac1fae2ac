import type { Amount, CalendarDate } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { OPENING, pointsWithoutJournals } from './conclude/balance-differences.js';
import { sizeOf } from './explain/size.js';
import { balancesOf, netOf } from './net.js';
import { isPlain, statusOf } from './plain.js';
import type { Difference, DifferenceKind, Match, Report, Rule, Side, Sides, UnmatchedReason } from './report.js';
import type { Decision } from './review/decision.js';
import { compareText, SIDES } from './sides.js';

/** One thing for a person to look at: a match that is not plain, an unmatched journal, or balances that differ. */
export interface OpenPoint extends Sides<readonly string[]>, Pick<Match, 'outside' | 'alternatives' | 'remainderOf'> {
  /** Unique within a report. */
  readonly key: string;
  readonly status: Match['status'] | 'unmatched';
  readonly rule?: Rule;
  readonly kinds: readonly DifferenceKind[];
  readonly differences: readonly Difference[];
  /** The money that differs, counted on one side. */
  readonly amount: Amount;
  /** These three are of its first journal. */
  readonly date?: CalendarDate;
  readonly reference?: string;
  readonly description?: string;
  readonly copyOf?: string;
  /** Of a point without journals, such as one account's balance: its key. */
  readonly subject?: string;
  readonly decision?: Decision;
}

export function pointKey({ left, right, subject }: Sides<readonly string[]> & { readonly subject?: string }): string {
  if (left.length > 0) return `left ${left.toSorted()[0]}`;
  return right.length > 0 ? `right ${right.toSorted()[0]}` : (subject ?? OPENING);
}

// Each decision gives a new report with mostly the same matches, and a review can have 100,000 of them.
const described = new WeakMap<Match | UnmatchedReason, OpenPoint>();

/** A difference between summaries can lie anywhere up to the last of them, so its first date alone would mislead. */
function withLastDate(
  report: Report,
  point: Pick<OpenPoint, Side | 'rule'>,
  text: string | undefined,
): string | undefined {
  if (point.rule !== 'group' || SIDES.some((side) => point[side].length < 2)) return text;
  const dates = SIDES.flatMap((side) => point[side].flatMap((id) => report.journals[side][id]?.date ?? [])).sort();
  return dates[0]?.slice(0, 7) === dates.at(-1)?.slice(0, 7)
    ? text
    : `${text ?? ''} (${dates[0]} to ${dates.at(-1)})`.trim();
}

function describe(
  report: Report,
  point: Omit<OpenPoint, 'key' | 'kinds' | 'amount'>,
  kind?: DifferenceKind,
): OpenPoint {
  const [journal] = SIDES.flatMap((side) => point[side].slice(0, 1).flatMap((id) => report.journals[side][id] ?? []));
  return compact({
    key: pointKey(point),
    ...point,
    kinds: kind ? [kind] : [...new Set(point.differences.map((difference) => difference.kind))],
    // An entry that is reversed in a later month leaves no gap in the end, but all of it differs until then.
    amount: sizeOf(
      point.rule === 'reversal' && point.status !== 'matched'
        ? balancesOf(netOf(journal?.lines ?? []))
        : point.differences,
    ),
    date: journal?.date,
    reference: journal?.reference,
    description:
      point.description ??
      withLastDate(report, point, journal?.description ?? journal?.lines.find((line) => line.description)?.description),
  });
}

function pointOf(report: Report, source: Match | UnmatchedReason): OpenPoint {
  let point = described.get(source);
  if (point !== undefined) return point;
  if ('side' in source) {
    const { side, id, kind, ...rest } = source;
    point = describe(report, { left: [], right: [], [side]: [id], status: 'unmatched', ...rest }, kind);
  } else point = describe(report, source);
  described.set(source, point);
  return point;
}

/**
 * A report's matches and unmatched journals as one list, the largest first. Those of a pattern that one setting would
 * settle come after the others. Plain one-to-one matches are left out.
 */
export function openPoints(report: Report): OpenPoint[] {
  const decisions = new Map(Object.entries(report.review?.decisions ?? {}));
  const matches = report.matches.filter(
    (match) => !isPlain(match) || (decisions.size > 0 && decisions.has(pointKey(match))),
  );
  const inPattern = new Set(report.patterns?.flatMap(({ remedy, keys }) => (remedy ? keys : [])));
  const rankOf = ({ key, status }: OpenPoint): number => (status === 'matched' ? 2 : inPattern.has(key) ? 1 : 0);
  return [
    ...pointsWithoutJournals(report).map((point) =>
      describe(report, { left: [], right: [], status: statusOf(point.differences), ...point }),
    ),
    ...[...matches, ...report.unmatchedReasons].map((source) => pointOf(report, source)),
  ]
    .map((point) => ({ point, rank: rankOf(point), size: Number(point.amount) }))
    .sort(
      (a, b) =>
        a.rank - b.rank ||
        b.size - a.size ||
        compareText(a.point.date ?? '', b.point.date ?? '') ||
        compareText(a.point.key, b.point.key),
    )
    .map(({ point }) => (decisions.has(point.key) ? { ...point, decision: decisions.get(point.key) } : point));
}
