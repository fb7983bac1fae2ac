import { type Amount, type CalendarDate, parseAmount } from '@crossledger/core';
import type { XmlNode } from '../../xml/parse.js';
import { type Echo, ensureChild } from '../documents/echo.js';
import type { Office } from '../office/office.js';
import { readDate } from '../office/values.js';

/** One transaction that is being saved. */
export interface Saving {
  readonly root: XmlNode;
  readonly office: Office;
  readonly echo: Echo;
}

const LENGTHS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    description: 40,
    comment: 255,
    freechar: 1,
    invoicenumber: 40,
    paymentreference: 50,
    freetext1: 40,
    freetext2: 40,
    freetext3: 40,
  }),
);

/** The children of a header or a line. A bad one is refused on its own element, and then reads as missing. */
export class Fields {
  readonly node: XmlNode;
  readonly #echo: Echo;
  readonly #children = new Map<string, XmlNode>();

  constructor(node: XmlNode, allowed: readonly string[], { echo, office: { variants } }: Saving) {
    this.node = node;
    this.#echo = echo;
    for (const child of node.children) {
      const { name } = child;
      if (!allowed.includes(name)) {
        if (variants.forbiddenFields === 'refused') echo.refuse(child, `Element ${name} is hier niet toegestaan.`);
        continue;
      }
      if (this.#children.has(name)) echo.refuse(child, `Element ${name} komt meer dan eens voor.`);
      this.#children.set(name, child);
      const limit = LENGTHS.get(name);
      if (limit === undefined || child.text.length <= limit) continue;
      if (variants.longText === 'cut') child.text = child.text.slice(0, limit).replace(/[\ud800-\udbff]$/, '');
      else echo.refuse(child, `De waarde van ${name} is langer dan ${limit} tekens.`);
    }
  }

  element(name: string): XmlNode | undefined {
    return this.#children.get(name);
  }

  refuse(name: string, text: string): undefined {
    return this.#echo.refuse(ensureChild(this.node, name), text);
  }

  /** As it was sent. An empty element reads as missing. */
  text(name: string): string | undefined {
    return this.element(name)?.text || undefined;
  }

  code(name: string): string | undefined {
    return this.text(name)?.trim() || undefined;
  }

  require(...names: readonly string[]): void {
    for (const name of names) if (this.code(name) === undefined) this.refuse(name, `Element ${name} is verplicht.`);
  }

  matching(name: string, shape: RegExp): string | undefined {
    return this.parsed(name, (text) => (shape.test(text) ? text : undefined));
  }

  amount(name: string): Amount | undefined {
    const text = this.matching(name, /^-?\d{1,15}(\.\d{1,2})?$/);
    return text && parseAmount(text);
  }

  date(name: string): CalendarDate | undefined {
    return this.parsed(name, readDate);
  }

  parsed<T>(name: string, parse: (text: string) => T | undefined): T | undefined {
    const text = this.code(name);
    return text === undefined ? undefined : (parse(text) ?? this.refuse(name, `${text} is geen geldige ${name}.`));
  }

  extras(...names: readonly string[]): Map<string, string> {
    const extras = new Map<string, string>();
    for (const name of names) {
      const text = this.text(name);
      if (text !== undefined) extras.set(name, text);
    }
    return extras;
  }
}

/** Raises a warning, unless it is switched off on the element or, failing that, on the root. */
export function warn(element: XmlNode, text: string, { root, echo }: Saving): void {
  if ((element.attributes.raisewarning ?? root.attributes.raisewarning) !== 'false')
    echo.refuse(element, text, 'warning');
}
