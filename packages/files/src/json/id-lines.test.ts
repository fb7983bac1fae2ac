import { expect, test } from 'vitest';
import { IdLines } from './id-lines.js';

// Among this many ids, some share their 32-bit hash.
test('tells the first line of every repeated id, and takes no new id for a repeat', () => {
  const lines = new IdLines();
  const ids = Array.from({ length: 300_000 }, (_, n) => `${(n * 7919) % 1_000_003}-${n}`);
  expect(ids.filter((id, n) => lines.add(id, n + 1) !== undefined)).toEqual([]);
  expect(ids.filter((id, n) => lines.add(id, 0) !== n + 1)).toEqual([]);
  expect(lines.size).toBe(ids.length);
});
