import type { Pass } from '../format.js';
import type { Entry } from '../json/entries.js';
import { splitLines } from '../json/split-lines.js';
import { columnsOf, dayOf } from '../named-row.js';
import { badFile } from '../refusals.js';
import { splitPlainRecords } from '../table/plain-records.js';
import { cellText, isBlank, type Row } from '../table/rows.js';

/** The mark with which DOS programs end a file. */
const END_OF_FILE = '\x1a';

const unquoted = (cell: string): string => (/^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell);

interface Header {
  readonly columns: ReadonlyMap<string, number>;
  /** The number of cells, with any empty ones at the end. */
  readonly length: number;
}

/** A FEC has no quoting, so a quote that starts a text is only text. A spreadsheet quotes what holds a separator. */
function cellsOf(text: string, separator: string, header: Header | undefined): string[] {
  const plain = text.split(separator);
  if (!text.includes('"')) return plain;
  let cells = plain.map(unquoted);
  if (plain.length === header?.length) return cells;
  splitPlainRecords(`${text}\n`, separator, (record) => {
    cells = record;
  });
  return cells;
}

/** Empty fields at the end are often left off, but a line end or a field after the amounts shows that those are whole. */
function isCutShort({ cells, unterminated }: Row, { columns, length }: Header, separator: string): boolean {
  const amountsEnd = Math.max(...['debit', 'credit', 'montant', 'sens'].map((name) => columns.get(name) ?? 0)) + 1;
  const mayEndThere = separator === '\t' && !unterminated;
  return cells.length < Math.min(length, mayEndThere ? amountsEnd : amountsEnd + 1);
}

/** A separator in a text moves the amounts one column on, and the date of validation out of its own. */
function isShifted({ cells }: Row, { columns, length }: Header, usualLength: number): boolean {
  if (cells.length <= Math.max(length, usualLength)) return false;
  return dayOf(cellText(cells[columns.get('validdate') ?? -1])) === undefined;
}

export async function* textRows(pass: Pass, separator: string): AsyncGenerator<Row[]> {
  let header: Header | undefined;
  let usualLength: number | undefined;

  function toRows({ text, line, unterminated }: Entry): Row[] {
    const row = { line, unterminated, cells: cellsOf(text.replace(END_OF_FILE, ''), separator, header) };
    if (isBlank(row)) return [];
    const { length } = row.cells;
    if (header === undefined) {
      header = { columns: columnsOf(row), length };
      return [row];
    }
    usualLength ??= length;
    const hasSurplus = row.cells.slice(header.length).some((cell) => cell.trim() !== '');
    if (hasSurplus || isCutShort(row, header, separator) || isShifted(row, header, usualLength)) {
      throw badFile(
        `${pass.name}, line ${line}: the row has ${length} fields, and the header has ${header.length}.`,
        'The file is cut off, or a text holds the separator. Correct the row, or export the file again.',
      );
    }
    return [row];
  }

  const lines = splitLines(pass.name, { keepsEdges: true });
  for await (const piece of pass.text()) yield lines.write(piece).flatMap(toRows);
  yield lines.end().flatMap(toRows);
}
