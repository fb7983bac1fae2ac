import type { CallOptions, Journal, JournalDraft, JournalFilter, Warning, WritableLedger } from '@crossledger/core';
import type { XmlElement } from '@crossledger/wire';
import type { PayrollEntriesInput, PayslipInput, SalaryParameter, WorkdayInput } from './payroll/payroll.js';
import type { Product, ProductFilter, ProductInput, ProductRow } from './products/products.js';
import type { PurchaseFilter, PurchaseInvoice, PurchaseInvoiceInput, PurchaseRow } from './purchases/invoices.js';
import type { PurchaseOrder, PurchaseOrderFilter, PurchaseOrderInput, PurchaseOrderRow } from './purchases/orders.js';
import type { BankTransferInput, PurchasePayment, PurchasePaymentFilter } from './purchases/payments.js';
import type { RawCall } from './resources/raw.js';
import type { SalesDocument, SalesFilter, SalesInvoiceInput, SalesOrderInput, SalesRow } from './sales/invoices.js';
import type { SalesPayment, SalesPaymentFilter, SalesPaymentInput } from './sales/payments.js';

/** One of Netvisor's registers. A key is a NetvisorKey, as text. */
export interface Register<Filter, Row, Details, Input> {
  list(filter?: Filter & CallOptions): Promise<Row[]>;
  /** Throws `not-found` unless every key has a record. */
  get(keys: readonly string[], options?: CallOptions): Promise<Details[]>;
  /** Gives the new key. Throws `outcome-unknown` when the answer was lost and no look-up could settle it. */
  add(record: Input, options?: CallOptions): Promise<string>;
  edit(key: string, record: Input, options?: CallOptions): Promise<void>;
}

/** What only Netvisor has. */
export interface NetvisorResources {
  /** Credit notes too. An edit replaces the whole invoice. */
  readonly salesInvoices: Register<SalesFilter, SalesRow, SalesDocument, SalesInvoiceInput> & {
    /** An invoice gets its voucher when it leaves `unsent`. */
    setStatus(key: string, status: 'open' | 'paid' | 'rejected', options?: CallOptions): Promise<void>;
    matchCreditNote(
      keys: { readonly creditNote: string; readonly invoice: string },
      options?: CallOptions,
    ): Promise<void>;
  };
  readonly salesOrders: Register<SalesFilter, SalesRow, SalesDocument, SalesOrderInput>;
  readonly salesPayments: Pick<Register<SalesPaymentFilter, SalesPayment, never, SalesPaymentInput>, 'list' | 'add'>;
  /** Netvisor charges the company for each one that is added. */
  readonly purchaseInvoices: Omit<Register<PurchaseFilter, PurchaseRow, PurchaseInvoice, PurchaseInvoiceInput>, 'edit'>;
  readonly purchaseOrders: Register<PurchaseOrderFilter, PurchaseOrderRow, PurchaseOrder, PurchaseOrderInput>;
  readonly purchasePayments: Pick<Register<PurchasePaymentFilter, PurchasePayment, never, never>, 'list'>;
  readonly products: Register<ProductFilter, ProductRow, Product, ProductInput>;
  /** A person must still approve a transfer in Netvisor. It is never sent twice. */
  readonly bankTransfers: { add(transfer: BankTransferInput, options?: CallOptions): Promise<void> };
  /** Employees go by their number. Entries and payslips are never sent twice. */
  readonly payroll: {
    salaryParameters(employee: string, options?: CallOptions): Promise<SalaryParameter[]>;
    setSalaryParameters(employee: string, parameters: readonly SalaryParameter[], options?: CallOptions): Promise<void>;
    addEntries(entries: PayrollEntriesInput, options?: CallOptions): Promise<void>;
    addPayslip(payslip: PayslipInput, options?: CallOptions): Promise<void>;
    /** Switches on Netvisor's payroll billing for the employee. */
    saveWorkday(workday: WorkdayInput, options?: CallOptions): Promise<void>;
  };
  /** A signed call to any resource. Gives the answer's root, with its names in lower case. */
  call(call: RawCall, options?: CallOptions): Promise<XmlElement>;
}

/** One company's books, with what only Netvisor has. */
export interface Netvisor extends WritableLedger, NetvisorResources {
  /** `parties` overrides the option `lineParties`. */
  journals(filter?: JournalFilter & CallOptions & { readonly parties?: boolean | undefined }): AsyncIterable<Journal>;
  journal(id: string, options?: CallOptions): Promise<Journal>;
  /** Replaces a voucher's date, text and lines. It keeps its id and its marker. */
  edit(id: string, draft: JournalDraft, options?: CallOptions): Promise<readonly Warning[]>;
  /** Makes vouchers void, and gives the ids of those that were valid until now. */
  invalidate(
    ids: readonly string[],
    options?: CallOptions & { readonly comment?: string | undefined },
  ): Promise<readonly string[]>;
}
