import { bucketsOf, type KeyOf, type Pool, sharedKeys } from '../pool.js';
import { moneyOf, partiesConflict, referenceShape } from '../read/entry.js';
import { bothSides, SIDES } from '../sides.js';
import { likenessOf } from './likeness.js';
import { byReference } from './names.js';
import { type Candidate, takeBest } from './ranked.js';

export const SURE_DAYS = 92;
const LARGEST_BUCKET = 12;

/** Whether the two systems use the same references, so that two different ones mean two different entries. */
export function shareReferences(pool: Pool): boolean {
  const free = pool.free();
  const paired = pool.counts.sameReference;
  const waiting = pool.shared(byReference).length;
  const fewest = Math.min(...SIDES.map((side) => free[side].filter(({ reference }) => reference).length));
  if (paired + waiting > 0 && paired + waiting >= fewest - waiting) return true;
  // Two systems that each drew their own numbers would hardly put the same letters before them.
  const shapes = new Set(free.left.map(referenceShape));
  return free.right.some((entry) => /\p{L}/u.test(referenceShape(entry)) && shapes.has(referenceShape(entry)));
}

/** All that is left under one reference, when it adds up to the same on both sides: a split or merged entry. */
export function pairReferenceGroups(pool: Pool, keyOf: KeyOf): void {
  for (const bucket of pool.shared(keyOf)) {
    const days = [...bucket.left, ...bucket.right].map(({ day }) => day).sort((a, b) => a - b);
    if (days.length === 2 || (days.at(-1) ?? 0) - (days[0] ?? 0) > SURE_DAYS) continue;
    const money = bothSides((side) => moneyOf(bucket[side]));
    const isSeries =
      bucket.left.some((entry) => entry.money === bucket.right[0]?.money) ||
      bucket.right.some((entry) => entry.money === bucket.left[0]?.money);
    // As many entries on each side may be the same ones, with mistakes that cancel.
    const couldBePairs = bucket.left.length === bucket.right.length;
    if (money.left === money.right && money.left !== 0 && !isSeries && !couldBePairs)
      pool.take({ ...bucket, rule: 'group', sure: true });
  }
}

/** The same reference on other money. An invoice and its payment share one too, so the entries must be alike. */
export function pairByReference(pool: Pool, keyOf: KeyOf): void {
  const open = sharedKeys(pool, keyOf);
  if (open.size === 0) return;
  const candidates: Candidate[] = [];
  const ifOpen: KeyOf = (entry) => {
    const key = keyOf(entry);
    return key !== undefined && open.has(key) ? key : undefined;
  };
  for (const all of bucketsOf(pool.all, ifOpen).values()) {
    // One reference on many entries, such as "cash" or a contract's number, does not name any of them.
    const isCommon = SIDES.some((side) => all[side].length > 3);
    const free = bothSides((side) => all[side].filter(({ taken }) => !taken));
    if (SIDES.some((side) => free[side].length > LARGEST_BUCKET)) continue;
    for (const left of free.left) {
      for (const right of free.right) {
        const { accounts, sharesLine, sameAmounts, isReversed, days } = likenessOf(left, right);
        const isAlike = accounts >= 0.5 || isReversed || (days === 0 && sharesLine);
        if (days > (isCommon ? 3 : SURE_DAYS) || (left.money === right.money && days > 0)) continue;
        if (!isAlike && !(days === 0 || accounts > 0)) continue;
        const sameText = left.text !== 0 && left.text === right.text;
        const score =
          Math.round(4 * accounts) +
          (isReversed ? 4 : 0) +
          (sameAmounts ? 2 : 0) +
          (days === 0 ? 3 : 0) +
          (sameText ? 2 : 0);
        const isOnlyUse = all.left.length === 1 && all.right.length === 1;
        const isBorneOut = sameText || ((days <= 5 || sharesLine || sameAmounts) && !partiesConflict(left, right));
        const isStrong =
          (isAlike && (days === 0 || ((isOnlyUse || sameText) && isBorneOut))) ||
          (isOnlyUse && days === 0 && sameAmounts && sameText);
        candidates.push({ left, right, score, isStrong });
      }
    }
  }
  takeBest(pool, candidates, 'same-reference');
}
