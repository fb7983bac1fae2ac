import type { Capabilities } from './capabilities.js';
import type { CalendarDate } from './dates.js';
import type { Balance, OpenItem, OpeningBalance, StatedBalances } from './model/balances.js';
import type { BalanceFilter, JournalFilter, OpenItemFilter } from './model/filters.js';
import type { Invoice } from './model/invoice.js';
import type { Journal, JournalDraft } from './model/journal.js';
import type { Account, Company, Daybook, Dimension, Party, Period, TaxCode } from './model/master-data.js';
import type { PeriodRef } from './model/values.js';
import type { CheckResult, Finding, PostResult, Warning } from './results.js';

export interface CallOptions {
  readonly signal?: AbortSignal | undefined;
}

/** What happened to the journals since a cursor. A journal can come again although it has not changed. */
export interface Changes {
  /** Whole journals, to be replaced by id. */
  readonly changed: AsyncIterable<Journal>;
  /** The ids of journals that were deleted or made void. */
  readonly removed: readonly string[];
  /** `changed` is the whole ledger, so forget every journal that it lacks. Always so without a cursor. */
  readonly full: boolean;
  /** Opaque. Store it only after `changed` has been read to its end. */
  readonly cursor: string;
}

/** One company's books, wherever they are kept. */
export interface Ledger {
  readonly capabilities: Capabilities;
  company(options?: CallOptions): Promise<Company>;
  accounts(options?: CallOptions): Promise<readonly Account[]>;
  parties(options?: CallOptions): Promise<readonly Party[]>;
  dimensions(options?: CallOptions): Promise<readonly Dimension[]>;
  periods(options?: CallOptions): Promise<readonly Period[]>;
  daybooks(options?: CallOptions): Promise<readonly Daybook[]>;
  taxCodes(options?: CallOptions): Promise<readonly TaxCode[]>;
  /** In no promised order. A cut-off or short source throws, so only a loop that ends has seen all the books. */
  journals(filter?: JournalFilter & CallOptions): AsyncIterable<Journal>;
  /** Movements per account, sorted by account, without those that are zero and without `openingBalances`. */
  balances(filter?: BalanceFilter & CallOptions): Promise<readonly Balance[]>;
  openItems(filter?: OpenItemFilter & CallOptions): Promise<readonly OpenItem[]>;
  changes(cursor?: string, options?: CallOptions): Promise<Changes>;
  /** Only on sources that keep them apart. An opening entry in period 0 is an ordinary journal. */
  openingBalances?(options?: CallOptions): Promise<readonly OpeningBalance[]>;
  /** Only on sources that state balances of their own, such as a trial balance or a file's closing balances. */
  statedBalances?(options?: CallOptions): Promise<StatedBalances>;
  /** Inconsistencies that the journals alone do not show, such as a wrong control total. */
  findings?(options?: CallOptions): Promise<readonly Finding[]>;
}

export interface PostEntry<Draft = JournalDraft> {
  /** The caller's name for this entry, for good. One key is booked once per company. */
  readonly key: string;
  readonly draft: Draft;
}

export interface PostOptions extends CallOptions {
  /** Called as entries are settled. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface ReverseOptions extends CallOptions {
  /** By default derived from the id, so that a journal is reversed once. */
  readonly key?: string | undefined;
  /** By default the original's date and period. */
  readonly date?: CalendarDate | undefined;
  readonly period?: PeriodRef | undefined;
}

export interface Saved {
  readonly outcome: 'created' | 'updated';
  readonly warnings: readonly Warning[];
}

/** A ledger that can be posted to. */
export interface WritableLedger extends Ledger {
  /** How long a write without an answer may still show up. Two minutes where it is absent. */
  readonly settleMs?: number;
  /** Gives one result per entry, in order. It throws only while nothing has been sent. */
  post(entries: readonly PostEntry[], options?: PostOptions): Promise<PostResult[]>;
  /** What `post` would do, without writing anything. */
  check(entries: readonly PostEntry[], options?: CallOptions): Promise<CheckResult[]>;
  postInvoices(entries: readonly PostEntry<Invoice>[], options?: PostOptions): Promise<PostResult[]>;
  /** Creates or updates. Fields that are left out keep their value; an empty text clears one. */
  saveParty(party: Party, options?: CallOptions): Promise<Saved>;
  saveDimension(dimension: Dimension, options?: CallOptions): Promise<Saved>;
  /** Books the opposite of a journal. */
  reverse(id: string, options?: ReverseOptions): Promise<PostResult>;
}
