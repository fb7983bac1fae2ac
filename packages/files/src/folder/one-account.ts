import { type Amount, addAmounts, type Journal, subtractAmounts, sumAmounts } from '@crossledger/core';
import type { Findings } from '../findings.js';
import { quoted } from '../refusals.js';
import { reportGaps } from './gaps.js';
import { compareText, counts, type Mark, originalOf, type Series, seriesOf } from './marks.js';
import { markCopies } from './overlaps.js';
import type { Surveyed } from './survey.js';

/** A journal's part on one account. */
export interface Entry {
  readonly account: string;
  readonly mark: Mark;
  readonly amount: Amount;
}

/** What one statement or card has on one account. */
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

/** Two statements can share a day. Where one opens as the other closes, alike entries on it are different ones. */
function mayOverlap(a: Run, b: Run): boolean {
  const leadsTo = (earlier: Run, later: Run): boolean =>
    earlier.last <= later.first &&
    earlier.opening !== undefined &&
    earlier.opening !== later.opening &&
    addAmounts(earlier.opening, totalOf(earlier.entries)) === later.opening;
  return !leadsTo(a, b) && !leadsTo(b, a);
}

/** Files without entries, and those of one day, go in the order in which their balances follow each other. */
function nextRun(waiting: readonly Run[], opensRight: (run: Run) => boolean): Run | undefined {
  const together = waiting.filter(({ start }) => start === waiting[0]?.start);
  const closings = new Map(together.map((run) => [run, run.opening && addAmounts(run.opening, totalOf(run.entries))]));
  const isFirst = (run: Run): boolean =>
    !together.some((other) => other !== run && closings.get(other) === run.opening);
  return together.find(opensRight) ?? together.find(isFirst) ?? together[0];
}

/**
 * Joins the files of one account: marks the copies, and checks that each opens with what those before it give. It gives
 * the account's opening balance.
 */
export function joinAccount(
  account: string,
  runs: readonly Run[],
  findings: Findings,
  mayStartAnew: (run: Run, earlier: Run) => boolean = () => false,
): Amount | undefined {
  markCopies(runs, findings, mayOverlap);
  const waiting = runs.toSorted((a, b) => compareText(a.start, b.start));
  const followOn = new Set<Run>();
  /** The entries so far that a later file may still have too. `settled` is the sum of all others. */
  let recent = new Map<Mark, Entry>();
  let settled: Amount = '0.00';
  let opening: Amount | undefined;
  let base: Amount | undefined;
  let previous: Run | undefined;

  function sumBefore({ marks, start }: Run): Amount {
    const own = new Set(marks.map(originalOf));
    const before = [...recent].filter(([mark]) => mark.date <= start && !own.has(mark));
    return addAmounts(settled, totalOf(before.map(([, entry]) => entry)));
  }
  const opensRight = (run: Run): boolean => base !== undefined && run.opening === addAmounts(base, sumBefore(run));

  for (let run = nextRun(waiting, opensRight); run; run = nextRun(waiting, opensRight)) {
    waiting.splice(waiting.indexOf(run), 1);
    const before = sumBefore(run);
    if (opensRight(run)) followOn.add(run);
    else if (run.opening !== undefined) {
      if (base !== undefined && previous && !mayStartAnew(run, previous)) {
        const message = `Account ${account} opens at ${run.opening} in ${quoted(run.name)}, but the files before it end at ${addAmounts(base, before)}.`;
        findings.add({ code: 'closing-balance', message, account });
      }
      base = subtractAmounts(run.opening, before);
      opening ??= base;
    }
    const { start } = run;
    for (const entry of run.entries) recent.set(originalOf(entry.mark), entry);
    settled = addAmounts(
      settled,
      totalOf([...recent.values()].filter(({ mark }) => mark.date < start && !mark.opening)),
    );
    recent = new Map([...recent].filter(([, { mark }]) => mark.date >= start || mark.opening));
    previous = run;
  }
  if (runs.every(({ file }) => file.ledger.capabilities.isStatement))
    reportGaps(runs, (run) => followOn.has(run), findings);
  return opening;
}

export const countedTotal = (runs: readonly Run[]): Amount =>
  totalOf(runs.flatMap(({ entries }) => entries.filter(({ mark }) => counts(mark))));
