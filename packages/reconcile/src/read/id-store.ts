import { compareText } from '../sides.js';

/** The ids of a table's rows, as plain data. One long text passes between threads far quicker than a million short ones. */
export interface PackedIds {
  /** Each holds `IDS_PER_TEXT` ids. */
  readonly texts: readonly string[];
  /** Where each id ends in its text. */
  readonly ends: Int32Array<ArrayBuffer>;
}

const IDS_PER_TEXT = 2 ** 14;
/** So many bytes are an exact number. */
const LEADING_BYTES = 6;
const LAST_BYTE = 0xff;

/** A number that orders ids by how they start. It ends at a character that does not fit a byte. */
function startOf(id: string): number {
  let [start, code] = [0, 0];
  for (let at = 0; at < LEADING_BYTES; at++) {
    if (code < LAST_BYTE) code = at < id.length ? Math.min(id.charCodeAt(at), LAST_BYTE) : 0;
    start = start * (LAST_BYTE + 1) + code;
  }
  return start;
}

/** The positions of the ids, in their order. Comparing numbers first saves fetching most of the texts. */
export function rowsById(ids: readonly string[]): number[] {
  const starts = ids.map(startOf);
  const rows = ids.map((_, row) => row);
  return rows.sort((a, b) => (starts[a] ?? 0) - (starts[b] ?? 0) || compareText(ids[a] ?? '', ids[b] ?? ''));
}

export function packIds(ids: readonly string[]): PackedIds {
  const texts: string[] = [];
  const ends = new Int32Array(ids.length);
  for (let first = 0; first < ids.length; first += IDS_PER_TEXT) {
    const some = ids.slice(first, first + IDS_PER_TEXT);
    let end = 0;
    for (const [at, id] of some.entries()) {
      end += id.length;
      ends[first + at] = end;
    }
    texts.push(some.join(''));
  }
  return { texts, ends };
}

export function idAt({ texts, ends }: PackedIds, row: number): string {
  const start = row % IDS_PER_TEXT === 0 ? 0 : ends[row - 1];
  return texts[Math.floor(row / IDS_PER_TEXT)]?.slice(start, ends[row]) ?? '';
}
