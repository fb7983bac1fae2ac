import type { Journal } from '@crossledger/core';
import type { Scope } from '../align/scope.js';
import { amended, type Pairing, type Pool } from '../pool.js';
import type { Entry } from '../read/entry.js';

/** A system may cut a text short, but not to less than this. */
const SHORTEST_CUT = 15;
/** Other texts stand out while they are at most this share of all. */
const UNUSUAL_SHARE = 1 / 3;

const wordsOf = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** One is the other, a part of it in whole words, or its start. */
function areAlike(one: string, other: string): boolean {
  const [a, b] = [wordsOf(one), wordsOf(other)];
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return short === '' || ` ${long} `.includes(` ${short} `) || (short.length >= SHORTEST_CUT && long.startsWith(short));
}

export const textsOf = ({ description, lines }: Journal): string[] =>
  [description, ...lines.map((line) => line.description)].flatMap((text) => text || []);

function textsConflict(a: Journal, b: Journal): boolean {
  if (a.description && b.description) return !areAlike(a.description, b.description);
  const theirs = textsOf(b);
  return !textsOf(a).some((ours) => theirs.some((text) => areAlike(ours, text)));
}

/** Some text of one journal is nowhere in the other, as when a part of a payment went to someone else. */
function hasStrayText(a: Journal, b: Journal): boolean {
  const lacks = (ours: readonly string[], theirs: readonly string[]): boolean =>
    ours.some((one) => !theirs.some((other) => areAlike(one, other)));
  const [ours, theirs] = [[...new Set(textsOf(a))], [...new Set(textsOf(b))]];
  return lacks(ours, theirs) || lacks(theirs, ours);
}

/**
 * Where the sides word their entries alike, the same amount under another text may have gone to another payee. Such a
 * pair is only suggested. False when texts differ too often to say anything.
 */
export function doubtOtherTexts({ pairings, folded }: Pool, { tolerance, lineTexts }: Scope): boolean {
  const doubted = new Map<number, Pairing>();
  const legsOf = (entry: Entry): readonly Entry[] => folded.get(entry)?.legs ?? [entry];
  let count = 0;
  let i = -1;
  for (const pairing of pairings) {
    i++;
    if (pairing.areCopies && folded.size === 0) {
      if (pairing.left[0]?.text) count++;
      continue;
    }
    const { left, right } = pairing;
    const a = left[0];
    const b = right[0];
    const isPair = left.length + right.length === 2 && pairing.rule !== 'corrected' && !pairing.summary;
    // A pair with other amounts is open already, unless a tolerance takes those.
    if (!isPair || !a?.text || !b?.text || (a.money !== b.money && tolerance === '0.00')) continue;
    count++;
    const isFolded = folded.has(a) || folded.has(b);
    const differs = isFolded
      ? legsOf(a).every((ours) => legsOf(b).every((theirs) => textsConflict(ours.journal, theirs.journal)))
      : (a.text !== b.text && textsConflict(a.journal, b.journal)) ||
        (lineTexts && a.allTexts !== b.allTexts && hasStrayText(a.journal, b.journal));
    if (differs && doubted.set(i, pairing).size > UNUSUAL_SHARE * pairings.length) return false;
  }
  if (doubted.size > UNUSUAL_SHARE * count) return false;
  for (const [i, pairing] of doubted) pairings[i] = amended(pairing, { sure: false, textsDiffer: true });
  return true;
}
