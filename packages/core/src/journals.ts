import { type Amount, negateAmount, Total } from './amounts/amount.js';
import type { Journal } from './model/journal.js';
import type { Finding } from './results.js';

/** The size of a set of books. `credit` is given as a positive amount. */
export interface JournalTotals {
  readonly journals: number;
  readonly lines: number;
  readonly debit: Amount;
  readonly credit: Amount;
}

/** Counts journals as they stream past, and notes those that are empty or out of balance. */
export class JournalTally {
  readonly findings: Finding[] = [];
  readonly #debit = new Total();
  readonly #credit = new Total();
  #journals = 0;
  #lines = 0;

  add({ id, lines }: Journal): void {
    this.#journals++;
    this.#lines += lines.length;
    const sum = new Total();
    for (const { amount } of lines) {
      (amount.startsWith('-') ? this.#credit : this.#debit).add(amount);
      sum.add(amount);
    }

    const gap = sum.amount;
    if (lines.length === 0) {
      this.findings.push({ code: 'empty-journal', journal: id, message: `Journal ${id} has no lines.` });
    } else if (gap !== '0.00') {
      this.findings.push({ code: 'unbalanced-journal', journal: id, message: `Journal ${id} is off by ${gap}.` });
    }
  }

  get totals(): JournalTotals {
    const credit = negateAmount(this.#credit.amount);
    return { journals: this.#journals, lines: this.#lines, debit: this.#debit.amount, credit };
  }
}
