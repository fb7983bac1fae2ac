export type { ContractBooks } from './books.js';
export type { SetUp, Subject } from './check.js';
export { describeLedger } from './describe-ledger.js';
