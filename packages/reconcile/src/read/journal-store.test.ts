import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JournalStore } from './journal-store.js';

const anyText = fc.array(fc.integer({ min: 0, max: 0xffff })).map((codes) => String.fromCharCode(...codes));
const line = fc.record(
  { account: anyText, amount: anyText, description: anyText, tax: fc.record({ rate: anyText }, { requiredKeys: [] }) },
  { requiredKeys: ['account', 'amount'] },
);
const journal = fc.record({
  id: anyText,
  reference: fc.option(anyText, { nil: undefined }),
  period: fc.record({ year: fc.integer(), number: fc.nat() }),
  lines: fc.array(line),
});

function throughStore(journals, bookedOn) {
  const store = new JournalStore();
  const places = journals.map((one) => store.add(one, bookedOn));
  const copy = new JournalStore(structuredClone(store.packed));
  return places.map((place) => copy.get(place));
}

test('journals come back as they would from JSON, whatever their characters', () => {
  fc.assert(
    fc.property(fc.array(journal, { maxLength: 40, size: 'max' }), fc.array(anyText), (journals, bookedOn) => {
      expect(JSON.stringify(throughStore(journals, bookedOn))).toBe(
        JSON.stringify(journals.map((one) => [one, bookedOn])),
      );
    }),
    { seed: 7, numRuns: 50 },
  );
});

test('a journal can be larger than a block, and have more texts than the dictionary holds', () => {
  const lines = Array.from({ length: 70_000 }, (_, n) => ({ account: `A${n}`, amount: '1.00' }));
  const journals = [
    { id: 'small', lines: [] },
    { id: 'large', description: '€'.repeat(1_500_000), lines },
    { id: 'later', daybook: 'new word', lines: [] },
  ];
  expect(JSON.stringify(throughStore(journals)) === JSON.stringify(journals.map((one) => [one]))).toBe(true);
});
