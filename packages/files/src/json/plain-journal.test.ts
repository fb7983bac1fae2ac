import { journalSchema } from '@crossledger/core';
import { expect, test } from 'vitest';
import { isPlainJournal } from './plain-journal.js';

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
  expect(isPlainJournal(FULL)).toBe(true);
});

test('nothing is plain that the schema would refuse, respell or reorder', () => {
  const texts = [...variants(FULL)].flatMap((variant) => JSON.stringify(variant) ?? []);
  const plain = texts.filter((text) => isPlainJournal(JSON.parse(text)));
  expect(plain.map((text) => JSON.stringify(journalSchema.safeParse(JSON.parse(text)).data))).toEqual(plain);
});
