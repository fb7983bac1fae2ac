import { pastLimit } from '../refusals.js';
import type { Row } from '../table/rows.js';
import { FIRST_ROWS, type Sheet, type Signal } from './sheet.js';

const MOST_SHEETS = 1000;
const LONGEST_CELL = 2 ** 20;

/** A sheet with the rows that have been read and not yet taken. */
export interface ScannedSheet {
  readonly name: string;
  isHidden: boolean;
  readonly rows: Row[];
}

/** Reads a document from its start into `sheets`, and pauses after each piece. */
export type Scan = (sheets: ScannedSheet[], signal: Signal) => AsyncIterable<unknown>;

/** The sheets of a workbook that is one long text. Listing them reads it to its end, which shows that it is whole. */
export async function scannedSheets(fileName: string, scan: Scan, signal: Signal): Promise<Sheet[]> {
  const sheets: ScannedSheet[] = [];
  for await (const _ of scan(sheets, signal)) {
    if (sheets.length > MOST_SHEETS) throw pastLimit(`${fileName} has over 1,000 sheets.`);
    for (const { rows } of sheets) rows.splice(FIRST_ROWS);
  }
  return sheets.map(({ name, isHidden, rows: first }, index) => ({
    name,
    isHidden,
    firstRows: async () => [...first],
    async *rows(given) {
      const again: ScannedSheet[] = [];
      for await (const _ of scan(again, given)) yield again.map(({ rows }) => rows.splice(0))[index] ?? [];
    },
  }));
}

/** A cell's text with one more piece. */
export function longerText(fileName: string, text: string, piece: string): string {
  if (text.length + piece.length > LONGEST_CELL) throw pastLimit(`${fileName} has a cell of over 1 MB.`);
  return text + piece;
}
