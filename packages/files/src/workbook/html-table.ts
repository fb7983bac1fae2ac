import { numberOf } from '../table/numbers.js';
import type { Cell } from '../table/rows.js';
import { numberCell } from './cells.js';
import { countOf, MOST_COLUMNS, placeCell } from './sheet.js';
import type { Attributes } from './xml-events.js';

/** Excel and LibreOffice keep a number's exact value beside the rounded text, and a date's serial number too. */
function cellOf(attributes: Attributes, shown: string): Cell {
  const stored = attributes['x:num'] || attributes.sdval;
  if (!stored || /^0\d/.test(shown)) return shown;
  return (numberOf(shown, '.') ?? numberOf(shown, ',')) ? numberCell(stored) : shown;
}

/** Gives each cell of a table its column. As in a workbook, a merged cell's value is in its first place only. */
export class HtmlTable {
  readonly #fileName: string;
  /** For each column, the first row that no cell from above reaches into. */
  #freeFrom: number[] = [];
  #rowIndex = 0;
  #column = 0;
  #cells: Cell[] = [];
  /** The attributes of the cell that is open. */
  cell: Attributes | undefined;

  constructor(fileName: string) {
    this.#fileName = fileName;
  }

  endCell(shown: string, line: number): void {
    const attributes = this.cell ?? {};
    this.cell = undefined;
    while ((this.#freeFrom[this.#column] ?? 0) > this.#rowIndex) this.#column++;
    placeCell(this.#fileName, { line, cells: this.#cells }, this.#column, cellOf(attributes, shown));
    const end = Math.min(this.#column + (countOf(attributes.colspan) ?? 1), MOST_COLUMNS);
    const height = attributes.rowspan === '0' ? Number.POSITIVE_INFINITY : (countOf(attributes.rowspan) ?? 1);
    for (; this.#column < end; this.#column++) this.#freeFrom[this.#column] = this.#rowIndex + height;
  }

  get hasCells(): boolean {
    return this.#cells.length > 0;
  }

  endRow(): Cell[] {
    this.#rowIndex++;
    this.#column = 0;
    return this.#cells.splice(0);
  }

  /** No cell reaches from a table's head into its body, or from one body into the next. */
  endSection(): void {
    this.#freeFrom = [];
  }
}
