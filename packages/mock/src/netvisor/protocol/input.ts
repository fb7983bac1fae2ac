import { type Amount, type CalendarDate, parseAmount } from '@crossledger/core';
import { childOf, childrenOf, type XmlNode } from '../../xml/parse.js';
import { invalid } from './failure.js';
import { readChoice, readDate, readDecimal, readInteger } from './values.js';

/** The children of a request's element, as checked values. An empty element counts as none, except in `given`. */
export class Input {
  readonly #node: XmlNode | undefined;

  constructor(node: XmlNode | undefined) {
    this.#node = node;
  }

  section(name: string): Input {
    return new Input(childOf(this.#node, name));
  }

  all(name: string): Input[] {
    return childrenOf(this.#node, name).map((node) => new Input(node));
  }

  /** Empty for an empty element, which clears the field on an edit. */
  given(name: string): string | undefined {
    return childOf(this.#node, name)?.text.trim();
  }

  text(name: string): string | undefined {
    return this.given(name) || undefined;
  }

  attribute(name: string, attribute: string): string | undefined {
    return childOf(this.#node, name)?.attributes[attribute];
  }

  decimal(name: string): string | undefined {
    return this.#read(name, (text) => readDecimal(name, text, 12));
  }

  amount(name: string): Amount | undefined {
    return this.#read(name, (text) => parseAmount(readDecimal(name, text, 12)));
  }

  integer(name: string): number | undefined {
    return this.#read(name, (text) => readInteger(name, text));
  }

  /** Visma's own example of an invoice leaves out the leading zeros. */
  date(name: string): CalendarDate | undefined {
    return this.#read(name, (text) => readDate(name, text.replace(/-(\d)\b/g, '-0$1')));
  }

  flag(name: string): boolean | undefined {
    return this.#read(name, (text) => /1|true/.test(readChoice(name, text.toLowerCase(), ['1', '0', 'true', 'false'])));
  }

  choice<const T extends string>(name: string, choices: readonly T[]): T | undefined {
    return this.#read(name, (text) => readChoice(name, text, choices));
  }

  need(kind: 'text' | 'decimal' | 'amount' | 'date', name: string): string {
    return this[kind](name) ?? invalid(`${name} is empty`);
  }

  #read<T>(name: string, read: (text: string) => T): T | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : read(text);
  }
}
