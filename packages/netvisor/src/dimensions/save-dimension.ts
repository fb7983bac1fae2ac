import { CrossledgerError, type Dimension, dimensionSchema, type Saved } from '@crossledger/core';
import { parseInput } from '@crossledger/core/adapter';
import { z } from 'zod';
import type { NetvisorClient } from '../client/client.js';
import { choice, code, key, text } from '../resources/fields.js';
import { type Form, sendRecord, setRecord } from '../resources/saving.js';
import { readDimensionItems } from './dimension-items.js';

const fields = z.strictObject({
  type: code('name'),
  item: text('item', 200),
  oldItem: text('olditem').optional(),
  code: code('code').optional(),
  name: text('label', 200).optional(),
  oldCode: text('oldcode').optional(),
  oldName: text('oldlabel').optional(),
  fatherKey: key('fatherid').optional(),
  fatherItem: text('fatheritem').optional(),
  hidden: choice('ishidden', ['true', 'false']).optional(),
});

function missing(what: string, hint: string): CrossledgerError {
  return new CrossledgerError('not-found', `Netvisor has no ${what}.`, { hint, notProcessed: true });
}

export async function saveDimension(client: NetvisorClient, input: Dimension, signal?: AbortSignal): Promise<Saved> {
  const { type, code, parent, ...change } = parseInput(dimensionSchema, input, 'Bad dimension');
  const items = await readDimensionItems(client, signal);
  if (!items.hasType(type)) {
    throw missing(
      `dimension ${JSON.stringify(type)}`,
      'Create the dimension in Netvisor; only its items can be saved.',
    );
  }
  const old = items.find({ type, code });
  const fatherCode = parent ?? old?.dimension.parent;
  const father = fatherCode === undefined ? undefined : items.find({ type, code: fatherCode });
  if (fatherCode !== undefined && father === undefined)
    throw missing(`${type} ${fatherCode}`, 'Save the parent first.');

  // An item without a label goes by its name alone, and reads back with that as its name too.
  const label = (change.name === code ? undefined : (change.name ?? old?.label)) || undefined;
  const active = change.active ?? old?.dimension.active;
  const record = {
    type,
    item: label === undefined ? code : `${code} ${label}`,
    oldItem: old?.itemName,
    ...(label !== undefined && { code, name: label }),
    ...(old?.label !== undefined && { oldCode: code, oldName: old.label }),
    fatherKey: father?.key,
    fatherItem: father?.itemName,
    hidden: active === undefined ? undefined : active ? 'false' : 'true',
  } as const;
  const moved = old !== undefined && fatherCode !== old.dimension.parent;
  const form: Form<typeof fields> = {
    resource: 'dimensionitem',
    fields,
    query: { method: old ? 'edit' : 'add', updateparentreference: moved ? 'true' : undefined },
    async lookUp() {
      const item = (await readDimensionItems(client, signal)).find({ type, code });
      return item?.itemName === record.item ? [item.itemName] : [];
    },
  };
  // A renamed item no longer answers to its old name, so only an edit that keeps the name can simply be repeated.
  await (old?.itemName === record.item ? setRecord : sendRecord)(client, form, record, { signal });
  return { outcome: old ? 'updated' : 'created', warnings: [] };
}
