import type { Books } from '../../ledger/books.js';
import { PartyRegister } from '../parties/register.js';
import type { PayrollRecord } from '../payroll/types.js';
import type { Product } from '../products/types.js';
import type { BankTransfer, PurchaseInvoice, PurchaseOrder, PurchasePayment } from '../purchases/types.js';
import type { SalesDocument, SalesPayment } from '../sales/types.js';
import { VoucherRegister } from '../vouchers/register.js';
import { DimensionRegister } from './dimensions.js';
import { VoucherTypes } from './voucher-types.js';

/** The books as a Netvisor company: the neutral storage, and registers for what only Netvisor has. */
export interface Company {
  readonly books: Books;
  readonly voucherTypes: VoucherTypes;
  readonly vouchers: VoucherRegister;
  readonly dimensions: DimensionRegister;
  /** The names of per-account tracking objects. A name's key is its position, from 1. */
  readonly accountDimensions: string[];
  readonly customers: PartyRegister;
  readonly vendors: PartyRegister;
  readonly products: Product[];
  readonly salesDocuments: SalesDocument[];
  readonly salesPayments: SalesPayment[];
  readonly purchaseInvoices: PurchaseInvoice[];
  readonly purchaseOrders: PurchaseOrder[];
  readonly purchasePayments: PurchasePayment[];
  readonly bankTransfers: BankTransfer[];
  readonly payroll: PayrollRecord[];
  /** By employee and salary type. */
  readonly salaryParameters: Map<number, ReadonlyMap<number, string | undefined>>;
}

// Every line of a sales invoice needs a product, so the company starts with one.
const SAMPLE_PRODUCT = {
  key: 1,
  code: 'GENERAL',
  group: 'Sales',
  name: 'General',
  price: '0',
  active: true,
  sold: true,
};

const companies = new WeakMap<Books, Company>();

/** Services over the same books share one company, so they agree on keys and numbers. */
export function companyOf(books: Books): Company {
  let company = companies.get(books);
  if (company === undefined) {
    const voucherTypes = new VoucherTypes(books.masterData.daybooks);
    const vouchers = new VoucherRegister(books, voucherTypes);
    company = {
      books,
      voucherTypes,
      vouchers,
      dimensions: new DimensionRegister(books),
      accountDimensions: [],
      customers: new PartyRegister(books, 'customer'),
      vendors: new PartyRegister(books, 'supplier'),
      products: [{ ...SAMPLE_PRODUCT, modifiedAt: books.clock.now() }],
      salesDocuments: [],
      salesPayments: [],
      purchaseInvoices: [],
      purchaseOrders: [],
      purchasePayments: [],
      bankTransfers: [],
      payroll: [],
      salaryParameters: new Map(),
    };
    companies.set(books, company);
  }
  return company;
}
