import {
  type Amount,
  addAmounts,
  type CalendarDate,
  type DimensionRef,
  divideAmount,
  negateAmount,
  subtractAmounts,
  sumAmounts,
} from '@crossledger/core';
import type { PartyRecord } from '../parties/register.js';
import type { Product } from '../products/products.js';
import { invalid } from '../protocol/failure.js';
import type { Call } from '../protocol/resource.js';
import { defaultAccount, generateVoucher } from '../vouchers/generated.js';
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

export function homeSum({ rate }: SalesDocument, sum: Amount): Amount {
  return divideAmount(sum, rate);
}

export function openSum(document: SalesDocument): Amount {
  return subtractAmounts(homeSum(document, document.sum), document.paid);
}

export function invoiceByKey({ company }: Call, key: number | undefined): SalesDocument {
  const found = company.salesDocuments.find((one) => one.key === key && !one.isOrder);
  return found ?? invalid(`Sales invoice ${key} was not found`);
}

export function settle(document: SalesDocument, amount: Amount, { company }: Call): void {
  document.paid = addAmounts(document.paid, amount);
  document.voucher?.entry.settled.set(0, document.paid);
  document.modifiedAt = company.books.clock.now();
  if (openSum(document) === '0.00') document.status = 'paid';
}

/** The voucher appears when an invoice leaves the status `unsent`. */
export function bookInvoice(invoice: SalesDocument, call: Call): void {
  const { key, number, date, dueDate, customer, lines } = invoice;
  const credit = (sum: Amount): Amount => negateAmount(homeSum(invoice, sum));
  const vat = credit(sumAmounts(lines.map((line) => line.vat)));
  const draft = {
    daybook: 'ML',
    date,
    dueDate,
    reference: String(number),
    description: `${customer.party.name ?? ''}, ${number}`,
    lines: [
      {
        account: invoice.receivables ?? defaultAccount(call, 'SalesReceivables'),
        amount: homeSum(invoice, invoice.sum),
        party: { role: customer.party.role, code: customer.party.code },
      },
      ...lines.map((line) => ({
        account: line.account ?? line.product.account ?? defaultAccount(call, 'SalesDomesticDefault'),
        amount: credit(subtractAmounts(line.sum, line.vat)),
        description: line.name,
        tax: line.tax.code === 'NONE' ? undefined : line.tax,
        dimensions: line.dimensions.length > 0 ? line.dimensions : undefined,
      })),
      ...(vat === '0.00' ? [] : [{ account: defaultAccount(call, 'SalesVATDebt'), amount: vat }]),
    ],
  };
  invoice.voucher = generateVoucher(call, draft, { type: 'salesinvoice', key });
}
