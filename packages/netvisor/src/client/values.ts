import { type Amount, type CalendarDate, parseAmount } from '@crossledger/core';
import { isCalendarDate, parseDecimal } from '@crossledger/core/adapter';
import { textOf, type XmlElement } from '@crossledger/wire';
import { badAnswer } from './failures.js';

const DECIMAL = /^[+-]?\d{1,60}(?:[.,]\d{1,60})?$/;
// Either spelling can come anywhere, whatever the `format` attribute says.
const DATE = /^(?:(\d{1,2})\.(\d{1,2})\.(\d{4})|(\d{4}-\d\d-\d\d))(?:[ T]\d{1,2}[:.]\d\d.*)?$/;
const YES: ReadonlySet<string> = new Set(['1', 'true', 'yes', 'kyllä', 'ja']);
const NO: ReadonlySet<string> = new Set(['0', 'false', 'no', 'ei', 'nej']);

/** Reads the children of one record. `place` names the record in errors, like `voucher 12`. */
export class Fields {
  readonly #record: XmlElement | undefined;
  readonly #place: string;

  constructor(record: XmlElement | undefined, place: string) {
    this.#record = record;
    this.#place = place;
  }

  text(name: string): string | undefined {
    return textOf(this.#record, name);
  }

  amount(name: string): Amount | undefined {
    const text = this.#withPoint(name);
    return text && parseAmount(text);
  }

  decimal(name: string): string | undefined {
    const text = this.#withPoint(name);
    return text && parseDecimal(text);
  }

  date(name: string): CalendarDate | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const [, day = '', month = '', year = '', ansi] = DATE.exec(text) ?? [];
    const date = ansi ?? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
    return isCalendarDate(date) ? date : this.#refuse(name, text, 'a date');
  }

  flag(name: string): boolean | undefined {
    const text = this.text(name)?.toLowerCase() ?? '';
    return YES.has(text) || (NO.has(text) ? false : undefined);
  }

  /** A field without which the record means nothing. */
  required(kind: 'text' | 'amount' | 'date', name: string): string {
    const value = this[kind](name);
    if (value === undefined) throw badAnswer(`${this.#place} has no <${name}>`);
    return value;
  }

  #withPoint(name: string): string | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    return DECIMAL.test(text) ? text.replace(',', '.') : this.#refuse(name, text, 'a number');
  }

  #refuse(name: string, text: string, expected: string): never {
    throw badAnswer(`<${name}> of ${this.#place} is ${JSON.stringify(text.slice(0, 40))}, which is not ${expected}`);
  }
}

/** A decimal as Netvisor writes it. */
export function withComma(decimal: string): string {
  return decimal.replace('.', ',');
}
