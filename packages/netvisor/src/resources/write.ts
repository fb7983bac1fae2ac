import { fieldOf } from '@crossledger/core/adapter';
import type { XmlElement } from '@crossledger/wire';
import type { z } from 'zod';
import type { Query } from '../auth/resource-url.js';
import { withComma } from '../client/values.js';
import { type Place, placeOf } from './fields.js';

interface Node extends XmlElement {
  readonly attributes: Record<string, string>;
  readonly children: Node[];
  text: string;
}

function add(parent: Node, name: string): Node {
  const node = { name, attributes: {}, children: [], text: '' };
  parent.children.push(node);
  return node;
}

/** Neighbouring fields share the elements on their paths. A name with `*` always starts a new one. */
function reach(parent: Node, names: readonly string[]): Node {
  return names.reduce((node, name) => {
    const last = node.children.at(-1);
    return last?.name === name ? last : add(node, name.replace('*', ''));
  }, parent);
}

function spell(value: unknown, { kind }: Place): string {
  if (kind === 'flag') return value ? '1' : '0';
  return kind === 'decimal' ? withComma(String(value)) : String(value);
}

function given({ shape }: z.ZodObject, record: unknown): (readonly [Place, unknown])[] {
  return Object.entries(shape)
    .map(([name, field]) => [placeOf(field), fieldOf(record, name)] as const)
    .filter(([, value]) => value !== undefined);
}

function fill(parent: Node, fields: z.ZodObject, record: unknown): Node {
  for (const [place, value] of given(fields, record)) {
    const [path = '', attribute] = place.path.split('/@');
    const names = path.split('/');
    if (place.item && Array.isArray(value)) {
      for (const item of value) fill(reach(parent, names), place.item, item);
    } else if (attribute !== undefined) {
      reach(parent, names).attributes[attribute] = spell(value, place);
    } else {
      const node = reach(parent, names);
      node.text = spell(value, place);
      Object.assign(node.attributes, place.attributes);
    }
  }
  return parent;
}

/** A checked record as an element. The order is that of the fields, never that of the caller's object. */
export function writeRecord<Fields extends z.ZodObject>(
  name: string,
  fields: Fields,
  record: z.output<Fields>,
): XmlElement {
  return fill({ name, attributes: {}, children: [], text: '' }, fields, record);
}

/** A checked filter as a query. Each field's path is the parameter's name. */
export function writeQuery<Fields extends z.ZodObject>(fields: Fields, filter: z.output<Fields>): Query {
  return Object.fromEntries(given(fields, filter).map(([place, value]) => [place.path, spell(value, place)]));
}
