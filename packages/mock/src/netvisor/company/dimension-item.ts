import { compact } from '@crossledger/core/adapter';
import { Failure, invalid } from '../protocol/failure.js';
import { Input } from '../protocol/input.js';
import { group } from '../protocol/notation.js';
import type { Resource } from '../protocol/resource.js';
import { quoted } from '../protocol/values.js';

const ITEM = group(
  'dimensionitem',
  'name:50 item:200 olditem?:200 code?:50 label?:200 oldcode? oldlabel? fatherid? fatheritem? fathercode? fatherlabel?',
  'activityperiodstart?@format? activityperiodend?@format? ishidden?',
);

/** An item's neutral code is its key in the books, so an edit can change everything about it but that. */
export const dimensionItem: Resource = {
  method: 'POST',
  answer({ company: { books, dimensions }, query, body }) {
    const editing = (query.choice('method', ['add', 'edit']) ?? invalid('Parameter method is missing')) === 'edit';
    const input = new Input(body(ITEM));
    const type = input.need('text', 'name');
    const items = dimensions.all.get(type) ?? invalid(`Dimension ${quoted(type)} was not found`);
    const named = (name: string): { readonly code: string } =>
      items.byName.get(name)?.value ?? invalid(`Dimension ${quoted(type)} has no item ${quoted(name)}`);

    const old = editing ? items.byCode.get(named(input.need('text', 'olditem')).code)?.value : undefined;
    const code = input.text('code') ?? input.need('text', 'item');
    if (old === undefined && items.byCode.has(code)) throw new Failure('DUPLICATE_DATA', `Item ${quoted(code)} exists`);
    if (old !== undefined && old.code !== code) invalid('The mock cannot change the code of an item');
    const father = input.text('fatheritem');
    if (father !== undefined && input.integer('fatherid') === undefined) invalid('A child item needs fatherid');
    const moves = old === undefined || query.choice('updateparentreference', ['true', 'false']) === 'true';
    const hidden = input.flag('ishidden');
    books.saveDimension(
      compact({
        type,
        code,
        name: input.text('label'),
        parent: moves ? father && named(father).code : old.parent,
        active: hidden === undefined ? old?.active : !hidden,
      }),
    );
    return undefined;
  },
};
