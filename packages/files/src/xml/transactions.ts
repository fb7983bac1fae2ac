import { child, type XmlElement, XmlReader } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { badFile, EXPORT_AGAIN } from '../refusals.js';
import { unwrapped } from './by-code.js';

/** Where a format keeps its transactions: root, section, daybook, transaction. */
export interface Shape<Setting> {
  readonly path: readonly [string, string, string, string];
  readonly skipped: readonly string[];
  /** Lists that some variants put around the daybooks or the transactions. */
  readonly wrappers?: readonly string[];
  /** Whether all that `setting` needs has been read. */
  isKnown(root: XmlElement, daybook: XmlElement): boolean;
  setting(root: XmlElement, daybook: XmlElement | undefined): Setting;
}

function readerOf(
  { name }: Pass,
  { path, skipped, wrappers = [] }: Shape<unknown>,
  onRecord?: (transaction: XmlElement, ancestors: readonly XmlElement[]) => void,
): XmlReader {
  const plain = (ancestors: readonly XmlElement[]): XmlElement[] =>
    ancestors.filter((one) => !wrappers.includes(one.name));
  const reader: XmlReader = new XmlReader(
    { name, kind: 'file' },
    {
      onRecord: (transaction, ancestors) => onRecord?.(transaction, plain(ancestors)),
      select(element, ancestors) {
        if (skipped.includes(element.name)) return 'skip';
        if (element.name === path[1] && ancestors.length === 1 && child(ancestors[0], path[1])) {
          throw badFile(`${name} has a second <${path[1]}> (line ${reader.line}).`, EXPORT_AGAIN);
        }
        if (element.name !== path[3]) return undefined;
        const around = plain(ancestors);
        if (around.length === 3 && around.every((one, i) => one.name === path[i])) return onRecord ? 'record' : 'skip';
        throw badFile(
          `${name} has a <${path[3]}> outside ${path.slice(0, 3).join('/')} (line ${reader.line}).`,
          EXPORT_AGAIN,
        );
      },
    },
  );
  return reader;
}

/** Reads the file to its end. Gives it without its transactions, which go to `onRecord`. */
export async function readWhole(
  pass: Pass,
  shape: Shape<unknown>,
  onRecord?: (transaction: XmlElement) => void,
): Promise<XmlElement> {
  const reader = readerOf(pass, shape, onRecord);
  for await (const piece of pass.text()) reader.write(piece);
  return reader.end();
}

/** Streams transactions with their settings. Where a setting comes after its transaction, an extra pass looks ahead. */
export class Transactions<Setting> {
  readonly #pass: Pass;
  readonly #shape: Shape<Setting>;
  readonly #reader: XmlReader;
  readonly #waiting: [XmlElement, { readonly position: number; setting?: Setting }][] = [];
  #outline: XmlElement | undefined;

  constructor(pass: Pass, shape: Shape<Setting>) {
    this.#pass = pass;
    this.#shape = shape;
    let current: { daybook: XmlElement; position: number; setting?: Setting } | undefined;
    this.#reader = readerOf(pass, shape, (transaction, [root, section, daybook]) => {
      if (!root || !daybook) return;
      if (current?.daybook !== daybook) {
        const setting = shape.isKnown(root, daybook) ? shape.setting(root, daybook) : undefined;
        current = { daybook, position: this.#daybooksIn(section).length - 1, setting };
      }
      this.#waiting.push([transaction, current]);
    });
  }

  #daybooksIn(section: XmlElement | undefined): XmlElement[] {
    const { path, wrappers = [] } = this.#shape;
    return unwrapped(section, wrappers).filter(({ name }) => name === path[2]);
  }

  async write(piece: string): Promise<[XmlElement, Setting][]> {
    this.#reader.write(piece);
    const found: [XmlElement, Setting][] = [];
    for (const [transaction, place] of this.#waiting.splice(0)) {
      if (place.setting === undefined) {
        const [, section] = this.#shape.path;
        this.#outline ??= await readWhole(this.#pass, this.#shape);
        place.setting = this.#shape.setting(
          this.#outline,
          this.#daybooksIn(child(this.#outline, section))[place.position],
        );
      }
      found.push([transaction, place.setting]);
    }
    return found;
  }

  end(): XmlElement {
    return this.#reader.end();
  }
}
