// A third party's connector with two journals, and the fault that its connection names.
import { defineConnector, defineLedger } from '@crossledger/core/adapter';

const linesOf = (amount) => [
  { account: '4100', amount },
  { account: '1100', amount: `-${amount}` },
];
const journals = ['A', 'B'].map((id) => ({ id, date: '2025-03-10', lines: linesOf('10.00') }));

function fail() {
  throw new Error('Kiln answered 503.');
}

const FAULTS = {
  short: { journals: () => journals.slice(0, 1) },
  busy: { company: fail, journals: fail },
  stopped: {
    journals() {
      throw new TypeError('fetch failed', { cause: new Error('connect ECONNREFUSED') });
    },
  },
  misspelt: { journal: () => journals },
};

export default defineConnector({
  type: 'kiln',
  booksId: ({ site }) => site,
  open: ({ fault }) =>
    fault === 'closed'
      ? fail()
      : defineLedger({
          company: () => ({ currency: 'EUR' }),
          journals: () => journals,
          balances: () => linesOf('20.00'),
          ...FAULTS[fault],
        }),
  checks: (_, { fault }) => (fault === 'busy' ? [{ name: 'drawer', run: fail }] : []),
});
