import type { Pass } from '../../format.js';
import type { Columns } from '../columns.js';
import type { Table } from '../read.js';
import { isNought, roughRow } from '../rough-row.js';
import type { Row } from '../rows.js';
import { figureLabel } from '../total-rows.js';

type Source = Pick<Table, 'rows'>;

/** Some rows of a table, few enough to try many readings on. */
export interface Sample {
  readonly rows: readonly Row[];
  /** The table has no other rows. */
  readonly isWhole: boolean;
}

const FIRST_ROWS = 5000;
const MOST_ROWS = 20_000;

/**
 * When V8 sees the reader's rows stay alive, it makes all later rows in its old heap, where a million of them pile up
 * between collections. So a sample keeps copies.
 */
const copyOf = (row: Row): Row => ({ ...row, cells: [...row.cells] });

export async function firstRows(pass: Pass, source: Source, most = FIRST_ROWS): Promise<Sample> {
  const rows: Row[] = [];
  for await (const batch of source.rows(pass)) {
    for (const row of batch) if (rows.push(copyOf(row)) > most) return { rows, isWhole: false };
  }
  return { rows, isWhole: true };
}

/** The rows up to the last point at which they balance. Nothing if that is early, as in a ledger by account. */
export function balancedStart(rows: readonly Row[], columns: Columns): readonly Row[] | undefined {
  let [net, signedNet, end] = [0, 0, 0];
  for (const [i, row] of rows.entries()) {
    const { debit, credit, account, hasFigure } = roughRow(row, columns);
    if (row.line <= columns.line || !hasFigure || (account === '' && columns.at.account !== undefined)) continue;
    net += debit - credit;
    signedNet += debit + credit;
    if (isNought(net) || isNought(signedNet)) end = i + 1;
  }
  return end * 2 > rows.length ? rows.slice(0, end) : undefined;
}

/**
 * All the postings of some days, found in one pass. A ledger by account scatters each journal over the whole file,
 * so its first rows prove nothing.
 */
export async function wholeDays(pass: Pass, source: Source, columns: Columns): Promise<readonly Row[]> {
  const days = new Map<string, Row[]>();
  const headings: Row[] = [];
  let [day, kept, isFull] = ['', 0, false];
  for await (const batch of source.rows(pass)) {
    for (const row of batch) {
      const { text, hasFigure, account } = roughRow(row, columns);
      const isDated = row.line > columns.line && /\d/.test(text('date'));
      if (isDated) day = text('date').replace(/[T ]\s*\d\d?:.*/, '');
      else if (!hasFigure || account === '' || figureLabel([account])) {
        if (!hasFigure && headings.length < MOST_ROWS) headings.push(copyOf(row));
        continue;
      }
      if (!isFull && !days.has(day)) days.set(day, []);
      if (kept > MOST_ROWS || !days.get(day)?.push(copyOf(row)) || ++kept <= MOST_ROWS || days.size === 1) continue;
      isFull = true;
      const [latest = '', dropped = []] = [...days].at(-1) ?? [];
      days.delete(latest);
      kept -= dropped.length;
    }
  }
  return [...headings, ...[...days.values()].flat()].sort((a, b) => a.line - b.line);
}
