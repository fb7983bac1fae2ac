import type { Amounts, Roles } from './amounts.js';
import type { Column } from './column.js';

/** The columns that make the postings, and what in the file bears them out. */
export interface InferredReading {
  readonly roles: Roles;
  readonly amounts: Amounts;
  /** Where a row has an amount beside each of its two accounts, the one beside the credit account. */
  readonly creditAmount?: Column;
  /** `construction` is for rows with two accounts, which balance whatever their amounts are. */
  readonly confirmedBy: 'journals' | 'running-balance' | 'totals' | 'construction' | 'nothing';
  /** Sentences on what confirmed the reading, and on what it assumes. */
  readonly notes: readonly string[];
}
