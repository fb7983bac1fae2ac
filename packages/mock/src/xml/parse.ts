import { SaxesParser } from 'saxes';

/** A request's element. The mock parses with saxes, so that it cannot share a parser's fault with the adapters. */
export interface XmlNode {
  /** Without its prefix. */
  readonly name: string;
  /** The namespace, or an empty text. */
  readonly uri: string;
  /** By name without prefix. Namespace declarations are in `namespaces`. */
  readonly attributes: Readonly<Record<string, string>>;
  /** Every prefix in scope, for values such as `i:type="a:GetPeriods"`. */
  readonly namespaces: Readonly<Record<string, string>>;
  readonly children: XmlNode[];
  /** All the text directly inside it, untrimmed. */
  text: string;
}

const MAX_DEPTH = 64;

/** The root, or an error that says why the text is not well-formed. */
export function parseRequestXml(text: string): XmlNode | Error {
  const parser = new SaxesParser({ xmlns: true });
  const stack: XmlNode[] = [];
  let root: XmlNode | undefined;
  const addText = (piece: string): void => {
    const node = stack.at(-1);
    if (node) node.text += piece;
  };
  parser.on('doctype', () => parser.fail('a DTD is not allowed.'));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => stack.pop());
  parser.on('opentag', (tag) => {
    if (stack.length >= MAX_DEPTH) parser.fail('elements are nested too deeply.');
    const parent = stack.at(-1);
    const own = Object.values(tag.attributes).filter(({ name, prefix }) => name !== 'xmlns' && prefix !== 'xmlns');
    const node: XmlNode = {
      name: tag.local,
      uri: tag.uri,
      attributes: Object.fromEntries(own.map(({ local, value }) => [local, value])),
      namespaces: { ...parent?.namespaces, ...tag.ns },
      children: [],
      text: '',
    };
    parent?.children.push(node);
    root ??= node;
    stack.push(node);
  });
  try {
    parser.write(text).close();
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
  return root ?? new Error('The document is empty.');
}

export function childOf(parent: XmlNode | undefined, name: string): XmlNode | undefined {
  return parent?.children.find((node) => node.name === name);
}

export function childrenOf(parent: XmlNode | undefined, name: string): XmlNode[] {
  return parent?.children.filter((node) => node.name === name) ?? [];
}

/** A child's trimmed text: empty for an empty element, and nothing for a missing one. */
export function childText(parent: XmlNode | undefined, name: string): string | undefined {
  return childOf(parent, name)?.text.trim();
}
