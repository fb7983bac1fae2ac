import type { Amount, CalendarDate, DimensionRef } from '@crossledger/core';
import type { PartyRecord } from '../parties/register.js';
import type { Product } from '../products/types.js';
import type { Voucher } from '../vouchers/register.js';

export interface SalesLine {
  readonly product: Product;
  readonly name: string;
  readonly price: string;
  readonly quantity: string;
  readonly tax: { readonly code: string; readonly rate: string };
  readonly vat: Amount;
  /** With VAT. */
  readonly sum: Amount;
  readonly text?: string;
  readonly account?: string;
  readonly dimensions: readonly DimensionRef[];
}

/** An invoice, a credit note or an order. Its sums are in its own currency. */
export interface SalesDocument {
  readonly key: number;
  readonly isOrder: boolean;
  readonly number: number;
  readonly date: CalendarDate;
  readonly dueDate: CalendarDate;
  readonly customer: PartyRecord;
  readonly sum: Amount;
  readonly currency?: string;
  /** Units of the currency to one of the company's. */
  readonly rate: string;
  readonly texts: Readonly<Record<string, string | undefined>>;
  readonly partialPayments: boolean;
  readonly receivables?: string;
  readonly lines: readonly SalesLine[];
  status: string;
  /** In the company's currency. */
  paid: Amount;
  voucher?: Voucher;
  modifiedAt: number;
}

export interface SalesPayment {
  readonly key: number;
  readonly name: string;
  readonly date: CalendarDate;
  readonly sum: Amount;
  readonly reference?: string;
  readonly voucher: Voucher;
  invoice?: SalesDocument;
  modifiedAt: number;
}
