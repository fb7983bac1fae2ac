import type { NamedRow } from '../named-row.js';

/** In a key of two digits, the first can mark a reversal. Each is given with the digit of the key that it reverses. */
const REVERSING: ReadonlyMap<string, string> = new Map(Object.entries({ 2: '', 3: '9', 6: '1', 7: '5', 8: '4' }));

/** A row's `BU-Schlüssel` without its mark of a reversal, and whether the row is a `Generalumkehr`. */
export function keyOf(row: NamedRow): { key: string | undefined; isReversal: boolean } {
  const written = row.text('BUSchlussel')?.replace(/^0+/, '') ?? '';
  const reversed = written.length === 2 ? REVERSING.get(written.charAt(0)) : undefined;
  const key = reversed === undefined ? written : reversed + written.charAt(1);
  return {
    key: key === '' || key === '0' ? undefined : key,
    isReversal: reversed !== undefined || /^[1G]$/i.test(row.text('Generalumkehr') ?? ''),
  };
}
