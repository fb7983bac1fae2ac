import { type ColumnKind, inChunks, isDecimal, type Sheet } from './sheet.js';

function cell(value: string | undefined, kind: ColumnKind): string {
  if (value === undefined || (kind !== 'text' && isDecimal(value))) return value ?? '';
  // An apostrophe keeps a spreadsheet from running the text as a formula.
  const text = /^[=+\-@'\s]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

async function* records({ columns, rows }: Sheet): AsyncGenerator<string> {
  yield `${columns.map(({ name }) => cell(name, 'text')).join(',')}\n`;
  for await (const row of rows) yield `${columns.map(({ kind }, i) => cell(row[i], kind)).join(',')}\n`;
}

export const csvChunks = (sheet: Sheet): AsyncIterable<string> => inChunks(records(sheet));

/** A cell without the apostrophe that keeps a spreadsheet from taking it for a formula. */
export const unguarded = (cell: string): string => cell.replace(/^'(?=[=+\-@'])/, '');
