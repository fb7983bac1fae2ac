import { type Amount, type CalendarDate, compareAmounts } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { isPlain } from './compare.js';
import { openingDifferences, sizeOf } from './explain/causes.js';
import type { Difference, DifferenceKind, Match, Report, Rule, Sides } from './report.js';
import { compareText, SIDES } from './sides.js';

/** One thing for a person to look at: a match that is not plain, an unmatched journal, or the opening balances. */
export interface OpenPoint extends Sides<readonly string[]>, Pick<Match, 'outside' | 'alternatives'> {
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
}

/** A report's matches and unmatched journals as one list, the largest first. Plain one-to-one matches are left out. */
export function openPoints(report: Report): OpenPoint[] {
  const describe = (point: Omit<OpenPoint, 'kinds' | 'amount'>, kind?: DifferenceKind): OpenPoint => {
    const [journal] = SIDES.flatMap((side) => report.journals[side][point[side][0] ?? ''] ?? []);
    return compact({
      ...point,
      kinds: kind ? [kind] : [...new Set(point.differences.map((difference) => difference.kind))],
      amount: sizeOf(point.differences),
      date: journal?.date,
      reference: journal?.reference,
      description:
        point.description ?? journal?.description ?? journal?.lines.find((line) => line.description)?.description,
    });
  };
  const opening = openingDifferences(report.balances);
  return [
    ...(opening.length > 0
      ? [describe({ left: [], right: [], status: 'different', differences: opening, description: 'Opening balances' })]
      : []),
    ...report.matches.filter((match) => !isPlain(match)).map((match) => describe(match)),
    ...report.unmatchedReasons.map(({ side, id, kind, ...rest }) =>
      describe({ left: [], right: [], [side]: [id], status: 'unmatched', ...rest }, kind),
    ),
  ].sort((a, b) =>
    a.amount === b.amount ? compareText(a.date ?? '', b.date ?? '') : compareAmounts(b.amount, a.amount),
  );
}
