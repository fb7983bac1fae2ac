import { CrossledgerError } from '@crossledger/core';
import { unwritableCharacter } from '@crossledger/core/adapter';
import { XMLBuilder } from 'fast-xml-parser';
import type { XmlElement } from './element.js';
import { escapeXml } from './entities.js';

type Content = string | readonly (XmlElement | undefined)[];
type Attributes = Readonly<Record<string, string | undefined>>;

/** An element to write. Children and attributes that are `undefined` are left out. */
export function element(name: string, content: Content = '', attributes: Attributes = {}): XmlElement {
  const given = Object.entries(attributes).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return {
    name,
    attributes: Object.fromEntries(given),
    children: typeof content === 'string' ? [] : content.filter((one) => one !== undefined),
    text: typeof content === 'string' ? content : '',
  };
}

/** An element that is left out when it has no value. Both ERPs read an empty element as an instruction. */
export function optional(name: string, text: string | undefined, attributes?: Attributes): XmlElement | undefined {
  return text ? element(name, text, attributes) : undefined;
}

const builder = new XMLBuilder({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  processEntities: false,
});

function escaped(text: string, name: string): string {
  const character = unwritableCharacter(text);
  if (character === undefined) return escapeXml(text);
  throw new CrossledgerError('invalid-input', `The text for <${name}> holds ${character}, which XML cannot carry.`, {
    notProcessed: true,
  });
}

function ordered({ name, attributes, children, text }: XmlElement): object {
  if (!/^[A-Za-z_][\w.:-]*$/.test(name)) {
    throw new CrossledgerError('invalid-input', `${JSON.stringify(name)} is not an XML name.`, { notProcessed: true });
  }
  return {
    [name]: children.length > 0 ? children.map(ordered) : [{ '#text': escaped(text, name) }],
    ':@': Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, escaped(value, name)])),
  };
}

/** Writes children in the order given, with no declaration and no white space between elements. */
export function buildXml(root: XmlElement): string {
  return builder.build([ordered(root)]);
}
