/** What a ledger can be asked for, beside its company and its journals. */
export type Readable =
  | 'accounts'
  | 'parties'
  | 'dimensions'
  | 'periods'
  | 'daybooks'
  | 'taxCodes'
  | 'openingBalances'
  | 'balances'
  | 'openItems'
  | 'changes';

export type Writable = 'journals' | 'invoices' | 'parties' | 'dimensions' | 'reversals';

export const JOURNAL_FIELDS = [
  'daybook',
  'period',
  'status',
  'reference',
  'description',
  'dueDate',
  'line.description',
  'line.reference',
  'line.date',
  'line.dueDate',
  'line.party',
  'line.dimensions',
  'line.dimensionSplit',
  'line.tax',
  'line.foreign',
  'line.quantity',
] as const;

/** An optional part of a journal. Date, account and amount are held everywhere. */
export type JournalField = (typeof JOURNAL_FIELDS)[number];

export type FilterField = 'date' | 'period' | 'account' | 'daybook' | 'status';

/** What a ledger can do. Later releases may add names to these lists. */
export interface Capabilities {
  /** A read that is not listed throws `unsupported`. */
  readonly read: readonly Readable[];
  /** Empty on a read-only ledger. A write that is not listed throws `unsupported`. */
  readonly write: readonly Writable[];
  /** What journals carry when read. Posting warns about the other fields, and reconciling leaves them out. */
  readonly holds: readonly JournalField[];
  /**
   * Absent for whole books, where no opening balance means that it is zero. `journals` is a list of journals, which
   * need not come with opening balances. `balances` is a trial balance: it has no journals, and `statedBalances` gives
   * its figures.
   */
  readonly holdsOnly?: 'journals' | 'balances';
  /**
   * A bank statement. Each journal is one entry on it, with only the bank account's side, and money in as a debit. A
   * batch has a line for each payment. `statedBalances` gives its dates and balances, as far as it has them.
   */
  readonly isStatement?: true;
  /**
   * The criteria that the source applies itself. The adapter applies the rest, so answers are the same everywhere, but
   * journals then cost a wider read, and balances are sums of the lines and not the system's own figures.
   */
  readonly filters: {
    readonly journals: readonly FilterField[];
    readonly balances: readonly FilterField[];
  };
}
