/** Numbers and amounts are plain decimals, and dates are `YYYY-MM-DD`. Any other value is written as text. */
export type ColumnKind = 'text' | 'number' | 'amount' | 'date';

export interface Column {
  readonly name: string;
  readonly kind: ColumnKind;
  /** In characters. */
  readonly width?: number;
}

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

export type SheetRow = readonly (string | undefined)[];

/** A table to write as CSV or as one sheet of a workbook. */
export interface Sheet {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly rows: Iterable<SheetRow> | AsyncIterable<SheetRow>;
}

export const isDecimal = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);

/** Columns from a list such as `Account`, `Left:amount` and `Name:text:40`. */
export function columnsOf(...specs: readonly string[]): Column[] {
  return specs.map((spec) => {
    const [name = '', written, width] = spec.split(':');
    const kind = (['number', 'amount', 'date'] as const).find((one) => one === written) ?? 'text';
    return { name, kind, width: Number(width) || undefined };
  });
}

/** Joins small pieces of text, since a stream is slow with many. */
export async function* inChunks(pieces: Iterable<string> | AsyncIterable<string>): AsyncGenerator<string> {
  let pending = '';
  for await (const piece of pieces) {
    pending += piece;
    if (pending.length < 65_536) continue;
    yield pending;
    pending = '';
  }
  if (pending !== '') yield pending;
}
