import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bakeryJournals, bakeryNdjson, findingsOf, journalsOf, open, refusal } from '../../test/files.js';
import { splitArray } from './split-array.js';
import { splitLines } from './split-lines.js';

const edit = (from, to) => bakeryNdjson.replace(from, to);

it.each([
  ['as exported', bakeryNdjson, 'ndjson'],
  ['without a last line end', bakeryNdjson.trim(), 'ndjson'],
  ['with blank lines and CRLF', `\r\n${edit(/\n/g, '\r\n \r\n')}`, 'ndjson'],
  ['marked as version 1', edit('{', '{"version":1,'), 'ndjson'],
  ['as an array', JSON.stringify(bakeryJournals), 'json'],
  ['as an indented array', JSON.stringify(bakeryJournals, null, 2), 'json'],
])('reads journals %s', async (_, text, format) => {
  expect((await open(text)).format).toBe(format);
  expect(await journalsOf(text)).toStrictEqual(bakeryJournals);
});

it('reads an empty array as no journals', async () => {
  expect(await journalsOf('[]\n')).toEqual([]);
});

it('takes its master data from the journals', async () => {
  const file = await open(bakeryNdjson);
  expect(await file.company()).toEqual({ currency: 'EUR' });
  expect((await file.accounts()).map(({ code }) => code)).toEqual(['1300', '1510', '1600', '7000', '8000']);
  expect(await file.parties()).toEqual([
    { role: 'customer', code: '1001' },
    { role: 'supplier', code: '2001' },
  ]);
  expect(await file.daybooks()).toEqual([
    { code: 'INK', kind: 'purchase' },
    { code: 'VRK', kind: 'sales' },
  ]);
  expect(await file.taxCodes()).toEqual([{ code: 'VL' }]);
  expect(await file.dimensions()).toHaveLength(3);
  expect(file.openingBalances).toBeUndefined();
});

it('reports a second company currency', async () => {
  expect(await findingsOf(edit('EUR', 'SEK'))).toMatchObject([{ code: 'mixed-currencies', journal: '2025/INK/7' }]);
});

it.each([
  [
    'an amount as a number',
    edit('"1200.50"', '1200.5'),
    'bad-file',
    /line 2: lines\[0\].amount: 1200.5 is a JavaScript number/,
  ],
  [
    'a repeated id',
    edit('2025/INK/7', 'VRK/202500001'),
    'bad-file',
    /line 2: the id "VRK\/202500001" is also on line 1/,
  ],
  ['an unknown field', edit('"daybook"', '"daybok"'), 'bad-file', /line 1: unknown field "daybok"/],
  ['a later version', edit('{', '{"version":2,"new":true,'), 'unsupported', /line 1.*version 2/],
  ['a last line that is cut off', bakeryNdjson.slice(0, -9), 'bad-file', /cut off.*line, 2/],
  ['a broken line', edit('"lines":', ''), 'bad-file', /line 1: .* not valid JSON \(.*position \d+/],
  ['an array that is cut off', JSON.stringify(bakeryJournals).slice(0, -1), 'bad-file', /cut off/],
  ['text after the array', '[]\n[]', 'bad-file', /end of the file should come \(line 2\)/],
])('refuses %s', async (_, text, code, message) => {
  await expect(journalsOf(text)).rejects.toMatchObject(refusal(code, message));
});

it('finds the same entries wherever the pieces of the file end', () => {
  const text = fc.string({ unit: fc.constantFrom(...'{}[]",\\\n a') });
  fc.assert(
    fc.property(
      fc.array(fc.record({ text, inner: fc.record({ text }) })),
      fc.integer({ min: 1, max: 9 }),
      (values, size) => {
        const split = (splitter, whole) => {
          const pieces = whole.match(new RegExp(`.{1,${size}}`, 'gs')) ?? [];
          return [...pieces.flatMap((piece) => splitter.write(piece)), ...splitter.end()];
        };
        const texts = values.map((value) => JSON.stringify(value));
        expect(split(splitArray('books'), `[${texts.join(',\n')}]`)).toEqual(
          texts.map((text, i) => ({ text, line: i + 1 })),
        );
        expect(split(splitLines('books'), texts.join('\r\n'))).toMatchObject(
          texts.map((text, i) => ({ text, line: i + 1 })),
        );
      },
    ),
  );
});

it('says that it holds only journals', async () => {
  expect((await open('[]')).capabilities.holdsOnly).toBe('journals');
});
