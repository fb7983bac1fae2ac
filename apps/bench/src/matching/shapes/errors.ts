import type { Random } from '../../random.js';
import { ACCOUNT } from './accounts.js';
import { about, type Booking, type Habit, negated, type Subject } from './booking.js';
import { monthOf } from './calendar.js';

/** An event that the right side entered wrongly, before its habits shaped it. */
export interface PlantedError {
  readonly kind: string;
  readonly victim: Booking;
  readonly entered: readonly Booking[];
}

type Slip = (booking: Booking) => Booking[];

const MISTYPED_BY = 1.37;

function mistyped(booking: Booking): Booking[] {
  const scaled = booking.postings.map((posting) => ({ ...posting, cents: Math.round(posting.cents * MISTYPED_BY) }));
  const excess = scaled.reduce((sum, { cents }) => sum + cents, 0);
  const postings = scaled.map((posting, at) => (at === 0 ? { ...posting, cents: posting.cents - excess } : posting));
  return [{ ...booking, postings }];
}

const miscoded: Slip = (booking) => [
  {
    ...booking,
    postings: booking.postings.map((posting, at) => (at === 1 ? { ...posting, account: ACCOUNT.sundries } : posting)),
  },
];

const SLIPS: Readonly<Record<string, Slip>> = {
  missing: (booking) => [{ ...booking, postings: [] }],
  mistyped,
  duplicate: (booking) => [booking, booking],
  'reversed sign': (booking) => [{ ...booking, postings: negated(booking.postings) }],
};

/** Four errors inside the shape, each in the middle of a quarter of its own, and a miscoded rent beside it. */
export function plantErrors(books: readonly Booking[], subject: Subject, random: Random): PlantedError[] {
  const shift = random.between(0, 3);
  const inside = Object.entries(SLIPS).map(([kind, slip], n) => {
    const month = ((n + shift) % 4) * 3 + 2;
    const victim = random.pick(books.filter(about(subject)).filter(({ date }) => monthOf(date) === month));
    return { kind, victim, entered: slip(victim) };
  });
  const rent = random.pick(books.filter(about('rent')));
  return [...inside, { kind: 'other account', victim: rent, entered: miscoded(rent) }];
}

export function withErrors(errors: readonly PlantedError[]): Habit {
  return (books) => books.flatMap((booking) => errors.find(({ victim }) => victim === booking)?.entered ?? booking);
}
