import {
  type Amount,
  absAmount,
  type Balance,
  type CalendarDate,
  formatPeriod,
  negateAmount,
  type PeriodRef,
  type Warning,
} from '@crossledger/core';
import { MARKER_LENGTH, shortenText, withMarker } from '@crossledger/core/adapter';
import { element, optional, type XmlElement } from '@crossledger/wire';
import { wireDate } from '../client/values.js';
import type { TwinfieldCompanyOptions } from '../options.js';
import type { ChosenDaybook } from './daybook.js';
import type { DimensionCodes } from './dimension-codes.js';

export const DESCRIPTION_LENGTH = 40;
const COMMENT_LENGTH = 255;

export type MarkerField = NonNullable<TwinfieldCompanyOptions['markerField']>;

/** Amounts are debit positive. `base…` is given only in a foreign currency. */
export interface TransactionLine extends DimensionCodes {
  readonly type: 'total' | 'detail';
  /** The place in the caller's draft, such as `lines[2]`. */
  readonly field: string;
  readonly account: string;
  readonly value: Amount;
  readonly baseValue?: Amount;
  readonly vatCode?: string;
  readonly vat?: Amount;
  readonly baseVat?: Amount;
  /** What was supplied under an intra-EU VAT code. */
  readonly performance?: 'goods' | 'services';
  /** At full length. */
  readonly description?: string;
  readonly invoiceNumber?: string;
  readonly dueDate?: CalendarDate;
}

/** An entry in Twinfield's layout. Where its marker goes is decided when it is sent. */
export interface Transaction {
  readonly marker: string;
  readonly daybook: ChosenDaybook;
  readonly final: boolean;
  readonly regime?: string;
  readonly currency?: string;
  readonly date: CalendarDate;
  readonly period?: PeriodRef;
  readonly invoiceNumber?: string;
  readonly repeatedInvoiceNumber: boolean;
  readonly dueDate?: CalendarDate;
  readonly paymentReference?: string;
  /** The header text, which Twinfield lacks. It is kept as a comment on the first line. */
  readonly comment?: string;
  readonly lines: readonly TransactionLine[];
  /** What the books must show afterwards, per account. */
  readonly expected: readonly Balance[];
}

const ROOM_BESIDE_MARKER = DESCRIPTION_LENGTH - MARKER_LENGTH - 1;

/** The line whose description loses least to a marker. */
function markerLine({ lines }: Transaction): TransactionLine | undefined {
  return lines.toSorted((a, b) => (a.description?.length ?? 0) - (b.description?.length ?? 0))[0];
}

export function markerWarnings(transaction: Transaction, field: MarkerField): Warning[] {
  if (field !== 'description' || (markerLine(transaction)?.description?.length ?? 0) <= ROOM_BESIDE_MARKER) return [];
  const message = "The posting marker took part of one line's description. The whole text is in the line's comment.";
  return [{ code: 'text-shortened', field: 'lines[].description', message }];
}

function lineElement(
  line: TransactionLine,
  id: number,
  date: CalendarDate,
  marker: string | undefined,
  comment: string | undefined,
): XmlElement {
  const credit = (line.value === '0.00' ? (line.baseValue ?? '') : line.value).startsWith('-');
  const onSide = (amount: Amount | undefined): string | undefined => amount && (credit ? negateAmount(amount) : amount);
  const text = line.description && shortenText(line.description, marker ? ROOM_BESIDE_MARKER : DESCRIPTION_LENGTH);
  const remark = [comment, text === line.description ? undefined : line.description].filter(Boolean).join(' / ');
  const fields = [
    // A total line has been refused with `dim1` left out, so it is always there.
    element('dim1', line.account),
    optional('dim2', line.dim2),
    optional('dim3', line.dim3),
    element('debitcredit', credit ? 'credit' : 'debit'),
    element('value', absAmount(line.value)),
    optional('basevalue', onSide(line.baseValue)),
    optional('invoicenumber', line.invoiceNumber),
    optional('duedate', line.dueDate && wireDate(line.dueDate)),
    optional('description', marker ? withMarker(marker, text) : text),
    optional('comment', shortenText(remark, COMMENT_LENGTH)),
    optional('vatcode', line.vatCode),
    optional('vatvalue', onSide(line.vat)),
    optional('vatbasevalue', onSide(line.baseVat)),
    optional('performancetype', line.performance),
    optional('performancedate', line.performance === 'services' ? wireDate(date) : undefined),
  ];
  return element('line', fields, { type: line.type, id: String(id) });
}

export function transactionElement(transaction: Transaction, company: string, markerField: MarkerField): XmlElement {
  const { marker, daybook, period, lines } = transaction;
  const statement = daybook.category === 'bank' || daybook.category === 'cash';
  // On the root, this attribute would turn the check for repeated invoice numbers off as well.
  const quiet = (when: unknown): Record<string, string> => (when ? { raisewarning: 'false' } : {});
  const header = element('header', [
    element('office', company),
    element('code', daybook.code),
    optional('currency', transaction.currency),
    element('date', wireDate(transaction.date), quiet(period)),
    optional('period', period && formatPeriod(period)),
    optional('invoicenumber', transaction.invoiceNumber, quiet(transaction.repeatedInvoiceNumber)),
    optional('duedate', transaction.dueDate && wireDate(transaction.dueDate)),
    optional('paymentreference', transaction.paymentReference),
    optional('regime', transaction.regime),
    optional('startvalue', statement ? '0.00' : undefined),
    optional('closevalue', statement ? lines[0]?.value : undefined),
    markerField === 'description' ? undefined : element(markerField, marker),
  ]);
  const carrier = markerField === 'description' ? markerLine(transaction) : undefined;
  const written = lines.map((line, i) =>
    lineElement(
      line,
      i + 1,
      transaction.date,
      line === carrier ? marker : undefined,
      i === 0 ? transaction.comment : undefined,
    ),
  );
  return element('transaction', [header, element('lines', written)], {
    destiny: transaction.final ? 'final' : 'temporary',
  });
}
