import type { Dimension, DimensionRef } from '@crossledger/core';
import type { Books } from '../../ledger/books.js';
import { derived } from './derived.js';

export interface DimensionItem {
  readonly key: number;
  /** What vouchers call it: the code, a space and the label, where it has a code. */
  readonly name: string;
  readonly label?: string;
  readonly value: Dimension;
}

interface Items {
  readonly byCode: Map<string, DimensionItem>;
  readonly byName: Map<string, DimensionItem>;
}

/** The books' dimensions as Netvisor names them. A value without a name is an item without a code. */
export class DimensionRegister {
  readonly #books: Books;
  /** Names of items that could not use their name as their neutral code, since another item has that code. */
  readonly #displaced = new Map<string, string>();
  readonly #index = derived((values: readonly Dimension[]): Map<string, Items> => {
    const dimensions = new Map<string, Items>();
    for (const [i, value] of values.entries()) {
      const { type, code, name: label } = value;
      const name = label?.trim() ? `${code} ${label.trim()}` : (this.#displaced.get(`${type}\0${code}`) ?? code);
      const items: Items = dimensions.get(type) ?? { byCode: new Map(), byName: new Map() };
      const item = { key: i + 1, name, label: label?.trim() || undefined, value };
      items.byCode.set(code, item);
      items.byName.set(name, item);
      dimensions.set(type, items);
    }
    return dimensions;
  });

  constructor(books: Books) {
    this.#books = books;
  }

  /** By the dimension's name. */
  get all(): ReadonlyMap<string, Items> {
    return this.#index(this.#books.masterData.dimensions);
  }

  itemName({ type, code }: DimensionRef): string {
    return this.all.get(type)?.byCode.get(code)?.name ?? code;
  }

  find(dimension: string, item: string): DimensionRef | undefined {
    const value = this.all.get(dimension)?.byName.get(item)?.value;
    return value && { type: value.type, code: value.code };
  }

  /** Netvisor creates what it does not know, without a word. An item's bare code is not its name. */
  findOrCreate(dimension: string, item: string): DimensionRef {
    const found = this.find(dimension, item);
    if (found) return found;
    let code = item;
    for (let n = 2; this.all.get(dimension)?.byCode.has(code); n++) code = `${item} (${n})`;
    if (code !== item) this.#displaced.set(`${dimension}\0${code}`, item);
    this.#books.saveDimension({ type: dimension, code });
    return { type: dimension, code };
  }
}
