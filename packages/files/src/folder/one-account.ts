import { type Amount, addAmounts, type Journal, subtractAmounts, sumAmounts } from '@crossledger/core';
import type { Findings } from '../findings.js';
import { quoted } from '../refusals.js';
import { compareText, type Mark, originalOf, type Series, seriesOf } from './marks.js';
import { markCopies } from './overlaps.js';
import type { Surveyed } from './survey.js';
import { type Chart, isCalledEquity } from './year-end.js';

/** A journal's part on one account. */
export interface Entry {
  readonly account: string;
  readonly mark: Mark;
  readonly amount: Amount;
}

/** What one card has on one account. */
export interface Run extends Series {
  readonly file: Surveyed;
  readonly entries: readonly Entry[];
  readonly start: string;
  readonly opening: Amount | undefined;
}

export const totalOf = (lines: Journal['lines'] | readonly Entry[]): Amount =>
  sumAmounts(lines.map(({ amount }) => amount));

export function runOf(file: Surveyed, entries: readonly Entry[], opening: Amount | undefined): Run {
  const marks = entries.map(({ mark }) => mark);
  const series = seriesOf(file.name, file.kind, marks);
  return { ...series, file, entries, opening, start: series.first || file.end };
}

/** Two cards can share a day. Where one opens as the other closes, alike entries on it are different ones. */
function mayOverlap(a: Run, b: Run): boolean {
  const leadsTo = (earlier: Run, later: Run): boolean =>
    earlier.last <= later.first &&
    earlier.opening !== undefined &&
    earlier.opening !== later.opening &&
    addAmounts(earlier.opening, totalOf(earlier.entries)) === later.opening;
  return !leadsTo(a, b) && !leadsTo(b, a);
}

/**
 * Joins the cards of one account: marks the copies, and checks that each opens with what those before it give. It gives
 * the account's opening balance.
 */
export function joinAccount(account: string, runs: readonly Run[], chart: Chart, findings: Findings): Amount {
  markCopies(runs, findings, mayOverlap);
  const seen = new Map<Mark, Entry>();
  const inOrder = runs.toSorted((a, b) => compareText(a.start, b.start));
  const opening = inOrder[0]?.opening ?? '0.00';
  let base = opening;
  let year = inOrder[0]?.file.year;
  for (const run of inOrder) {
    const isNewYear = run.file.year !== year;
    year = run.file.year;
    // A result account starts each year at zero, and equity takes the result.
    const mayStartAnew = isNewYear && (run.opening === undefined || isCalledEquity(chart, account));
    if (run.opening !== undefined || mayStartAnew) {
      const own = new Set(run.marks.map(originalOf));
      const before = totalOf(
        [...seen].flatMap(([mark, entry]) => (mark.date <= run.start && !own.has(mark) ? entry : [])),
      );
      const reached = addAmounts(base, before);
      if (run.opening !== reached && !mayStartAnew) {
        const message = `Account ${account} opens at ${run.opening} in ${quoted(run.name)}, but the files before it end at ${reached}.`;
        findings.add({ code: 'closing-balance', message, account });
      }
      base = subtractAmounts(run.opening ?? '0.00', before);
    }
    for (const entry of run.entries) seen.set(originalOf(entry.mark), entry);
  }
  return opening;
}
