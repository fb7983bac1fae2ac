export const FIRST_CAPACITY = 64;

/** The same numbers, with room for at least one more than `size`. */
export function withRoom(column: Int32Array<ArrayBuffer>, size: number): Int32Array<ArrayBuffer> {
  if (size < column.length) return column;
  const larger = new Int32Array(Math.max(FIRST_CAPACITY, 2 * size));
  larger.set(column);
  return larger;
}

/** One row for each journal. `Entry` says what the numbers mean. */
export function newColumns(rows: number) {
  return {
    day: new Int32Array(rows),
    flags: new Uint8Array(rows),
    period: new Int32Array(rows),
    money: new Float64Array(rows),
    reference: new Float64Array(rows),
    text: new Int32Array(rows),
    allTexts: new Int32Array(rows),
    number: new Int32Array(rows),
    taxCode: new Int32Array(rows),
    taxRate: new Int32Array(rows),
    foreign: new Int32Array(rows),
    /** Of the lines that are dated in another month than the journal. */
    lineMonths: new Int32Array(rows),
    /** Where nothing is left of the money, only the lines themselves tell two entries apart. */
    gross: new Int32Array(rows),
    /** Where its parties and dimensions start and end in the label store. */
    firstLabel: new Int32Array(rows),
    lastLabel: new Int32Array(rows),
    /** Where the journal is in the journal store. */
    place: new Float64Array(rows),
  };
}

export type Columns = ReturnType<typeof newColumns>;

/** The bits of `flags`. */
export const IN_RANGE = 1;
export const HAS_TAX_AMOUNT = 2;
export const IS_BALANCED = 4;
export const IS_OPENING = 8;
export const IS_CLOSING = 16;
export const IS_CORRECTION = 32;

/** The same rows, with room for as many again. */
export function doubled(columns: Columns): Columns {
  const larger = newColumns(Math.max(FIRST_CAPACITY, 2 * columns.day.length));
  const targets = Object.values(larger);
  for (const [i, column] of Object.values(columns).entries()) targets[i]?.set(column);
  return larger;
}

/** Puts the rows in that order, in place. */
export function reorder(columns: Columns, rows: readonly number[]): void {
  const before = new Float64Array(rows.length);
  for (const column of Object.values(columns)) {
    const used = column.subarray(0, rows.length);
    // A column that nothing was written to takes no memory.
    if (used.every((value) => value === 0)) continue;
    before.set(used);
    for (let at = 0; at < rows.length; at++) column[at] = before[rows[at] ?? 0] ?? 0;
  }
}
