import { addAmounts, type CalendarDate, subtractAmounts } from '@crossledger/core';
import { groupBy } from '../table/group-by.js';
import { hashOf, sameEntry } from './copies.js';
import { netOf, type Statement } from './statement.js';

/** A statement with what follows from it: its days, and either balance from the other. */
export interface Placed extends Statement {
  /** Empty without dates and entries. */
  readonly first: CalendarDate;
  readonly last: CalendarDate;
}

export function placed(statement: Statement): Placed {
  const { from, to, opening, closing, entries } = statement;
  const dates = entries.map(({ date }) => date).sort();
  const net = netOf(entries);
  return {
    ...statement,
    first: from ?? dates[0] ?? to ?? '',
    last: to ?? dates.at(-1) ?? from ?? '',
    opening: opening ?? (closing && subtractAmounts(closing, net)),
    closing: closing ?? (opening && addAmounts(opening, net)),
  };
}

export function withoutRepeats(statements: readonly Placed[]): Placed[] {
  const keyOf = ({ number, first, last, opening, closing, hasEarlierPage, hasLaterPage, entries }: Placed): string =>
    hashOf([number, first, last, opening, closing, hasEarlierPage, hasLaterPage, entries.map(sameEntry)]);
  return [...groupBy(statements, keyOf).values()].flatMap((alike) => alike.slice(0, 1));
}

/** Oldest first. Those that start on one day follow each other by their balances, and otherwise stay as they came. */
export function inOrder(statements: readonly Placed[]): Placed[] {
  const ordered: Placed[] = [];
  const byDay = [...groupBy(statements, ({ first }) => first)].sort(([a], [b]) => (a < b ? -1 : 1));
  for (const [, waiting] of byDay) {
    while (waiting.length > 0) {
      const before = ordered.at(-1);
      const follows = ({ opening }: Placed): boolean => opening !== undefined && opening === before?.closing;
      const starts = (one: Placed): boolean =>
        one.opening === undefined || !waiting.some((other) => other !== one && other.closing === one.opening);
      const following = waiting.findIndex(follows);
      ordered.push(...waiting.splice(following >= 0 ? following : Math.max(waiting.findIndex(starts), 0), 1));
    }
  }
  return ordered;
}
