import { daysApart } from '../days.js';
import type { Pool } from '../pool.js';
import { type Entry, referencesConflict } from '../read/entry.js';
import { minus } from '../read/hashes.js';
import { type Candidate, takeBest } from './ranked.js';

const MOST_COMPARED = 10_000;

/** In books that mirror each other, equal amounts are an invoice and its payment. Only opposite ones are one entry. */
export function pairMirrored(pool: Pool, window: number): void {
  const keyOf = ({ side, money }: Entry): number | undefined =>
    (side === 'left' ? money : minus(0, money)) || undefined;
  const candidates: Candidate[] = [];
  for (const bucket of pool.shared(keyOf)) {
    if (bucket.left.length * bucket.right.length > MOST_COMPARED) continue;
    for (const left of bucket.left) {
      for (const right of bucket.right.filter((one) => daysApart(left, one) <= window)) {
        const isNamed = left.reference !== 0 && left.reference === right.reference;
        const score = (isNamed ? 2 * window : 0) - 2 * daysApart(left, right);
        candidates.push({ left, right, score, isStrong: !referencesConflict(left, right) });
      }
    }
  }
  takeBest(pool, candidates, 'near-miss');
}
