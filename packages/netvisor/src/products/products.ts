import { z } from 'zod';
import { amount, choice, code, date, decimal, flag, text } from '../resources/fields.js';
import { type Listing, type Lookup, listRecords } from '../resources/reading.js';
import { type Form, keysOf } from '../resources/saving.js';

const BASE = 'productbaseinformation';
const BOOKKEEPING = 'productbookkeepingdetails';

const filter = z.strictObject({ keyword: text('keyword'), changedSince: date('changedsince') }).partial();

const row = z.object({
  key: text('netvisorkey'),
  code: text('productcode').optional(),
  name: text('name').optional(),
  unitPrice: amount('unitprice').optional(),
  grossUnitPrice: amount('unitgrossprice').optional(),
  group: text('productgroupdescription').optional(),
});

const details = z
  .object({
    key: text(`${BASE}/netvisorkey`),
    code: text(`${BASE}/productcode`),
    group: text(`${BASE}/productgroup`),
    name: text(`${BASE}/name`),
    description: text(`${BASE}/description`),
    unitPrice: amount(`${BASE}/unitprice`),
    /** As Netvisor spells it: a price with VAT reads `gross` or `brutto`. */
    priceType: text(`${BASE}/unitprice/@type`),
    unit: text(`${BASE}/unit`),
    purchasePrice: amount(`${BASE}/purchaseprice`),
    active: flag(`${BASE}/isactive`),
    sold: flag(`${BASE}/issalesproduct`),
    vatRate: decimal(`${BOOKKEEPING}/defaultvatpercent`),
    account: text(`${BOOKKEEPING}/defaultdomesticaccountnumber`),
    inStock: decimal('productinventorydetails/inventoryamount'),
    stockValue: amount('productinventorydetails/inventoryvalue'),
  })
  .partial();

const fields = z
  .strictObject({
    /** Without one, a write whose answer is lost cannot be looked up. */
    code: code(`${BASE}/productcode`).optional(),
    group: text(`${BASE}/productgroup`, 200),
    name: text(`${BASE}/name`, 200),
    description: text(`${BASE}/description`, 500).optional(),
    unitPrice: amount(`${BASE}/unitprice`),
    priceType: choice(`${BASE}/unitprice/@type`, ['net', 'gross']).default('net'),
    unit: text(`${BASE}/unit`, 50).optional(),
    purchasePrice: amount(`${BASE}/purchaseprice`).optional(),
    active: flag(`${BASE}/isactive`).default(true),
    sold: flag(`${BASE}/issalesproduct`).default(true),
    // Written with "age" at its end, and read without.
    vatRate: decimal(`${BOOKKEEPING}/defaultvatpercentage`).optional(),
    account: code(`${BOOKKEEPING}/defaultdomesticaccountnumber`).optional(),
  })
  .refine(({ account, vatRate }) => !account || vatRate, { path: ['vatRate'], error: 'is needed beside account' });

/** Deleted products are listed too. */
export const productList: Listing<typeof filter, typeof row> = {
  resource: 'productlist',
  payload: 'productlist',
  record: 'product',
  filter,
  row,
};

export const productLookup: Lookup<typeof details> = {
  resource: 'getproduct',
  record: 'product',
  parameter: 'id',
  maxKeys: 400,
  details,
};

export const productForm: Form<typeof fields> = {
  resource: 'product',
  query: { method: 'add' },
  fields,
  lookUp: (client, { code }, call) =>
    code
      ? listRecords(client, productList, call).then((all) => keysOf(all.filter((one) => one.code === code)))
      : undefined,
};

export type ProductFilter = z.input<typeof filter>;
export type ProductRow = z.output<typeof row>;
export type Product = z.output<typeof details>;
export type ProductInput = z.input<typeof fields>;
