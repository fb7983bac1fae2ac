import { comparePeriods, formatPeriod, type JournalDraft, type Period, type PeriodRef } from '@crossledger/core';
import { addDays, daysBetween, periodOfDraft, periodProblems, type Remarks } from '@crossledger/core/adapter';
import type { Directory } from '../directory.js';
import { withStarts } from '../periods/periods.js';

export type Dated = Pick<JournalDraft, 'date' | 'period'>;

/** Twinfield does not say when its very first period starts. It is taken to be as long as the second. */
function withFirstStart(periods: readonly Period[]): Period[] {
  const [first, second] = periods.filter(({ end, number }) => end && number > 0);
  if (!first?.end || !second?.end) return [...periods];
  const start = `${addDays(first.end, 4 - daysBetween(first.end, second.end)).slice(0, 8)}01`;
  return periods.map((period) => (period === first ? { ...period, start } : period));
}

/** The periods around a draft. A date's fiscal year can be named after the year before or after it. */
export async function periodsAround(
  directory: Directory,
  { date, period }: Dated,
  signal?: AbortSignal,
): Promise<Period[]> {
  const year = period?.year ?? Number(date.slice(0, 4));
  let periods = withStarts(await directory.year(year, signal));
  for (const other of [year - 1, year + 1]) {
    if (period || periodOfDraft({ date }, periods)) return periods;
    periods = withStarts([...periods, ...(await directory.year(other, signal))]);
  }
  return withFirstStart(periods);
}

async function nextOpen(directory: Directory, closed: PeriodRef, signal?: AbortSignal): Promise<Period | undefined> {
  for (let year = closed.year; ; year++) {
    const periods = (await directory.year(year, signal)).toSorted(comparePeriods);
    const open = periods.find(
      (one) => one.status === 'open' && one.end && one.number > 0 && one.number < 55 && comparePeriods(one, closed) > 0,
    );
    if (open || periods.length === 0) return open;
  }
}

/** The period to name in the header. Nothing leaves it to Twinfield, which looks the date up. */
export async function choosePeriod(
  directory: Directory,
  draft: Dated,
  { move, remarks, signal }: { readonly move: boolean; readonly remarks: Remarks; readonly signal?: AbortSignal },
): Promise<PeriodRef | undefined> {
  const periods = await periodsAround(directory, draft, signal);
  const wanted = periodOfDraft(draft, periods);
  const open = move && wanted?.status === 'closed' ? await nextOpen(directory, wanted, signal) : undefined;
  if (wanted && open) {
    const message = `Period ${formatPeriod(wanted)} is closed, so the entry goes into ${formatPeriod(open)}.`;
    remarks.warn({ code: 'period-moved', field: draft.period ? 'period' : 'date', message });
    return open;
  }
  remarks.problems.push(...periodProblems(draft, periods));
  return draft.period;
}
