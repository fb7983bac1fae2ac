import { multiplyAmount, roundAmount, sumAmounts } from '@crossledger/core';
import { type Markup, tag } from '../../xml/write.js';
import { codeOf, type PartyRecord } from '../parties/register.js';
import { productOf } from '../products/products.js';
import { inserted } from '../protocol/envelope.js';
import { Failure, invalid } from '../protocol/failure.js';
import { Input } from '../protocol/input.js';
import { group } from '../protocol/notation.js';
import { ansiDate, byKeys, editedRecord, rangeTest, tags } from '../protocol/records.js';
import type { Call, Resource } from '../protocol/resource.js';
import { quoted, readInteger } from '../protocol/values.js';
import type { OrderLine, PurchaseOrder } from './types.js';

const STATUSES = ['proposal', 'approved', 'senttovendor', 'archived'];
const ORDER = group(
  'purchaseorder',
  'ordernumber? orderstatus orderdate@format? vendoridentifier@type=netvisor|code|organisationidentifier comment?',
  'ourreference? currencycode?@type?',
  group('purchaseorderpaymentterm?', 'netdays? discountdays? discountpercent?'),
  group(
    'purchaseorderlines?',
    group(
      'purchaseorderproductline*',
      'productcode@type=netvisor|customer vendorproductcode? orderedamount unitprice vatpercent',
    ),
  ),
);

function vendorOf(input: Input, { company }: Call): PartyRecord {
  const [text, type] = [input.need('text', 'vendoridentifier'), input.attribute('vendoridentifier', 'type')];
  const name = (one: PartyRecord): string | undefined =>
    type === 'netvisor' ? String(one.key) : type === 'code' ? codeOf(one) : one.party.registrationNumber;
  return company.vendors.all().find((one) => name(one) === text) ?? invalid(`Vendor ${quoted(text)} was not found`);
}

/** The lines of an edit are added to those that the order has. */
export const purchaseOrder: Resource = {
  method: 'POST',
  answer(call) {
    const { purchaseOrders: orders, books } = call.company;
    const old = editedRecord(call, orders);
    const input = new Input(call.body(ORDER));
    const next = orders.reduce((highest, order) => Math.max(highest, order.number), 0) + 1;
    const number = input.integer('ordernumber') ?? old?.number ?? next;
    if (orders.some((other) => other !== old && other.number === number)) {
      throw new Failure('DUPLICATE_DATA', `Order number ${number} is in use`);
    }
    const lines = input
      .section('purchaseorderlines')
      .all('purchaseorderproductline')
      .map((line): OrderLine => {
        const [quantity, price] = [line.need('decimal', 'orderedamount'), line.need('decimal', 'unitprice')];
        const [product, rate] = [productOf(line, 'productcode', call), line.need('decimal', 'vatpercent')];
        return { product, quantity, price, rate, sum: roundAmount(multiplyAmount(price, quantity)) };
      });
    const key = old?.key ?? orders.length + 1;
    orders[key - 1] = {
      key,
      number,
      status: input.choice('orderstatus', STATUSES) ?? invalid('orderstatus is empty'),
      date: input.need('date', 'orderdate'),
      vendor: vendorOf(input, call),
      comment: input.given('comment') ?? old?.comment,
      lines: [...(old?.lines ?? []), ...lines],
      modifiedAt: books.clock.now(),
    };
    return old ? undefined : inserted(key);
  },
};

function head({ key, number, date, status, vendor, lines }: PurchaseOrder, { formats }: Call): Markup[] {
  const Amount = formats.decimal(sumAmounts(lines.map(({ sum }) => sum)));
  return [
    ...tags({ NetvisorKey: key, OrderNumber: number }),
    ansiDate('OrderDate', date),
    ...tags({ OrderStatus: status, VendorName: vendor.party.name, Amount }),
  ];
}

export const purchaseOrderList: Resource = {
  method: 'GET',
  answer(call) {
    const { query } = call;
    const inRange = rangeTest(call, 'limitbegindate', 'limitenddate');
    const listed = call.company.purchaseOrders.filter(
      (one) =>
        inRange(one) &&
        one.status === (query.choice('limitorderstatus', STATUSES) ?? one.status) &&
        one.number >= (query.get('limitstartordernumber', readInteger) ?? 0) &&
        one.number <= (query.get('limitendordernumber', readInteger) ?? Infinity),
    );
    return tag(
      'PurchaseOrderList',
      listed.map((order) => tag('PurchaseOrder', head(order, call))),
    );
  },
};

function details(order: PurchaseOrder, call: Call): Markup[] {
  const lines = order.lines.map(({ product, quantity, price, rate, sum }) => {
    const [OrderedAmount, UnitPrice, VatPercent, LineSum] = [quantity, price, rate, sum].map((n) =>
      call.formats.decimal(n),
    );
    const names = { ProductCode: product.code, ProductName: product.name };
    return tag(
      'PurchaseOrderProductLine',
      tags({ ...names, OrderedAmount, DeliveredAmount: 0, UnitPrice, VatPercent, LineSum }),
    );
  });
  return [...head(order, call), tag('Comment', order.comment), tag('PurchaseOrderLines', lines)];
}

export const getPurchaseOrder: Resource = {
  method: 'GET',
  answer: (call) =>
    byKeys(call, {
      name: 'PurchaseOrder',
      parameters: ['netvisorkey', 'netvisorkeylist'],
      max: 500,
      records: call.company.purchaseOrders,
      content: (order) => details(order, call),
    }),
};
