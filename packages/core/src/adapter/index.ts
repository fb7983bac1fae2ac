// Building blocks for adapters. Programs that only use a ledger need none of this.
export { parseDecimal, Total } from '../amounts/amount.js';
export { JOURNAL_FIELDS } from '../capabilities.js';
export { systemClock } from '../clock.js';
export { addDays, DAY_MS, dateOf, daysBetween, endOfMonth, isCalendarDate } from '../dates.js';
export { throwIfAborted, unsupported } from '../errors.js';
export { isBlocking } from '../findings.js';
export { JournalTally } from '../journals.js';
export { codeSchema, dateSchema, decimalSchema } from '../model/values.js';
export { monthlyPeriods } from '../periods.js';
export { compact } from './compact.js';
export {
  type Check,
  type CheckOutcome,
  type Connector,
  type ConnectorContext,
  defineConnector,
  type Login,
} from './connector.js';
export { defineLedger } from './defined/define-ledger.js';
export type { AdapterEvent } from './events.js';
export {
  BalanceSums,
  journalMatcher,
  openItemMatcher,
  parseBalanceFilter,
  parseJournalFilter,
  parseOpenItemFilter,
  streamJournals,
  sumJournals,
} from './filtering.js';
export {
  draftProblems,
  type KnownCodes,
  periodOfDraft,
  periodProblems,
  unwritableCharacter,
} from './posting/draft-problems.js';
export { invoiceJournal } from './posting/invoice-journal.js';
export { lossWarnings, shortenText } from './posting/losses.js';
export { liftMarker, MARKER_LENGTH, markerKey, withMarker } from './posting/marker.js';
export { Poster, SETTLE_MS } from './posting/poster.js';
export { Remarks } from './posting/remarks.js';
export { LOOK_UP_SHARES, MAX_SENDS } from './posting/resending.js';
export { reversalEntry } from './posting/reversal.js';
export {
  type FoundMarker,
  invoiceDrafts,
  journalDrafts,
  type MarkedDraft,
  type MarkerScope,
  type PostingRoute,
  type Preparation,
  type SendResult,
} from './posting/target.js';
export { createQueue, type Queue } from './queue.js';
export type { StoredToken, TokenStore } from './token-store.js';
export { fieldOf, messageOf } from './unknown-values.js';
export { describeProblems, parseInput, type Validated, validate } from './validate.js';
