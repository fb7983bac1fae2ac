import type { CallOptions } from '@crossledger/core';
import { z } from 'zod';
import type { NetvisorClient } from '../client/client.js';
import {
  amount,
  cents,
  choice,
  code,
  date,
  decimal,
  dimensions,
  flag,
  list,
  pattern,
  text,
} from '../resources/fields.js';
import { type Listing, type Lookup, listRecords } from '../resources/reading.js';
import type { Form } from '../resources/saving.js';
import { UNSURE } from '../resources/send-once.js';

const APPROVALS = ['open', 'approved', 'accepted'] as const;

const filter = z
  .strictObject({
    from: date('begininvoicedate'),
    to: date('endinvoicedate'),
    number: code('invoicenumber'),
    payment: choice('paymentstatus', ['unpaid', 'paid']),
    approval: choice('invoicestatus', APPROVALS),
    changedSince: date('lastmodifiedstart'),
  })
  .partial();

const row = z.object({
  key: text('netvisorkey'),
  number: text('invoicenumber').optional(),
  date: date('invoicedate'),
  vendorName: text('vendor').optional(),
  vendorBusinessId: text('vendororganizationidentifier').optional(),
  amount: amount('sum'),
  paidAmount: amount('payments').optional(),
  /** The invoice's balance. */
  openAmount: amount('opensum'),
});

const dimension = z.object({ type: text('dimensionname'), item: text('dimensiondetailname') }).partial();
const lineDetails = z
  .object({
    key: text('netvisorkey'),
    /** With VAT. */
    amount: amount('linesum'),
    netAmount: amount('linenetsum'),
    unitPrice: amount('unitprice'),
    vatRate: decimal('vatpercent'),
    vatCode: text('vatcode'),
    description: text('description'),
    unit: text('unit'),
    quantity: decimal('deliveredamount'),
    discountPercent: decimal('discountpercentage'),
    productCode: text('productcode'),
    name: text('productname'),
    /** Its number and its name. */
    account: text('accountingsuggestionbookkeepingaccount'),
    dimensions: list('purchaseinvoicelinedimensions/dimension*', dimension),
  })
  .partial();

const details = z.object({
  key: text('purchaseinvoicenetvisorkey').optional(),
  number: text('purchaseinvoicenumber').optional(),
  date: date('purchaseinvoicedate'),
  dueDate: date('purchaseinvoiceduedate').optional(),
  paymentReference: text('purchaseinvoicereferencenumber').optional(),
  amount: amount('purchaseinvoiceamount'),
  paidAmount: amount('purchaseinvoicepaidamount').optional(),
  foreignAmount: amount('foreigncurrencyamount').optional(),
  currency: text('foreigncurrencynameid').optional(),
  /** In the language of the interface. */
  statusText: text('invoicestatus').optional(),
  approval: text('approvalstatus').optional(),
  comment: text('purchaseinvoicedescription').optional(),
  vendorKey: text('vendornetvisorkey').optional(),
  vendorCode: text('vendorcode').optional(),
  vendorName: text('vendorname').optional(),
  /** The id of its voucher. */
  journal: text('voucherid').optional(),
  booked: flag('isaccounted').optional(),
  lines: list('invoicelines/purchaseinvoiceline*', lineDetails),
  /** Those that Netvisor gives for the lines together. */
  dimensions: list('invoicelines/purchaseinvoicelinedimensions/dimension*', dimension),
});

const line = z.strictObject({
  productCode: code('productcode').optional(),
  name: text('productname', 200),
  quantity: decimal('deliveredamount'),
  unit: text('unitname', 50).optional(),
  /** Without VAT. */
  unitPrice: amount('unitprice'),
  discountPercent: decimal('discountpercentage').optional(),
  vatRate: decimal('vatpercent'),
  /** With VAT. */
  amount: cents('linesum', { type: 'brutto' }),
  description: text('description', 200).optional(),
  account: code('accountingsuggestion').optional(),
  dimensions,
});

const fields = z.strictObject({
  number: code('invoicenumber'),
  date: date('invoicedate'),
  eventDate: date('eventdate').optional(),
  dueDate: date('duedate'),
  approval: choice('purchaseinvoiceonround', APPROVALS, { type: 'netvisor' }).optional(),
  vendorCode: code('vendorcode').optional(),
  /** Netvisor creates a vendor when none fits the bank account, the business ID or the name. */
  vendorName: text('vendorname', 250),
  /** With VAT. */
  amount: cents('amount'),
  vendorBankAccount: code('accountnumber').optional(),
  vendorBusinessId: code('organizationidentifier').optional(),
  paymentReference: text('bankreferencenumber', 70).optional(),
  ourReference: text('ourreference', 200).optional(),
  yourReference: text('yourreference', 200).optional(),
  currency: pattern('currencycode', /^[A-Z]{3}$/, 'must be like EUR').optional(),
  comment: text('comment', 255).optional(),
  readyForAccounting: flag('readyforaccounting').optional(),
  matchVendorBy: choice('primaryvendormatchtype', ['code', 'name', 'organizationid']).optional(),
  lines: list('purchaseinvoicelines/purchaseinvoiceline*', line).optional(),
});

export const purchaseList: Listing<typeof filter, typeof row> = {
  resource: 'purchaseinvoicelist',
  payload: 'purchaseinvoicelist',
  record: 'purchaseinvoice',
  filter,
  row,
};

export const purchaseLookup: Lookup<typeof details> = {
  resource: 'getpurchaseinvoice',
  record: 'purchaseinvoice',
  parameter: 'netvisorkey',
  maxKeys: 500,
  // By default attachments come too, and dimensions stand outside their lines.
  query: { omitattachments: 'true', version: '2' },
  details,
};

/** The invoices with this number and date. The list is asked by date, since a query cannot hold every number. */
export async function purchasesWithSameNumber(
  client: NetvisorClient,
  { date, number }: PurchaseInvoiceInput,
  call: CallOptions,
): Promise<PurchaseRow[]> {
  return (await listRecords(client, purchaseList, { from: date, to: date, ...call })).filter(
    (one) => one.number === number.trim(),
  );
}

export function isSameInvoice(
  row: PurchaseRow,
  { vendorName, vendorBusinessId, amount, currency }: PurchaseInvoiceInput,
): boolean {
  const sameVendor =
    row.vendorName === vendorName.trim() ||
    (vendorBusinessId !== undefined && row.vendorBusinessId === vendorBusinessId);
  return sameVendor && (currency !== undefined || row.amount === amount);
}

export const purchaseForm: Form<typeof fields> = {
  resource: 'purchaseinvoice',
  fields,
  // Netvisor may know the vendor by another name, so any invoice with this number and date could still be ours.
  lookUp: async (client, invoice, call) =>
    (await purchasesWithSameNumber(client, invoice, call)).map((row) =>
      isSameInvoice(row, invoice) ? row.key : UNSURE + row.key,
    ),
};

export type PurchaseFilter = z.input<typeof filter>;
export type PurchaseRow = z.output<typeof row>;
export type PurchaseInvoice = z.output<typeof details>;
export type PurchaseInvoiceInput = z.input<typeof fields>;
