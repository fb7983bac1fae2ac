import { ACCOUNT, isResultAccount } from './accounts.js';
import { about, type Booking, type Habit, negated, netted, type Posting, type Subject } from './booking.js';
import { LAST_DAY, type Rhythm } from './calendar.js';

type Total = (postings: readonly Posting[]) => readonly Posting[];

/** One booking for all that the rhythm puts on the same day. */
export function totals(parts: readonly Booking[], rhythm: Rhythm, text: string, total: Total = netted): Booking[] {
  return [...new Set(parts.map(({ date }) => rhythm(date)))].map((date) => {
    const members = parts.filter((part) => rhythm(part.date) === date);
    const postings = total(members.flatMap((member) => member.postings));
    return { events: members.flatMap(({ events }) => events), subject: 'other', date, text, postings };
  });
}

export function summarised(subjects: Subject[], rhythm: Rhythm, total: Total = netted): Habit {
  const isPart = about(...subjects);
  return (books) => [
    ...books.filter((booking) => !isPart(booking)),
    ...totals(books.filter(isPart), rhythm, 'Total', total),
  ];
}

/** A statement is one journal that keeps every line. */
export const statements = (rhythm: Rhythm): Habit => summarised(['receipt', 'payment'], rhythm, (postings) => postings);

export const closedYear: Habit = (books) => {
  const results = netted(books.flatMap(({ postings }) => postings).filter(({ account }) => isResultAccount(account)));
  const loss = results.reduce((sum, { cents }) => sum + cents, 0);
  const postings = [...negated(results), { account: ACCOUNT.retainedEarnings, cents: loss }];
  return [...books, { events: [], subject: 'other', date: LAST_DAY, text: 'Year end', postings }];
};
