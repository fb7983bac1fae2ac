import { CrossledgerError } from '@crossledger/core';

const SUFFIX = ' (all dimensions)';

/**
 * Stands for a left balance on an account whose target depends on a dimension. A balance has no dimensions, so it
 * goes to no right account, and cannot agree with one by accident.
 */
export const undivided = (account: string): string => account + SUFFIX;

/** Many sources state balances that are never compared, so only those that reach the trial balance are refused. */
export function refuseUndividedBalances(rows: readonly { readonly account: string }[]): void {
  const accounts = rows.flatMap(({ account }) => (account.endsWith(SUFFIX) ? account.slice(0, -SUFFIX.length) : []));
  if (accounts.length === 0) return;
  throw new CrossledgerError(
    'invalid-input',
    `The mapping divides ${accounts.join(', ')} by a dimension, but the left side has a balance there without dimensions.`,
    { hint: 'Give the account the same targets without the dimension. They are then compared as one group.' },
  );
}
