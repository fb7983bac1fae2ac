import {
  type CalendarDate,
  type CallOptions,
  CrossledgerError,
  type Ledger,
  type StatedBalances,
} from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import type { Books } from '../read/books.js';
import type { Range } from '../read/own-balances.js';
import { hasOnlyOpening } from '../read/stated-range.js';
import type { Sides } from '../report.js';
import { nameOf, opposite, SIDES } from '../sides.js';

const hasOnlyBalances = ({ capabilities }: Ledger): boolean => capabilities.holdsOnly === 'balances';

function otherDates(problem: string): CrossledgerError {
  return new CrossledgerError('invalid-input', `The balances to compare are of other dates: ${problem}.`, {
    hint: 'Compare books of the same dates.',
  });
}

/** The day before the books begin, at whose end a list of opening balances stands. */
async function eveOf(
  pair: readonly Ledger[],
  stated: readonly Range[],
  asked: Range,
  call: CallOptions,
): Promise<CalendarDate> {
  const starts = [asked.from, ...stated.map(({ from }) => from)];
  for (const ledger of pair) starts.push((await ledger.openingBalances?.(call))?.[0]?.date);
  const start = starts.find(Boolean);
  if (start !== undefined) return addDays(start, -1);
  throw new CrossledgerError('invalid-input', 'One side has only opening balances, and nothing says of which day.', {
    hint: 'Give that day with --from.',
  });
}

/** A trial balance is of certain dates. This is the range that it, the other side and the user's range have in common. */
export async function commonRange(pair: readonly Ledger[], asked: Range, call: CallOptions): Promise<Range> {
  if (!pair.some(hasOnlyBalances)) return asked;
  const stated: StatedBalances[] = [];
  for (const ledger of pair) stated.push((await ledger.statedBalances?.(call)) ?? {});
  if (stated.some(hasOnlyOpening)) return { from: undefined, to: await eveOf(pair, stated, asked, call) };

  const from = [asked, ...stated]
    .flatMap((range) => range.from ?? [])
    .sort()
    .at(-1);
  const [to] = [asked, ...stated].flatMap((range) => range.to ?? []).sort();
  if (asked.to !== undefined && to !== asked.to)
    throw otherDates(`the range ends on ${asked.to}, and one side on ${to}`);
  if (from === undefined || to === undefined || from <= to) return { from, to };
  // One year's closing balances and the next year's opening have no day in common, but one moment.
  if (addDays(to, 1) === from && asked.from !== from) return { from: undefined, to };
  throw otherDates(`one range ends on ${to}, and another starts on ${from}`);
}

/** A trial balance that names only its year must not be taken for books that never reach that year, or begin after it. */
export function checkStatedYears(books: Sides<Books>): void {
  for (const side of SIDES) {
    const { year } = books[side].stated;
    if (year === undefined) continue;
    const { stated, entries, summary } = books[opposite(side)];
    const dates = [stated.from, stated.to, ...entries.map(({ date }) => date)].flatMap((date) => date ?? []);
    const years = [...dates.map((date) => Number(date.slice(0, 4))), ...(stated.year ? [stated.year] : [])];
    if (years.length === 0 || years.includes(year)) continue;
    throw otherDates(
      `${nameOf(books[side].summary, side)} is of ${year}, and ${nameOf(summary, opposite(side))} is not`,
    );
  }
}

/** Whether a ledger goes on after the day at which a trial balance stands. */
export async function hasJournalsAfter(ledger: Ledger, to: CalendarDate, call: CallOptions): Promise<boolean> {
  for await (const _ of ledger.journals({ from: addDays(to, 1), ...call })) return true;
  return false;
}
