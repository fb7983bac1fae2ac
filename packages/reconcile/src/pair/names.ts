import { daysApart } from '../days.js';
import { sampled } from '../grouped.js';
import type { Pool } from '../pool.js';
import { type Entry, referencesConflict } from '../read/entry.js';
import { mix, wideHash } from '../read/hashes.js';
import { bothSides, opposite, SIDES } from '../sides.js';
import { likenessOf } from './likeness.js';

/** What names an entry on both sides, as a reference does. */
export type NameOf = (entry: Entry) => number | undefined;

/** A shorter number is too often there by chance. */
const NUMBER_IN_TEXT = /[1-9]\d{2,}/g;
const NUMBER_IN_REFERENCE = /[1-9]\d+/g;
const YEAR = /^20\d\d$/;
const SAMPLE = 2000;
/** Fewer references that differ are mistakes, however few agree. */
const FEWEST_OWN_REFERENCES = 3;
const LARGEST_BUCKET = 12;

export const byReference: NameOf = ({ reference }) => reference || undefined;

/** The reference, or else the day and the text. */
export const identityOf = ({ reference, day, text }: Entry): number => reference || mix(day, text);

/** 1001, of INV-1001 and of SAL/2025/1001. */
function numberInReference({ journal, opened }: Entry): string | undefined {
  const numbers = (journal.reference ?? opened.reference).match(NUMBER_IN_REFERENCE);
  return numbers?.findLast((number) => !YEAR.test(number)) ?? numbers?.at(-1);
}

const numbersInText = ({ opened }: Entry): string[] => opened.text.match(NUMBER_IN_TEXT) ?? [];

function shareNumber(a: Entry, b: Entry): boolean {
  const [ours, theirs] = [numberInReference(a), numberInReference(b)];
  if (ours !== undefined && (ours === theirs || numbersInText(b).includes(ours))) return true;
  return theirs !== undefined && numbersInText(a).includes(theirs);
}

/** Whether entries that can only be each other mostly have other references, as when each system draws its own. */
export function haveOwnReferences(pool: Pool): boolean {
  const twins = pool
    .shared(({ money, reference }) => (reference && money) || undefined)
    .filter(({ left, right }) => left.length + right.length === 2);
  const sample = sampled(twins, SAMPLE);
  const conflicts = sample.filter(
    ({ left: [a], right: [b] }) => a && b && referencesConflict(a, b) && !shareNumber(a, b),
  );
  const share = conflicts.length / sample.length;
  return (
    conflicts.length >= FEWEST_OWN_REFERENCES && 2 * share * twins.length > twins.length + pool.counts.sameReference
  );
}

/** The number of an entry's reference, where the other side has it behind another prefix or inside a text. */
export function byNumberWithin(pool: Pool): NameOf {
  const free = pool.free();
  const known = bothSides((side) => new Set(free[side].map(({ reference }) => reference)));
  const strangers = bothSides((side) =>
    free[side].filter(({ reference }) => reference === 0 || !known[opposite(side)].has(reference)),
  );
  const names = new Map<Entry, number>();
  const numbers = bothSides((side) => {
    const found = new Set<string>();
    for (const entry of strangers[side]) {
      const number = entry.reference === 0 ? undefined : numberInReference(entry);
      if (number === undefined) continue;
      found.add(number);
      names.set(entry, wideHash(number));
    }
    return found;
  });
  for (const side of SIDES) {
    const theirs = numbers[opposite(side)];
    for (const entry of theirs.size === 0 ? [] : strangers[side]) {
      if (theirs.has(numberInReference(entry) ?? '')) continue;
      const number = numbersInText(entry).find((one) => theirs.has(one));
      if (number !== undefined) names.set(entry, wideHash(number));
    }
  }
  return (entry) => names.get(entry);
}

/** The journal's own number, where the pairs so far show that both sides kept it. Otherwise numbers mean nothing. */
export function keptNumbers({ pairings }: Pool): NameOf | undefined {
  const isKept = (isSame: (a: Entry, b: Entry) => boolean): boolean => {
    let misses = 0;
    for (const { left, right } of pairings)
      if (!(left[0] && right[0] && isSame(left[0], right[0])) && ++misses > 0.05 * pairings.length) return false;
    return pairings.length - misses >= 3;
  };
  if (isKept((a, b) => a.number !== 0 && a.number === b.number)) return ({ number }) => number || undefined;
  return isKept((a, b) => a.id === b.id) ? ({ id }) => wideHash(id) : undefined;
}

/** The entries that have a namesake of their own kind on the other side, and so belong in no summary. */
export function withNamesakes(pool: Pool, names: readonly NameOf[], window: number): Set<Entry> {
  const found = new Set<Entry>();
  for (const { left, right } of names.flatMap((nameOf) => pool.shared(nameOf))) {
    if (left.length > LARGEST_BUCKET || right.length > LARGEST_BUCKET) continue;
    for (const a of left) {
      for (const b of right.filter((one) => daysApart(a, one) <= window)) {
        const { accounts, isReversed, sameAmounts, days } = likenessOf(a, b);
        if (accounts > 0.5 || isReversed || (days === 0 && (sameAmounts || accounts === 0.5))) found.add(a).add(b);
      }
    }
  }
  return found;
}
