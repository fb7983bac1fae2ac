import type { Format } from '../../format.js';
import type { Content } from '../../input/content.js';
import type { LedgerFileOptions } from '../../options.js';
import { badFile, option, quoted } from '../../refusals.js';
import { findHeader, isDataRow } from '../../table/infer/header-rows.js';
import { cellText } from '../../table/rows.js';
import { type BankColumns, bankColumns } from './columns.js';
import { isFromBooks } from './ledger-signs.js';
import { type BankTable, type Source, sourcesOf } from './source.js';
import { bankHeaders } from './vocabulary.js';

function columnsOf({ preview }: Source, options: LedgerFileOptions): BankColumns | undefined {
  // Beside an amount, debit and credit name the two accounts of a row in the books.
  if (options.columns?.debit && options.columns.credit && options.columns.amount) return undefined;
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
