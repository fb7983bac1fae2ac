// A third party's connector with the least that a ledger can have: a company and journals.
import { defineConnector, defineLedger } from '@crossledger/core/adapter';

const lines = [
  { account: '4100', amount: '10.00' },
  { account: '1100', amount: '-10.00' },
];

export default defineConnector({
  type: 'bare',
  booksId: () => 'bare',
  open: ({ canBook }) =>
    defineLedger({
      company: () => ({ code: '1', name: 'Bare Ltd', currency: 'EUR' }),
      journals: () => ['A', 'B'].map((id) => ({ id, date: '2025-03-10', lines })),
      ...(canBook && { book: async () => 'C' }),
    }),
});
