import type { Amount, CalendarDate, DimensionRef } from '@crossledger/core';
import type { PartyRecord } from '../parties/register.js';
import type { Product } from '../products/types.js';
import type { Voucher } from '../vouchers/register.js';

export interface PurchaseLine {
  readonly product?: string;
  readonly name: string;
  readonly quantity: string;
  readonly price: string;
  readonly rate: string;
  readonly gross: Amount;
  readonly net: Amount;
  readonly description?: string;
  readonly account?: string;
  readonly dimensions: readonly DimensionRef[];
}

export interface PurchaseInvoice {
  readonly key: number;
  readonly number: string;
  readonly date: CalendarDate;
  readonly dueDate: CalendarDate;
  readonly vendor: PartyRecord;
  readonly sum: Amount;
  readonly approval: string;
  readonly reference?: string;
  readonly comment?: string;
  readonly lines: readonly PurchaseLine[];
  paid: Amount;
  voucher?: Voucher;
  modifiedAt: number;
}

export interface OrderLine {
  readonly product: Product;
  readonly quantity: string;
  readonly price: string;
  readonly rate: string;
  readonly sum: Amount;
}

export interface PurchaseOrder {
  readonly key: number;
  readonly number: number;
  readonly status: string;
  readonly date: CalendarDate;
  readonly vendor: PartyRecord;
  readonly comment?: string;
  readonly lines: readonly OrderLine[];
  readonly modifiedAt: number;
}

export interface PurchasePayment {
  readonly key: number;
  readonly date: CalendarDate;
  readonly sum: Amount;
  readonly invoice: PurchaseInvoice;
  readonly voucher: Voucher;
  readonly modifiedAt: number;
}

/** A transfer that waits for a person's approval. */
export interface BankTransfer {
  readonly recipient: string;
  readonly iban: string;
  readonly dueDate: CalendarDate;
  readonly amount: Amount;
  readonly message: string;
}
