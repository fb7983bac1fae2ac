import type { Ledger, WritableLedger } from '../../ledger.js';
import { checkSource } from './check-source.js';
import { readingOf } from './reading.js';
import type { LedgerSource, WritableLedgerSource } from './source.js';
import { writingOf } from './writing.js';

/**
 * Makes a whole ledger of what a system can tell. It derives the capabilities, applies the filters, sums the balances,
 * and answers `unsupported` for the rest. With `book`, it also posts each key once.
 */
export function defineLedger(source: WritableLedgerSource): WritableLedger;
export function defineLedger(source: LedgerSource): Ledger;
export function defineLedger(source: LedgerSource | WritableLedgerSource): Ledger {
  checkSource(source);
  const ledger = readingOf(source);
  return 'book' in source ? writingOf(source, ledger) : ledger;
}
