import type { Journal } from '@crossledger/core';
import { compact, throwIfAborted } from '@crossledger/core/adapter';
import type { Batch, MasterData, Pass } from '../format.js';
import { pastLimit } from '../refusals.js';
import { UsedCodes } from '../used-codes.js';
import type { Columns } from './columns.js';
import type { Conventions } from './conventions.js';
import { VoucherGroups } from './grouping.js';
import { refuseNaturalSigns } from './natural-signs.js';
import { OwnTable } from './own-table.js';
import { Postings } from './postings.js';
import { cellText, isBlank, type Row } from './rows.js';
import { Values } from './values.js';

const MOST_ROWS = 5_000_000;
const BATCH = 500;

/** A table whose header has been found. */
export interface Table {
  readonly columns: Columns;
  readonly separator?: string;
  readonly sheet?: string;
  /** Ids have the daybook in the place of the number; `numbering.ts` says when. */
  readonly isDaybookTheNumber?: boolean;
  rows(pass: Pass): AsyncIterable<readonly Row[]>;
}

/** Visits the rows below the header, without empty ones and the header's repeats on later pages. */
export async function eachRow(
  pass: Pass,
  table: Table,
  onRow: (row: Row) => void,
  onTitle?: (row: Row) => void,
): Promise<void> {
  const { line, headers } = table.columns;
  let count = 0;
  for await (const rows of table.rows(pass)) {
    count += rows.length;
    if (count > MOST_ROWS) throw pastLimit(`${pass.name} has over 5 million rows.`);
    for (const row of rows) {
      if (isBlank(row)) continue;
      if (row.line < line) onTitle?.(row);
      else if (!headers.every((header, i) => cellText(row.cells[i]) === header)) onRow(row);
    }
  }
}

/** A text file's rows must fit its header, or a separator inside a value has shifted the amounts. */
function widthCheck({ columns: { headers, isOwn }, separator }: Table): (values: Values) => void {
  let widthAbove = 0;
  return (values) => {
    const { cells, unterminated } = values.row;
    if (separator === undefined) return;
    if (cells.slice(headers.length).some((cell) => cellText(cell) !== '')) {
      throw values.fault(
        `the row has ${cells.length} cells, and the header has ${headers.length}`,
        `Put quotes around a value that has ${JSON.stringify(separator)} in it.`,
      );
    }
    const isRows = (text: string): boolean => /[\r\n]/.test(text) && text.split(separator).length > headers.length;
    if (!isOwn && cells.some((cell) => isRows(cellText(cell)))) {
      throw values.fault(
        'a quote opens here and closes only rows later, so that one cell holds whole rows',
        'Remove that quote, or double it inside a quoted value.',
      );
    }
    const isShort = cells.length < Math.min(widthAbove, headers.length);
    if (unterminated && isShort && /^\S*\d/.test(cellText(cells[0]) || '0'))
      throw values.fault('the row is not whole', 'Export the file again.');
    widthAbove = cells.length;
  };
}

/** Reads every row, into the one of `own` and `groups` that fits the table. */
export async function gather(
  pass: Pass,
  table: Table,
  conventions: Conventions,
): Promise<{ readonly groups: VoucherGroups; readonly postings: Postings; readonly own: OwnTable | undefined }> {
  const { columns } = table;
  const groups = new VoucherGroups(pass.name);
  const postings = new Postings(pass, columns, conventions, groups);
  const own = columns.isOwn ? new OwnTable(columns, table.separator !== undefined) : undefined;
  const checkWidth = widthCheck(table);
  const valuesOf = (row: Row): Values => new Values(pass, columns, conventions, row);
  const onRow = (row: Row): void => {
    const values = valuesOf(row);
    checkWidth(values);
    (own ?? postings).add(values);
  };
  await eachRow(pass, table, onRow, (row) => postings.addTitle(valuesOf(row)));
  return { groups, postings, own };
}

export async function* readLedgerTable(
  pass: Pass,
  table: Table,
  conventions: Conventions,
): AsyncGenerator<Batch, MasterData> {
  const { groups, postings, own } = await gather(pass, table, conventions);
  const openingBalances = postings.balances.settle(pass.findings, conventions.signs === 'plus-is-credit' ? -1 : 1);

  const currencies = [...postings.currencies];
  if (currencies.length > 1) {
    const message = `The amounts are in ${currencies.join(' and ')}, with no column in the company's currency, so totals mix currencies.`;
    pass.findings.add({ code: 'mixed-currencies', message });
  }
  let currency = currencies.length === 1 ? currencies[0] : undefined;
  const used = new UsedCodes();
  let journals: Journal[] = [];
  if (conventions.isSignAssumed) refuseNaturalSigns(pass.name, groups.vouchers());
  for (const journal of own?.journals() ?? groups.journals(currency, table.isDaybookTheNumber)) {
    currency ??= journal.currency;
    used.add(journal);
    if (journals.push(journal) < BATCH) continue;
    throwIfAborted(pass.signal);
    yield { journals };
    journals = [];
  }
  yield { journals };

  const masterData = used.masterData();
  return {
    ...masterData,
    company: compact({ currency }),
    accounts: masterData.accounts.map(({ code }) => compact({ code, name: postings.accountNames.get(code) })),
    openingBalances,
  };
}
