import { type Balance, type BalanceFilter, CrossledgerError } from '@crossledger/core';
import type { Lists } from './manifest.js';

/** The balances of a copy that has no journals. Summing its lines would give zero for any range. */
export function filterStated(name: string, { balances = [] }: Lists, { accounts, ...range }: BalanceFilter): Balance[] {
  if (Object.values(range).some((limit) => limit !== undefined)) {
    throw new CrossledgerError('unsupported', `The copy of ${name} holds only balances, and has none for a range.`, {
      hint: 'Leave the range out, or ask the source itself.',
      notProcessed: true,
    });
  }
  return balances.filter(({ account }) => accounts?.includes(account) ?? true);
}
