import type { Journal, PartyRef } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { euros } from '../../euros.js';

export type Subject = 'invoice' | 'receipt' | 'bill' | 'payment' | 'order' | 'card sale' | 'salary' | 'rent' | 'other';

export interface Posting {
  readonly account: string;
  readonly cents: number;
  readonly party?: PartyRef | undefined;
}

/** A journal that knows which business events it stands for. One that was forgotten has no postings. */
export interface Booking {
  readonly events: readonly number[];
  readonly subject: Subject;
  readonly date: string;
  readonly text: string;
  readonly reference?: string | undefined;
  readonly postings: readonly Posting[];
}

/** How a system turns the plain bookings into its own. */
export type Habit = (books: readonly Booking[]) => readonly Booking[];

export const about =
  (...subjects: Subject[]) =>
  ({ subject }: Booking): boolean =>
    subjects.includes(subject);

/** Replaces each booking on one of the subjects. */
export function each(subjects: Subject[], change: (booking: Booking) => Booking | Booking[]): Habit {
  return (books) => books.flatMap((booking) => (subjects.includes(booking.subject) ? change(booking) : booking));
}

export function inTurn(...habits: Habit[]): Habit {
  return (books) => habits.reduce((changed, habit) => habit(changed), books);
}

export const negated = (postings: readonly Posting[]): Posting[] =>
  postings.map((posting) => ({ ...posting, cents: -posting.cents }));

export const moved = (postings: readonly Posting[], from: string, to: string): Posting[] =>
  postings.map((posting) => (posting.account === from ? { ...posting, account: to } : posting));

/** One posting for each account that does not come to nothing. */
export function netted(postings: readonly Posting[]): Posting[] {
  const net = new Map<string, number>();
  for (const { account, cents } of postings) net.set(account, (net.get(account) ?? 0) + cents);
  return [...net].flatMap(([account, cents]) => (cents === 0 ? [] : { account, cents }));
}

export const centsOn = (postings: readonly Posting[], account: string): number =>
  netted(postings).find((posting) => posting.account === account)?.cents ?? 0;

export const transfer = (debit: string, credit: string, cents: number): Posting[] =>
  cents === 0
    ? []
    : [
        { account: debit, cents },
        { account: credit, cents: -cents },
      ];

export function journalOf({ date, text, reference, postings }: Booking, id: string): Journal {
  const lines = postings.map(({ account, cents, party }) => compact({ account, amount: euros(cents), party }));
  return compact({ id, date, description: text, reference, lines });
}
