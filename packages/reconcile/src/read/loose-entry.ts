import type { Journal } from '@crossledger/core';
import type { Side } from '../report.js';
import { Entry } from './entry.js';
import { JournalStore } from './journal-store.js';

export type MakeEntry = (journal: Journal, inRange: boolean, bookedOn?: readonly string[]) => Entry;

/** Makes entries of journals that no side has as they are, such as two legs folded into one. */
export function looseEntries(side: Side): MakeEntry {
  const store = new JournalStore();
  return (journal, inRange, bookedOn) => new Entry(side, journal, bookedOn, inRange, store);
}
