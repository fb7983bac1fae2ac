import { z } from 'zod';
import { amount, cents, choice, code, date, key, oneOf, text } from '../resources/fields.js';
import { type Listing, listRecords } from '../resources/reading.js';
import { type Form, keysOf } from '../resources/saving.js';

const filter = z
  .strictObject({
    from: date('begindate'),
    to: date('enddate'),
    /** `0` lists the payments that are matched to no invoice, and `1` the others. */
    matched: choice('limitlinkedpayments', ['0', '1']),
    type: choice('limitbytype', ['onlycreditloss', 'excludecreditloss']),
    invoiceKey: key('invoicenetvisorkey'),
    invoiceNumber: key('invoicenumber'),
    aboveKey: key('abovenetvisorkey'),
    changedSince: date('lastmodifiedstart'),
  })
  .partial();

const row = z.object({
  key: text('netvisorkey'),
  payer: text('name').optional(),
  date: date('date'),
  amount: amount('sum'),
  foreignAmount: amount('foreigncurrencyamount').optional(),
  paymentReference: text('referencenumber').optional(),
  invoiceNumber: text('invoicenumber').optional(),
  /** The id of its voucher. */
  journal: text('voucherid').optional(),
  bankStatus: text('bankstatus').optional(),
});

const fields = z
  .strictObject({
    amount: cents('sum'),
    currency: code('sum/@currency').default('EUR'),
    date: date('paymentdate', {}),
    invoiceKey: key('targetidentifier', { type: 'netvisor', targettype: 'invoice' }).optional(),
    invoiceNumber: key('targetidentifier', { type: 'invoicenumber', targettype: 'invoice' }).optional(),
    paymentReference: code('targetidentifier', { type: 'reference', targettype: 'invoice' }).optional(),
    payer: text('sourcename', 250),
    /** The name of a payment method in Netvisor, or else the company's `bankAccount`. */
    method: code('paymentmethod', { type: 'alternative' }).optional(),
    bankAccount: code('paymentmethod', { type: 'bankaccount' }).optional(),
    account: code('paymentmethod/@overrideaccountingaccountnumber').optional(),
    receivablesAccount: code('paymentmethod/@overridesalesreceivableaccountnumber').optional(),
  })
  .refine(...oneOf('invoiceKey', 'invoiceNumber', 'paymentReference'))
  .refine(...oneOf('method', 'bankAccount'));

export const salesPaymentList: Listing<typeof filter, typeof row> = {
  resource: 'salespaymentlist',
  payload: 'salespaymentlist',
  record: 'salespayment',
  filter,
  row,
};

export const salesPaymentForm: Form<typeof fields> = {
  resource: 'salespayment',
  fields,
  async lookUp(client, { date, amount, payer }, call) {
    const payments = await listRecords(client, salesPaymentList, { from: date, to: date, ...call });
    return keysOf(
      payments.filter((one) => [one.amount, one.foreignAmount].includes(amount) && one.payer === payer.trim()),
    );
  },
};

export type SalesPaymentFilter = z.input<typeof filter>;
export type SalesPayment = z.output<typeof row>;
export type SalesPaymentInput = z.input<typeof fields>;
