import type { Balance } from '@crossledger/core';
import type { Entry } from '../read/entry.js';
import type { MakeEntry } from '../read/loose-entry.js';

/** A closing or opening journal that is nearly right, and the lines by which it is not. Only those are compared. */
export interface Flaw {
  readonly entry: Entry;
  readonly lines: readonly Balance[];
}

/** The flaw as an entry of its own, which takes the place of the journal. */
export const entryOfFlaw = ({ entry, lines }: Flaw, makeEntry: MakeEntry): Entry =>
  makeEntry({ ...entry.journal, lines: [...lines] }, entry.inRange);
