import type { Capabilities } from '@crossledger/core';

export const capabilities: Capabilities = {
  read: ['accounts', 'parties', 'dimensions', 'periods', 'daybooks', 'taxCodes', 'balances', 'openItems', 'changes'],
  write: ['journals', 'invoices', 'parties', 'dimensions', 'reversals'],
  holds: [
    'daybook',
    'period',
    'status',
    'reference',
    'line.description',
    'line.reference',
    'line.party',
    'line.dimensions',
    'line.tax',
    'line.foreign',
  ],
  // A criterion on the account gives only some of a transaction's lines, so journals do without it.
  filters: { journals: ['date', 'period', 'daybook', 'status'], balances: ['period', 'account'] },
};
