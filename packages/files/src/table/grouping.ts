import { type CalendarDate, type Journal, type Line, sumAmounts } from '@crossledger/core';
import { compact, liftMarker, Total } from '@crossledger/core/adapter';
import { JournalIds } from '../journal-ids.js';
import { badFile } from '../refusals.js';
import { withSharedReference } from '../shared-reference.js';
import { groupBy } from './group-by.js';

/** What a row says, or takes from the rows above, about the journal that it belongs to. */
export interface Voucher {
  readonly line: number;
  readonly daybook?: string;
  readonly writtenDaybook?: string;
  readonly number?: string;
  readonly date?: CalendarDate;
  readonly year?: number;
  readonly period?: number;
  readonly description?: string;
  /** The kind of transaction, such as cheque or invoice. */
  readonly series?: string;
  readonly isHeading?: boolean;
}

interface Posting {
  readonly voucher: Voucher;
  /** Absent for a heading, which makes a journal even when no line follows. */
  readonly line: Line | undefined;
  /** Counts the unbroken stretches of rows with one number. */
  readonly run: number;
}

const balances = (postings: readonly Posting[]): boolean =>
  sumAmounts(postings.flatMap(({ line }) => line?.amount ?? [])) === '0.00';

/**
 * A number can repeat, in another year or period, or in a daybook that the file does not name. But a bank statement is one journal
 * with many dates. So one number is several journals only where each of them balances and they stand apart.
 */
function splitByDate(postings: readonly Posting[]): (readonly Posting[])[] {
  const isOneRun = postings.every(({ run }) => run === postings[0]?.run);
  const byDay = ({ date }: Voucher): string | undefined => date;
  const byPeriod = ({ date, period }: Voucher): string | undefined => date && `${date.slice(0, 4)} ${period}`;
  for (const keyOf of isOneRun ? [byPeriod] : [byDay, byPeriod]) {
    const parts = groupBy(postings, ({ voucher }) => keyOf(voucher));
    if (parts.size > 1 && !parts.has(undefined) && [...parts.values()].every(balances)) return [...parts.values()];
  }
  return [postings];
}

const isOfOneDay = (postings: readonly Posting[]): boolean =>
  postings.every(({ voucher }) => voucher.date === postings[0]?.voucher.date);

/** Cheque 1001 and invoice 1001 are two journals, also on one day or one below the other. */
function split(postings: readonly Posting[]): (readonly Posting[])[] {
  return splitByDate(postings).flatMap((journal) => {
    if (journal.every(({ voucher }) => voucher.series === journal[0]?.voucher.series)) return [journal];
    const series = groupBy(journal, ({ voucher }) => voucher.series);
    const parts = [...series.values()].flatMap(splitByDate);
    return !series.has(undefined) && parts.every((part) => balances(part) && isOfOneDay(part)) ? parts : [journal];
  });
}

/** Gathers postings into journals. A general ledger scatters each over its accounts, so all are held to the end. */
export class VoucherGroups {
  readonly #name: string;
  readonly #groups = new Map<string, Posting[]>();
  #key = '';
  #date: CalendarDate | undefined;
  #run = 0;
  #net = new Total();

  constructor(name: string) {
    this.#name = name;
  }

  /** The latest rows do not balance yet. */
  get isOpen(): boolean {
    return this.#net.amount !== '0.00';
  }

  /** The report shows that a journal ends here, so the same number on another day can be another journal. */
  endRun(): void {
    if (!this.isOpen) this.#run++;
  }

  add(voucher: Voucher, line: Line | undefined): void {
    const { year = '', daybook = '', number, date } = voucher;
    // Rows without a number form a journal until they balance or the date changes.
    const joins = this.#key.startsWith('#') && date === this.#date && (this.isOpen || line?.amount === '0.00');
    const key = number === undefined ? (joins ? this.#key : `#${this.#run}`) : `${year}\n${daybook}\n${number}`;
    if (key !== this.#key) {
      this.#run++;
      this.#net = new Total();
    }
    this.#key = key;
    this.#date = date;
    if (line) this.#net.add(line.amount);
    const posting = { voucher, line, run: this.#run };
    if (!this.#groups.get(key)?.push(posting)) this.#groups.set(key, [posting]);
  }

  /** The lines under each number. Those without one that do not balance may be scattered, so they come per day. */
  *vouchers(): Generator<{ readonly line: number; readonly lines: readonly Line[] }> {
    const all = [...this.#groups.values()];
    const isLoose = (postings: readonly Posting[]): boolean => !postings[0]?.voucher.number && !balances(postings);
    const days = groupBy(all.filter(isLoose).flat(), ({ voucher }) => voucher.date);
    for (const postings of [...all.filter((one) => !isLoose(one)), ...days.values()])
      yield { line: postings[0]?.voucher.line ?? 0, lines: postings.flatMap(({ line }) => line ?? []) };
  }

  /** With `isDaybookTheNumber`, an id has the daybook in the place of the number. */
  *journals(currency: string | undefined, isDaybookTheNumber = false): Generator<Journal> {
    const ids = new JournalIds(this.#name);
    for (const [key, group] of this.#groups) {
      this.#groups.delete(key);
      for (const postings of split(group)) {
        const voucher = postings.find((posting) => posting.voucher.date)?.voucher;
        if (voucher?.date === undefined) {
          const message = `${this.#name}, line ${postings[0]?.voucher.line}: the journal has no date.`;
          throw badFile(message, 'Fill it in, or name its column with --column date=HEADER.');
        }
        const { daybook, number, date, year = Number(date.slice(0, 4)) } = voucher;
        let { marker, text: description } = liftMarker(voucher.description);
        const lines = postings.flatMap(({ line, voucher: { date: lineDate } }) => {
          if (line === undefined) return [];
          const lifted = liftMarker(line.description);
          marker ??= lifted.marker;
          const isPlain = !lifted.marker && (lineDate ?? date) === date;
          return isPlain
            ? line
            : compact({ ...line, description: lifted.text, date: lineDate === date ? undefined : lineDate });
        });
        if (lines.every((line) => line.description === lines[0]?.description)) description ??= lines[0]?.description;
        const period = voucher.period === undefined ? undefined : { year, number: voucher.period };
        const header = {
          id: isDaybookTheNumber ? ids.next(year, '', voucher.writtenDaybook) : ids.next(year, daybook, number),
          daybook,
          number,
          date,
          period,
          currency,
          description,
          marker,
        };
        yield compact({ ...header, ...withSharedReference(lines) });
      }
    }
  }
}
