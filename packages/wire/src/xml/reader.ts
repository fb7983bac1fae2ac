import type { XmlElement } from './element.js';
import { XmlScanner } from './scanner.js';
import { MAX_TOKEN_LENGTH, pastLimit, type XmlSource } from './source.js';
import { detach, type StartTag } from './start-tag.js';

export interface XmlReaderOptions {
  /**
   * Asked as each element outside a record opens. A `record` is built whole, given to `onRecord` and forgotten; `skip`
   * drops the element; a function receives its text piece by piece. Anything else stays in the tree that `end` gives.
   * `ancestors` starts at the root and holds what has been read of them so far.
   */
  select(
    element: XmlElement,
    ancestors: readonly XmlElement[],
  ): 'record' | 'skip' | ((text: string) => void) | undefined;
  readonly onRecord?: ((record: XmlElement, ancestors: readonly XmlElement[]) => void) | undefined;
}

interface Building {
  readonly name: string;
  readonly attributes: XmlElement['attributes'];
  children: XmlElement[];
  text: string;
}

const NO_CHILDREN: XmlElement[] = [];
const MAX_HELD_ELEMENTS = 5_000_000;

/** Reads a document of any size in constant memory, one record at a time. */
export class XmlReader {
  readonly #source: XmlSource;
  readonly #options: XmlReaderOptions;
  readonly #scanner: XmlScanner;
  readonly #stack: Building[] = [];
  #root: XmlElement = { name: '', attributes: {}, children: NO_CHILDREN, text: '' };
  #recordDepth = -1;
  #skipDepth = 0;
  #sink: { readonly depth: number; readonly write: (text: string) => void } | undefined;
  #held = 0;
  #heldOutsideRecord = 0;

  constructor(source: XmlSource, options: XmlReaderOptions) {
    this.#source = source;
    this.#options = options;
    this.#scanner = new XmlScanner(source, {
      open: (tag) => this.#open(tag),
      text: (piece) => this.#text(piece),
      close: () => this.#close(),
    });
  }

  /** The line that is being read: inside `onRecord`, where the record ends. Ask only for a message. */
  get line(): number {
    return this.#scanner.line;
  }

  write(chunk: string): void {
    this.#scanner.write(chunk);
  }

  /** Refuses a document that is cut off. Gives the root, without the records and what was skipped. */
  end(): XmlElement {
    this.#scanner.end();
    return this.#root;
  }

  #open({ name, attributes }: StartTag): void {
    if (this.#skipDepth > 0) {
      this.#skipDepth++;
      return;
    }
    const stack = this.#stack;
    const element: Building = { name, attributes, children: NO_CHILDREN, text: '' };
    const choice = this.#recordDepth < 0 ? this.#options.select(element, stack) : undefined;
    if (choice === 'skip') {
      this.#skipDepth = 1;
      return;
    }
    const parent = stack[stack.length - 1];
    if (choice === 'record') {
      this.#recordDepth = stack.length;
      this.#heldOutsideRecord = this.#held;
    } else if (parent === undefined) this.#root = element;
    else if (parent.children === NO_CHILDREN) parent.children = [element];
    else parent.children.push(element);
    if (parent !== undefined) parent.text = '';
    stack.push(element);
    if (typeof choice === 'function') this.#sink = { depth: stack.length, write: choice };
    if (++this.#held > MAX_HELD_ELEMENTS)
      throw pastLimit(this.#source, 'over 5 million elements in one piece', this.line);
  }

  #text(piece: string): void {
    const element = this.#stack[this.#stack.length - 1];
    if (this.#skipDepth > 0 || element === undefined || element.children !== NO_CHILDREN) return;
    if (this.#sink?.depth === this.#stack.length) {
      this.#sink.write(piece);
      return;
    }
    element.text += piece;
    if (element.text.length > MAX_TOKEN_LENGTH)
      throw pastLimit(this.#source, `over 16 MB of text in <${element.name}>`, this.line);
  }

  #close(): void {
    if (this.#skipDepth > 0) {
      this.#skipDepth--;
      return;
    }
    if (this.#sink?.depth === this.#stack.length) this.#sink = undefined;
    const element = this.#stack.pop();
    if (element === undefined) return;
    element.text = detach(element.text);
    if (this.#recordDepth === this.#stack.length) {
      this.#recordDepth = -1;
      this.#held = this.#heldOutsideRecord;
      this.#options.onRecord?.(element, this.#stack);
    }
  }
}
