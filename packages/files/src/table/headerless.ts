import type { LedgerFileOptions } from '../options.js';
import { writtenDate } from './dates.js';
import { numberOf } from './numbers.js';
import { cellText, type Row } from './rows.js';

type Chosen = NonNullable<LedgerFileOptions['columns']>;

/** The index of a column that is chosen by its position. */
function chosenIndex(choice: string | number | undefined): number | undefined {
  return /^\d+$/.test(String(choice)) ? Number(choice) - 1 : undefined;
}

/** The index of a column that is chosen by its header or its position, or -1. */
export function chosenPosition(headers: readonly string[], choice: string | number): number {
  const wanted = String(choice).trim().toLowerCase();
  const named = headers.findIndex((header) => header !== '' && header.toLowerCase() === wanted);
  return named < 0 ? (chosenIndex(choice) ?? named) : named;
}

const countsColumns = ({ cells }: Row): boolean => cells.every((cell, i) => cellText(cell) === String(i + 1));

/** The rows that can be the header. When columns are chosen by position, a row with a date or an amount there is data. */
export function possibleHeaders(rows: readonly Row[], chosen: Chosen): readonly Row[] {
  const dateAt = chosenIndex(chosen.date ?? chosen.dateOrAccount);
  const amountsAt = [chosen.amount, chosen.debit, chosen.credit].flatMap((choice) => chosenIndex(choice) ?? []);
  if (dateAt === undefined || amountsAt.length === 0) return rows;

  const hasDate = ({ cells }: Row): boolean => {
    const text = cellText(cells[dateAt]);
    return /^\d/.test(text) || writtenDate(text, true) !== undefined;
  };
  const hasAmount = ({ cells }: Row): boolean =>
    amountsAt.some((at) => (numberOf(cells[at] ?? '', '.') ?? numberOf(cells[at] ?? '', ',')) !== undefined);
  const firstPosting = rows.findIndex((row) => hasDate(row) && hasAmount(row) && !countsColumns(row));
  const above = firstPosting < 0 ? rows : rows.slice(0, firstPosting);
  if (!rows.some(hasAmount)) return rows;
  return above.filter((row) => countsColumns(row) || !(hasDate(row) || hasAmount(row)));
}

/** Stands in for the header of a table that has none: an empty row above the first, as wide as most rows are. */
export function emptyHeader(rows: readonly Row[], chosen: Chosen): Row {
  const widths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const usual = widths[Math.floor(widths.length / 2)] ?? 0;
  const needed = Math.max(...Object.values(chosen).map((choice) => (chosenIndex(choice) ?? 0) + 1));
  const width = Math.max(usual, Math.min(needed, widths.at(-1) ?? 0));
  return { line: 0, cells: Array.from({ length: width }, () => '') };
}
