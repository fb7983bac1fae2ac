import type { XmlNode } from '../../xml/parse.js';
import { type Markup, tag } from '../../xml/write.js';
import { CONTRACTS, TW, XSI } from './envelope.js';
import { BadRequest } from './faults.js';

/** Answers the `Query` of a `.svc` service by its type. A result's elements have the prefix `b`. */
export function answerQuery(
  body: XmlNode,
  namespace: string,
  queries: Readonly<Record<string, () => Markup>>,
): string[] {
  const [, prefix = '', type = ''] = /^(?:(.+):)?(.+)$/.exec(body.attributes.type ?? '') ?? [];
  const query = body.namespaces[prefix] === namespace && Object.hasOwn(queries, type) ? queries[type] : undefined;
  if (query === undefined) {
    throw new BadRequest(`The query's type must be ${Object.keys(queries).join(' or ')}, in ${namespace}.`);
  }
  const namespaces = { xmlns: TW, 'xmlns:a': CONTRACTS, 'xmlns:i': XSI, 'xmlns:b': namespace };
  return [tag('Result', [query()], { 'i:type': `b:${type}Result`, ...namespaces }).xml];
}
