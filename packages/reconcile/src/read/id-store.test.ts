import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idAt, packIds, rowsById } from './id-store.js';

test('rows are ordered as their ids are, whatever the characters', () => {
  const id = fc.string({ unit: fc.constantFrom('\0', '1', 'a', 'þ', 'ÿ', 'Ā', '€'), maxLength: 8 });
  fc.assert(
    fc.property(fc.array(id, { maxLength: 50 }), (ids) => {
      expect(rowsById(ids).map((row) => ids[row])).toEqual(ids.toSorted());
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('every id comes back from a store of several texts', () => {
  const ids = Array.from({ length: 40_000 }, (_, n) => `€${n}`);
  const packed = packIds(ids);
  expect(ids.map((_, row) => idAt(packed, row))).toEqual(ids);
});
