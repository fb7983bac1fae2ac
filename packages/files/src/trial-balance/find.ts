import type { Pass } from '../format.js';
import type { Content } from '../input/content.js';
import type { LedgerFileOptions } from '../options.js';
import { badFile, option, pastLimit, quoted } from '../refusals.js';
import { csvRows, previews } from '../table/csv.js';
import { cellText, type Row } from '../table/rows.js';
import { openWorkbook } from '../workbook/open.js';
import { labelOf } from './headers.js';
import { type BalanceTable, bestTable, findTable, isJournalList } from './table.js';

const MOST_ROWS = 200_000;
const LEAST_COLUMNS = 3;

/** A text under one separator, or a sheet. */
interface Source {
  readonly separator?: string;
  readonly sheet?: string;
  readonly firstRows: readonly Row[];
  rows(): AsyncIterable<readonly Row[]>;
}

export interface FoundTable extends Pick<Source, 'separator' | 'sheet'> {
  readonly table: BalanceTable;
}

async function sourcesOf(content: Content, options: LedgerFileOptions, pass: Pass): Promise<Source[]> {
  if ('head' in content) {
    return previews(content.head, options.separator).map(({ separator, rows }) => ({
      separator,
      firstRows: rows,
      rows: () => csvRows(pass.name, pass.text(), separator),
    }));
  }
  const sources: Source[] = [];
  for (const sheet of await openWorkbook(content, options)) {
    sources.push({
      sheet: sheet.name,
      firstRows: await sheet.firstRows(pass.signal),
      rows: () => sheet.rows(pass.signal),
    });
  }
  return sources;
}

async function allRows(name: string, source: Source): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const batch of source.rows()) {
    for (const row of batch) rows.push(row);
    if (rows.length > MOST_ROWS) throw pastLimit(`${name} has no dates, and over 200,000 rows for a trial balance.`);
  }
  return rows;
}

/** A text file's rows must fit its header, or a separator inside a value has shifted the amounts. */
function checkWidths(name: string, { body, width }: BalanceTable, separator: string): void {
  const wide = body.find(({ cells }) => cells.slice(width).some((cell) => cellText(cell) !== ''));
  if (wide) {
    throw badFile(
      `${name}, line ${wide.line}: the row has ${wide.cells.length} cells, and the header has ${width}.`,
      `Put quotes around a value that has ${JSON.stringify(separator)} in it.`,
    );
  }
}

/** A sheet of journals need not have a column of accounts, but its header names a date or a voucher. */
function hasJournalHeader({ firstRows }: Source): boolean {
  return firstRows.some(({ cells }) => {
    const texts = cells.map(cellText).filter(Boolean);
    return (
      texts.length >= LEAST_COLUMNS &&
      texts.every((text) => !/\d/.test(text)) &&
      texts.some((text) => labelOf(text) === 'journal')
    );
  });
}

/** The trial balance in a file. Nothing if it has none, or has journals, also on another sheet. */
export async function findTrialBalance(
  content: Content,
  options: LedgerFileOptions,
  pass: Pass,
): Promise<FoundTable | undefined> {
  const sources = await sourcesOf(content, options, pass);
  const candidates = sources.flatMap((source) => {
    const table = findTable(source.firstRows, options);
    return table ? { source, table } : [];
  });
  const best = bestTable(candidates, ({ table }) => table);
  if (best === undefined || isJournalList(best.table)) return undefined;
  const { separator, sheet } = best.source;
  if (sheet !== undefined) {
    const hasJournals = candidates.some(({ table }) => isJournalList(table));
    if (hasJournals || sources.some((source) => source !== best.source && hasJournalHeader(source))) return undefined;
    if (candidates.length > 1) {
      const names = candidates.map(({ source }) => quoted(source.sheet ?? '')).join(', ');
      throw badFile(
        `${content.name} has several sheets with balances: ${names}.`,
        `Choose one with ${option('sheet', 'NAME')}.`,
      );
    }
  }
  const table = findTable(await allRows(content.name, best.source), options);
  if (table === undefined || isJournalList(table)) return undefined;
  if (separator !== undefined) checkWidths(content.name, table, separator);
  return { separator, sheet, table };
}
