import type { BalanceRole } from '../trial-balance/roles.js';
import type { ColumnRole } from './roles.js';

/** How a CSV or XLSX file was understood. */
export interface TableLayout {
  readonly separator?: string;
  readonly sheet?: string;
  readonly headerLine: number;
  /** In the file's order. A column without a role is not read. */
  readonly columns: readonly { readonly header: string; readonly role?: ColumnRole | BalanceRole }[];
  /** Absent where no cell depends on it. The same holds for `dateOrder`. */
  readonly decimal?: '.' | ',';
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  readonly signs: Signs;
  /** What was assumed, with the option that changes it. Show these to the user. */
  readonly notes: readonly string[];
}

export type Signs =
  'debit-and-credit' | 'negative-credit' | 'plus-is-debit' | 'plus-is-credit' | 'amount-and-side' | 'two-accounts';
