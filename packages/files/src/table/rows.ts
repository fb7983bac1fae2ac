/** Text, or a number from a workbook as a plain decimal. */
export type Cell = string | { readonly number: string };

export interface Row {
  /** The line of a text file, or the row of a sheet. */
  readonly line: number;
  readonly cells: readonly Cell[];
  /** The file ends in this row, with no line end after it. */
  readonly unterminated?: boolean;
}

/** The cell in a column that the table may lack. */
export const cellAt = ({ cells }: Row, position: number | undefined): Cell | undefined =>
  position === undefined ? undefined : cells[position];

/** Trimmed, and without the `="0110"` in which exporters protect leading zeros. */
export function cellText(cell: Cell | undefined): string {
  if (typeof cell !== 'string') return cell?.number ?? '';
  const text = cell.trim();
  return text.startsWith('="') && text.endsWith('"') ? text.slice(2, -1).trim() : text;
}

export const isBlank = ({ cells }: Row): boolean => cells.every((cell) => cellText(cell) === '');
