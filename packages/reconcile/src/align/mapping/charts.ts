import type { Finding } from '@crossledger/core';
import type { Books } from '../../read/books.js';
import { bothSides, opposite, type Sides } from '../../sides.js';
import { withoutLeadingZeros } from './names.js';

/** One account that only one side has is more likely a miscoding than another chart. */
const FEWEST_UNKNOWN = 2;
const MOST_SHOWN = 5;

type Chart = Pick<Books, 'used' | 'catalogue' | 'mapper'>;

function unknownAccounts(own: Chart, other: Chart): string[] {
  const declared = new Set(other.catalogue.accounts.map(({ code }) => other.mapper.code('accounts', code)));
  return [...own.used.accounts].filter((code) => !other.used.accounts.has(code) && !declared.has(code)).sort();
}

function noteOnZeros(unknown: Sides<readonly string[]>): Finding | undefined {
  const theirs = new Map(unknown.right.map((code) => [withoutLeadingZeros(code), code]));
  const pairs = unknown.left.flatMap((left) => {
    const right = theirs.get(withoutLeadingZeros(left));
    return right === undefined ? [] : { left, right };
  });
  const [first] = pairs;
  if (first === undefined) return undefined;
  const shown = pairs.slice(0, MOST_SHOWN).map(({ left, right }) => `${left} and ${right}`);
  const more = pairs.length > MOST_SHOWN ? `, and ${pairs.length - MOST_SHOWN} more` : '';
  return {
    code: 'leading-zeros',
    message: `These accounts differ only in leading zeros, which a spreadsheet may have dropped: ${shown.join(', ')}${more}. If they are the same, give each a row in the mapping, such as "account,${first.left},${first.right}".`,
  };
}

/** Says so where the sides need a mapping, since every entry would otherwise look miscoded. */
export function notesOnCharts(books: Sides<Chart>): Finding[] {
  const unknown = bothSides((side) => unknownAccounts(books[side], books[opposite(side)]));
  const zeros = noteOnZeros(unknown);
  const notes = zeros ? [zeros] : [];
  const unlike = bothSides((side) => {
    const theirs = new Set(unknown[opposite(side)].map(withoutLeadingZeros));
    return unknown[side].filter((code) => !theirs.has(withoutLeadingZeros(code))).length;
  });
  const used = books.left.used.accounts.size + books.right.used.accounts.size;
  const count = unlike.left + unlike.right;
  const plainlyDiffer = Math.min(unlike.left, unlike.right) >= FEWEST_UNKNOWN && 2 * count > used;
  if (!plainlyDiffer || !books.left.mapper.isEmpty) return notes;
  const message = `Of the ${used} accounts that the two sides use, ${count} are unknown to the other side, so they need a mapping.`;
  return [{ code: 'charts-differ', message }, ...notes];
}
