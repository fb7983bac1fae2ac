import type { XmlNode } from '../../xml/parse.js';
import { Failure, type FailureCategory, invalid } from './failure.js';
import { readChoice } from './values.js';

/** What a DTD says about one element, and the length that the resource's page gives it. */
export interface ElementModel {
  /** In lower case, with the DTD's `?`, `*` or `+` after it. Alternatives go in `oneOf`. */
  readonly name: string;
  /** In order. An element without them holds text. */
  readonly children?: readonly Particle[];
  /** The values that each attribute may have. A name that ends in `?` is optional. */
  readonly attributes?: Readonly<Record<string, readonly string[] | 'text'>>;
  readonly maxLength?: number;
}

/** A bare name stands for a text element without attributes. */
export type Particle =
  string | ElementModel | { readonly oneOf: readonly ElementModel[]; readonly occurs?: '?' | '*' | '+' };

const bare = (name: string): string => name.replace(/[?*+]$/, '');

function expectationOf(particle: Particle): { readonly options: readonly ElementModel[]; readonly occurs: string } {
  if (typeof particle === 'string') return expectationOf({ name: particle });
  if ('oneOf' in particle) return { options: particle.oneOf, occurs: particle.occurs ?? '' };
  return { options: [particle], occurs: particle.name.slice(bare(particle.name).length) };
}

function checkAttributes(node: XmlNode, model: ElementModel): void {
  const declared = Object.entries(model.attributes ?? {});
  for (const [name, values] of declared) {
    const value = node.attributes[bare(name)];
    if (value === undefined && !name.endsWith('?')) invalid(`Element '${node.name}' needs attribute '${name}'`);
    if (value !== undefined && values !== 'text') readChoice(`${node.name}/@${bare(name)}`, value, values);
  }
  const stray = Object.keys(node.attributes).find((given) => !declared.some(([name]) => bare(name) === given));
  if (stray !== undefined) invalid(`Element '${node.name}' has no attribute '${stray}'`);
}

/** Fails on the first place where an element, with names already in lower case, departs from its model. */
export function checkContent(node: XmlNode, model: ElementModel, overlong: FailureCategory): void {
  if (node.name !== bare(model.name)) invalid(`Expected element '${bare(model.name)}', found '${node.name}'`);
  if (Object.keys(node.namespaces).length > 0) invalid(`Element '${node.name}' must not declare a namespace`);
  checkAttributes(node, model);
  if (model.children && node.text.trim() !== '') invalid(`Element '${node.name}' cannot hold text`);
  if (node.text.length > (model.maxLength ?? Infinity)) {
    throw new Failure(overlong, `Element '${node.name}' is longer than ${model.maxLength} characters`);
  }

  let position = 0;
  for (const { options, occurs } of (model.children ?? []).map(expectationOf)) {
    const first = position;
    for (let child = node.children[position]; child; child = node.children[position]) {
      const option = options.find(({ name }) => bare(name) === child.name);
      if (option === undefined || (position > first && occurs !== '*' && occurs !== '+')) break;
      checkContent(child, option, overlong);
      position++;
    }
    if (position === first && occurs !== '?' && occurs !== '*') {
      const expected = options.map(({ name }) => `'${bare(name)}'`).join(' or ');
      const found = node.children[position]?.name;
      invalid(`Element '${node.name}' expected ${expected}, found ${found ? `'${found}'` : 'its end'}`);
    }
  }
  const stray = node.children[position];
  if (stray) invalid(`Element '${node.name}' cannot hold '${stray.name}' at that place`);
}
