import type { Journal } from '@crossledger/core';
import type { Pairing, Pool } from './pool.js';

/** A system may cut a text short, but not to less than this. */
const SHORTEST_CUT = 15;
/** So many other texts stand out where twice as many agree. More stand out only where nearly all agree. */
const FEW = 10;
const RARE_SHARE = 0.05;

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

/**
 * Where the sides word their entries alike, the same amount under another text may have gone to another payee. Such a
 * pair is only suggested. False when texts differ too often to say anything.
 */
export function doubtOtherTexts({ pairings }: Pool): boolean {
  const most = Math.max(FEW, RARE_SHARE * pairings.length);
  const doubted = new Map<number, Pairing>();
  let alike = 0;
  for (const [i, pairing] of pairings.entries()) {
    const [a, b] = [pairing.left[0], pairing.right[0]];
    const isPair = pairing.left.length + pairing.right.length === 2 && pairing.rule !== 'corrected';
    if (!isPair || !a?.text || !b?.text || a.money !== b.money) continue;
    if (a.text === b.text || !textsConflict(a.journal, b.journal)) alike++;
    else if (doubted.set(i, pairing).size > most) return false;
  }
  if (alike < 2 * doubted.size) return false;
  for (const [i, pairing] of doubted) pairings[i] = { ...pairing, sure: false, textsDiffer: true };
  return true;
}
