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
