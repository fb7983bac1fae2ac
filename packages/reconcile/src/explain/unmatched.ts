import { compact } from '@crossledger/core/adapter';
import type { Pool } from '../pool.js';
import type { Entry } from '../read/entry.js';
import { mix } from '../read/hashes.js';
import type { UnmatchedReason } from '../report.js';
import { SIDES } from '../sides.js';
import { loneDifferences } from './differences.js';

const MOST_ORIGINALS = 500;
const COPY_DAYS = 5;

const keyOf = ({ money, labels, reference, day, text }: Entry): number =>
  mix(money, reference || mix(mix(labels, day), text));

/** A journal that is left over is a duplicate when it repeats one on its own side that has found its counterpart. */
export function unmatchedReasons(pool: Pool): Map<Entry, UnmatchedReason> {
  const reasons = new Map<Entry, UnmatchedReason>();
  for (const side of SIDES) {
    const alone = pool.free()[side].filter(({ inRange }) => inRange);
    const originals = new Map(alone.map((entry): [number, Entry[]] => [keyOf(entry), []]));
    const amounts = new Set(alone.map(({ money }) => money));
    for (const entry of pool.all[side])
      if (entry.taken && amounts.has(entry.money)) originals.get(keyOf(entry))?.push(entry);
    for (const entry of alone) {
      // One reference on many payments is a standing order, and then only the same day makes a copy.
      const earlier = originals.get(keyOf(entry)) ?? [];
      const reach = earlier.length === 1 ? COPY_DAYS : 0;
      const original = earlier.slice(0, MOST_ORIGINALS).find(({ day }) => Math.abs(day - entry.day) <= reach);
      const kind = original ? 'duplicate' : 'missing';
      const differences = loneDifferences(kind, side, entry.journal);
      reasons.set(entry, compact({ side, id: entry.id, kind, copyOf: original?.id, differences }));
    }
  }
  return reasons;
}
