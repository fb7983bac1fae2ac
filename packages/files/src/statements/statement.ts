import { type Amount, type CalendarDate, type Line, sumAmounts } from '@crossledger/core';
import { addDays, endOfMonth } from '@crossledger/core/adapter';
import { pastLimit } from '../refusals.js';

/** What a bank tells about one payment. Money in is positive. */
export interface Payment {
  readonly amount: Amount;
  /** The structured creditor reference. */
  readonly reference?: string;
  readonly endToEndId?: string;
  /** A cheque number, or the account holder's own reference. */
  readonly otherReference?: string;
  readonly text?: string;
  readonly partyName?: string;
  readonly partyAccount?: string;
  readonly foreign?: Line['foreign'];
}

/** One booking on the account. Its payments add up to its amount. */
export interface Entry {
  readonly date: CalendarDate;
  readonly valueDate?: CalendarDate;
  readonly amount: Amount;
  readonly bankReference?: string;
  readonly text?: string;
  readonly payments: readonly Payment[];
}

/** One statement of one account, or one page of it, whatever the format. */
export interface Statement {
  /** Names it in a message, as in `statement 12 (line 40) of march.sta`. */
  readonly place: string;
  /** The bank's own number for the statement. */
  readonly number?: string;
  readonly account?: string;
  readonly accountName?: string;
  readonly owner?: string;
  readonly currency?: string;
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
  readonly opening?: Amount;
  readonly closing?: Amount;
  readonly hasEarlierPage?: boolean;
  readonly hasLaterPage?: boolean;
  /** Oldest first. */
  readonly entries: readonly Entry[];
  /** How many pending or failed entries were left out. */
  readonly unbooked?: number;
}

const MOST_ENTRIES = 1_000_000;
const MOST_CHARACTERS = 2 ** 28;

export const netOf = (items: readonly { readonly amount: Amount }[]): Amount =>
  sumAmounts(items.map(({ amount }) => amount));

export function checkEntryCount(name: string, count: number): void {
  if (count > MOST_ENTRIES) throw pastLimit(`${name} has more than 1 million bank entries.`);
}

export async function wholeText(name: string, pieces: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const piece of pieces) {
    text += piece;
    if (text.length > MOST_CHARACTERS) throw pastLimit(`${name} is a bank statement of more than 256 MB.`);
  }
  return text;
}

/**
 * Banks date an opening balance on the first day or on the last day of the statement before. Without an entry on that
 * day, the day after is covered either way.
 */
export function firstDayAfter(
  opened: CalendarDate,
  closed: CalendarDate | undefined,
  entries: readonly Entry[],
): CalendarDate {
  const isWholeMonths = opened.endsWith('-01') && closed !== undefined && closed === endOfMonth(closed);
  const isLastDay = closed !== undefined && opened >= closed;
  return isWholeMonths || isLastDay || entries.some(({ date }) => date === opened) ? opened : addDays(opened, 1);
}
