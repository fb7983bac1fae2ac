import { type Markup, tag } from '../../xml/write.js';
import { codeOf } from '../parties/register.js';
import { finnishTime } from '../protocol/local-time.js';
import { ansiDate, byKeys, rangeTest, tags } from '../protocol/records.js';
import type { Call, Resource } from '../protocol/resource.js';
import { readInteger } from '../protocol/values.js';
import { homeSum, openSum } from './documents.js';
import type { SalesDocument, SalesLine } from './types.js';

const STATUSES = ['open', 'overdue', 'paid', 'unsent', 'creditloss', 'rejected'];

function isOverdue({ status, dueDate }: SalesDocument, { company }: Call): boolean {
  return status === 'open' && dueDate < finnishTime(company.books.clock.now()).slice(0, 10);
}

function row(document: SalesDocument, call: Call): Markup {
  const { formats, query, variants } = call;
  const { key, customer, texts } = document;
  const newer = variants.salesListShape === 'newer';
  const withComment = newer && ['1', '3'].includes(query.choice('replyoption', ['1', '2', '3']) ?? '');
  return tag('SalesInvoice', [
    ...tags({ NetvisorKey: key, InvoiceNumber: document.number }),
    ansiDate('Invoicedate', document.date),
    tag('InvoiceStatus', document.status, { substatus: isOverdue(document, call) ? 'overdue' : undefined }),
    ...tags({
      CustomerCode: codeOf(customer),
      CustomerName: customer.party.name,
      ReferenceNumber: texts.referencenumber,
      InvoiceSum: formats.decimal(homeSum(document, document.sum)),
      OpenSum: formats.decimal(openSum(document)),
      Uri: `/getsalesinvoice.nv?netvisorkey=${key}`,
    }),
    ...(newer ? [ansiDate('InvoiceDueDate', document.dueDate), tag('CustomerNetvisorKey', customer.key)] : []),
    withComment ? tag('AdditionalInformation', tags({ PrivateComment: texts.privatecomment })) : undefined,
  ]);
}

export const salesInvoiceList: Resource = {
  method: 'GET',
  answer(call) {
    const { query } = call;
    const orders = query.choice('listtype', ['preinvoice']) !== undefined;
    const inRange = rangeTest(call, 'begininvoicedate', 'endinvoicedate');
    const status = orders ? undefined : query.choice('invoicestatus', STATUSES);
    const number = (name: string): number | undefined => query.get(name, readInteger);
    const listed = call.company.salesDocuments.filter(
      (one) =>
        one.isOrder === orders &&
        inRange(one) &&
        one.key > (number('invoicesabovenetvisorkey') ?? 0) &&
        one.number === (number('invoicenumber') ?? one.number) &&
        one.customer.key === (number('customernetvisorkey') ?? one.customer.key) &&
        codeOf(one.customer) === (query.text('customercode') ?? codeOf(one.customer)) &&
        (status === 'overdue' ? isOverdue(one, call) : one.status === (status ?? one.status)),
    );
    return tag(
      'SalesInvoiceList',
      listed.map((one) => row(one, call)),
    );
  },
};

function lineMarkup(line: SalesLine, { company, formats }: Call): Markup {
  const dimensions = line.dimensions.map((value) =>
    tag('Dimension', tags({ DimensionName: value.type, DimensionItem: company.dimensions.itemName(value) })),
  );
  return tag('SalesInvoiceProductLine', [
    tag('productidentifier', line.product.code, { type: 'customer' }),
    ...tags({ ProductName: line.name, ProductUnitPrice: formats.decimal(line.price) }),
    tag('ProductVatPercentage', formats.decimal(line.tax.rate), { vatcode: line.tax.code }),
    ...tags({
      SalesInvoiceProductLineQuantity: formats.decimal(line.quantity),
      SalesInvoiceProductLineFreeText: line.text,
      SalesInvoiceProductLineVatSum: formats.decimal(line.vat),
      SalesInvoiceProductLineSum: formats.decimal(line.sum),
      AccountingAccountSuggestionAccountNumber: line.account,
    }),
    ...dimensions,
  ]);
}

function details(document: SalesDocument, call: Call): (Markup | undefined)[] {
  const { formats } = call;
  const { customer, texts, currency, voucher, status } = document;
  return [
    ...tags({ SalesInvoiceNetvisorKey: document.key, SalesInvoiceNumber: document.number }),
    ansiDate('SalesInvoiceDate', document.date),
    ansiDate('SalesInvoiceDueDate', document.dueDate),
    tag('SalesInvoiceReferencenumber', texts.referencenumber),
    tag('SalesInvoiceAmount', formats.decimal(homeSum(document, document.sum)), {
      iso4217currencycode: currency,
      currencyrate: currency && formats.decimal(document.rate),
    }),
    currency ? tag('ForeignCurrencyAmount', formats.decimal(document.sum)) : undefined,
    tag(
      'InvoiceStatus',
      status.replace(/^./, (first) => first.toUpperCase()),
      { status },
    ),
    ...tags({
      SalesInvoiceFreeTextBeforeLines: texts.freetextbeforelines,
      SalesInvoiceFreeTextAfterLines: texts.freetextafterlines,
      SalesInvoiceOurReference: texts.ourreference,
      SalesInvoiceYourReference: texts.yourreference,
      SalesInvoicePrivateComment: texts.privatecomment,
      InvoicingCustomerCode: codeOf(customer),
      InvoicingCustomerName: customer.party.name,
      InvoicingCustomerNetvisorKey: customer.key,
    }),
    voucher && tag('InvoiceVoucher', voucher.number, { netvisorkey: voucher.entry.key }),
    // Unlike a request, the answer has one InvoiceLine around all the lines.
    tag('InvoiceLines', [
      tag(
        'InvoiceLine',
        document.lines.map((line) => lineMarkup(line, call)),
      ),
    ]),
  ];
}

export function getSalesDocument(orders: boolean): Resource {
  return {
    method: 'GET',
    answer: (call) =>
      byKeys(call, {
        name: 'SalesInvoice',
        parameters: ['netvisorkey', 'netvisorkeylist'],
        max: 500,
        records: call.company.salesDocuments.filter(({ isOrder }) => isOrder === orders),
        content: (document) => details(document, call),
      }),
  };
}
