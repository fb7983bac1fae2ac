import type { Dimension, DimensionRef } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import type { NetvisorClient } from '../client/client.js';
import { Fields } from '../client/values.js';

export interface DimensionItem {
  /** What vouchers call it: for an item with a code, the code, a space and the label. */
  readonly itemName: string;
  readonly key?: string;
  /** Only on an item with a code. */
  readonly label?: string;
  readonly dimension: Dimension;
}

function keyOf(type: string, text: string): string {
  return `${type}\u0000${text}`;
}

function itemsOf(dimension: XmlElement): DimensionItem[] {
  const head = new Fields(dimension, `dimension ${textOf(dimension, 'netvisorkey')}`);
  const type = head.required('text', 'name');
  const details = children(child(dimension, 'dimensiondetails'), 'dimensiondetail').map((detail) => {
    const fields = new Fields(detail, `an item of dimension ${type}`);
    const itemName = fields.required('text', 'name');
    return { fields, itemName, wanted: fields.text('code') ?? itemName };
  });

  // A code that two items share identifies neither, so those go by their full names.
  const holders = new Map<string, Set<string>>();
  for (const { wanted, itemName } of details) holders.set(wanted, (holders.get(wanted) ?? new Set()).add(itemName));
  const coded = details.map((one) => ({
    ...one,
    code: holders.get(one.wanted)?.size === 1 ? one.wanted : one.itemName,
  }));
  const codeByKey = new Map(coded.map(({ fields, code }) => [fields.text('netvisorkey'), code]));

  return coded.map(({ fields, itemName, code }) => {
    const hidden = head.flag('ishidden') || fields.flag('ishidden');
    return {
      itemName,
      key: fields.text('netvisorkey'),
      label: fields.text('label'),
      dimension: compact({
        type,
        code,
        name: fields.text('label') ?? itemName,
        parent: codeByKey.get(fields.text('fatherid') ?? '0'),
        active: hidden === undefined ? undefined : !hidden,
      }),
    };
  });
}

/** A company's dimension items, by the neutral key and by the names that vouchers use. */
export class DimensionItems {
  readonly #byCode = new Map<string, DimensionItem>();
  readonly #codeByName = new Map<string, string>();
  readonly #types: ReadonlySet<string | undefined>;

  constructor(list: XmlElement) {
    this.#types = new Set(children(list, 'dimensionname').map((dimension) => textOf(dimension, 'name')));
    for (const item of children(list, 'dimensionname').flatMap(itemsOf)) {
      const { type, code } = item.dimension;
      // Vouchers cannot tell items of one name apart, so they are one value, and a visible one stands for it.
      if (!this.find(item.dimension)?.dimension.active) this.#byCode.set(keyOf(type, code), item);
      this.#codeByName.set(keyOf(type, item.itemName), code);
    }
  }

  get dimensions(): Dimension[] {
    return Array.from(this.#byCode.values(), ({ dimension }) => dimension);
  }

  hasType(type: string): boolean {
    return this.#types.has(type);
  }

  readonly has = (ref: DimensionRef): boolean => this.find(ref) !== undefined;

  find({ type, code }: DimensionRef): DimensionItem | undefined {
    return this.#byCode.get(keyOf(type, code));
  }

  /** An item that the list lacks keeps its name as its code. */
  refOf(type: string, itemName: string): DimensionRef {
    return { type, code: this.#codeByName.get(keyOf(type, itemName)) ?? itemName };
  }
}

/** Hidden items too, since old vouchers still use them. */
export async function readDimensionItems(client: NetvisorClient, signal?: AbortSignal): Promise<DimensionItems> {
  const query = { showhidden: '1' };
  return new DimensionItems(
    await client.read({ resource: 'dimensionlist', query, payload: 'dimensionnamelist', signal }),
  );
}
