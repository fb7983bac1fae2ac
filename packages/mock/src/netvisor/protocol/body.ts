import { parseRequestXml, type XmlNode } from '../../xml/parse.js';
import type { Variants } from '../variants.js';
import { checkContent, type ElementModel } from './content-model.js';
import { invalid } from './failure.js';

const LITERAL_OR_TAG_NAME = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)|(<\/?[\w.-]+)/g;

function decode(bytes: Uint8Array, encoding: Variants['bodyEncoding']): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return invalid(`The body is not ${encoding} text`);
  }
}

function withFoldedAttributes(node: XmlNode): XmlNode {
  const pairs = Object.entries(node.attributes).map(([name, value]): [string, string] => [name.toLowerCase(), value]);
  if (new Map(pairs).size < pairs.length) invalid(`Element '${node.name}' has an attribute twice`);
  return { ...node, attributes: Object.fromEntries(pairs), children: node.children.map(withFoldedAttributes) };
}

/** The one element inside `root`, checked against its model, with all names in lower case. */
export function readBody(bytes: Uint8Array, model: ElementModel, variants: Variants): XmlNode {
  const text = decode(bytes, variants.bodyEncoding);
  if (variants.xmlDeclaration === 'refused' && /^(\uFEFF|\s*<\?xml)/i.test(text)) {
    invalid('The body must start at its root element, with no XML declaration or byte order mark');
  }
  // Names are folded before parsing: the vendor's own examples have start and end tags that differ in case.
  const parsed = parseRequestXml(text.replace(LITERAL_OR_TAG_NAME, (all, name?: string) => name?.toLowerCase() ?? all));
  if (parsed instanceof Error) invalid(`The body is not well-formed XML: ${parsed.message}`);
  const root = withFoldedAttributes(parsed);
  checkContent(root, { name: 'root', children: [model] }, variants.overlongText);
  return root.children[0] ?? invalid('The root element is empty');
}
