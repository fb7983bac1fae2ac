import { ACCOUNT, COST_ACCOUNTS } from './accounts.js';
import { about, type Booking, centsOn, each, type Habit, moved, netted, type Subject, transfer } from './booking.js';
import { later, monthly, type Rhythm } from './calendar.js';
import { totals } from './summaries.js';

/** Money reaches the bank through each of the accounts in turn, a day apart. Only the first leg has the reference. */
export function throughAccounts(subjects: Subject[], ...interim: [string, ...string[]]): Habit {
  return each(subjects, (booking) => {
    const cents = centsOn(booking.postings, ACCOUNT.bank);
    const legs = interim.map(
      (account, at): Booking => ({
        events: booking.events,
        subject: 'other',
        date: later(booking.date, at + 1),
        text: 'Transfer',
        postings: transfer(interim[at + 1] ?? ACCOUNT.bank, account, cents),
      }),
    );
    return [{ ...booking, postings: moved(booking.postings, ACCOUNT.bank, interim[0]) }, ...legs];
  });
}

/** What belongs on the accounts waits on an interim one, until one journal moves all of a stretch of time. */
function clearedTogether(
  subject: Subject,
  accounts: readonly string[],
  interim: string,
  rhythm: Rhythm,
  text: string,
): Habit {
  const parked = each([subject], (booking) => ({
    ...booking,
    postings: accounts.reduce((postings, account) => moved(postings, account, interim), booking.postings),
  }));
  return (books) => [
    ...parked(books),
    ...totals(books.filter(about(subject)), rhythm, text, (postings) => {
      const due = postings.filter(({ account }) => accounts.includes(account));
      return netted(due.flatMap(({ account, cents }) => transfer(account, interim, cents)));
    }),
  ];
}

export const paymentRuns = (rhythm: Rhythm): Habit =>
  clearedTogether('payment', [ACCOUNT.bank], ACCOUNT.inTransit, rhythm, 'Payment run');

/** The card company owes the whole sale, and keeps its fees when it pays out. */
export function cardPayouts(rhythm: Rhythm): Habit {
  const cleared = clearedTogether('card sale', [ACCOUNT.bank, ACCOUNT.cardFees], ACCOUNT.cardCompany, rhythm, 'Payout');
  const oneLineOwed = each(['card sale'], (booking) => ({ ...booking, postings: netted(booking.postings) }));
  return (books) => oneLineOwed(cleared(books));
}

export const reclassifiedMonthly: Habit = clearedTogether(
  'bill',
  COST_ACCOUNTS,
  ACCOUNT.uncoded,
  monthly,
  'Reclassification',
);

/** A bill is logged when it comes in, and reaches the supplier's account when it is approved. */
export const approvedLater: Habit = each(['bill'], (bill) => {
  const owed = bill.postings.filter(({ account }) => account === ACCOUNT.payables);
  const released = owed.map(({ cents }) => ({ account: ACCOUNT.billsToApprove, cents: -cents }));
  return [
    { ...bill, postings: moved(bill.postings, ACCOUNT.payables, ACCOUNT.billsToApprove) },
    { ...bill, date: later(bill.date, 4), text: 'Approved', postings: [...released, ...owed] },
  ];
});
