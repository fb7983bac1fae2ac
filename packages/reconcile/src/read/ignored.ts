import type { Balance, Journal } from '@crossledger/core';
import type { Mapper } from '../align/mapping/mapper.js';
import { Totals } from './movements.js';

/** What is ignored, as plain data, which can pass between threads. */
export interface PackedIgnored extends Pick<Ignored, 'journals' | 'lines'> {
  readonly accounts: readonly Balance[];
  readonly daybooks: readonly Balance[];
}

/** What the mapping leaves out of one side's journals. */
export class Ignored {
  /** The ids of the journals that are ignored whole. */
  readonly journals: string[] = [];
  /** The net per account, and the debits per daybook. */
  readonly accounts = new Totals();
  readonly daybooks = new Totals();
  lines = 0;
  readonly #mapper: Mapper;

  constructor(mapper: Mapper) {
    this.#mapper = mapper;
  }

  pack(): PackedIgnored {
    const { journals, lines, accounts, daybooks } = this;
    return { journals, lines, accounts: accounts.listed(), daybooks: daybooks.listed() };
  }

  add(original: Journal, mapped: Journal | undefined): void {
    if (mapped === original) return;
    const { id, daybook, lines } = original;
    if (mapped === undefined) this.journals.push(id);
    const isDaybookIgnored = daybook !== undefined && this.#mapper.code('daybooks', daybook) === undefined;
    for (const { account, amount } of lines) {
      if (isDaybookIgnored) this.daybooks.add(daybook, amount.startsWith('-') ? '0.00' : amount);
      else if (this.#mapper.code('accounts', account) === undefined) this.accounts.add(account, amount);
      else continue;
      this.lines++;
    }
  }
}
