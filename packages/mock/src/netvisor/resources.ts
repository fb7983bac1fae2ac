import { accountList } from './company/account-list.js';
import { dimensionList } from './company/dimension-list.js';
import { periodList } from './company/period-list.js';
import { voucherTypeList } from './company/voucher-type-list.js';
import type { Resource } from './protocol/resource.js';
import { accounting } from './vouchers/accounting.js';
import { accountingLedger } from './vouchers/accounting-ledger.js';

/** By lower-case name, without `.nv`. */
export const RESOURCES: ReadonlyMap<string, Resource> = new Map([
  ['accounting', accounting],
  ['accountingledger', accountingLedger],
  ['accountingperiodlist', periodList],
  ['accountlist', accountList],
  ['dimensionlist', dimensionList],
  ['vouchertypelist', voucherTypeList],
]);
