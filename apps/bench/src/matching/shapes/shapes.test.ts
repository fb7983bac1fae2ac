import { expect, it } from 'vitest';
import { Random } from '../../random.js';
import { ACCOUNT } from './accounts.js';
import { type Booking, netted } from './booking.js';
import { inventBusiness } from './business.js';
import { SHAPES } from './shapes.js';
import { closedYear } from './summaries.js';

const business = inventBusiness(new Random(1));

const balances = (books: readonly Booking[]): Record<string, number> =>
  Object.fromEntries(netted(books.flatMap(({ postings }) => postings)).map(({ account, cents }) => [account, cents]));
const isUnbalanced = ({ postings }: Booking): boolean => postings.reduce((sum, { cents }) => sum + cents, 0) !== 0;

const inOneChart = Object.entries(SHAPES).filter(([, { right, options }]) => !options?.mapping && right !== closedYear);

it.each(inOneChart)('changes no balance of the year by %s', (_, { left, right }) => {
  for (const books of [left?.(business) ?? business, right(business)]) {
    expect(books.filter(isUnbalanced)).toEqual([]);
    expect(balances(books)).toEqual(balances(business));
  }
});

it('leaves only the balance sheet after closing the year', () => {
  const closed = closedYear(business);
  expect(closed.filter(isUnbalanced)).toEqual([]);
  expect(Object.keys(balances(closed)).filter((account) => account >= ACCOUNT.wages)).toEqual([]);
});
