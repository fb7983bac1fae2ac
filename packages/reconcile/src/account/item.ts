import { type Amount, type CalendarDate, type Journal, negateAmount, sumAmounts } from '@crossledger/core';
import { compareText, type Side } from '../sides.js';
import type { Clues } from './read/clues.js';
import type { Nature } from './read/nature.js';

/** One line on a chosen account, in the signs and the currency that are compared. */
export interface Item {
  readonly side: Side;
  /** The journal's id, with the line's position where the journal has several lines on the chosen accounts. */
  readonly id: string;
  readonly journalId: string;
  readonly position: number;
  /** How many lines of its journal are on the chosen accounts. */
  readonly siblings: number;
  /** The code that it is compared under, and the one that it was booked on. */
  readonly account: string;
  readonly bookedOn: string;
  readonly amount: Amount;
  /** A hash of the account and the amount. The hash of a sum is the sum of the hashes. */
  readonly money: number;
  /** The journal's date, by which it counts in the balance. */
  readonly date: CalendarDate;
  readonly day: number;
  /** The line's own day, such as a value date. */
  readonly ownDay: number;
  /** It is one of several lines without dates, so its journal may hold a week's or a month's. */
  readonly isUndated: boolean;
  readonly nature: Nature | undefined;
  readonly clues: Clues;
  /** The line as a report shows it. */
  readonly journal: Journal;
}

/** The days between two items, by whichever of their dates are nearest. */
export function lagOf(a: Item, b: Item): number {
  const apart = (day: number): number => Math.min(Math.abs(day - b.day), Math.abs(day - b.ownDay));
  return Math.min(apart(a.day), apart(a.ownDay));
}

export const inOrder = (a: Item, b: Item): number =>
  a.ownDay - b.ownDay || compareText(a.journalId, b.journalId) || a.position - b.position;

export const isCredit = ({ amount }: Item): boolean => amount.startsWith('-');

export const isRound = ({ amount }: Item): boolean => amount.endsWith('0.00');

export const totalOf = (items: readonly Item[]): Amount => sumAmounts(items.map(({ amount }) => amount));

/** What the items add to the difference, which is right minus left. */
export const gapOfItems = (items: readonly Item[]): Amount =>
  sumAmounts(items.map(({ side, amount }) => (side === 'right' ? amount : negateAmount(amount))));

/** One of the two is of this nature, and the other a payment. */
export const isAgainstPayment = (nature: Nature, a: Item, b: Item): boolean =>
  (a.nature === nature && b.nature === 'payment') || (b.nature === nature && a.nature === 'payment');
