import { z } from 'zod';
import { amount, cents, choice, code, date, key, pattern, text } from '../resources/fields.js';
import type { Listing } from '../resources/reading.js';
import type { Form } from '../resources/saving.js';

const filter = z
  .strictObject({
    from: date('limitbegindate'),
    to: date('limitenddate'),
    paymentReference: code('limitreference'),
    invoiceKey: key('limitinvoiceid'),
    aboveKey: key('limitabovenetvisorkey'),
  })
  .partial();

const row = z.object({
  key: text('netvisorkey'),
  name: text('payername').optional(),
  date: date('date'),
  amount: amount('homecurrencysum'),
  foreignAmount: amount('foreigncurrencysum').optional(),
  paymentReference: text('reference').optional(),
  invoiceKey: text('invoicekey').optional(),
  invoiceNumber: text('invoicenumber').optional(),
  /** The id of its voucher. */
  journal: text('voucherkey').optional(),
});

export const purchasePaymentList: Listing<typeof filter, typeof row> = {
  resource: 'paymentlist',
  payload: 'paymentlist',
  record: 'payment',
  filter,
  row,
};

const IBAN = /^[A-Z]{2}\d\d[A-Z0-9]{11,30}$/;

function passesCheckDigits(iban: string): boolean {
  const digits = (iban.slice(4) + iban.slice(0, 4)).replace(/[A-Z]/g, (letter) => String(letter.charCodeAt(0) - 55));
  return !IBAN.test(iban) || BigInt(digits) % 97n === 1n;
}

const transfer = z
  .strictObject({
    messageType: choice('bankpaymentmessagetype', ['FinnishReference', 'FreeText']),
    message: text('bankpaymentmessage', 140),
    businessId: code('recipient/organizationcode').optional(),
    recipient: text('recipient/name', 140),
    address: text('recipient/address', 80).optional(),
    postcode: code('recipient/postcode').optional(),
    city: text('recipient/town', 80).optional(),
    country: pattern('recipient/country', /^[A-Z]{2}$/, 'must be like FI').optional(),
    fromIban: pattern('sourcebankaccountnumber', IBAN, 'must be an IBAN without spaces'),
    bankName: text('destinationbankaccount/bankname', 140),
    bic: pattern('destinationbankaccount/bankbranch', /^[A-Z]{6}[A-Z0-9]{2}([A-Z0-9]{3})?$/, 'must be a BIC'),
    toIban: pattern('destinationbankaccount/destinationbankaccountnumber', IBAN, 'must be an IBAN without spaces'),
    dueDate: date('duedate', {}),
    /** In euros. */
    amount: cents('amount'),
  })
  .refine(({ toIban }) => passesCheckDigits(toIban), { path: ['toIban'], error: 'has wrong check digits' })
  .refine(({ toIban, address }) => toIban.startsWith('FI') || address, {
    path: ['address'],
    error: 'is needed for a foreign account',
  })
  .refine(({ amount }) => !/^-|^0\.00$/.test(amount), { path: ['amount'], error: 'must be above zero' });

/** No list shows a transfer dependably, so it has no look-up and is never sent twice. */
export const transferForm: Form<typeof transfer> = { resource: 'payment', fields: transfer };

export type PurchasePaymentFilter = z.input<typeof filter>;
export type PurchasePayment = z.output<typeof row>;
export type BankTransferInput = z.input<typeof transfer>;
