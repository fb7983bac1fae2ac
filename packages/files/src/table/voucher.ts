import type { CalendarDate, Line } from '@crossledger/core';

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
  readonly status?: 'void' | 'provisional';
  readonly isHeading?: boolean;
}

export interface Posting {
  readonly voucher: Voucher;
  /** Absent for a heading, which makes a journal even when no line follows. */
  readonly line: Line | undefined;
  /** Counts the unbroken stretches of rows with one number. */
  readonly run: number;
}

/** Of two vouchers with one number. */
export function saysTheSame(a: Voucher, b: Voucher): boolean {
  if (a === b) return true;
  const isSameTime = a.date === b.date && a.period === b.period && a.status === b.status;
  return (
    isSameTime && a.series === b.series && a.writtenDaybook === b.writtenDaybook && a.description === b.description
  );
}
