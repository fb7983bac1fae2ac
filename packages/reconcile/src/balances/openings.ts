import type { Balance } from '@crossledger/core';
import type { Books } from '../extract/books.js';
import type { Entry } from '../matching/entry.js';
import { moneyHash } from '../matching/hashes.js';
import type { Settings, Sides } from '../report.js';
import { bothSides, opposite, SIDES } from '../sides.js';

export interface Openings {
  /** Absent when only one side has any. */
  readonly balances: Sides<readonly Balance[]> | undefined;
  /** The journals that stand for one side's opening balances. They are no movements. */
  readonly entries: Sides<readonly Entry[]>;
}

const isOpening = ({ purpose }: Entry): boolean => purpose === 'opening';

/** A file keeps opening balances apart from its journals, and an ERP books them as one. Either compares with either. */
export function findOpenings(books: Sides<Books>, settings: Settings): Openings {
  const entries = bothSides((side): Entry[] => {
    const [own, other] = [books[side], books[opposite(side)]];
    if (own.opening.length > 0 || other.opening.length === 0 || other.entries.some(isOpening)) return [];
    const marked = own.entries.filter((entry) => entry.inRange && isOpening(entry));
    if (marked.length > 0) return marked;
    const wanted = moneyHash(other.opening);
    const isCopy = ({ money, inRange }: Entry): boolean => inRange && money === wanted;
    return other.entries.some(isCopy) ? [] : own.entries.filter(isCopy).slice(0, 1);
  });
  const balances = bothSides((side) => [
    ...books[side].opening,
    ...entries[side].flatMap(({ journal }) => journal.lines),
  ]);
  const isAsked = settings.broughtForward && settings.from !== undefined;
  return { balances: isAsked || SIDES.every((side) => balances[side].length > 0) ? balances : undefined, entries };
}
