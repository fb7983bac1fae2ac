import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forEachShared } from './shared-buckets.js';

const key = fc.oneof(fc.constantFrom(undefined, '', '1', 0, 1, 2 ** 32, 2 ** 52 - 1), fc.integer({ min: -9, max: 9 }));
const items = fc.array(key, { maxLength: 60, size: 'max' }).map((keys) => keys.map((key, at) => ({ key, at })));

test('each key that both sides have gives one bucket, with its items in order', () => {
  fc.assert(
    fc.property(items, items, (left, right) => {
      const found = [];
      forEachShared(
        { left, right },
        ({ key }) => key,
        (bucket) => found.push(bucket),
      );
      const expected = [...new Set(left.flatMap(({ key }) => key ?? []))]
        .map((key) => ({ left: left.filter((one) => one.key === key), right: right.filter((one) => one.key === key) }))
        .filter((bucket) => bucket.right.length > 0);
      expect(found).toEqual(expected);
    }),
    { seed: 7, numRuns: 300 },
  );
});
