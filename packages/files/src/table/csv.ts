import { pipeline, Readable } from 'node:stream';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseWhole } from 'csv-parse/sync';
import { badFile, pastLimit } from '../refusals.js';
import { LONGEST_PLAIN_RECORD, splitPlainRecords } from './plain-records.js';
import type { Row } from './rows.js';

const SEPARATORS = ['\t', ';', ',', '|'];
const LONGEST_ROW = 2 ** 20;
const BATCH = 1000;
/** Rows from a short piece are gone before V8 would move them to its old heap. */
const SHORT_PIECE = 2 ** 13;

const settings = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  max_record_size: LONGEST_ROW,
});

const linesIn = (cells: readonly string[]): number =>
  cells.reduce((sum, cell) => sum + (/[\r\n]/.test(cell) ? cell.split(/\r\n?|\n/).length - 1 : 0), 1);

/** The first rows under each separator that may be the file's. Excel's first line `sep=;` leaves one. */
export function previews(head: string, chosen: string | undefined): { separator: string; rows: Row[] }[] {
  const stated = chosen ?? /^"?sep=([^"\r\n])"?[\r\n]/i.exec(head)?.[1];
  return (stated === undefined ? SEPARATORS : [stated]).map((separator) => {
    let next = 1;
    const records: string[][] = parseWhole(head, { ...settings(separator), to: 200, skip_records_with_error: true });
    const rows = records.map((cells) => {
      const line = next;
      next += linesIn(cells);
      return { line, cells };
    });
    return { separator, rows };
  });
}

/** Any CSV, also with stray quotes. */
async function* forgivingRows(
  name: string,
  text: AsyncIterable<string>,
  separator: string,
  firstLine: number,
): AsyncGenerator<Row[]> {
  let sinceLineEnd = 0;
  let line = firstLine;
  async function* measured(): AsyncGenerator<string> {
    for await (const piece of text) {
      const end = Math.max(piece.lastIndexOf('\n'), piece.lastIndexOf('\r'));
      sinceLineEnd = end < 0 ? sinceLineEnd + piece.length : piece.length - end - 1;
      // The parser's own limit does not count empty cells.
      if (sinceLineEnd > LONGEST_ROW) throw pastLimit(`${name} has a row of over 1 MB (at or after line ${line}).`);
      if (piece !== '') yield piece;
    }
  }
  const parser = parse(settings(separator));
  // A failure on either side reaches the loop below through `parser`.
  pipeline(Readable.from(measured()), parser, () => undefined);

  let rows: Row[] = [];
  try {
    for await (const cells of parser) {
      if (rows.length === BATCH) {
        yield rows;
        rows = [];
      }
      rows.push({ line, cells });
      line += linesIn(cells);
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_MAX_RECORD_SIZE')
      throw pastLimit(`${name} has a row of over 1 MB (at or after line ${line}).`);
    const message = `${name} is cut off, or has a quote that is never closed (at or after line ${line}).`;
    throw badFile(message, 'Export it again, or close that quote.');
  }
  const last = rows.pop();
  yield last === undefined ? rows : [...rows, { ...last, unterminated: sinceLineEnd > 0 }];
}

async function* inShortPieces(text: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const piece of text)
    for (let at = 0; at < piece.length; at += SHORT_PIECE) yield piece.slice(at, at + SHORT_PIECE);
}

/** Plain records are split directly. From the first other one on, csv-parse reads the file. */
export async function* csvRows(name: string, text: AsyncIterable<string>, separator: string): AsyncGenerator<Row[]> {
  const pieces = inShortPieces(text);
  let rest = { text: '', isOdd: separator.length !== 1 };
  let line = 1;
  async function* remainder(): AsyncGenerator<string> {
    yield rest.text;
    yield* pieces;
  }
  try {
    while (!rest.isOdd && rest.text.length < LONGEST_PLAIN_RECORD) {
      const piece = await pieces.next();
      if (piece.done) break;
      const rows: Row[] = [];
      rest = splitPlainRecords(rest.text + piece.value, separator, (cells, hasLineEnds) => {
        rows.push({ line, cells });
        line += hasLineEnds ? linesIn(cells) : 1;
      });
      yield rows;
    }
    yield* forgivingRows(name, remainder(), separator, line);
  } finally {
    await pieces.return(undefined);
  }
}
