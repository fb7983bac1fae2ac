import type { Pass } from '../format.js';
import { columnsOf, type NamedColumns, NamedRow, type RowSource } from '../named-row.js';
import { badFile, EXPORT_AGAIN } from '../refusals.js';
import { isBlank, type Row } from '../table/rows.js';
import { type BatchHeader, readHeader } from './header.js';

export interface Bookings {
  readonly header: BatchHeader;
  readonly rows: readonly NamedRow[];
}

/** The rows under a batch's header and its column names. */
export async function* bookingRows(pass: Pass, source: RowSource): AsyncGenerator<Bookings> {
  const { name } = pass;
  const noColumns = (): Error => badFile(`${name} lacks the column names on its second line.`, EXPORT_AGAIN);
  let header: BatchHeader | undefined;
  let table: NamedColumns | undefined;
  let width = 0;

  function take(row: Row): NamedRow[] {
    if (isBlank(row)) return [];
    if (header === undefined) {
      header = readHeader(name, row);
      return [];
    }
    if (table === undefined) {
      table = { fileName: name, columns: columnsOf(row), decimal: source.decimal };
      width = row.cells.length;
      if (!table.columns.has('umsatz')) throw noColumns();
      return [];
    }
    if (row.unterminated && row.cells.length < width) {
      throw badFile(`${name} is cut off inside line ${row.line}.`, EXPORT_AGAIN);
    }
    return [new NamedRow(table, row)];
  }

  for await (const piece of source.rows(pass)) {
    const rows = piece.flatMap(take);
    if (header !== undefined) yield { header, rows };
  }
  if (table === undefined) throw noColumns();
}
