import type { CalendarDate, Finding } from '@crossledger/core';
import { isCalendarDate } from '@crossledger/core/adapter';
import type { Pass } from '../format.js';
import { badFile, EXPORT_AGAIN, quoted } from '../refusals.js';
import type { ValueType } from '../xml/fields.js';

type Field = string | readonly string[];

// Stray quotes occur inside fields, so a quote closes one only before a blank, a brace or the line's end.
const TOKEN = /"((?:\\.|[^\\])*?)(?:\\?$|"(?=[ \t{}]|$))|([{}])|([^ \t{}]+)/gs;

export const SIE_DATE: ValueType<CalendarDate> = {
  expected: 'a date like 20260331',
  parse(text) {
    const date = text.length === 8 ? `${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}` : text;
    return isCalendarDate(date) ? date : undefined;
  },
};

function split(text: string): Field[] {
  const fields: Field[] = [];
  let list: string[] | undefined;
  for (const [, inQuotes, brace, bare] of text.matchAll(TOKEN)) {
    if (brace === '{') {
      list = [];
      fields.push(list);
    } else if (brace === '}') list = undefined;
    else (list ?? fields).push(bare ?? inQuotes?.replaceAll('\\"', '"') ?? '');
  }
  return fields;
}

/** One line of a file: a label and its fields, which are numbered from 1. */
export class SieRecord {
  readonly label: string;
  readonly fields: readonly Field[];
  readonly line: number;
  readonly #pass: Pass;
  readonly #unterminated: boolean | undefined;

  constructor(pass: Pass, { text, line, unterminated }: { text: string; line: number; unterminated?: boolean }) {
    this.fields = split(text);
    this.label = String(this.fields[0]).toUpperCase();
    this.line = line;
    this.#pass = pass;
    this.#unterminated = unterminated;
  }

  text(at: number): string | undefined {
    const field = this.fields[at];
    return (typeof field === 'string' && field.trim()) || undefined;
  }

  required<T>(at: number, what: string, type: ValueType<T>): T {
    const text = this.text(at);
    const value = text === undefined ? undefined : type.parse(text);
    if (value !== undefined) return value;
    throw this.fault(
      `the ${what} of ${this.label} ${text ? `is ${quoted(text)}, not ${type.expected}` : 'is missing'}`,
    );
  }

  optional<T>(at: number, what: string, type: ValueType<T>): T | undefined {
    const text = this.text(at);
    const value = text === undefined ? undefined : type.parse(text);
    if (text !== undefined && value === undefined) this.leftOut(what, `is ${quoted(text)}, not ${type.expected}`);
    return value;
  }

  leftOut(what: string, reason: string): void {
    this.#pass.findings.add(this.#leftOut(what, reason), `${this.label} ${what}`);
  }

  /** Without it, the figures that were read are not the file's. */
  moneyLeftOut(what: string, reason: string): void {
    this.#pass.findings.add({ ...this.#leftOut(what, reason), blocking: true }, `${this.label} ${what}`);
  }

  #leftOut(what: string, reason: string): Finding {
    const message = `On line ${this.line}, the ${what} of ${this.label} ${reason}. It is left out, as are others like it.`;
    return { code: 'value-left-out', message };
  }

  fault(problem: string): Error {
    const { name } = this.#pass;
    if (this.#unterminated) return badFile(`${name} is cut off at line ${this.line}: ${problem}.`, EXPORT_AGAIN);
    return badFile(`${name}, line ${this.line}: ${problem}.`, 'Correct it, or export the file again.');
  }
}
