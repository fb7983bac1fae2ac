/** Text, or a number from a workbook as a plain decimal. */
export type Cell = string | { readonly number: string };

export interface Row {
  /** The line of a text file, or the row of a sheet. */
  readonly line: number;
  readonly cells: readonly Cell[];
  /** The file ends in this row, with no line end after it. */
  readonly unterminated?: boolean;
}

const [ZERO, NINE] = ['0'.charCodeAt(0), '9'.charCodeAt(0)];

/** The cell in a column that the table may lack. */
export const cellAt = ({ cells }: Row, position: number | undefined): Cell | undefined =>
  position === undefined ? undefined : cells[position];

/** Trimmed, and without the `="0110"` in which exporters protect leading zeros. */
export function cellText(cell: Cell | undefined): string {
  if (typeof cell !== 'string') return cell?.number ?? '';
  if (cell === '') return cell;
  const text = cell.trim();
  return text[0] === '=' && text[1] === '"' && text.endsWith('"') ? text.slice(2, -1).trim() : text;
}

/** As `/\d/`, which is slower on the short texts of a million rows. */
export function hasDigit(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) return true;
  }
  return false;
}

export const isBlank = ({ cells }: Row): boolean => cells.every((cell) => cellText(cell) === '');
