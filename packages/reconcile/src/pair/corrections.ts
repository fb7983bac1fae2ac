import { markerKey } from '@crossledger/core/adapter';
import { correctionId } from '../correction-ids.js';
import type { Pairing, Pool } from '../pool.js';
import type { Entry } from '../read/entry.js';
import type { Side } from '../report.js';
import { bothSides, SIDES } from '../sides.js';

/** Takes our own correcting journals out of the pool, so that no rule pairs one with a look-alike. */
export function holdCorrections(pool: Pool): Entry[] {
  const held = pool.free().right.filter(({ purpose }) => purpose === 'correction');
  pool.hold(held);
  return held;
}

/** Joins each correction to the entry that it corrects. Otherwise the next draft would correct the correction. */
export function attachCorrections(pool: Pool, held: readonly Entry[]): void {
  if (held.length === 0) return;
  const waiting = new Map(held.map((entry) => [markerKey(entry.marker ?? entry.id), entry]));
  const correctionsOf = ({ side, id }: Entry): Entry[] => {
    const found: Entry[] = [];
    for (
      let next = waiting.get(markerKey(correctionId(side, id, 1)));
      next;
      next = waiting.get(markerKey(correctionId(side, id, found.length + 1)))
    )
      found.push(next);
    return found;
  };
  const attached = new Set<Entry>();
  const corrected = (entries: Pick<Pairing, Side>): Pairing | undefined => {
    const corrections = SIDES.flatMap((side) => entries[side].flatMap(correctionsOf));
    for (const entry of corrections) attached.add(entry);
    return corrections.length === 0
      ? undefined
      : { left: entries.left, right: [...entries.right, ...corrections], rule: 'corrected', sure: true };
  };

  for (const [i, pairing] of pool.pairings.entries()) {
    if (pairing.left[0]?.money !== pairing.right[0]?.money) pool.pairings[i] = corrected(pairing) ?? pairing;
  }
  for (const entry of SIDES.flatMap((side) => pool.free()[side])) {
    const pairing = corrected(bothSides((side) => (side === entry.side ? [entry] : [])));
    if (pairing) pool.take(pairing);
  }
  pool.release(held.filter((entry) => !attached.has(entry)));
}
