import { type CalendarDate, negateAmount, signOfAmount, subtractAmounts } from '@crossledger/core';
import { tag } from '../../xml/write.js';
import { inserted } from '../protocol/envelope.js';
import { invalid } from '../protocol/failure.js';
import { Input } from '../protocol/input.js';
import { group } from '../protocol/notation.js';
import { rangeTest, tags } from '../protocol/records.js';
import type { Resource } from '../protocol/resource.js';
import { readInteger } from '../protocol/values.js';
import { type Booking, defaultAccount, generateVoucher } from '../vouchers/generated.js';
import type { PurchaseInvoice } from './types.js';

/** Pays all that is open, as a person would in Netvisor. No resource does this. */
export function payInvoice(invoice: PurchaseInvoice, date: CalendarDate, booking: Booking): void {
  const { purchasePayments, books } = booking.company;
  const sum = subtractAmounts(invoice.sum, invoice.paid);
  const lines = [
    { account: defaultAccount(booking, 'TradePayables'), amount: sum },
    { account: defaultAccount(booking, 'Bank'), amount: negateAmount(sum) },
  ];
  const voucher = generateVoucher(booking, { daybook: 'OS', date, description: invoice.vendor.party.name, lines });
  const modifiedAt = books.clock.now();
  purchasePayments.push({ key: purchasePayments.length + 1, date, sum, invoice, voucher, modifiedAt });
  Object.assign(invoice, { paid: invoice.sum, modifiedAt });
  invoice.voucher?.entry.settled.set(0, negateAmount(invoice.sum));
}

export const paymentList: Resource = {
  method: 'GET',
  answer(call) {
    const { query, formats } = call;
    const inRange = rangeTest(call, 'limitbegindate', 'limitenddate');
    const listed = call.company.purchasePayments.filter(
      (one) =>
        inRange(one) &&
        one.key > (query.get('limitabovenetvisorkey', readInteger) ?? 0) &&
        one.invoice.key === (query.get('limitinvoiceid', readInteger) ?? one.invoice.key) &&
        one.invoice.reference === (query.text('limitreference') ?? one.invoice.reference),
    );
    const rows = listed.map(({ key, date, sum, invoice, voucher }) =>
      tags({
        NetvisorKey: key,
        PayerName: invoice.vendor.party.name,
        Date: formats.date(date),
        HomeCurrencySum: formats.decimal(sum),
        ForeignCurrencySum: undefined,
        Reference: invoice.reference,
        InvoiceKey: invoice.key,
        InvoiceNumber: invoice.number,
        VoucherKey: voucher.entry.key,
        VoucherNumber: voucher.number,
      }),
    );
    return tag(
      'PaymentList',
      rows.map((row) => tag('Payment', row)),
    );
  },
};

const TRANSFER = group(
  'payment',
  'bankpaymentmessagetype bankpaymentmessage',
  group('recipient', 'organizationcode? name address? postcode? town? country?'),
  'sourcebankaccountnumber',
  group('destinationbankaccount', 'bankname bankbranch destinationbankaccountnumber'),
  'duedate@format? amount',
);

/** There is no rule against duplicates, and no list to look a transfer up in. */
export const payment: Resource = {
  method: 'POST',
  answer({ body, company }) {
    const input = new Input(body(TRANSFER));
    input.choice('bankpaymentmessagetype', ['FinnishReference', 'FreeText']);
    const recipient = input.section('recipient');
    const iban = input.section('destinationbankaccount').need('text', 'destinationbankaccountnumber');
    if (![iban, input.need('text', 'sourcebankaccountnumber')].every((one) => /^[A-Z]{2}\d\d\w{11,30}$/.test(one))) {
      invalid('A bank account must be an IBAN');
    }
    if (!iban.startsWith('FI') && !recipient.text('address')) invalid('A foreign account needs the address');
    const amount = input.need('amount', 'amount');
    if (signOfAmount(amount) <= 0) invalid('The amount must be above zero');
    const [dueDate, message] = [input.need('date', 'duedate'), input.need('text', 'bankpaymentmessage')];
    return inserted(
      company.bankTransfers.push({ recipient: recipient.need('text', 'name'), iban, dueDate, amount, message }),
    );
  },
};
