import { compact, isBlocking } from '@crossledger/core/adapter';
import { patternsOf } from '../explain/patterns.js';
import { netKey, netOf } from '../net.js';
import type { Difference, Report, Verdict } from '../report.js';
import { SIDES } from '../sides.js';
import { pointsWithoutJournals } from './balance-differences.js';
import { causesOf } from './causes.js';
import { CLOSING_UNPROVEN } from './shape-notes.js';
import { withStatementItems } from './statements.js';
import { applyToleranceTotal } from './tolerances.js';

/** A report without what follows from the rest of it. */
export type Comparison = Omit<Report, 'verdict' | 'agrees' | 'gap' | 'causes'>;

/** Entries are paired by hashes, so the exact balances have the last word: all that they differ by must be tolerated. */
function isGapTolerated({ balances, matches }: Comparison, unbooked: readonly Difference[]): boolean {
  const tolerated = [...matches.flatMap(({ differences }) => differences), ...unbooked].flatMap(
    ({ account, amount }) => (account === undefined || amount === undefined ? [] : { account, amount }),
  );
  const gaps = balances.map((row) => ({ account: row.account, amount: (row.closing ?? row).difference }));
  return netKey(netOf(tolerated)) === netKey(netOf(gaps));
}

function verdictOf(report: Comparison, unbooked: readonly Difference[]): Verdict {
  // What seems to differ after a short read may only be what was not read.
  if (SIDES.some((side) => report[side].complete === false)) return 'inconclusive';
  // The same holds for a statement that misses its own balances: what it has lost would look as if in transit.
  const bank = report.statements?.[0]?.bank;
  if (bank && report[bank].findings.some(isBlocking) && !report.options.ignoreFindings) return 'inconclusive';
  const isOpen =
    report.unmatchedReasons.length > 0 ||
    report.matches.some(({ status }) => status !== 'matched') ||
    unbooked.some(({ tolerated }) => !tolerated) ||
    !isGapTolerated(report, unbooked);
  if (isOpen) return 'differ';
  // A drafted mapping can have taken a miscoding for a rule.
  if (report.options.mappingUnchecked) return 'inconclusive';
  // A closing that was set aside can have taken the result to a loan.
  if (report.notes.some(({ code }) => code === CLOSING_UNPROVEN)) return 'inconclusive';
  const isDoubtful = SIDES.some((side) => report[side].findings.some(isBlocking));
  if (isDoubtful && !report.options.ignoreFindings) return 'inconclusive';
  if (report.absorbed !== undefined) return 'agree-within-tolerance';
  const hasCompared =
    report.balances.length > 0 ||
    report.matches.some(({ left, right, rule }) => rule !== 'ignored' && left.length > 0 && right.length > 0) ||
    report.coverage.some(({ aspect, compared }) => aspect === 'openItems' && compared);
  return hasCompared ? 'agree' : 'empty';
}

/** Gives a comparison its verdict, its gap and the causes of that. */
export function conclude(comparison: Comparison): Report {
  const report = { ...comparison, ...applyToleranceTotal(comparison) };
  const unbooked = pointsWithoutJournals(report).flatMap(({ differences }) => differences);
  const verdict = verdictOf(report, unbooked);
  const agrees = verdict !== 'differ' && verdict !== 'inconclusive';
  const found = patternsOf(report);
  const patterns = found.length > 0 ? found : undefined;
  return withStatementItems(compact({ ...report, ...causesOf(report, unbooked), patterns, verdict, agrees }));
}
