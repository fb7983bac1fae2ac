import { type Amount, type Balance, type Journal, subtractAmounts } from '@crossledger/core';
import { BalanceSums } from '@crossledger/core/adapter';
import type { Findings } from './findings.js';

/** Checks that each account's opening balance and lines give the closing balance that the file declares. */
export class ClosingBalances {
  readonly #sums = new BalanceSums();

  add({ lines }: Pick<Journal, 'lines'>): void {
    for (const line of lines) this.#sums.add(line);
  }

  /** Gives the accounts that it has reported. */
  check(opening: readonly Balance[], closing: ReadonlyMap<string, Amount>, findings: Findings): Set<string> {
    const reported = new Set<string>();
    this.add({ lines: opening });
    const computed = new Map(this.#sums.balances().map(({ account, amount }) => [account, amount]));
    for (const [account, declared] of closing) {
      const found = computed.get(account) ?? '0.00';
      if (found === declared) continue;
      const message = `Account ${account} has a closing balance of ${declared}, but its opening balance and lines give ${found}, a difference of ${subtractAmounts(found, declared)}.`;
      findings.add({ code: 'closing-balance', message, account });
      reported.add(account);
    }
    return reported;
  }
}
