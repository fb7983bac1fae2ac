export { allocateAmount } from './amounts/allocate.js';
export {
  type Amount,
  absAmount,
  addAmounts,
  compareAmounts,
  multiplyAmount,
  negateAmount,
  parseAmount,
  signOfAmount,
  subtractAmounts,
  sumAmounts,
} from './amounts/amount.js';
export { divideAmount, percentOfAmount, type Rounding, roundAmount } from './amounts/rounding.js';
export type { Capabilities, FilterField, JournalField, Readable, Writable } from './capabilities.js';
export type { Clock } from './clock.js';
export type { CalendarDate } from './dates.js';
export { CrossledgerError, type ErrorCode, type ErrorDetails, type Problem } from './errors.js';
export type { JournalTotals } from './journals.js';
export type {
  CallOptions,
  Changes,
  Ledger,
  PostEntry,
  PostOptions,
  ReverseOptions,
  Saved,
  WritableLedger,
} from './ledger.js';
export {
  type Balance,
  balanceSchema,
  type OpenItem,
  type OpeningBalance,
  openItemSchema,
  openingBalanceSchema,
  type StatedBalances,
} from './model/balances.js';
export type { BalanceFilter, JournalFilter, OpenItemFilter } from './model/filters.js';
export { type Invoice, type InvoiceLine, invoiceSchema } from './model/invoice.js';
export { type Journal, type JournalDraft, journalDraftSchema, journalSchema, type Line } from './model/journal.js';
export {
  type Account,
  accountSchema,
  type Company,
  companySchema,
  type Daybook,
  type Dimension,
  daybookSchema,
  dimensionSchema,
  type Party,
  type Period,
  partySchema,
  periodSchema,
  type TaxCode,
  taxCodeSchema,
} from './model/master-data.js';
export {
  amountSchema,
  type DimensionRef,
  type JournalKind,
  type JournalStatus,
  type PartyRef,
  type PartyRole,
  type PeriodRef,
  type TaxLabel,
} from './model/values.js';
export { comparePeriods, formatPeriod, parsePeriod, periodOfDate } from './periods.js';
export type { CheckResult, Finding, PostResult, Warning } from './results.js';
