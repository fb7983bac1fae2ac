import type { Format, Pass } from '../../format.js';
import type { Content } from '../../input/content.js';
import type { LedgerFileOptions } from '../../options.js';
import { badFile, option, quoted } from '../../refusals.js';
import { csvRows, previews } from '../../table/csv.js';
import { findHeader, isDataRow } from '../../table/infer/header-rows.js';
import { cellText, type Row } from '../../table/rows.js';
import { openWorkbook } from '../../workbook/open.js';
import { type BankColumns, bankColumns } from './columns.js';
import { isFromBooks } from './ledger-signs.js';
import { bankHeaders } from './vocabulary.js';

interface Source {
  readonly separator?: string;
  readonly sheet?: string;
  readonly preview: readonly Row[];
  rows(pass: Pass): AsyncIterable<Row[]>;
}

export interface BankTable extends Source {
  readonly columns: BankColumns;
}

async function sourcesOf(content: Content, options: LedgerFileOptions): Promise<Source[]> {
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

function columnsOf({ preview }: Source, options: LedgerFileOptions): BankColumns | undefined {
  for (const { line, cells } of preview) {
    const headers = cells.map(cellText);
    if (headers.filter((header) => bankHeaders(header).length > 0).length < 2) continue;
    const columns = bankColumns({ line, headers }, preview, options);
    if (columns !== undefined) return columns;
  }
  const hasChoices = Object.keys(options.columns ?? {}).length > 0;
  return hasChoices && preview.some(isDataRow) ? bankColumns(findHeader(preview), preview, options) : undefined;
}

/** A CSV file or a workbook as a bank statement, if it is one. */
export async function bankTableFormat(content: Content, options: LedgerFileOptions): Promise<Format | undefined> {
  const tables = (await sourcesOf(content, options)).flatMap((source): BankTable[] => {
    const columns = columnsOf(source, options);
    return columns ? [{ ...source, columns }] : [];
  });
  const [table, second] = tables;
  if (table === undefined || tables.some(({ columns, preview }) => isFromBooks(columns, preview))) return undefined;
  if (second?.sheet !== undefined) {
    const names = tables.map(({ sheet = '' }) => quoted(sheet)).join(', ');
    throw badFile(
      `${content.name} has several sheets with statements: ${names}.`,
      `Choose one with ${option('sheet', 'NAME')}.`,
    );
  }
  return (await import('./format.js')).formatOf(
    'workbook' in content ? content.workbook.format : 'csv',
    table,
    options,
  );
}
