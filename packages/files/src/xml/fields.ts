import { type Amount, type CalendarDate, type Finding, type PeriodRef, parseAmount } from '@crossledger/core';
import { isCalendarDate, parseDecimal } from '@crossledger/core/adapter';
import { child, textOf, type XmlElement } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { badFile, quoted } from '../refusals.js';

/** A kind of value. `parse` gives nothing for a text that is not one. */
export interface ValueType<T> {
  readonly expected: string;
  parse(text: string): T | undefined;
}

function withPoint(text: string): string | undefined {
  const parts = /^([+-]?)(\d{0,40})(?:[.,](\d{0,20}))?$/.exec(text);
  return parts && (parts[2] || parts[3]) ? `${parts[1]}${parts[2] || '0'}.${parts[3] || '0'}` : undefined;
}

export const CODE: ValueType<string> = { expected: 'a code', parse: (text) => text };

export const AMOUNT: ValueType<Amount> = {
  expected: 'an amount like 1234.50',
  parse(text) {
    if (/^(?:0|[1-9]\d{0,20})\.\d\d$/.test(text)) return text;
    // Some exporters write a decimal comma, but the one in 1,234 may as well mark thousands.
    const decimal = /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text) ? undefined : withPoint(text);
    return decimal && parseAmount(decimal);
  },
};

export const DECIMAL: ValueType<string> = {
  expected: 'a number',
  parse(text) {
    const decimal = withPoint(text);
    return decimal && parseDecimal(decimal);
  },
};

export const DATE: ValueType<CalendarDate> = {
  expected: 'a date like 2026-03-31',
  parse(text) {
    const day = text.length === 10 ? text : /^(.{10})(?:Z|[T +-]\d\d:\d\d.*)$/.exec(text)?.[1];
    return day !== undefined && isCalendarDate(day) ? day : undefined;
  },
};

export const SIDE: ValueType<'D' | 'C'> = {
  expected: 'D or C',
  parse: (text) => (text === 'D' || text === 'd' ? 'D' : text === 'C' || text === 'c' ? 'C' : undefined),
};

export const CURRENCY: ValueType<string> = {
  expected: 'a currency code like EUR',
  parse: (text) => (/^[a-z]{3}$/i.test(text) ? text.toUpperCase() : undefined),
};

export function periodIn(year: number): ValueType<PeriodRef> {
  return {
    expected: 'a period number',
    parse: (text) => (/^\d{1,3}$/.test(text) ? { year, number: Number(text) } : undefined),
  };
}

/** Reads the values at one place in the file. What a posting needs is refused when unreadable; the rest is a finding. */
export class Fields {
  readonly #pass: Pass;
  readonly #within: string;
  readonly #entry: number | undefined;

  constructor(pass: Pass, place: string, entry?: number) {
    this.#pass = pass;
    this.#within = place;
    this.#entry = entry;
  }

  get #place(): string {
    return this.#entry === undefined ? this.#within : `entry ${this.#entry + 1} of ${this.#within}`;
  }

  ofEntry(index: number): Fields {
    return new Fields(this.#pass, this.#within, index);
  }

  required<T>(parent: XmlElement, name: string, type: ValueType<T>): T {
    const text = textOf(parent, name);
    const value = text === undefined ? undefined : type.parse(text);
    if (value !== undefined) return value;
    const problem = text === undefined ? 'is missing' : `is ${quoted(text)}, not ${type.expected}`;
    throw badFile(`${this.#pass.name}, ${this.#place}: <${name}> ${problem}.`, 'Correct it, or export the file again.');
  }

  optional<T>(parent: XmlElement | undefined, name: string, type: ValueType<T>): T | undefined {
    const text = textOf(parent, name);
    if (text === undefined) return undefined;
    const value = type.parse(text);
    if (value === undefined) this.leftOut(name, `is ${quoted(text)}, not ${type.expected}`);
    return value;
  }

  /** A balance or a control total. It may be absent, but one that cannot be read leaves the books unproven. */
  money(parent: XmlElement | undefined, name: string): Amount | undefined {
    const element = child(parent, name);
    const text = textOf(element) ?? textOf(element, 'Amount');
    const amount = text === undefined ? undefined : AMOUNT.parse(text);
    if (amount !== undefined) return amount;
    if (text !== undefined) this.moneyLeftOut(name, `is ${quoted(text)}, not ${AMOUNT.expected}`);
    else if (element?.children.length) this.moneyLeftOut(name, 'holds other elements and no amount');
    return undefined;
  }

  leftOut(name: string, reason: string): void {
    this.#pass.findings.add(this.#leftOut(name, reason), name);
  }

  moneyLeftOut(name: string, reason: string): void {
    this.#pass.findings.add({ ...this.#leftOut(name, reason), blocking: true }, `money in ${name}`);
  }

  #leftOut(name: string, reason: string): Finding {
    const message = `In ${this.#place}, <${name}> ${reason}. It is left out, as are others like it.`;
    return { code: 'value-left-out', message };
  }
}
