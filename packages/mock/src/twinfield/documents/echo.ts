import { childOf, type XmlNode } from '../../xml/parse.js';
import { type Attributes, type Markup, tag } from '../../xml/write.js';
import type { Variants } from '../variants.js';

export const NO_SUCH_OFFICE = 'De administratie bestaat niet.';

export function newNode(name: string, attributes: XmlNode['attributes'] = {}, children: XmlNode[] = []): XmlNode {
  return { name, uri: '', attributes, namespaces: {}, children, text: '' };
}

export function markupOf({ name, attributes, children, text }: XmlNode): Markup {
  return tag(name, children.length > 0 ? children.map(markupOf) : text, attributes);
}

/** The answer to a batch, which is not atomic: its good children count whatever the others do. */
export function batchAnswer(name: string, answers: readonly Echo[]): Markup {
  const children = answers.map((answer) => answer.toMarkup());
  return tag(name, children, { result: answers.some(({ refused }) => refused) ? 0 : 1 });
}

/** The child with this name, which is added when the request left it out. */
export function ensureChild(parent: XmlNode, name: string): XmlNode {
  const found = childOf(parent, name);
  if (found) return found;
  const child = newNode(name);
  parent.children.push(child);
  return child;
}

export function setChild(parent: XmlNode, name: string, text: string): XmlNode {
  return Object.assign(ensureChild(parent, name), { text });
}

/** A request on its way back: Twinfield answers with the same document, enriched, with messages on its elements. */
export class Echo {
  readonly #root: XmlNode;
  readonly #variants: Variants;
  readonly #attributes = new Map<XmlNode, Attributes>();
  readonly #messages = new Map<XmlNode, { readonly msgtype: string; readonly msg: string }>();

  constructor(root: XmlNode, variants: Variants) {
    this.#root = root;
    this.#variants = variants;
  }

  /** A warning blocks a save as an error does. */
  get refused(): boolean {
    return this.#messages.size > 0;
  }

  refuse(node: XmlNode, text: string, type: 'error' | 'warning' = 'error'): undefined {
    const earlier = this.#messages.get(node);
    const msgtype = earlier?.msgtype === 'error' ? 'error' : type;
    this.#messages.set(node, { msgtype, msg: earlier ? `${earlier.msg}//${text}` : text });
    return undefined;
  }

  /** Sets attributes on an element. One that is `undefined` is taken away. */
  enrich(node: XmlNode, attributes: Attributes): void {
    this.#attributes.set(node, { ...this.#attributes.get(node), ...attributes });
  }

  toMarkup(): Markup {
    return this.#write(this.#root).markup;
  }

  #write(node: XmlNode): { readonly markup: Markup; readonly failed: boolean } {
    const children = node.children.map((child) => this.#write(child));
    const message = this.#messages.get(node);
    const failed = message !== undefined || children.some((child) => child.failed);
    const markup = tag(node.name, children.length > 0 ? children.map((child) => child.markup) : node.text, {
      ...node.attributes,
      ...this.#attributes.get(node),
      ...message,
      ...(!this.#variants.messageTypes && { msgtype: undefined }),
      ...(failed && { result: 0 }),
    });
    return { markup, failed };
  }
}

/** A request sent back with one error on its root. */
export function refusedRequest(request: XmlNode, text: string, variants: Variants): Markup {
  const echo = new Echo(request, variants);
  echo.refuse(request, text);
  return echo.toMarkup();
}

/** An empty root that carries one error. */
export function refusedRoot(name: string, text: string, { messageTypes }: Variants): Markup {
  return tag(name, '', { msgtype: messageTypes ? 'error' : undefined, msg: text, result: 0 });
}
