import { isDeepStrictEqual } from 'node:util';
import { children, textOf, type XmlElement } from '@crossledger/wire';
import type { Fields } from './fields.js';

/** Every element at a path of direct children. */
export function elementsAt(parent: XmlElement, ...path: readonly string[]): XmlElement[] {
  return path.reduce((found, name) => found.flatMap((element) => children(element, name)), [parent]);
}

/** An element's children, with each of the lists named in `wrappers` replaced by what it holds. */
export function unwrapped(parent: XmlElement | undefined, wrappers: readonly string[]): XmlElement[] {
  return parent?.children.flatMap((part) => (wrappers.includes(part.name) ? part.children : part)) ?? [];
}

/** The first element of each code. */
export function byCode<T>(
  elements: readonly XmlElement[],
  key: string,
  fields: Fields,
  map: (from: XmlElement, code: string) => T,
): T[] {
  const found = new Map<string, T>();
  for (const element of elements) {
    const code = textOf(element, key);
    if (code === undefined) fields.leftOut(element.name, `has no <${key}>`);
    else if (!found.has(code)) found.set(code, map(element, code));
    else if (!isDeepStrictEqual(found.get(code), map(element, code))) {
      fields.leftOut(element.name, `repeats the code ${code} with other details`);
    }
  }
  return [...found.values()];
}
