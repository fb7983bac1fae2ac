import type { Sides } from '../../sides.js';
import type { Item } from '../item.js';
import type { Items } from './board.js';

/** What a pair costs, or nothing where the two cannot be one. */
export type CostOf = (left: Item, right: Item) => number | undefined;

/** One more pair outweighs any cost. */
const PAIR = 1e7;
/** A longer series is cut, by date, into stretches of this many items. */
const LONGEST_RUN = 500;

const [SKIP_LEFT, SKIP_RIGHT, TAKE] = [0, 1, 2];

function bestInOrder({ left, right }: Items, costOf: CostOf): Sides<Item>[] {
  const width = right.length + 1;
  const moves = new Uint8Array((left.length + 1) * width);
  let above = new Float64Array(width);
  for (const [i, ours] of left.entries()) {
    const row = new Float64Array(width);
    for (const [j, theirs] of right.entries()) {
      const cost = costOf(ours, theirs);
      const taken = cost === undefined ? -1 : (above[j] ?? 0) + PAIR - cost;
      const [withoutLeft, withoutRight] = [above[j + 1] ?? 0, row[j] ?? 0];
      const best = Math.max(taken, withoutLeft, withoutRight);
      row[j + 1] = best;
      // Of two copies the later one is left over.
      moves[(i + 1) * width + j + 1] = best === withoutLeft ? SKIP_LEFT : best === withoutRight ? SKIP_RIGHT : TAKE;
    }
    above = row;
  }
  const pairs: Sides<Item>[] = [];
  for (let [i, j] = [left.length, right.length]; i > 0 && j > 0; ) {
    const [move, ours, theirs] = [moves[i * width + j], left[i - 1], right[j - 1]];
    if (move === TAKE && ours && theirs) pairs.push({ left: ours, right: theirs });
    if (move !== SKIP_RIGHT) i--;
    if (move !== SKIP_LEFT) j--;
  }
  return pairs.reverse();
}

/**
 * Pairs two series in their order, with as many pairs as can be, at the lowest cost. Taking the nearest first would
 * leave the first and the last of a daily payment over, where the bank is always two days late.
 */
export function pairInStep({ left, right }: Items, costOf: CostOf): Sides<Item>[] {
  const pairs: Sides<Item>[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) {
    const run = { left: left.slice(i, i + LONGEST_RUN), right: right.slice(j, j + LONGEST_RUN) };
    const found = bestInOrder(run, costOf);
    if (i + LONGEST_RUN >= left.length && j + LONGEST_RUN >= right.length) return [...pairs, ...found];
    // The pairs near the cut may have a better partner behind it.
    const settled = found.slice(0, Math.ceil(found.length / 2));
    const last = settled.at(-1);
    pairs.push(...settled);
    if (last) [i, j] = [i + run.left.indexOf(last.left) + 1, j + run.right.indexOf(last.right) + 1];
    else if ((run.left.at(-1)?.ownDay ?? 0) < (run.right.at(-1)?.ownDay ?? 0)) i += run.left.length;
    else j += run.right.length;
  }
  return pairs;
}
