import type { CrossledgerError } from '@crossledger/core';
import { notRead } from '../input/signatures.js';
import { pastLimit } from '../refusals.js';
import type { Cell, Row } from '../table/rows.js';

export type Signal = AbortSignal | undefined;

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  firstRows(signal: Signal): Promise<Row[]>;
  rows(signal: Signal): AsyncGenerator<Row[]>;
}

export interface Workbook {
  readonly format: 'xlsx' | 'xls' | 'ods' | 'html' | 'spreadsheetml';
  sheets(signal: Signal): Promise<readonly Sheet[]>;
}

/** A row whose cells are still being read. */
export interface OpenRow {
  readonly line: number;
  readonly cells: Cell[];
}

/** Enough rows to find a header in. */
export const FIRST_ROWS = 200;
export const MOST_COLUMNS = 16_384;

/** Puts a cell in its column, counted from 0, with empty cells in any gap before it. */
export function placeCell(fileName: string, { line, cells }: OpenRow, column: number, cell: Cell): void {
  if (column >= MOST_COLUMNS) throw pastLimit(`${fileName} has over 16,384 columns (row ${line}).`);
  while (cells.length < column) cells.push('');
  cells[column] = cell;
}

/** The value of an attribute that counts rows or columns. */
export function countOf(attribute: string | undefined): number | undefined {
  const count = Number(attribute);
  return Number.isInteger(count) && count > 0 ? count : undefined;
}

export function hasPassword(fileName: string): CrossledgerError {
  return notRead(fileName, 'a workbook with a password', 'Open it, and save it without the password.');
}
