import type { Amount, CalendarDate, CrossledgerError } from '@crossledger/core';
import { isCalendarDate } from '@crossledger/core/adapter';
import { badFile, quoted } from './refusals.js';
import { markOf, numberOf } from './table/numbers.js';
import { cellText, type Row } from './table/rows.js';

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
  readonly #fileName: string;
  readonly #columns: ReadonlyMap<string, number>;
  readonly #row: Row;

  constructor(fileName: string, columns: ReadonlyMap<string, number>, row: Row) {
    this.#fileName = fileName;
    this.#columns = columns;
    this.#row = row;
  }

  text(name: string): string | undefined {
    return cellText(this.#row.cells[this.#columns.get(name.toLowerCase()) ?? -1]) || undefined;
  }

  required(name: string): string {
    const text = this.text(name);
    if (text === undefined) throw this.fault(name, 'a value');
    return text;
  }

  /** The specifications ask for a decimal comma. A point is taken only where it cannot mark thousands. */
  amount(name: string): Amount | undefined {
    const text = this.text(name)?.replace(/(?<=\d)\+$/, '');
    if (text === undefined) return undefined;
    const mark = markOf(text);
    const isAmbiguous = mark === 'either' && text.includes('.');
    const amount = isAmbiguous ? undefined : numberOf(text, mark === '.' ? '.' : ',');
    if (amount === undefined) throw this.fault(name, 'an amount like 1234,50');
    return amount;
  }

  fault(name: string, expected: string): CrossledgerError {
    const message = `${this.#fileName}, line ${this.#row.line}: ${name} is ${quoted(this.text(name) ?? '')}, where ${expected} is needed.`;
    return badFile(message, 'Correct it, or export the file again.');
  }
}
