import { type Amount, type CalendarDate, type Line, sumAmounts } from '@crossledger/core';
import type { NamedRow } from '../named-row.js';
import { groupBy } from '../table/group-by.js';

/** The lines so far of one daybook, number and date. */
export interface OpenEntry {
  readonly first: NamedRow;
  readonly date: CalendarDate;
  readonly lines: Line[];
  balance: Amount;
}

const numberOf = ({ first }: OpenEntry): string => `${first.text('JournalCode')}\n${first.text('EcritureNum')}`;

/** Some systems date each line on its own. Parts of one number that balance only together are one entry. */
export function joinAcrossDates(entries: readonly OpenEntry[]): OpenEntry[] {
  const isPart = (entry: OpenEntry): boolean =>
    entry.balance !== '0.00' && entry.first.text('EcritureNum') !== undefined;
  const replaced = new Map<OpenEntry, OpenEntry[]>();
  for (const parts of groupBy(entries.filter(isPart), numberOf).values()) {
    const [head] = parts;
    if (head === undefined || sumAmounts(parts.map(({ balance }) => balance)) !== '0.00') continue;
    const lines = parts.flatMap(({ date, lines: own }) =>
      own.map((line) => (date === head.date ? line : { ...line, date })),
    );
    for (const part of parts) replaced.set(part, part === head ? [{ ...head, lines, balance: '0.00' }] : []);
  }
  return entries.flatMap((entry) => replaced.get(entry) ?? entry);
}
