import type { Books } from '../../ledger/books.js';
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
}

const companies = new WeakMap<Books, Company>();

/** Services over the same books share one company, so they agree on keys and numbers. */
export function companyOf(books: Books): Company {
  let company = companies.get(books);
  if (company === undefined) {
    const voucherTypes = new VoucherTypes(books.masterData.daybooks);
    const vouchers = new VoucherRegister(books, voucherTypes);
    company = { books, voucherTypes, vouchers, dimensions: new DimensionRegister(books), accountDimensions: [] };
    companies.set(books, company);
  }
  return company;
}
