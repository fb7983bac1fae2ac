import type { Columns } from './columns.js';
import { isDash, roughNumber } from './numbers.js';
import type { ColumnRole } from './roles.js';
import { cellAt, cellText, hasDigit, type Row } from './rows.js';
import { ledgerSide } from './side-words.js';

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
  readonly date: string;
  readonly number: string;
  readonly daybook: string;
  text(role: ColumnRole): string;
}

const HALF_A_CENT = 0.004;
export const isNought = (figure: number): boolean => Math.abs(figure) < HALF_A_CENT;

export function roughRow(row: Row, { at }: Columns): RoughRow {
  const text = (role: ColumnRole): string => cellText(cellAt(row, at[role]));
  const [date, number] = [cellText(cellAt(row, at.date)), cellText(cellAt(row, at.number))];
  let debit = roughNumber(cellAt(row, at.debit));
  let credit = roughNumber(cellAt(row, at.credit));
  if (at.debit === undefined || at.credit === undefined) {
    const amount = roughNumber(cellAt(row, at.amount));
    [debit, credit] = ledgerSide(text('side')) === 'credit' ? [0, amount] : [amount, 0];
  }
  const code = cellText(cellAt(row, at.account));
  return {
    row,
    debit,
    credit,
    hasFigure: debit !== 0 || credit !== 0,
    isDated: hasDigit(date) || hasDigit(number),
    account: code === '' || isDash(code) ? text('accountName') : code,
    date,
    number,
    daybook: cellText(cellAt(row, at.daybook)),
    text,
  };
}
