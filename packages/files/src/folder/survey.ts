import { createHash } from 'node:crypto';
import { type Balance, type CalendarDate, type Journal, sumAmounts } from '@crossledger/core';
import { addDays, BalanceSums } from '@crossledger/core/adapter';
import type { Summary } from '../format.js';
import { compareText, datesOf, type Mark, markOf, type Series, seriesOf } from './marks.js';
import type { Member } from './members.js';
import { rangeOf } from './ranges.js';

/** A few journals that lie this far after all others were booked ahead, and do not say when the export was made. */
const STRAY_DAYS = 45;
const STRAY_SHARE = 0.1;

/** A file after one pass. Its marks are in the file's order. */
export interface Surveyed extends Member, Series {
  readonly summary: Summary;
  /** The fiscal year of most of its journals. */
  readonly year: number | undefined;
  /** Its last day, without stray dates. */
  readonly end: CalendarDate;
  /** The accounts that have lines. */
  readonly accounts: ReadonlySet<string>;
  readonly movements: readonly Balance[];
  readonly unbalanced: number;
  readonly digest: string;
}

export type Signal = AbortSignal | undefined;

export const isBalanced = (lines: readonly Balance[]): boolean =>
  sumAmounts(lines.map(({ amount }) => amount)) === '0.00';

/** In JSON the id is the source's own, and names a journal as a number does elsewhere. */
export const numberIn = ({ ledger }: Member, { id, number }: Journal): string | undefined =>
  number ?? (ledger.format.endsWith('json') ? id : undefined);

async function summaryOf({ ledger }: Member, signal: Signal): Promise<Summary> {
  const call = { signal };
  return {
    findings: await ledger.findings(call),
    company: await ledger.company(call),
    accounts: await ledger.accounts(call),
    parties: await ledger.parties(call),
    dimensions: await ledger.dimensions(call),
    periods: await ledger.periods(call),
    daybooks: await ledger.daybooks(call),
    taxCodes: await ledger.taxCodes(call),
    openingBalances: await ledger.openingBalances?.(call),
    statedBalances: await ledger.statedBalances?.(call),
  };
}

function endOf(dates: readonly CalendarDate[]): CalendarDate | undefined {
  const tail = dates.slice(-1 - Math.floor(dates.length * STRAY_SHARE));
  return tail.find((date, i) => date !== tail[i + 1] && (tail[i + 1] ?? '') > addDays(date, STRAY_DAYS)) ?? tail.at(-1);
}

export async function survey(member: Member, signal: Signal): Promise<Surveyed> {
  const { name, ledger } = member;
  const marks: Mark[] = [];
  const accounts = new Set<string>();
  const sums = new BalanceSums();
  const digest = createHash('sha256');
  let unbalanced = 0;
  for await (const journal of ledger.journals({ signal })) {
    const mark = markOf({ ...journal, number: numberIn(member, journal) });
    marks.push(mark);
    digest.update(mark.id + mark.money + mark.labels);
    for (const line of journal.lines) {
      accounts.add(line.account);
      sums.add(line);
    }
    if (!isBalanced(journal.lines)) unbalanced++;
  }
  const summary = await summaryOf(member, signal);
  digest.update(JSON.stringify([summary.openingBalances, summary.statedBalances, summary.accounts]));
  const years = marks.map(({ year }) => year).sort();
  const series = seriesOf(name, [ledger.format, ...ledger.capabilities.holds].join(), marks);
  return {
    ...member,
    ...series,
    range: rangeOf(name, series.first, series.last, summary.statedBalances?.from),
    summary,
    year: years[Math.floor(years.length / 2)],
    end: endOf(datesOf(marks)) ?? summary.statedBalances?.to ?? summary.openingBalances?.[0]?.date ?? '',
    accounts,
    movements: sums.balances(),
    unbalanced,
    digest: digest.digest('hex'),
  };
}

/** Oldest first, by content alone. An earlier file keeps its ids, so next month's file has to come after it. */
export function inOrderOfTime(files: readonly Surveyed[]): Surveyed[] {
  const keyOf = ({ end, first, digest }: Surveyed): string => [end, first, digest].join();
  return files.toSorted((a, b) => compareText(keyOf(a), keyOf(b)));
}

/** Reads the file again. */
export async function* markedJournals(file: Surveyed, signal: Signal): AsyncGenerator<readonly [Journal, Mark]> {
  let position = 0;
  for await (const journal of file.ledger.journals({ signal })) {
    const mark = file.marks[position++];
    if (mark?.id !== journal.id) throw new Error(`${file.name} gave other journals when it was read again.`);
    yield [journal, mark];
  }
}

/** The sums of some of its journals. The file is read again only where it takes that. */
export async function movementsOf(
  file: Surveyed,
  isWanted: (mark: Mark) => boolean,
  signal: Signal,
): Promise<readonly Balance[]> {
  if (file.marks.every(isWanted)) return file.movements;
  if (!file.marks.some(isWanted)) return [];
  const sums = new BalanceSums();
  for await (const [{ lines }, mark] of markedJournals(file, signal))
    if (isWanted(mark)) for (const line of lines) sums.add(line);
  return sums.balances();
}
