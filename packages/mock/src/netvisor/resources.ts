import { accountList } from './company/account-list.js';
import { dimensionItem } from './company/dimension-item.js';
import { dimensionList } from './company/dimension-list.js';
import { periodList } from './company/period-list.js';
import { voucherTypeList } from './company/voucher-type-list.js';
import { customer, customerList, getCustomer } from './parties/customers.js';
import { getVendor, vendor } from './parties/vendors.js';
import * as payroll from './payroll/payroll.js';
import { getProduct, product, productList } from './products/products.js';
import type { Resource } from './protocol/resource.js';
import { purchaseInvoice } from './purchases/invoices.js';
import { getPurchaseOrder, purchaseOrder, purchaseOrderList } from './purchases/orders.js';
import { payment, paymentList } from './purchases/payments.js';
import { getPurchaseInvoice, purchaseInvoiceList } from './purchases/reading.js';
import { matchPayment, salesPayment, salesPaymentList } from './sales/payments.js';
import { getSalesDocument, salesInvoiceList } from './sales/reading.js';
import { matchCreditNote, salesInvoice, updateSalesInvoiceStatus } from './sales/writing.js';
import { accountBalance } from './vouchers/account-balance.js';
import { accounting } from './vouchers/accounting.js';
import { accountingLedger } from './vouchers/accounting-ledger.js';
import { accountingEdit, deletedVouchers, invalidateVouchers } from './vouchers/changing.js';

const NAMED: Readonly<Record<string, Resource>> = {
  accounting,
  accountingEdit,
  accountingLedger,
  accountBalance,
  invalidateVouchers,
  deletedVouchers,
  accountingPeriodList: periodList,
  accountList,
  dimensionList,
  dimensionItem,
  voucherTypeList,
  customer,
  customerList,
  getCustomer,
  vendor,
  getVendor,
  product,
  productList,
  getProduct,
  salesInvoice,
  salesInvoiceList,
  getSalesInvoice: getSalesDocument(false),
  getOrder: getSalesDocument(true),
  updateSalesInvoiceStatus,
  matchCreditNote,
  salesPayment,
  salesPaymentList,
  matchPayment,
  purchaseInvoice,
  purchaseInvoiceList,
  getPurchaseInvoice,
  purchaseOrder,
  purchaseOrderList,
  getPurchaseOrder,
  payment,
  paymentList,
  ...payroll,
};

/** By lower-case name, without `.nv`. */
export const RESOURCES: ReadonlyMap<string, Resource> = new Map(
  Object.entries(NAMED).map(([name, resource]) => [name.toLowerCase(), resource]),
);
