import type { Pass } from '../format.js';
import { pastLimit } from '../refusals.js';
import { StatedBalances } from './balances/stated-balances.js';
import type { Columns } from './columns.js';
import type { Conventions } from './conventions.js';
import { VoucherGroups } from './grouping.js';
import { OwnTable } from './own-table.js';
import { Postings } from './postings.js';
import { type Cell, cellText, isBlank, type Row } from './rows.js';
import { Values } from './values.js';

const MOST_ROWS = 5_000_000;

/** A table whose header has been found. */
export interface Table {
  readonly columns: Columns;
  readonly separator?: string;
  readonly sheet?: string;
  /** Ids have the daybook in the place of the number; `numbering.ts` says when. */
  readonly isDaybookTheNumber?: boolean;
  rows(pass: Pass): AsyncIterable<readonly Row[]>;
}

/** Visits the rows as `eachRow` does, and after each batch gives the line that it has reached. */
async function* visitRows(
  pass: Pass,
  table: Table,
  onRow: (row: Row) => void,
  onTitle?: (row: Row) => void,
): AsyncGenerator<number> {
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
    yield rows.at(-1)?.line ?? 0;
  }
}

/** Visits the rows below the header, without empty ones and the header's repeats on later pages. */
export async function eachRow(
  pass: Pass,
  table: Table,
  onRow: (row: Row) => void,
  onTitle?: (row: Row) => void,
): Promise<void> {
  for await (const _ of visitRows(pass, table, onRow, onTitle));
}

/** An amount that stands in both of its places shows that nothing has shifted. */
function repeatsAmount(values: Values): boolean {
  const credited = values.creditAmount();
  return credited !== undefined && credited === values.amount('amount');
}

/** A text file's rows must fit its header, or a separator inside a value has shifted the amounts. */
function widthCheck({ columns: { headers, isOwn, line }, separator }: Table): (values: Values) => void {
  let widthAbove = 0;
  const isRows = (cell: Cell): boolean => {
    if (typeof cell !== 'string' || cell.length < headers.length || !cell.includes(separator ?? '')) return false;
    const text = cellText(cell);
    return /[\r\n]/.test(text) && text.split(separator ?? '').length > headers.length;
  };
  return (values) => {
    const { cells, unterminated } = values.row;
    if (separator === undefined) return;
    const isWide = cells.length > headers.length && cells.slice(headers.length).some((cell) => cellText(cell) !== '');
    if (isWide && !(line === 0 && repeatsAmount(values))) {
      throw values.fault(
        `the row has ${cells.length} cells, and the header has ${headers.length}`,
        `Put quotes around a value that has ${JSON.stringify(separator)} in it.`,
      );
    }
    if (!isOwn && cells.some(isRows)) {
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

/** Reads rows into the one of `own` and `groups` that fits the table. */
export class TableReader {
  readonly groups: VoucherGroups;
  readonly postings: Postings;
  readonly own: OwnTable | undefined;
  readonly #pass: Pass;
  readonly #table: Table;
  readonly #conventions: Conventions;

  constructor(pass: Pass, table: Table, conventions: Conventions, checksBalances = true) {
    const { columns, separator } = table;
    this.#pass = pass;
    this.#table = table;
    this.#conventions = conventions;
    this.groups = new VoucherGroups(pass.name, conventions.ends);
    const balances = new StatedBalances(checksBalances && columns.at.balance !== undefined);
    this.postings = new Postings(pass, columns, conventions, this.groups, balances);
    this.own = columns.isOwn ? new OwnTable(columns, separator !== undefined, conventions.ends.recurrences) : undefined;
  }

  /** Reads on, and gives the line that it has reached after each batch of rows. At the end it gives no line. */
  async *lines(): AsyncGenerator<number | undefined> {
    const checkWidth = widthCheck(this.#table);
    const valuesOf = (row: Row): Values => new Values(this.#pass, this.#table.columns, this.#conventions, row);
    const onRow = (row: Row): void => {
      const values = valuesOf(row);
      checkWidth(values);
      (this.own ?? this.postings).add(values);
    };
    yield* visitRows(this.#pass, this.#table, onRow, (row) => this.postings.addTitle(valuesOf(row)));
    yield undefined;
  }
}
