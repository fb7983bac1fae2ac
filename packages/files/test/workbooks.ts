import { utils, write } from '@e965/xlsx';

export function workbook(bookType, sheets, properties = {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries<unknown[][]>(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write({ ...book, Workbook: properties }, { type: 'buffer', bookType });
}

export const xlsx = (rows) => workbook('xlsx', { Books: rows });
