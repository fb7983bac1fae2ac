import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { bakeryJournals, bakeryNdjson, bakeryXaf, findingsOf, journalsOf, refusal } from '../../test/files.js';
import { Findings } from '../findings.js';
import { decodeText } from './decode.js';

const declaring = (name) => bakeryXaf.replace('UTF-8', name);

it.each(['utf-8', 'utf-16le', 'utf-16be'])('reads %s with and without a byte-order mark', async (name) => {
  for (const text of [bakeryXaf, declaring('UTF-16'), bakeryNdjson]) {
    for (const addBOM of [true, false])
      expect(await journalsOf(iconv.encode(text, name, { addBOM }))).toEqual(bakeryJournals);
  }
});

it.each([
  ['ISO-8859-15', 'iso-8859-15'],
  ['ISO-8859-1', 'windows-1252'],
])('reads a file that declares %s', async (declared, name) => {
  const bytes = iconv.encode(declaring(declared), name);
  expect(await journalsOf(bytes)).toEqual(bakeryJournals);
  expect(await findingsOf(bytes)).toEqual([]);
});

it('reads Latin-1 under a UTF-8 declaration, and says so', async () => {
  const bytes = iconv.encode(bakeryXaf, 'windows-1252');
  expect(await journalsOf(bytes)).toEqual(bakeryJournals);
  expect(await findingsOf(bytes)).toEqual([
    { code: 'encoding', message: expect.stringMatching(/Windows-1252.*line 8/) },
  ]);
});

it('doubts a Latin-1 declaration over UTF-8, which the option overrides', async () => {
  expect(await findingsOf(declaring('ISO-8859-1'))).toMatchObject([{ code: 'encoding' }]);
  expect(await journalsOf(declaring('ISO-8859-1'), { encoding: 'utf-8' })).toEqual(bakeryJournals);
});

it.each([
  [
    'a byte without a meaning',
    Buffer.from('{"id":"1","date":"2026-01-01","lines":[]}\n{"id":"\x81"}', 'latin1'),
    /no text.*line 2/,
  ],
  ['half a UTF-16 character', Buffer.from(bakeryNdjson, 'utf16le').subarray(0, -1), /cut off/],
  ['a lone surrogate', Buffer.from('{"id":"\ud800"}', 'utf16le'), /no text in utf-16le/],
  ['an unknown encoding', declaring('EBCDIC-9'), /"ebcdic-9"/],
])('refuses %s', async (_, bytes, message) => {
  await expect(journalsOf(bytes)).rejects.toMatchObject(refusal('bad-file', message));
});

it('gives the same text wherever the chunks end', async () => {
  const names = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be');
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'grapheme' }),
      names,
      fc.integer({ min: 1, max: 7 }),
      async (text, name, size) => {
        const all = iconv.encode(text, name);
        async function* bytes() {
          for (let at = 0; at < all.length; at += size) yield all.subarray(at, at + size);
        }
        const pieces = await collect(
          decodeText({ name: 'books', bytes }, { name, skip: 0 }, new Findings(), undefined),
        );
        expect(pieces.join('')).toBe(text);
      },
    ),
  );
});
