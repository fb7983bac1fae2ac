import type { Journal } from '@crossledger/core';
import type { Side } from '../report.js';
import { Entry } from './entry.js';
import { EntryTable } from './entry-table.js';

export type MakeEntry = (journal: Journal, inRange: boolean, bookedOn?: readonly string[]) => Entry;

/** Makes entries of journals that no side has as they are, such as two legs folded into one. */
export function looseEntries(side: Side): MakeEntry {
  const table = new EntryTable(side);
  return (journal, inRange, bookedOn) => new Entry(table, table.add(journal, inRange, bookedOn));
}
