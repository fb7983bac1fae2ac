import { z } from 'zod';
import { amount, choice, code, date, decimal, integer, key, list, oneOf, pattern, text } from '../resources/fields.js';
import { type Listing, type Lookup, listRecords } from '../resources/reading.js';
import { type Form, keysOf } from '../resources/saving.js';

const STATUSES = ['proposal', 'approved', 'senttovendor', 'archived'] as const;

const filter = z
  .strictObject({
    from: date('limitbegindate'),
    to: date('limitenddate'),
    status: choice('limitorderstatus', STATUSES),
    fromNumber: key('limitstartordernumber'),
    toNumber: key('limitendordernumber'),
    changedSince: date('lastmodifiedstart'),
  })
  .partial();

const row = z.object({
  key: text('netvisorkey'),
  number: text('ordernumber').optional(),
  date: date('orderdate').optional(),
  status: text('orderstatus').optional(),
  vendorName: text('vendorname').optional(),
  amount: amount('amount').optional(),
});

const lineDetails = z
  .object({
    productCode: text('productcode'),
    name: text('productname'),
    quantity: decimal('orderedamount'),
    delivered: decimal('deliveredamount'),
    unitPrice: amount('unitprice'),
    vatRate: decimal('vatpercent'),
    amount: amount('linesum'),
  })
  .partial();

const details = row.partial().extend({
  comment: text('comment').optional(),
  lines: list('purchaseorderlines/purchaseorderproductline*', lineDetails),
});

const line = z
  .strictObject({
    productKey: key('productcode', { type: 'netvisor' }).optional(),
    productCode: code('productcode', { type: 'customer' }).optional(),
    vendorProductCode: code('vendorproductcode').optional(),
    quantity: decimal('orderedamount'),
    unitPrice: amount('unitprice'),
    vatRate: decimal('vatpercent'),
  })
  .refine(...oneOf('productCode', 'productKey'));

const fields = z
  .strictObject({
    /** The next one by default. Without one, a write whose answer is lost cannot be looked up. */
    number: key('ordernumber').optional(),
    status: choice('orderstatus', STATUSES),
    date: date('orderdate'),
    vendorKey: key('vendoridentifier', { type: 'netvisor' }).optional(),
    vendorCode: code('vendoridentifier', { type: 'code' }).optional(),
    comment: text('comment', 500).optional(),
    ourReference: text('ourreference', 200).optional(),
    currency: pattern('currencycode', /^[A-Z]{3}$/, 'must be like EUR', { type: 'ISO-4217' }).optional(),
    paymentTermDays: integer('purchaseorderpaymentterm/netdays').optional(),
    lines: list('purchaseorderlines/purchaseorderproductline*', line).optional(),
  })
  .refine(...oneOf('vendorCode', 'vendorKey'));

export const purchaseOrderList: Listing<typeof filter, typeof row> = {
  resource: 'purchaseorderlist',
  payload: 'purchaseorderlist',
  record: 'purchaseorder',
  filter,
  row,
};

export const purchaseOrderLookup: Lookup<typeof details> = {
  resource: 'getpurchaseorder',
  record: 'purchaseorder',
  parameter: 'netvisorkey',
  maxKeys: 100,
  details,
};

export const purchaseOrderForm: Form<typeof fields> = {
  resource: 'purchaseorder',
  query: { method: 'add' },
  fields,
  lookUp: (client, { number }, call) =>
    number
      ? listRecords(client, purchaseOrderList, { fromNumber: number, toNumber: number, ...call }).then(keysOf)
      : undefined,
};

export type PurchaseOrderFilter = z.input<typeof filter>;
export type PurchaseOrderRow = z.output<typeof row>;
export type PurchaseOrder = z.output<typeof details>;
export type PurchaseOrderInput = z.input<typeof fields>;
