import { negateAmount } from '@crossledger/core';
import { JOURNAL_FIELDS, journalMatcher, streamJournals, sumJournals } from '@crossledger/core/adapter';
import { reconcile } from '../src/index.js';

/** A ledger that has journals and nothing else, unless `more` gives it. */
export function ledger(journals, { capabilities = {}, ...more } = {}) {
  const selected = ({ signal: _, ...filter } = {}) => journals.filter(journalMatcher(filter));
  return {
    capabilities: {
      read: [],
      write: [],
      holds: JOURNAL_FIELDS,
      filters: { journals: [], balances: [] },
      ...capabilities,
    },
    company: async () => ({}),
    journals: (filter) => streamJournals(selected(filter)),
    balances: (filter) => sumJournals(selected(filter)),
    ...more,
  };
}

export const lines = (amounts) => Object.entries(amounts).map(([account, amount]) => ({ account, amount }));

/** A payment on a day in March 2025. */
export const pay = (id, day, amount = '10.00', more = {}) => ({
  id,
  date: `2025-03-${String(day).padStart(2, '0')}`,
  lines: [
    { account: '4100', amount },
    { account: '1100', amount: negateAmount(amount) },
  ],
  ...more,
});

export const compare = (left, right, options?) => reconcile(ledger(left), ledger(right), options);

/** The report in short: `a+b=x matched group`, and `a missing`. */
export const outline = ({ matches, unmatchedReasons }) => [
  ...matches.map(({ left, right, status, rule }) => `${left.join('+')}=${right.join('+')} ${status} ${rule}`),
  ...unmatchedReasons.map(({ id, kind }) => `${id} ${kind}`),
];

export const outlineOf = async (left, right, options?) => outline(await compare(left, right, options));

/** A trial balance. Each list is given as `{ account: amount }`, and each month as `{ 'YYYY-MM': { … } }`. */
export function trialBalance({ opening, movements, closing, months, ...range }, more = {}) {
  const stated = {
    ...range,
    opening: opening && lines(opening),
    movements: movements && lines(movements),
    closing: closing && lines(closing),
    months: months && Object.entries(months).flatMap(([month, one]) => lines(one).map((line) => ({ ...line, month }))),
  };
  return ledger([], {
    ...more,
    capabilities: { holdsOnly: 'balances', ...more.capabilities },
    statedBalances: async () => stated,
  });
}

/** A ledger with opening balances on 1 January 2025. */
export const opened = (amounts, journals = [], more = {}) =>
  ledger(journals, {
    openingBalances: async () => lines(amounts).map((one) => ({ ...one, date: '2025-01-01' })),
    ...more,
  });

export const entry = (id, date, amounts, more = {}) => ({ id, date, lines: lines(amounts), ...more });

export const CHART = {
  capabilities: { read: ['accounts', 'balances'] },
  accounts: async () => [
    { code: '0500', name: 'Retained earnings' },
    { code: '8000', type: 'profit-and-loss' },
  ],
};
