import { type Amount, compareAmounts, sumAmounts } from '@crossledger/core';
import { unsigned } from '../net.js';
import type { Difference } from '../report.js';

/** An entry moves the same money on both sides, so it counts once: by the larger of its debits and its credits. */
export function sizeOf(differences: readonly Pick<Difference, 'amount'>[]): Amount {
  const amounts = differences.flatMap(({ amount }) => amount ?? []);
  const [first = '0.00', second] = amounts;
  if (amounts.length <= 2 && (second === undefined || (first !== second && unsigned(first) === unsigned(second))))
    return unsigned(first);
  const debit = sumAmounts(amounts.filter((amount) => !amount.startsWith('-')));
  const credit = unsigned(sumAmounts(amounts.filter((amount) => amount.startsWith('-'))));
  return debit === credit || compareAmounts(debit, credit) > 0 ? debit : credit;
}
