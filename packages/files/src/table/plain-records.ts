const QUOTE = '"';
/** A record that is still open after this much text is left to csv-parse, which has the limits. */
export const LONGEST_PLAIN_RECORD = 2 ** 14;

/** V8 keeps a whole piece of the file alive for any slice of it, unless the slice is copied. */
const copied = (text: string): string => ` ${text}`.slice(1);

/** The cells of a record with quotes. `open` if it ends inside quotes, and `odd` if it breaks the rules of CSV. */
function quotedCells(record: string, separator: string): string[] | 'open' | 'odd' {
  const cells: string[] = [];
  for (let at = 0; at <= record.length; at++) {
    if (record[at] !== QUOTE) {
      const next = record.indexOf(separator, at);
      const cell = record.slice(at, next < 0 ? record.length : next);
      at += cell.length;
      const trimmed = cell.trimStart();
      if (trimmed !== cell && trimmed.startsWith(QUOTE)) return 'odd';
      cells.push(trimmed);
      continue;
    }
    let end = record.indexOf(QUOTE, at + 1);
    while (end >= 0 && record[end + 1] === QUOTE) end = record.indexOf(QUOTE, end + 2);
    if (end < 0) return 'open';
    const cell = record.slice(at + 1, end);
    cells.push(cell.includes(QUOTE) ? cell.replaceAll('""', QUOTE) : cell);
    at = end + 1;
    if (at < record.length && record[at] !== separator) return 'odd';
  }
  return cells;
}

/** What is left of a text after its plain records. */
export interface Rest {
  readonly text: string;
  /** It starts with a record that only a forgiving parser can read. Otherwise the record is not whole yet. */
  readonly isOdd: boolean;
}

/**
 * Splits the records that follow the rules of CSV, several times as fast as csv-parse does. A table is read twice, so
 * parsing would otherwise be most of the work.
 */
export function splitPlainRecords(
  text: string,
  separator: string,
  onRecord: (cells: string[], hasLineEnds: boolean) => void,
): Rest {
  let start = 0;
  let hasLineEnds = false;
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
    const record = copied(text.slice(start, text[end - 1] === '\r' ? end - 1 : end));
    const cells = record.includes('\r') && /\r(?!\n)/.test(record) ? 'odd' : quotedCells(record, separator);
    if (cells === 'odd') return { text: text.slice(start), isOdd: true };
    if (cells === 'open') {
      hasLineEnds = true;
      // The record cannot end before its next quote.
      end = text.indexOf(QUOTE, end);
      if (end < 0 || end - start > LONGEST_PLAIN_RECORD) break;
      continue;
    }
    onRecord(cells, hasLineEnds);
    start = end + 1;
    hasLineEnds = false;
  }
  return { text: text.slice(start), isOdd: false };
}
