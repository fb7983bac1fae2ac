import type { Amount, CalendarDate, Journal } from '@crossledger/core';
import { subtractAmounts, sumAmounts } from '@crossledger/core';
import { OPENING_TEXT } from '../../align/cut-over.js';
import { grouped } from '../../grouped.js';
import { moneyHash } from '../../read/hashes.js';
import { type Item, totalOf } from '../item.js';

/** A side's lines, by the kind of their journals. */
export type Sorted = Readonly<Record<'movements' | 'openings' | 'closings', Item[]>>;

export function sortOf({ kind, period, description = '' }: Journal): keyof Sorted {
  if (kind === 'opening' || period?.number === 0 || OPENING_TEXT.test(description.toLowerCase())) return 'openings';
  return kind === 'closing' ? 'closings' : 'movements';
}

export interface Opened {
  /** The lines that are movements. */
  readonly items: Item[];
  /** By account, what stands there before all of them. */
  readonly base: Map<string, Amount>;
  /** The day on which the books begin, where an opening journal shows that. */
  readonly start: CalendarDate | undefined;
}

/** What is left of an opening journal that does not restate the balance before it to the cent. */
function remainderOf(first: Item, amount: Amount): Item {
  const { account, journal } = first;
  const description = 'The opening journal, less the balance before it';
  const lines = [{ account, amount }];
  return { ...first, amount, siblings: 1, money: moneyHash(lines), journal: { ...journal, description, lines } };
}

/**
 * Takes the opening journals out of the movements. The first year's are the opening balance. A later year's restate the
 * balance before them, and count only by what they differ from it. A closing journal that empties the account, for the
 * next year to open it again, is left out with them.
 */
export function takeOpenings({ movements, openings, closings }: Sorted, before: ReadonlyMap<string, Amount>): Opened {
  const items = [...movements];
  const base = new Map(before);
  const isClosing = new Set(closings);
  let start: CalendarDate | undefined;
  const byDate = [...openings, ...closings].sort((a, b) => a.day - b.day);
  for (const lines of grouped(byDate, (item) => `${item.date} ${item.account} ${isClosing.has(item)}`).values()) {
    const [first] = lines;
    if (first === undefined) continue;
    const { account, date } = first;
    if (isClosing.has(first)) {
      const booked = items.filter((item) => item.account === account && item.date <= date);
      const isEmptied = sumAmounts([base.get(account) ?? '0.00', totalOf(booked), totalOf(lines)]) === '0.00';
      if (!isEmptied) items.push(...lines);
      continue;
    }
    const earlier = items.filter((item) => item.account === account && item.date < date);
    const balance = sumAmounts([base.get(account) ?? '0.00', totalOf(earlier)]);
    const rest = subtractAmounts(totalOf(lines), balance);
    // The first opening journal can be dated on the day that it was entered, after that year's first movements.
    const hasEarlierYear = base.has(account) || earlier.some((item) => item.date.slice(0, 4) < date.slice(0, 4));
    if (rest === '0.00') continue;
    if (hasEarlierYear) items.push(remainderOf(first, rest));
    else {
      base.set(account, totalOf(lines));
      if (earlier.length === 0) start ??= date;
    }
  }
  return { items, base, start };
}
