import { negateAmount, sumAmounts } from '@crossledger/core';
import { reconcile } from '../src/index.js';
import { ledger, opened } from './books.js';

/** A journal on the bank account 1930, against debtors. */
export const booked = (id, date, amount, more = {}) => ({
  id,
  date: `2025-${date}`,
  lines: [
    { account: '1930', amount },
    { account: '1510', amount: negateAmount(amount) },
  ],
  ...more,
});

/** An entry on a statement. */
export const banked = (id, date, amount, description?, more = {}) => ({
  id,
  date: `2025-${date}`,
  kind: 'bank',
  lines: [{ account: 'FI21', amount, ...(description && { description }), ...more }],
});

export function statement(journals, { from = '03-01', to = '03-31', opening = '0.00', ...more } = {}) {
  const closing = sumAmounts([opening, ...journals.flatMap(({ lines }) => lines.map(({ amount }) => amount))]);
  const balance = (amount) => [{ account: 'FI21', amount }];
  return ledger(journals, {
    capabilities: { isStatement: true, read: ['accounts', 'parties'] },
    accounts: async () => [{ code: 'FI21' }],
    parties: async () => [],
    openingBalances: async () => [{ ...balance(opening)[0], date: `2025-${from}` }],
    statedBalances: async () => ({
      from: `2025-${from}`,
      to: `2025-${to}`,
      opening: balance(opening),
      closing: balance(closing),
    }),
    ...more,
  });
}

/** Account 1930 of books that open the year at nought, against a statement. */
export const againstBank = (books, entries, about?, options?) =>
  reconcile(opened({}, books), statement(entries, about), { accounts: ['1930'], ...options });

/** The statement's items in short: `in-transit left a -5.00`. */
export const itemsOf = ({ statements }) =>
  statements.flatMap(({ items }) => items.map(({ group, key, amount }) => `${group} ${key} ${amount}`));
