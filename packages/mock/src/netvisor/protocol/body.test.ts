import { expect, it } from 'vitest';
import { variantsSchema } from '../variants.js';
import { readBody } from './body.js';

const MODEL = {
  name: 'order',
  children: [
    { name: 'id', attributes: { type: ['key', 'code'], 'note?': 'text' } },
    { name: 'text?', maxLength: 8 },
    { oneOf: [{ name: 'product' }, { name: 'remark' }], occurs: '+' },
  ],
};
const ID = '<id type="key">1</id>';
const order = (content) => `<root><order>${content}</order></root>`;
const withText = (text) => order(`${ID}<text>${text}</text><product/>`);
const read = (body, variants = {}) => readBody(Buffer.from(body), MODEL, variantsSchema.parse(variants));

it('folds names, even where start and end tags differ, and leaves values alone', () => {
  const node = read(
    '<Root><ORDER><Id TYPE="key" Note="Aa">1</iD><Text><![CDATA[<B>]]></text><Remark/><product/></Order></root>',
  );
  expect(node.children.map(({ name }) => name)).toEqual(['id', 'text', 'remark', 'product']);
  expect([node.children[0].attributes, node.children[1].text]).toEqual([{ type: 'key', note: 'Aa' }, '<B>']);
});

it.each([
  [order(`<product/>${ID}`), "expected 'id', found 'product'"],
  [order(ID), "expected 'product' or 'remark', found its end"],
  [order(`${ID}${ID}<product/>`), "found 'id'"],
  [order(`${ID}<product/><text/>`), "cannot hold 'text'"],
  [order(`${ID}<product><part/></product>`), "cannot hold 'part'"],
  [order(`${ID}loose<product/>`), 'cannot hold text'],
  [order('<id/><product/>'), "needs attribute 'type'"],
  [order('<id type="name"/><product/>'), 'not one of key, code'],
  [order(`${ID}<product size="1"/>`), "no attribute 'size'"],
  [withText('123456789'), 'longer than 8'],
  [withText('a & b'), 'not well-formed'],
  [`<order>${ID}<product/></order>`, "Expected element 'root'"],
  ['<root xmlns="urn:x"/>', 'namespace'],
  ['<!DOCTYPE root><root/>', 'DTD'],
  [`<?xml version="1.0"?>${withText('')}`, 'no XML declaration'],
  [`\uFEFF${withText('')}`, 'byte order mark'],
])('refuses %s', (body, reason) => {
  expect(() => read(body)).toThrow(reason);
});

it('can accept a declaration', () => {
  expect(read(`<?xml version="1.0"?>${withText('')}`, { xmlDeclaration: 'accepted' }).name).toBe('order');
});

it('reads UTF-8, or ISO-8859-15 when switched', () => {
  const singleBytes = Buffer.from(withText('ä\xa4'), 'latin1');
  expect(read(withText('ä€')).children[1].text).toBe('ä€');
  expect(() => read(singleBytes)).toThrow('not utf-8');
  expect(read(singleBytes, { bodyEncoding: 'iso-8859-15' }).children[1].text).toBe('ä€');
});
