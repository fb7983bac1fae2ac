import {
  addAmounts,
  divideAmount,
  multiplyAmount,
  negateAmount,
  percentOfAmount,
  roundAmount,
  signOfAmount,
  subtractAmounts,
  sumAmounts,
} from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import { codeOf, type PartyRecord } from '../parties/register.js';
import { productOf, withoutVat } from '../products/products.js';
import { inserted } from '../protocol/envelope.js';
import { Failure, invalid } from '../protocol/failure.js';
import { Input } from '../protocol/input.js';
import { group } from '../protocol/notation.js';
import { editedRecord } from '../protocol/records.js';
import type { Call, Resource } from '../protocol/resource.js';
import { quoted, readDecimal, readInteger } from '../protocol/values.js';
import { dimensionsOf, namedAccount } from '../vouchers/generated.js';
import { checkVatRate } from '../vouchers/vat.js';
import { bookInvoice, invoiceByKey, openSum, settle } from './documents.js';
import { SALES_INVOICE } from './request-model.js';
import type { SalesDocument, SalesLine } from './types.js';

const TEXTS = ['referencenumber', 'freetextbeforelines', 'freetextafterlines', 'ourreference', 'yourreference'];

function readLine(line: Input, call: Call): SalesLine {
  const tax = {
    code: line.attribute('productvatpercentage', 'vatcode') ?? 'KOMY',
    rate: line.need('decimal', 'productvatpercentage'),
  };
  checkVatRate(tax.code, tax.rate, call.variants);
  const [price, quantity] = [
    line.need('decimal', 'productunitprice'),
    line.need('decimal', 'salesinvoiceproductlinequantity'),
  ];
  const share = subtractAmounts('100', line.decimal('salesinvoiceproductlinediscountpercentage') ?? '0');
  const priced = divideAmount(multiplyAmount(multiplyAmount(price, quantity), share), '100');
  const gross = line.attribute('productunitprice', 'type') === 'gross';
  const computed = gross ? subtractAmounts(priced, withoutVat(priced, tax.rate)) : percentOfAmount(priced, tax.rate);
  // The caller's own figures count only when it sends both.
  const [ownVat, ownSum] = [line.amount('salesinvoiceproductlinevatsum'), line.amount('salesinvoiceproductlinesum')];
  const [vat, sum] = ownVat && ownSum ? [ownVat, ownSum] : [computed, gross ? priced : addAmounts(priced, computed)];
  return {
    product: productOf(line, 'productidentifier', call),
    name: line.need('text', 'productname'),
    price,
    quantity,
    tax,
    vat: roundAmount(vat),
    sum: roundAmount(sum),
    text: line.text('salesinvoiceproductlinefreetext'),
    account: namedAccount(call, line.text('accountingaccountsuggestion')),
    dimensions: dimensionsOf(line, call),
  };
}

function readCustomer(input: Input, { company }: Call): PartyRecord {
  const text = input.need('text', 'invoicingcustomeridentifier');
  const byKey = input.attribute('invoicingcustomeridentifier', 'type') === 'netvisor';
  const found = company.customers.all().find((one) => (byKey ? String(one.key) : codeOf(one)) === text);
  return found ?? invalid(`Customer ${quoted(text)} was not found`);
}

function readDocument(input: Input, old: SalesDocument | undefined, call: Call): SalesDocument {
  const { salesDocuments, books } = call.company;
  const isOrder = input.choice('invoicetype', ['invoice', 'order', 'invoicedraft']) === 'order';
  const others = salesDocuments.filter((other) => other !== old && other.isOrder === isOrder);
  const number = input.integer('salesinvoicenumber') ?? others.reduce((n, other) => Math.max(n, other.number), 0) + 1;
  if (others.some((other) => other.number === number)) {
    throw new Failure(call.variants.repeatedInvoiceNumber, `Number ${number} is in use`);
  }
  const date = input.need('date', 'salesinvoicedate');
  const days = (): number => input.integer('paymenttermnetdays') ?? invalid('Give a due date or paymenttermnetdays');
  const rate = readDecimal('currencyrate', input.attribute('salesinvoiceamount', 'currencyrate') ?? '1', 12);
  if (signOfAmount(rate) <= 0) invalid('currencyrate must be above zero');
  const head = {
    key: old?.key ?? salesDocuments.length + 1,
    isOrder,
    number,
    date,
    dueDate: input.date('salesinvoiceduedate') ?? addDays(date, days()),
    customer: readCustomer(input, call),
    status: input.choice('salesinvoicestatus', isOrder ? ['undelivered', 'delivered'] : ['unsent', 'open']),
    currency: input.attribute('salesinvoiceamount', 'iso4217currencycode'),
    rate,
    texts: Object.fromEntries([...TEXTS, 'privatecomment'].map((name) => [name, input.text(`salesinvoice${name}`)])),
    partialPayments: input.flag('expectpartialpayments') ?? false,
    receivables: namedAccount(call, input.text('overridevouchersalesreceivablesaccountnumber')),
  };
  const given = input.section('invoicelines').all('invoiceline');
  const lines = given.flatMap((line) => line.all('salesinvoiceproductline')).map((line) => readLine(line, call));
  const sum = roundAmount(input.amount('salesinvoiceamount') ?? sumAmounts(lines.map((line) => line.sum)));
  const status = head.status ?? invalid('salesinvoicestatus is empty');
  return { ...head, status, sum, lines, paid: '0.00', modifiedAt: books.clock.now() };
}

/** An edit replaces the whole document. */
export const salesInvoice: Resource = {
  method: 'POST',
  answer(call) {
    const { salesDocuments, books } = call.company;
    const old = editedRecord(call, salesDocuments);
    if (old && old.paid !== '0.00') invalid('An invoice with payments cannot be edited');
    const document = readDocument(new Input(call.body(SALES_INVOICE)), old, call);
    if (document.status === 'open') bookInvoice(document, call);
    if (old?.voucher) books.replace({ ...old.voucher.entry.journal, status: 'void' });
    salesDocuments[document.key - 1] = document;
    return old ? undefined : inserted(document.key);
  },
};

export const updateSalesInvoiceStatus: Resource = {
  method: 'POST',
  answer(call) {
    const invoice = invoiceByKey(call, call.query.get('netvisorkey', readInteger));
    const status = call.query.choice('status', ['open', 'paid', 'rejected']) ?? invalid('Parameter status is missing');
    if (invoice.voucher === undefined && status !== 'rejected') bookInvoice(invoice, call);
    Object.assign(invoice, { status, modifiedAt: call.company.books.clock.now() });
    return undefined;
  },
};

export const matchCreditNote: Resource = {
  method: 'POST',
  answer(call) {
    const input = new Input(call.body(group('matchcreditnote', 'creditnotenetvisorkey invoicenetvisorkey')));
    const note = invoiceByKey(call, input.integer('creditnotenetvisorkey'));
    const invoice = invoiceByKey(call, input.integer('invoicenetvisorkey'));
    const [credit, owed] = [negateAmount(openSum(note)), openSum(invoice)];
    if (signOfAmount(credit) <= 0 || signOfAmount(owed) <= 0) invalid('Give an open credit note and an open invoice');
    const amount = signOfAmount(subtractAmounts(credit, owed)) < 0 ? credit : owed;
    settle(invoice, amount, call);
    settle(note, negateAmount(amount), call);
    return undefined;
  },
};
