import { type Amount, compareAmounts, negateAmount } from '@crossledger/core';
import { tag } from '../../xml/write.js';
import { inserted } from '../protocol/envelope.js';
import { invalid } from '../protocol/failure.js';
import { Input } from '../protocol/input.js';
import { group } from '../protocol/notation.js';
import { rangeTest, tags } from '../protocol/records.js';
import type { Call, Resource } from '../protocol/resource.js';
import { readInteger } from '../protocol/values.js';
import { defaultAccount, generateVoucher, namedAccount } from '../vouchers/generated.js';
import { invoiceByKey, openSum, settle } from './documents.js';
import { VOUCHER_LINES } from './request-model.js';
import type { SalesDocument, SalesPayment } from './types.js';

const PAYMENT = group(
  'salespayment',
  'sum@currency? paymentdate targetidentifier@type=netvisor|invoicenumber|reference@targettype?=invoice|order sourcename',
  'paymentmethod@type=alternative|bankaccount@overrideaccountingaccountnumber?@overridesalesreceivableaccountnumber?',
  group('salespaymentvoucherlines*', VOUCHER_LINES),
);

/** A payment stays unmatched when its invoice is missing or paid, or does not allow a part payment. */
function targetOf(input: Input, sum: Amount, { company }: Call): SalesDocument | undefined {
  const target = input.need('text', 'targetidentifier');
  const type = input.attribute('targetidentifier', 'type');
  const invoice = company.salesDocuments.find(({ key, number, texts, status }) => {
    const name = type === 'reference' ? texts.referencenumber : String(type === 'netvisor' ? key : number);
    return name === target && status === 'open';
  });
  return invoice && (invoice.partialPayments || compareAmounts(sum, openSum(invoice)) === 0) ? invoice : undefined;
}

function match(payment: SalesPayment, invoice: SalesDocument, call: Call): void {
  Object.assign(payment, { invoice, modifiedAt: call.company.books.clock.now() });
  settle(invoice, payment.sum, call);
}

export const salesPayment: Resource = {
  method: 'POST',
  answer(call) {
    const { salesPayments, books } = call.company;
    const input = new Input(call.body(PAYMENT));
    const [sum, date, name] = [
      input.need('amount', 'sum'),
      input.need('date', 'paymentdate'),
      input.need('text', 'sourcename'),
    ];
    const invoice = targetOf(input, sum, call);
    const account = (attribute: string): string | undefined =>
      namedAccount(call, input.attribute('paymentmethod', attribute));
    const receivables = account('overridesalesreceivableaccountnumber') ?? invoice?.receivables;
    const lines = [
      { account: account('overrideaccountingaccountnumber') ?? defaultAccount(call, 'Bank'), amount: sum },
      { account: receivables ?? defaultAccount(call, 'SalesReceivables'), amount: negateAmount(sum) },
    ];
    const payment = {
      key: salesPayments.length + 1,
      name,
      date,
      sum,
      reference:
        input.attribute('targetidentifier', 'type') === 'reference' ? input.text('targetidentifier') : undefined,
      voucher: generateVoucher(call, { daybook: 'MS', date, description: name, lines }),
      modifiedAt: books.clock.now(),
    };
    salesPayments.push(payment);
    if (invoice) match(payment, invoice, call);
    return inserted(payment.key);
  },
};

export const matchPayment: Resource = {
  method: 'POST',
  answer(call) {
    const input = new Input(call.body(group('matchpayment', 'handlingtype paymentnetvisorkey invoicenetvisorkey')));
    const payment = call.company.salesPayments.find(({ key }) => key === input.integer('paymentnetvisorkey'));
    if (payment === undefined || payment.invoice) invalid('The payment was not found, or is matched already');
    match(payment, invoiceByKey(call, input.integer('invoicenetvisorkey')), call);
    return undefined;
  },
};

export const salesPaymentList: Resource = {
  method: 'GET',
  answer(call) {
    const { query, formats } = call;
    const inRange = rangeTest(call, 'begindate', 'enddate');
    const linked = query.choice('limitlinkedpayments', ['0', '1']);
    const number = (name: string): number | undefined => query.get(name, readInteger);
    const listed = call.company.salesPayments.filter(
      (one) =>
        inRange(one) &&
        one.key > (number('abovenetvisorkey') ?? 0) &&
        one.name.includes(query.text('searchbyname') ?? '') &&
        query.choice('limitbytype', ['onlycreditloss', 'excludecreditloss']) !== 'onlycreditloss' &&
        (linked === undefined || (linked === '1') === Boolean(one.invoice)) &&
        one.invoice?.key === (number('invoicenetvisorkey') ?? one.invoice?.key) &&
        one.invoice?.number === (number('invoicenumber') ?? one.invoice?.number),
    );
    const rows = listed.map(({ key, name, date, sum, reference, invoice, voucher }) =>
      tags({
        NetvisorKey: key,
        Name: name,
        Date: formats.date(date),
        Sum: formats.decimal(sum),
        ReferenceNumber: reference,
        ForeignCurrencyAmount: undefined,
        InvoiceNumber: invoice?.number,
        VoucherID: voucher.entry.key,
        BankStatus: invoice ? 'OK' : 'FAILED',
      }),
    );
    return tag(
      'SalesPaymentList',
      rows.map((row) => tag('SalesPayment', row)),
    );
  },
};
