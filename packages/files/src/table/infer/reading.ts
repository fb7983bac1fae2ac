import type { Amounts, Roles } from './amounts.js';

/** The columns that make the postings, and what in the file bears them out. */
export interface InferredReading {
  readonly roles: Roles;
  readonly amounts: Amounts;
  /** `construction` is for rows with two accounts, which balance whatever their amounts are. */
  readonly confirmedBy: 'journals' | 'running-balance' | 'totals' | 'construction' | 'nothing';
  /** Sentences on what confirmed the reading, and on what it assumes. */
  readonly notes: readonly string[];
}
