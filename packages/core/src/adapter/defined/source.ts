import type { Capabilities, JournalField } from '../../capabilities.js';
import type { CallOptions } from '../../ledger.js';
import type { Balance, OpenItem, OpeningBalance } from '../../model/balances.js';
import type { BalanceFilter, JournalFilter } from '../../model/filters.js';
import type { Journal, JournalDraft } from '../../model/journal.js';
import type { Account, Company, Daybook, Dimension, Party, Period, TaxCode } from '../../model/master-data.js';
import type { Finding } from '../../results.js';

type List<T> = (call: CallOptions) => Promise<readonly T[]> | readonly T[];

/** What a system can tell, for `defineLedger`. Every read must throw when it fails or is cut short. */
export interface LedgerSource {
  company(call: CallOptions): Promise<Company> | Company;
  /** At least the journals that fit the filter, each once. It may ignore the filter, which is applied afterwards. */
  journals(filter: JournalFilter & CallOptions): AsyncIterable<Journal> | Iterable<Journal>;
  /** The optional fields that its journals carry. All by default. */
  readonly holds?: readonly JournalField[];
  readonly holdsOnly?: Extract<Capabilities['holdsOnly'], 'journals'>;
  readonly accounts?: List<Account>;
  readonly parties?: List<Party>;
  readonly dimensions?: List<Dimension>;
  readonly periods?: List<Period>;
  readonly daybooks?: List<Daybook>;
  readonly taxCodes?: List<TaxCode>;
  readonly openItems?: List<OpenItem>;
  readonly openingBalances?: List<OpeningBalance>;
  readonly findings?: List<Finding>;
  /** The system's own movements per account between two dates. With these, a short read is noticed. */
  balances?(range: Pick<BalanceFilter, 'from' | 'to'> & CallOptions): Promise<readonly Balance[]>;
}

/** A system that can also be posted to. */
export interface WritableLedgerSource extends LedgerSource {
  /**
   * Books one journal that has passed the checks, and gives its id. The system must keep `marker`, and `journals` must
   * give it back: that is what keeps an entry from being booked twice. Throw a `CrossledgerError` with the code
   * `refused` when the system turns the entry down, or with `notProcessed` when it was certainly not reached. Any other
   * failure leaves the outcome unknown.
   */
  book(draft: JournalDraft & { readonly marker: string }, call: CallOptions): Promise<string>;
  /** How long a write without an answer may still show up. Two minutes by default. */
  readonly settleMs?: number;
}
