import { journalSchema } from '@crossledger/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPlainJournal } from './plain-journal.js';

const LINE = {
  account: '0110',
  amount: '-12.50',
  id: '1',
  description: '',
  reference: 'R',
  date: '2024-02-29',
  dueDate: '2024-03-31',
  party: { role: 'customer', code: 'C1' },
  dimensions: [{ type: 'project', code: 'P', amount: '0.00' }],
  tax: { code: 'H', rate: '25.5', amount: '1.00' },
  foreign: { currency: 'USD', amount: '3.00' },
  quantity: '-2',
};
const FULL = {
  id: 'J1',
  daybook: 'MEMO',
  number: '1',
  kind: 'general',
  status: 'final',
  date: '2024-02-28',
  period: { year: 2024, number: 2 },
  currency: 'EUR',
  reference: 'R',
  description: 'D',
  dueDate: '2024-03-01',
  marker: 'M',
  lines: [LINE],
};
const AMOUNTS = [
  '0',
  '-0',
  '-0.00',
  '+1.00',
  '01.00',
  '1.0',
  '1.5',
  '1.50',
  '1.500',
  '1.005',
  '1.',
  '.50',
  '1.00\n',
  '1,00',
];
const OTHERS = [null, true, 0, -1, 1.5, 1000, 10_000, '', 'x', 'eur', '2023-02-29', '2024-1-1', [], [{}], {}];
const ODD = [undefined, ...AMOUNTS, `${'9'.repeat(61)}.00`, ...OTHERS];

/** The value with one thing changed, anywhere in it. */
function* variants(value) {
  yield* ODD;
  if (Array.isArray(value)) for (const item of variants(value[0])) yield [item];
  else if (typeof value === 'object') {
    yield { ...value, unknown: 'x' };
    yield Object.fromEntries(Object.entries(value).reverse());
    for (const key in value) for (const item of variants(value[key])) yield { ...value, [key]: item };
  }
}

test('a journal with every field of the model is plain', () => {
  expect(Object.keys(FULL)).toEqual(Object.keys(journalSchema.shape));
  expect(Object.keys(LINE)).toEqual(Object.keys(journalSchema.shape.lines.element.shape));
  for (const text of [JSON.stringify(FULL), JSON.stringify(FULL, null, 2), JSON.stringify({ version: 1, ...FULL })])
    expect(JSON.stringify(readPlainJournal(text))).toBe(JSON.stringify(FULL));
});

function expectSameAsSchema(text) {
  const plain = readPlainJournal(text);
  if (plain) expect(JSON.stringify(plain)).toBe(JSON.stringify(journalSchema.parse(JSON.parse(text))));
}

test('nothing is plain that the schema would refuse, respell or reorder', () => {
  for (const text of [...variants(FULL)].flatMap((variant) => JSON.stringify(variant) ?? [])) expectSameAsSchema(text);
});

test('nothing is plain that is not JSON, whichever character is lost or added', () => {
  const whole = JSON.stringify({
    ...FULL,
    lines: [LINE, { ...LINE, dimensions: [...LINE.dimensions, ...LINE.dimensions] }],
  });
  for (let at = 0; at <= whole.length; at++) {
    const [before, after] = [whole.slice(0, at), whole.slice(at)];
    expect(readPlainJournal(before) === undefined).toBe(at < whole.length);
    expectSameAsSchema(before + after.slice(1));
    for (const character of '",:{}[]\\ 0\n\u00a0') expectSameAsSchema(before + character + after);
  }
});

test('any text comes back as it was written', () => {
  const text = fc.oneof(fc.string({ unit: 'binary', minLength: 1 }), fc.constantFrom('"}]', '\\', 'a\nb', '\ud800'));
  fc.assert(
    fc.property(text, (value) => {
      const journal = { ...FULL, id: value, description: value, lines: [{ ...LINE, account: value }] };
      expect(readPlainJournal(JSON.stringify(journal))).toEqual(journal);
    }),
    { seed: 1 },
  );
});
