import type { Pass } from '../../format.js';
import type { Content } from '../../input/content.js';
import type { LedgerFileOptions } from '../../options.js';
import { csvRows, previews } from '../../table/csv.js';
import type { Row } from '../../table/rows.js';
import { openWorkbook } from '../../workbook/open.js';
import type { BankColumns } from './columns.js';

/** A text under one separator, or a sheet. */
export interface Source {
  readonly separator?: string;
  readonly sheet?: string;
  readonly preview: readonly Row[];
  rows(pass: Pass): AsyncIterable<Row[]>;
}

export interface BankTable extends Source {
  readonly columns: BankColumns;
}

export async function sourcesOf(content: Content, options: LedgerFileOptions): Promise<Source[]> {
  if ('head' in content) {
    return previews(content.head, options.separator).map(({ separator, rows }) => ({
      separator,
      preview: rows,
      rows: (pass) => csvRows(pass.name, pass.text(), separator),
    }));
  }
  const sources: Source[] = [];
  for (const sheet of await openWorkbook(content, options))
    sources.push({
      sheet: sheet.name,
      preview: await sheet.firstRows(options.signal),
      rows: ({ signal }) => sheet.rows(signal),
    });
  return sources;
}
