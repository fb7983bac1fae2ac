import { z } from 'zod';
import {
  amount,
  cents,
  choice,
  code,
  date,
  decimal,
  dimensions,
  flag,
  integer,
  key,
  list,
  oneOf,
  pattern,
  text,
} from '../resources/fields.js';
import { type Listing, type Lookup, listRecords } from '../resources/reading.js';
import { type Form, keysOf } from '../resources/saving.js';

const filter = z
  .strictObject({
    from: date('begininvoicedate'),
    to: date('endinvoicedate'),
    number: key('invoicenumber'),
    /** `open` takes in what is overdue, and leaves out what is unsent. */
    status: choice('invoicestatus', ['open', 'overdue', 'paid', 'unsent', 'creditloss', 'rejected']),
    customerCode: code('customercode'),
    customerKey: key('customernetvisorkey'),
    aboveKey: key('invoicesabovenetvisorkey'),
    changedSince: date('lastmodifiedstart'),
  })
  .partial();

const row = z.object({
  key: text('netvisorkey'),
  number: text('invoicenumber').optional(),
  date: date('invoicedate'),
  dueDate: date('invoiceduedate').optional(),
  status: text('invoicestatus').optional(),
  substatus: text('invoicestatus/@substatus').optional(),
  customerKey: text('customernetvisorkey').optional(),
  customerCode: text('customercode').optional(),
  customerName: text('customername').optional(),
  paymentReference: text('referencenumber').optional(),
  amount: amount('invoicesum'),
  /** The invoice's balance. */
  openAmount: amount('opensum').optional(),
});

const lineDetails = z
  .object({
    product: text('productidentifier'),
    name: text('productname'),
    unitPrice: amount('productunitprice'),
    vatRate: decimal('productvatpercentage'),
    vatCode: text('productvatpercentage/@vatcode'),
    quantity: decimal('salesinvoiceproductlinequantity'),
    discountPercent: decimal('salesinvoiceproductlinediscountpercentage'),
    text: text('salesinvoiceproductlinefreetext'),
    vatAmount: amount('salesinvoiceproductlinevatsum'),
    /** With VAT. */
    amount: amount('salesinvoiceproductlinesum'),
    accountKey: text('accountingaccountsuggestion'),
    account: text('accountingaccountsuggestionaccountnumber'),
    dimensions: list('dimension*', z.object({ type: text('dimensionname'), item: text('dimensionitem') }).partial()),
  })
  .partial();

const details = z.object({
  key: text('salesinvoicenetvisorkey').optional(),
  number: text('salesinvoicenumber').optional(),
  date: date('salesinvoicedate'),
  dueDate: date('salesinvoiceduedate').optional(),
  deliveryDate: date('salesinvoicedeliverydate').optional(),
  paymentReference: text('salesinvoicereferencenumber').optional(),
  amount: amount('salesinvoiceamount'),
  currency: text('salesinvoiceamount/@iso4217currencycode').optional(),
  currencyRate: decimal('salesinvoiceamount/@currencyrate').optional(),
  foreignAmount: amount('foreigncurrencyamount').optional(),
  status: text('invoicestatus/@status').optional(),
  /** In the language of the interface. */
  statusText: text('invoicestatus').optional(),
  textBefore: text('salesinvoicefreetextbeforelines').optional(),
  textAfter: text('salesinvoicefreetextafterlines').optional(),
  ourReference: text('salesinvoiceourreference').optional(),
  yourReference: text('salesinvoiceyourreference').optional(),
  privateComment: text('salesinvoiceprivatecomment').optional(),
  customerKey: text('invoicingcustomernetvisorkey').optional(),
  customerCode: text('invoicingcustomercode').optional(),
  customerName: text('invoicingcustomername').optional(),
  paymentTermDays: integer('paymenttermnetdays').optional(),
  /** The id of its voucher. */
  journal: text('invoicevoucher/@netvisorkey').optional(),
  lines: list('invoicelines/invoiceline/salesinvoiceproductline*', lineDetails),
});

const line = z
  .strictObject({
    productKey: key('productidentifier', { type: 'netvisor' }).optional(),
    productCode: code('productidentifier', { type: 'customer' }).optional(),
    name: text('productname', 200),
    /** Without VAT. */
    unitPrice: amount('productunitprice', { type: 'net' }),
    vatRate: decimal('productvatpercentage'),
    vatCode: code('productvatpercentage/@vatcode'),
    /** Negative on a credit note. */
    quantity: decimal('salesinvoiceproductlinequantity'),
    discountPercent: decimal('salesinvoiceproductlinediscountpercentage').optional(),
    text: text('salesinvoiceproductlinefreetext', 500).optional(),
    /** With `amount`, which includes VAT, it keeps Netvisor from rounding the line in its own way. */
    vatAmount: cents('salesinvoiceproductlinevatsum').optional(),
    amount: cents('salesinvoiceproductlinesum').optional(),
    account: code('accountingaccountsuggestion').optional(),
    dimensions,
    unit: text('productunitname', 50).optional(),
  })
  .refine(...oneOf('productCode', 'productKey'))
  .refine((one) => !one.vatAmount === !one.amount, { path: ['amount'], error: 'goes together with vatAmount' });

