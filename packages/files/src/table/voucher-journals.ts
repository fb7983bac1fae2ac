import { type Journal, type Line, sumAmounts } from '@crossledger/core';
import { compact, liftMarker } from '@crossledger/core/adapter';
import { JournalIds } from '../journal-ids.js';
import { badFile } from '../refusals.js';
import { withSharedReference } from '../shared-reference.js';
import { groupBy } from './group-by.js';
import type { Posting, Voucher } from './voucher.js';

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

function isAlike(postings: readonly Posting[]): boolean {
  const { date, period, series } = postings[0]?.voucher ?? {};
  return postings.every(
    ({ voucher }) => voucher.date === date && voucher.period === period && voucher.series === series,
  );
}

/** Cheque 1001 and invoice 1001 are two journals, also on one day or one below the other. */
function split(postings: readonly Posting[]): (readonly Posting[])[] {
  if (isAlike(postings)) return [postings];
  return splitByDate(postings).flatMap((journal) => {
    if (journal.every(({ voucher }) => voucher.series === journal[0]?.voucher.series)) return [journal];
    const series = groupBy(journal, ({ voucher }) => voucher.series);
    const parts = [...series.values()].flatMap(splitByDate);
    return !series.has(undefined) && parts.every((part) => balances(part) && isOfOneDay(part)) ? parts : [journal];
  });
}

/** A journal of which only some rows are deleted or drafts has no status. */
const hasOneStatus = (postings: readonly Posting[]): boolean =>
  postings.every(({ voucher }) => voucher.status === postings[0]?.voucher.status);

/** Makes journals of the postings under each number. Ids count repeats, so the numbers must come in the file's order. */
export class VoucherJournals {
  readonly #name: string;
  readonly #currency: string | undefined;
  readonly #isDaybookTheNumber: boolean;
  readonly #ids: JournalIds;
  /** The first line of each journal whose rows differ in status. */
  readonly partlyMarked: number[] = [];

  /** With `isDaybookTheNumber`, an id has the daybook in the place of the number. */
  constructor(name: string, currency: string | undefined, isDaybookTheNumber = false) {
    this.#name = name;
    this.#currency = currency;
    this.#isDaybookTheNumber = isDaybookTheNumber;
    this.#ids = new JournalIds(name);
  }

  *of(groups: Iterable<readonly Posting[]>): Generator<Journal> {
    for (const group of groups) for (const postings of split(group)) yield this.#journalOf(postings);
  }

  #journalOf(postings: readonly Posting[]): Journal {
    const voucher = postings.find((posting) => posting.voucher.date)?.voucher;
    if (voucher?.date === undefined) {
      const message = `${this.#name}, line ${postings[0]?.voucher.line}: the journal has no date.`;
      throw badFile(message, 'Fill it in, or name its column with --column date=HEADER.');
    }
    const { daybook, number, date, year = Number(date.slice(0, 4)) } = voucher;
    let { marker, text: description } = liftMarker(voucher.description);
    const lines: Line[] = [];
    for (const {
      line,
      voucher: { date: lineDate = date },
    } of postings) {
      if (line === undefined) continue;
      const lifted = liftMarker(line.description);
      marker ??= lifted.marker;
      const ownDate = lineDate === date ? undefined : lineDate;
      lines.push(lifted.marker || ownDate ? compact({ ...line, description: lifted.text, date: ownDate }) : line);
    }
    if (lines.every((line) => line.description === lines[0]?.description)) description ??= lines[0]?.description;
    const shared = withSharedReference(lines);
    const ids = this.#ids;
    const isAllMarked = hasOneStatus(postings);
    if (!isAllMarked) this.partlyMarked.push(voucher.line);
    return compact({
      id: this.#isDaybookTheNumber ? ids.next(year, '', voucher.writtenDaybook) : ids.next(year, daybook, number),
      daybook,
      number,
      date,
      period: voucher.period === undefined ? undefined : { year, number: voucher.period },
      status: isAllMarked ? voucher.status : undefined,
      currency: this.#currency,
      description,
      marker,
      reference: shared.reference,
      lines: shared.lines,
    });
  }
}
