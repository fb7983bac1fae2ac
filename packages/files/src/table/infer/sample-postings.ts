import { isNought } from '../rough-row.js';
import type { Column } from './column.js';
import { daysOf, type Postings } from './proof.js';

/** The rows without a date that repeat the account above and the sum of its rows, as SAP's subtotals do. */
function subtotalRows(figures: readonly number[], date: Column, account: Column | undefined): Set<number> {
  const rows = new Set<number>();
  let sum = 0;
  for (const [row, text] of account?.texts.entries() ?? []) {
    const figure = figures[row] ?? 0;
    if (text !== account?.texts[row - 1]) sum = 0;
    else if (!date.texts[row] && date.texts[row - 1] && isNought(figure - sum)) rows.add(row);
    sum += figure;
  }
  return rows;
}

/** A row with neither a date nor an account is a total. */
export function postingsOf(figures: readonly number[], date: Column, accounts: readonly Column[]): Postings {
  const subtotals = subtotalRows(figures, date, accounts.length === 1 ? accounts[0] : undefined);
  const isPosting = (row: number): boolean =>
    !subtotals.has(row) && [date, ...accounts].some(({ texts }) => texts[row]);
  return {
    amounts: figures.map((figure, row) => (isPosting(row) ? figure : 0)),
    days: daysOf(date),
  };
}