function documentFields<const Status extends string>(type: 'invoice' | 'order', statuses: readonly Status[]) {
  return z
    .strictObject({
      /** The next one by default. Without one, a write whose answer is lost cannot be looked up. */
      number: key('salesinvoicenumber').optional(),
      date: date('salesinvoicedate'),
      eventDate: date('salesinvoiceeventdate').optional(),
      dueDate: date('salesinvoiceduedate').optional(),
      deliveryDate: date('salesinvoicedeliverydate').optional(),
      paymentReference: text('salesinvoicereferencenumber', 25).optional(),
      /** With VAT. Netvisor adds up the lines by default. */
      amount: cents('salesinvoiceamount').default(''),
      currency: pattern('salesinvoiceamount/@iso4217currencycode', /^[A-Z]{3}$/, 'must be like EUR').optional(),
      currencyRate: decimal('salesinvoiceamount/@currencyrate').optional(),
      type: choice('invoicetype', [type]).default(type),
      status: choice('salesinvoicestatus', statuses, { type: 'netvisor' }),
      textBefore: text('salesinvoicefreetextbeforelines', 500).optional(),
      textAfter: text('salesinvoicefreetextafterlines', 500).optional(),
      ourReference: text('salesinvoiceourreference', 200).optional(),
      yourReference: text('salesinvoiceyourreference', 200).optional(),
      privateComment: text('salesinvoiceprivatecomment', 500).optional(),
      customerKey: key('invoicingcustomeridentifier', { type: 'netvisor' }).optional(),
      customerCode: code('invoicingcustomeridentifier', { type: 'customer' }).optional(),
      paymentTermDays: integer('paymenttermnetdays').optional(),
      partialPayments: flag('expectpartialpayments').optional(),
      receivablesAccount: code('overridevouchersalesreceivablesaccountnumber').optional(),
      lines: list('invoicelines/invoiceline*/salesinvoiceproductline', line, 1),
    })
    .refine(...oneOf('customerCode', 'customerKey'))
    .refine(...oneOf('dueDate', 'paymentTermDays'));
}

// `unsent` is for Netvisor to send; `open` has been sent, and is booked at once.
const invoice = documentFields('invoice', ['unsent', 'open']);
const order = documentFields('order', ['undelivered', 'delivered']);

export const invoiceList: Listing<typeof filter, typeof row> = {
  resource: 'salesinvoicelist',
  payload: 'salesinvoicelist',
  record: 'salesinvoice',
  filter,
  row,
};
export const orderList: typeof invoiceList = { ...invoiceList, query: { listtype: 'preinvoice' } };

export const invoiceLookup: Lookup<typeof details> = {
  resource: 'getsalesinvoice',
  record: 'salesinvoice',
  parameter: 'netvisorkey',
  maxKeys: 500,
  query: { pdfimage: 'nopdf' },
  details,
};
export const orderLookup: typeof invoiceLookup = { ...invoiceLookup, resource: 'getorder' };

export const invoiceForm: Form<typeof invoice> = {
  resource: 'salesinvoice',
  query: { method: 'add' },
  fields: invoice,
  lookUp: (client, { number }, call) =>
    number ? listRecords(client, invoiceList, { number, ...call }).then(keysOf) : undefined,
};
export const orderForm: Form<typeof order> = {
  resource: 'salesinvoice',
  query: { method: 'add' },
  fields: order,
  lookUp: (client, { number }, call) =>
    number ? listRecords(client, orderList, { number, ...call }).then(keysOf) : undefined,
};

const creditMatch = z.strictObject({ creditNote: key('creditnotenetvisorkey'), invoice: key('invoicenetvisorkey') });
export const creditMatchForm: Form<typeof creditMatch> = { resource: 'matchcreditnote', fields: creditMatch };

export type SalesFilter = z.input<typeof filter>;
export type SalesRow = z.output<typeof row>;
export type SalesDocument = z.output<typeof details>;
export type SalesInvoiceInput = Omit<z.input<typeof invoice>, 'type'>;
export type SalesOrderInput = Omit<z.input<typeof order>, 'type'>;
