import type { Format } from './format.js';
import type { Content, TextContent, WorkbookContent } from './input/content.js';
import { datevSeparator, fecSeparator } from './input/signatures.js';
import type { RowSource } from './named-row.js';
import type { LedgerFileOptions } from './options.js';
import { cellText, isBlank, type Row } from './table/rows.js';
import { openWorkbook } from './workbook/open.js';
import type { Sheet } from './workbook/sheet.js';

async function fecOf(source: RowSource): Promise<Format> {
  const [{ fecFormat }, { namedRows }] = await Promise.all([import('./fec/format.js'), import('./fec/rows.js')]);
  return fecFormat((pass) => namedRows(pass, source));
}

const datevOf = async (source: RowSource): Promise<Format> => (await import('./datev/format.js')).datevFormat(source);

async function inText({ head }: TextContent, options: LedgerFileOptions): Promise<Format | undefined> {
  const separator = fecSeparator(head) ?? datevSeparator(head);
  if (separator === undefined) return undefined;
  // A spreadsheet that separates by commas may mark thousands with them too.
  const decimal = options.decimal ?? (separator === ',' ? undefined : ',');
  if (fecSeparator(head)) {
    const { textRows } = await import('./fec/text.js');
    return fecOf({ decimal, rows: (pass) => textRows(pass, separator) });
  }
  const { csvRows } = await import('./table/csv.js');
  return datevOf({ decimal, rows: (pass) => csvRows(pass.name, pass.text(), separator) });
}

async function inWorkbook(content: WorkbookContent, options: LedgerFileOptions): Promise<Format | undefined> {
  const filled: { sheet: Sheet; first: Row }[] = [];
  for (const sheet of await openWorkbook(content, options)) {
    const first = (await sheet.firstRows(options.signal)).find((row) => !isBlank(row));
    if (first) filled.push({ sheet, first });
    // Another sheet may hold more of the books. The table reader asks which one is meant.
    if (filled.length > 1) return undefined;
  }
  const [only] = filled;
  if (only === undefined) return undefined;
  const head = only.first.cells.map(cellText).join('\t');
  const source: RowSource = { decimal: options.decimal ?? ',', rows: ({ signal }) => only.sheet.rows(signal) };
  if (fecSeparator(head)) return fecOf(source);
  return datevSeparator(head) ? datevOf(source) : undefined;
}

/** FEC or DATEV, whose specifications name the columns: as exported, or as a spreadsheet saved them again. */
export async function namedFormat(content: Content, options: LedgerFileOptions): Promise<Format | undefined> {
  // Whoever names columns wants the file read as a table.
  if (Object.keys(options.columns ?? {}).length > 0) return undefined;
  return 'head' in content ? inText(content, options) : inWorkbook(content, options);
}
