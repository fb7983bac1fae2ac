import type { Columns } from './columns.js';
import { isDash, roughNumber } from './numbers.js';
import type { ColumnRole } from './roles.js';
import { cellAt, cellText, type Row } from './rows.js';
import { bookedSide } from './side-words.js';

/** A row before the file's conventions are known. Its figures are as written, and only vote. */
export interface RoughRow {
  readonly row: Row;
  readonly debit: number;
  readonly credit: number;
  readonly hasFigure: boolean;
  /** It has a digit in its date or its number. */
  readonly isDated: boolean;
  /** The code, or the name where the code is left empty. */
  readonly account: string;
  text(role: ColumnRole): string;
}

const HALF_A_CENT = 0.004;
export const isNought = (figure: number): boolean => Math.abs(figure) < HALF_A_CENT;

export function roughRow(row: Row, { at }: Columns): RoughRow {
  const text = (role: ColumnRole): string => cellText(cellAt(row, at[role]));
  const value = (role: ColumnRole): number => roughNumber(cellAt(row, at[role]));
  const isCredit = bookedSide(text('side')) === 'credit';
  const [debit, credit] =
    at.debit === undefined || at.credit === undefined
      ? [isCredit ? 0 : value('amount'), isCredit ? value('amount') : 0]
      : [value('debit'), value('credit')];
  const code = text('account');
  const account = code === '' || isDash(code) ? text('accountName') : code;
  const isDated = /\d/.test(text('date')) || /\d/.test(text('number'));
  return { row, isDated, debit, credit, hasFigure: debit !== 0 || credit !== 0, account, text };
}
