import { markerKey } from '@crossledger/core/adapter';
import { bucketsOf, type Entries, type KeyOf, type Pool } from '../pool.js';
import { type Entry, netOfEntry, referencesConflict } from '../read/entry.js';
import { mix } from '../read/hashes.js';
import type { Rule } from '../report.js';
import { forEachShared } from '../shared-buckets.js';
import { bothSides, opposite, SIDES } from '../sides.js';
import { Twins } from '../twins.js';

type OnPair = (left: Entry, right: Entry) => void;

/** Pairs copies in order of id, so that four against two leave two. Among copies, the closest likeness goes first. */
function pairCopies(bucket: Entries, onPair: OnPair, tieBreaks: readonly KeyOf[]): void {
  const onlyLeft = bucket.left[0];
  const onlyRight = bucket.right[0];
  if (onlyLeft && onlyRight && bucket.left.length + bucket.right.length === 2) {
    onPair(onlyLeft, onlyRight);
    return;
  }
  const [tieBreak, ...others] = tieBreaks;
  if (tieBreak) {
    for (const part of bucketsOf(bucket, tieBreak).values())
      if (part.left[0] && part.right[0]) pairCopies(part, onPair, others);
  }
  const rest = tieBreak ? bothSides((side) => bucket[side].filter(({ taken }) => !taken)) : bucket;
  if (tieBreak && others.length > 0) pairCopies(rest, onPair, others);
  else for (const [i, left] of rest.left.entries()) if (rest.right[i]) onPair(left, rest.right[i]);
}

const TIE_BREAKS: readonly KeyOf[] = [({ text }) => text, ({ id, number }) => number || id];

const pairAs =
  (pool: Pool, rule: Rule): OnPair =>
  (left, right) =>
    pool.take(new Twins(rule, left, right));

/** `post` uses the source's id as the key, so a marker on one side names a journal on the other. */
export function pairMarkers(pool: Pool): void {
  const hasMarkers = bothSides((side) => pool.all[side].some(({ marker }) => marker));
  if (!SIDES.some((side) => hasMarkers[side])) return;
  const keyOf: KeyOf = ({ side, id, marker }) =>
    marker || hasMarkers[opposite(side)] ? markerKey(marker ?? id) : undefined;
  const onPair: OnPair = (left, right) => {
    // Another source can have had the same id, so a marker needs some likeness beside it.
    const isAlike =
      left.day === right.day ||
      (Math.abs(left.day - right.day) < 92 &&
        [...netOfEntry(left).keys()].some((account) => netOfEntry(right).has(account)));
    const marked = [left, right].filter(({ marker }) => marker).length;
    if (marked === 2 || (marked === 1 && (isAlike || left.money === right.money))) pairAs(pool, 'marker')(left, right);
  };
  for (const bucket of pool.shared(keyOf)) pairCopies(bucket, onPair, [({ day, money }) => mix(day, money)]);
}

const content = ({ day, money, labels }: Entry): number => mix(money, mix(day, labels));

/** The same day, amounts and labels, and the same of whatever else `keyOf` gives. */
export function pairIdentical(pool: Pool, keyOf: (entry: Entry) => number | undefined): void {
  const onPair = pairAs(pool, 'identical');
  const withContent: KeyOf = (entry) => {
    const key = keyOf(entry);
    return key === undefined ? undefined : mix(content(entry), key);
  };
  forEachShared(pool.free(), withContent, (bucket) => pairCopies(bucket, onPair, TIE_BREAKS));
}

/**
 * Keys that keep two references apart: an entry with one meets only entries without one. The two halves share no
 * entry, so neither side goes first.
 */
export const againstNoReference = ({ side, reference }: Entry): number =>
  (side === 'left') === (reference === 0) ? 1 : 2;

/** The same content where only one side has a reference, or where the references differ. */
export function pairDespiteReferences(pool: Pool, isFree: (entry: Entry) => boolean, shareReferences: boolean): void {
  for (const bucket of pool.shared((entry) =>
    isFree(entry) ? mix(content(entry), againstNoReference(entry)) : undefined,
  )) {
    pairCopies(bucket, pairAs(pool, 'identical'), TIE_BREAKS);
  }
  const onPair: OnPair = (left, right) => {
    const referencesDiffer = shareReferences && referencesConflict(left, right);
    pool.take({ left: [left], right: [right], rule: 'identical', sure: !referencesDiffer, referencesDiffer });
  };
  const digits: KeyOf = ({ opened }) => opened.reference.replace(/^\D+0*/, '');
  for (const bucket of pool.shared((entry) => (isFree(entry) ? content(entry) : undefined)))
    pairCopies(bucket, onPair, [digits, ...TIE_BREAKS]);
}
