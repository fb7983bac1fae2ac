import type { Amount, CalendarDate, CrossledgerError } from '@crossledger/core';
import { isCalendarDate } from '@crossledger/core/adapter';
import type { Pass } from './format.js';
import { badFile, quoted } from './refusals.js';
import { type DecimalMark, markOf, numberOf } from './table/numbers.js';
import { type Cell, cellText, type Row } from './table/rows.js';

/** What a spreadsheet leaves of a long number, or of a cell that it cannot show. */
const SPOILT_CODE = /^(\d([.,]\d+)?E\+\d+|#(#+|N\/A|[A-Z/0]+[!?]))$/;

/** The rows of a text or a sheet. */
export interface RowSource {
  /** The mark that settles an amount like `1,234`. Without one, such an amount is refused. */
  readonly decimal: DecimalMark | undefined;
  rows(pass: Pass): AsyncIterable<readonly Row[]>;
}

/** What the rows of a file share. */
export interface NamedColumns {
  readonly fileName: string;
  readonly columns: ReadonlyMap<string, number>;
  readonly decimal: DecimalMark | undefined;
  /** What a row's number counts, if not lines. */
  readonly unit?: string;
}

/** Each column's position by its header in plain letters, without what follows in brackets or after a dash. */
export function columnsOf({ cells }: Row): ReadonlyMap<string, number> {
  const plain = (header: string): string =>
    header
      .replace(/\(.*|\s[-–]\s.*/, '')
      .normalize('NFD')
      .replace(/[^a-z\d]/gi, '')
      .toLowerCase();
  return new Map(cells.map((cell, index) => [plain(cellText(cell)), index] as const).reverse());
}

/** Reads `20260331`, `2026-03-31` or `31/03/2026`. */
export function dayOf(text: string): CalendarDate | undefined {
  const day = text.replace(/^(\d\d)[/.](\d\d)[/.](\d{4})$/, '$3$2$1').replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return isCalendarDate(day) ? day : undefined;
}

/** A row of a format whose specification names the columns. */
export class NamedRow {
  readonly #table: NamedColumns;
  readonly #row: Row;

  constructor(table: NamedColumns, row: Row) {
    this.#table = table;
    this.#row = row;
  }

  get line(): number {
    return this.#row.line;
  }

  #cell(name: string): Cell | undefined {
    return this.#row.cells[this.#table.columns.get(name.toLowerCase()) ?? -1];
  }

  text(name: string): string | undefined {
    return cellText(this.#cell(name)) || undefined;
  }

  /** An account or a number. Once a spreadsheet has rounded it, it no longer tells one from another. */
  code(name: string): string | undefined {
    const text = this.text(name);
    if (text !== undefined && SPOILT_CODE.test(text)) throw this.fault(name, 'the code as it was exported');
    return text;
  }

  required(name: string): string {
    const text = this.code(name);
    if (text === undefined) throw this.fault(name, 'a value');
    return text;
  }

  /** The specifications ask for a decimal comma. A point is taken only where it cannot mark thousands. */
  amount(name: string): Amount | undefined {
    const cell = this.#cell(name);
    if (typeof cell === 'object') return numberOf(cell, '.');
    const text = this.text(name)?.replace(/(?<=\d)\+$/, '');
    if (text === undefined) return undefined;
    const mark = markOf(text);
    const { decimal } = this.#table;
    const settled = decimal !== undefined && text.includes(decimal) ? decimal : undefined;
    const chosen = mark === 'either' ? settled : (mark ?? ',');
    const amount = chosen && numberOf(text, chosen);
    if (amount === undefined) throw this.fault(name, 'an amount like 1234,50');
    return amount;
  }

  fault(name: string, expected: string): CrossledgerError {
    const { fileName, unit = 'line' } = this.#table;
    const message = `${fileName}, ${unit} ${this.#row.line}: ${name} is ${quoted(this.text(name) ?? '')}, where ${expected} is needed.`;
    return badFile(message, 'Correct it, or export the file again.');
  }
}
