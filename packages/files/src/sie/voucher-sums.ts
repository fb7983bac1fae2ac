import { type Journal, negateAmount, type StatedBalances } from '@crossledger/core';
import { BalanceSums, compact } from '@crossledger/core/adapter';
import { ClosingBalances } from '../closing-balances.js';
import type { Findings } from '../findings.js';
import { type MonthBalance, monthOf, netMonths, toBalances } from '../stated-balances.js';
import type { Declarations } from './declarations.js';

/** Adds up the vouchers of a file of type 4, to check the balances that it states. */
export class VoucherSums {
  readonly #declarations: Declarations;
  readonly #closing = new ClosingBalances();
  readonly #byMonth = new Map<string, BalanceSums>();

  constructor(declarations: Declarations) {
    this.#declarations = declarations;
  }

  add(journal: Journal): void {
    if (!this.#declarations.isCovered(journal.date)) return;
    this.#closing.add(journal);
    const month = monthOf(journal.date);
    const sums = this.#byMonth.get(month) ?? new BalanceSums();
    this.#byMonth.set(month, sums);
    for (const line of journal.lines) sums.add(line);
  }

  /** Gives what the file states, and reports where the vouchers do not bear that out. */
  check(findings: Findings): StatedBalances {
    const { figures, range } = this.#declarations;
    const missed = this.#closing.check(toBalances(figures.opening), figures.closing, findings);
    this.#checkMonths(missed, findings);
    return compact({ ...range, closing: figures.closing.size > 0 ? toBalances(figures.closing) : undefined });
  }

  /** An account that misses its closing balance has been reported, and one without stated months is not checked. */
  #checkMonths(reported: ReadonlySet<string>, findings: Findings): void {
    const { figures, range } = this.#declarations;
    const booked = [...this.#byMonth].flatMap(([month, sums]) => sums.balances().map((one) => ({ ...one, month })));
    const isCovered = ({ month }: MonthBalance): boolean => range.to === undefined || month <= monthOf(range.to);
    const stated = figures.months(booked)?.filter(isCovered) ?? [];
    const accounts = new Set(stated.map(({ account }) => account));
    const differences = netMonths([...booked, ...stated.map((one) => ({ ...one, amount: negateAmount(one.amount) }))]);
    for (const { account, amount, month } of differences) {
      if (!accounts.has(account) || reported.has(account)) continue;
      const message = `The lines of account ${account} in ${month} differ by ${amount} from the balance that the file states for that month.`;
      findings.add({ code: 'control-total', message, account }, `months of ${account}`);
    }
  }
}
