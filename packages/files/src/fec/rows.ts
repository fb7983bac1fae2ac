import type { Pass } from '../format.js';
import type { Entry } from '../json/entries.js';
import { splitLines } from '../json/split-lines.js';
import { columnsOf, NamedRow } from '../named-row.js';
import { badFile } from '../refusals.js';

const SEPARATOR = /[\t|;]/;
const unquoted = (cell: string): string => (/^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell);

/** A FEC has no quoting, so a quote that starts a text must not swallow the rows after it. */
export async function* fecRows(pass: Pass): AsyncGenerator<NamedRow[]> {
  let header: { separator: string; columns: ReadonlyMap<string, number>; width: number } | undefined;

  function toRows({ text, line }: Entry): NamedRow[] {
    const separator = header?.separator ?? SEPARATOR.exec(text)?.[0] ?? '\t';
    const cells = text.split(separator).map(unquoted);
    if (header === undefined) {
      header = { separator, columns: columnsOf({ line, cells }), width: cells.findLastIndex(Boolean) + 1 };
      return [];
    }
    if (cells.every((cell) => cell === '' || cell === '\x1a')) return [];
    // Empty fields at the end are often left off, but a field after the amounts shows that those are whole.
    const lastAmount = Math.max(header.columns.get('credit') ?? 0, header.columns.get('sens') ?? 0);
    const isShort = cells.length <= lastAmount + (separator === '\t' ? 0 : 1) && cells.length < header.width;
    if (isShort || cells.slice(header.width).some(Boolean)) {
      throw badFile(
        `${pass.name}, line ${line}: the row has ${cells.length} fields, and the header has ${header.width}.`,
        'The file is cut off, or a text holds the separator. Correct the row, or export the file again.',
      );
    }
    return [new NamedRow(pass.name, header.columns, { line, cells })];
  }

  const lines = splitLines(pass.name);
  for await (const piece of pass.text()) yield lines.write(piece).flatMap(toRows);
  yield lines.end().flatMap(toRows);
}
