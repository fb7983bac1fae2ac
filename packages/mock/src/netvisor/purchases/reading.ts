import { subtractAmounts } from '@crossledger/core';
import { type Markup, tag } from '../../xml/write.js';
import { accountsByNumber } from '../company/accounts.js';
import { codeOf } from '../parties/register.js';
import { ansiDate, byKeys, rangeTest, tags } from '../protocol/records.js';
import type { Call, Resource } from '../protocol/resource.js';
import type { PurchaseInvoice, PurchaseLine } from './types.js';

export const purchaseInvoiceList: Resource = {
  method: 'GET',
  answer(call) {
    const { query, formats } = call;
    const inRange = rangeTest(call, 'begininvoicedate', 'endinvoicedate');
    const payment = query.choice('paymentstatus', ['unpaid', 'paid']);
    const approval = query.choice('invoicestatus', ['open', 'approved', 'accepted']);
    const listed = call.company.purchaseInvoices.filter(
      (one) =>
        inRange(one) &&
        one.number === (query.text('invoicenumber') ?? one.number) &&
        one.approval === (approval ?? one.approval) &&
        (payment === undefined || (payment === 'paid') === (one.paid === one.sum)),
    );
    const rows = listed.map(({ key, number, date, vendor, sum, paid }) =>
      tag('PurchaseInvoice', [
        ...tags({ NetvisorKey: key, InvoiceNumber: number }),
        ansiDate('InvoiceDate', date),
        ...tags({
          Vendor: vendor.party.name,
          VendorOrganizationIdentifier: vendor.party.registrationNumber,
          Sum: formats.decimal(sum),
          Payments: formats.decimal(paid),
          OpenSum: formats.decimal(subtractAmounts(sum, paid)),
        }),
      ]),
    );
    return tag('PurchaseInvoiceList', rows);
  },
};

function dimensionsMarkup(lines: readonly PurchaseLine[], { company }: Call): Markup {
  const values = lines.flatMap(({ dimensions }) => dimensions);
  const pairs = values.map((one) => ({
    DimensionName: one.type,
    DimensionDetailName: company.dimensions.itemName(one),
  }));
  return tag(
    'PurchaseInvoiceLineDimensions',
    pairs.map((pair) => tag('Dimension', tags(pair))),
  );
}

function linesMarkup({ lines }: PurchaseInvoice, call: Call): Markup {
  const { company, formats, query } = call;
  const inside = query.choice('version', ['1', '2']) === '2';
  const accounts = accountsByNumber(company.books.masterData.accounts);
  const rows = lines.map((line) =>
    tag('PurchaseInvoiceLine', [
      ...tags({
        LineSum: formats.decimal(line.gross),
        LineNetSum: formats.decimal(line.net),
        UnitPrice: formats.decimal(line.price),
        VatPercent: formats.decimal(line.rate),
        VatCode: 'KOOS',
        Description: line.description,
        DeliveredAmount: formats.decimal(line.quantity),
        ProductCode: line.product,
        ProductName: line.name,
        AccountingSuggestionBookkeepingAccount: line.account && `${line.account} ${accounts.get(line.account)?.name}`,
      }),
      inside ? dimensionsMarkup([line], call) : undefined,
    ]),
  );
  return tag('InvoiceLines', [...rows, inside ? undefined : dimensionsMarkup(lines, call)]);
}

function details(invoice: PurchaseInvoice, call: Call): Markup[] {
  const { formats } = call;
  const { vendor, voucher } = invoice;
  return [
    ...tags({ PurchaseInvoiceNetvisorKey: invoice.key, PurchaseInvoiceNumber: invoice.number }),
    ansiDate('PurchaseInvoiceDate', invoice.date),
    ansiDate('PurchaseInvoiceDueDate', invoice.dueDate),
    ...tags({
      PurchaseInvoiceReferencenumber: invoice.reference,
      PurchaseInvoiceAmount: formats.decimal(invoice.sum),
      PurchaseInvoicePaidAmount: formats.decimal(invoice.paid),
      InvoiceStatus: invoice.paid === invoice.sum ? 'Maksettu' : 'Avoin',
      ApprovalStatus: invoice.approval,
      PurchaseInvoiceDescription: invoice.comment,
      VendorNetvisorKey: vendor.key,
      VendorCode: codeOf(vendor),
      VendorName: vendor.party.name,
      VoucherID: voucher?.entry.key,
      IsAccounted: formats.flag(voucher !== undefined, 'True/False'),
    }),
    linesMarkup(invoice, call),
  ];
}

export const getPurchaseInvoice: Resource = {
  method: 'GET',
  answer: (call) =>
    byKeys(call, {
      name: 'PurchaseInvoice',
      parameters: ['netvisorkey', 'netvisorkeylist'],
      max: 500,
      records: call.company.purchaseInvoices,
      content: (invoice) => details(invoice, call),
    }),
};
