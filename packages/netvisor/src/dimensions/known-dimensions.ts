import { CrossledgerError } from '@crossledger/core';
import { element, textOf, type XmlElement } from '@crossledger/wire';
import type { NetvisorClient } from '../client/client.js';
import { type DimensionItems, readDimensionItems } from './dimension-items.js';

function hasDimensions({ name, children }: XmlElement): boolean {
  return name === 'dimension' || children.some(hasDimensions);
}

/** Puts each item's full name in place of its code. Netvisor would create an item that it does not know. */
export function nameDimensions(node: XmlElement, items: DimensionItems): XmlElement {
  if (node.name !== 'dimension') return { ...node, children: node.children.map((one) => nameDimensions(one, items)) };
  const [type = '', code = ''] = [textOf(node, 'dimensionname'), textOf(node, 'dimensionitem')];
  const item = items.find({ type, code });
  if (item === undefined || item.dimension.active === false) {
    const message = `Netvisor has no ${item ? 'visible ' : ''}item ${JSON.stringify(code)} in the dimension ${JSON.stringify(type)}.`;
    throw new CrossledgerError('invalid-input', message, {
      hint: 'Use a type and a code from dimensions(), or add the item with saveDimension.',
      problems: [{ code: 'unknown-dimension', field: 'dimensions', message }],
      notProcessed: true,
    });
  }
  return element('dimension', [element('dimensionname', type), element('dimensionitem', item.itemName)]);
}

export async function withKnownDimensions(
  client: NetvisorClient,
  record: XmlElement,
  signal?: AbortSignal,
): Promise<XmlElement> {
  return hasDimensions(record) ? nameDimensions(record, await readDimensionItems(client, signal)) : record;
}
