import { ACCOUNT, COST_ACCOUNTS } from './accounts.js';
import { type Booking, each, type Habit, moved, negated, type Posting, transfer } from './booking.js';
import { later } from './calendar.js';

const ONE_IN = 5;

const costOf = ({ postings }: Booking): Posting | undefined =>
  postings.find(({ account }) => COST_ACCOUNTS.includes(account));

/** Some bills are first put on the wrong account, and then mended. */
function mended(mend: (bill: Booking, wrong: Booking, cost: Posting) => Booking[]): Habit {
  return each(['bill'], (bill) => {
    const cost = costOf(bill);
    if (cost === undefined || bill.events.some((event) => event % ONE_IN !== 0)) return bill;
    const wrong = { ...bill, postings: moved(bill.postings, cost.account, ACCOUNT.rent) };
    return [wrong, ...mend(bill, wrong, cost)];
  });
}

export const reversedAndRebooked: Habit = mended((bill, wrong) => [
  { ...wrong, date: later(bill.date, 3), text: `Reversal of ${bill.reference}`, postings: negated(wrong.postings) },
  bill,
]);

export const correctedByTransfer: Habit = mended((bill, _, { account, cents }) => [
  { ...bill, date: later(bill.date, 3), text: 'Recoded', postings: transfer(account, ACCOUNT.rent, cents) },
]);

/** The tax of a bill is a journal of its own. */
export const taxApart: Habit = each(['bill'], (bill) => {
  const tax = bill.postings.find(({ account }) => account === ACCOUNT.inputTax)?.cents ?? 0;
  const part = (cents: (owed: number) => number, isTax: boolean): Posting[] =>
    bill.postings.flatMap((posting) => {
      if (posting.account === ACCOUNT.payables) return { ...posting, cents: cents(posting.cents) };
      return (posting.account === ACCOUNT.inputTax) === isTax ? posting : [];
    });
  return [
    { ...bill, postings: part((owed) => owed + tax, false) },
    { ...bill, text: 'Tax', postings: part(() => -tax, true) },
  ];
});
