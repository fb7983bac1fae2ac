import type { Capabilities } from '@crossledger/core';

export const capabilities: Capabilities = {
  read: ['accounts', 'parties', 'dimensions', 'periods', 'daybooks', 'taxCodes', 'balances', 'openItems', 'changes'],
  write: ['journals', 'invoices', 'parties', 'dimensions', 'reversals'],
  holds: ['daybook', 'description', 'line.description', 'line.dimensions', 'line.tax'],
  // Netvisor's account range may give only some of a voucher's lines, so it is not used.
  filters: { journals: ['date', 'status'], balances: ['date', 'period', 'account'] },
};
