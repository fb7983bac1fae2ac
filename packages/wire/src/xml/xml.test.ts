import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { buildXml, element, optional, parseXml, textOf, XmlReader } from '../index.js';

const source = { name: 'books.xml', kind: 'file' };

function inPieces(xml, size, options = { select: () => undefined }) {
  const reader = new XmlReader(source, options);
  for (let at = 0; at < xml.length; at += size) reader.write(xml.slice(at, at + size));
  return reader.end();
}

function bySaxes(xml) {
  const stack = [{ children: [] }];
  const parser = new SaxesParser();
  const addText = (text) => {
    stack.at(-1).text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) =>
    stack.push({ name, attributes: { ...attributes }, children: [], text: '' }),
  );
  parser.on('closetag', () => {
    const node = stack.pop();
    stack.at(-1).children.push(node.children.length > 0 ? { ...node, text: '' } : node);
  });
  parser.write(xml).close();
  return stack[0].children[0];
}

const pieces = (...choices) => fc.array(fc.constantFrom(...choices), { maxLength: 6 }).map((parts) => parts.join(''));
const words = [
  '0110',
  ' ',
  '\r\n',
  '\r',
  '\n',
  '\t',
  '>',
  'ä€😀',
  '&amp;',
  '&amp;lt;',
  '&lt;',
  '&#228;',
  '&#x1F600;',
  '&quot;',
  "'",
];
const { document } = fc.letrec((tie) => ({
  document: fc
    .tuple(
      fc.constantFrom('a', 'ab', 'trLine'),
      fc.option(pieces(...words)),
      fc.array(fc.oneof({ maxDepth: 3 }, tie('text'), tie('document')), { maxLength: 4 }),
    )
    .map(([name, value, content]) => {
      const start = value === null ? name : `${name}\n x = "${value}"`;
      return content.length === 0 ? `<${start} />` : `<${start}>${content.join('')}</${name} >`;
    }),
  text: pieces(...words, '<![CDATA[<b>&amp;]]]]>', '<!-- <c> -->', '<?pi > ?>'),
}));

it('resolves references in a long text once, and keeps characters of several bytes', () => {
  const text = parseXml(`<a>${'&lt;ä&amp;lt;😀&gt;&#228;&x;'.repeat(100)}</a>`, {
    name: 'The text',
    kind: 'file',
  }).text;
  expect(text).toBe('<ä&lt;😀>ä&x;'.repeat(100));
});

describe('reading', () => {
  it('agrees with saxes, wherever the chunks end', () => {
    fc.assert(
      fc.property(document, fc.integer({ min: 1, max: 40 }), (body, size) => {
        const xml = `<?xml version="1.0"?>\r\n<!-- first -->${body}\n`;
        expect(inPieces(xml, size)).toEqual(bySaxes(xml));
      }),
      { numRuns: 1000 },
    );
  });

  it('refuses every proper prefix of a document as cut off', () => {
    const xml = '<?xml version="1.0"?><a b="1>2"><c>x &amp; y</c><![CDATA[z]]><!-- d --><e/></a>';
    for (let length = 0; length < xml.length; length++)
      expect(() => parseXml(xml.slice(0, length), source)).toThrow(/books.xml is cut off/);
  });

  it.each([
    ['<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>', /has a DTD \(line 1\)/],
    ['<a>\n<b>\n</a>', /<\/a> comes where <\/b> should \(line 3\)/],
    ['<a/><a/>', /second root/],
    ['<a/>tail', /text after the root/],
    ['%PDF-1.4', /text before the root/],
    ['<a>1 < 2</a>', /not escaped/],
    ['<a>'.repeat(65), /nested over 64 deep/],
    [`<a b="${'x'.repeat(70_000)}"/>`, /tag of over 64 kB/],
    [`<a>${'x'.repeat(2 ** 24 + 1)}</a>`, /over 16 MB of text in <a>/],
  ])('refuses bad document %#', (xml, message) => expect(() => parseXml(xml, source)).toThrow(message));

  it('drops prefixes, and folds case on request', () => {
    const root = parseXml('<s:Root i:Nil="true"><s:Code>0100</s:Code></s:Root>', { ...source, foldCase: true });
    expect([root.attributes.nil, textOf(root, 'code')]).toEqual(['true', '0100']);
  });

  it('hands out records with their ancestors, and keeps the rest', () => {
    const seen = [];
    const root = inPieces('<r><book><id>A</id><t><t>1</t></t><t><t>2</t></t></book><sub><t/></sub></r>', 5, {
      select: ({ name }) => ({ t: 'record', sub: 'skip' })[name],
      onRecord: (record, ancestors) => seen.push(textOf(ancestors.at(-1), 'id') + textOf(record, 't')),
    });
    expect(seen).toEqual(['A1', 'A2']);
    expect(root.children).toMatchObject([{ name: 'book', children: [{ name: 'id' }] }]);
  });

  it('streams a text before its element ends', () => {
    let text = '';
    const write = (piece) => {
      text += piece;
    };
    new XmlReader(source, { select: () => write }).write('<r>&lt;inner&gt;and more to come');
    expect(text).toBe('<inner>and more to come');
  });
});

describe('writing', () => {
  it('keeps any text as text', () => {
    const text = fc.oneof(fc.string({ unit: 'grapheme' }), pieces(...words, ']]>', '<b>', '"'));
    fc.assert(
      fc.property(text, (value) => {
        const read = bySaxes(buildXml(element('a', [element('b', value, { c: value })])));
        expect(read.children[0]).toMatchObject({ text: value, attributes: { c: value } });
      }),
    );
  });

  it('keeps the order, and leaves out what has no value', () => {
    const xml = buildXml(
      element('r', [element('z', '0110', { on: 'true', no: undefined }), optional('m', ''), element('a')]),
    );
    expect(xml).toBe('<r><z on="true">0110</z><a></a></r>');
  });

  it('refuses a character that XML cannot carry', () => {
    expect(() => buildXml(element('note', 'a\u0000b'))).toThrow('The text for <note> holds U+0000');
  });
});
