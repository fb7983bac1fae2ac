import type { CalendarDate } from '@crossledger/core';
import { notRead } from '../input/signatures.js';
import { dayOf } from '../named-row.js';
import { badFile, EXPORT_AGAIN, quoted } from '../refusals.js';
import { cellText, type Row } from '../table/rows.js';

const BOOKINGS = '21';
const USUAL_ACCOUNT_LENGTH = 4;
const FIELD = { category: 2, formatName: 3, yearStart: 12, accountLength: 13, lastDay: 15, currency: 21, chart: 26 };

/** What the first line of a batch says. */
export interface BatchHeader {
  readonly yearStart: CalendarDate;
  readonly accountLength: number;
  readonly currency: string;
  /** The number of the standard chart, such as 3 for SKR03. Many exporters leave it out. */
  readonly chart: number | undefined;
}

/** The day with this `MM-DD` in the twelve months from the start of the fiscal year. */
export function inFiscalYear(yearStart: CalendarDate, monthAndDay: string): CalendarDate | undefined {
  const year = Number(yearStart.slice(0, 4)) + (monthAndDay < yearStart.slice(5) ? 1 : 0);
  return dayOf(`${year}-${monthAndDay}`);
}

export function readHeader(name: string, { cells }: Row): BatchHeader {
  const field = (index: number): string => cellText(cells[index]);
  if (field(FIELD.category) !== BOOKINGS) {
    throw notRead(name, `a DATEV file of ${quoted(field(FIELD.formatName))}`, 'Export the Buchungsstapel.');
  }
  const yearStart = dayOf(field(FIELD.yearStart));
  if (yearStart === undefined) throw badFile(`${name}, line 1: the fiscal year's start is no date.`, EXPORT_AGAIN);
  const lastDay = dayOf(field(FIELD.lastDay));
  if (lastDay !== undefined && inFiscalYear(yearStart, lastDay.slice(5)) !== lastDay) {
    throw badFile(
      `${name}, line 1: the batch ends on ${lastDay}, outside the fiscal year from ${yearStart}, so the year of its dates is unknown.`,
      'Export one batch for each fiscal year.',
    );
  }
  const currency = field(FIELD.currency).toUpperCase() || 'EUR';
  if (!/^[A-Z]{3}$/.test(currency))
    throw badFile(`${name}, line 1: ${quoted(currency)} is no currency code.`, EXPORT_AGAIN);
  return {
    yearStart,
    accountLength: Number(field(FIELD.accountLength)) || USUAL_ACCOUNT_LENGTH,
    currency,
    chart: Number(field(FIELD.chart).replace(/^SKR/i, '')) || undefined,
  };
}
