import { type Amount, type Balance, formatPeriod, type Journal, type PeriodRef } from '@crossledger/core';
import { Total } from '@crossledger/core/adapter';

export class Totals extends Map<string, Total> {
  add(key: string, amount: Amount): void {
    let total = this.get(key);
    if (total === undefined) {
      total = new Total();
      this.set(key, total);
    }
    total.add(amount);
  }

  static of(balances: readonly Balance[]): Totals {
    const totals = new Totals();
    for (const { account, amount } of balances) totals.add(account, amount);
    return totals;
  }

  /** Each key stands in the place of an account. */
  listed(prefix = ''): Balance[] {
    return [...this].map(([key, { amount }]) => ({ account: prefix + key, amount }));
  }
}

export interface AccountMovements {
  readonly month: Totals;
  readonly period: Totals;
  readonly party: Totals;
  /** By type, and within that by code. */
  readonly dimension: Map<string, Totals>;
}

/** Movements as plain data, which can pass between threads. */
export interface PackedMovements extends Pick<Movements, 'daybooks' | 'taxCodes' | 'has'> {
  readonly accounts: readonly {
    readonly account: string;
    readonly month: readonly Balance[];
    readonly period: readonly Balance[];
    readonly party: readonly Balance[];
    readonly dimension: readonly (readonly [type: string, totals: readonly Balance[]])[];
  }[];
}

/** What the journals in the range add up to, and which codes they use. */
export class Movements {
  readonly accounts = new Map<string, AccountMovements>();
  readonly daybooks = new Set<string>();
  readonly taxCodes = new Set<string>();
  readonly has = { period: false, tax: false, foreign: false, lineDates: false };
  // A text that was a key before is found quicker than one that is made anew.
  readonly #months = new Map<string, string>();
  readonly #periodNames = new Map<number, string>();

  static unpack({ accounts, daybooks, taxCodes, has }: PackedMovements): Movements {
    const movements = new Movements();
    for (const { account, month, period, party, dimension } of accounts) {
      movements.accounts.set(account, {
        month: Totals.of(month),
        period: Totals.of(period),
        party: Totals.of(party),
        dimension: new Map(dimension.map(([type, totals]) => [type, Totals.of(totals)])),
      });
    }
    for (const code of daybooks) movements.daybooks.add(code);
    for (const code of taxCodes) movements.taxCodes.add(code);
    Object.assign(movements.has, has);
    return movements;
  }

  pack(): PackedMovements {
    const accounts = [...this.accounts].map(([account, { month, period, party, dimension }]) => ({
      account,
      month: month.listed(),
      period: period.listed(),
      party: party.listed(),
      dimension: [...dimension].map(([type, totals]) => [type, totals.listed()] as const),
    }));
    return { accounts, daybooks: this.daybooks, taxCodes: this.taxCodes, has: this.has };
  }

  #of(account: string): AccountMovements {
    let found = this.accounts.get(account);
    if (found === undefined) {
      found = { month: new Totals(), period: new Totals(), party: new Totals(), dimension: new Map() };
      this.accounts.set(account, found);
    }
    return found;
  }

  #monthOf(date: string): string {
    let month = this.#months.get(date);
    if (month === undefined) {
      const text = date.slice(0, 7);
      month = this.#months.get(text) ?? text;
      this.#months.set(date, month).set(month, month);
    }
    return month;
  }

  #nameOf(period: PeriodRef): string {
    const key = period.year * 1000 + period.number;
    let name = this.#periodNames.get(key);
    if (name === undefined) {
      name = formatPeriod(period);
      this.#periodNames.set(key, name);
    }
    return name;
  }

  add({ date, period, daybook, lines }: Journal): void {
    const month = this.#monthOf(date);
    const periodName = period && this.#nameOf(period);
    if (periodName) this.has.period = true;
    if (daybook) this.daybooks.add(daybook);
    for (const { account, amount, party, dimensions, tax, foreign, date: lineDate } of lines) {
      if (lineDate) this.has.lineDates = true;
      const totals = this.#of(account);
      totals.month.add(month, amount);
      if (periodName) totals.period.add(periodName, amount);
      if (party) totals.party.add(party.code, amount);
      if (tax) this.has.tax = true;
      if (tax?.code) this.taxCodes.add(tax.code);
      if (foreign) this.has.foreign = true;
      if (dimensions === undefined) continue;
      for (const { type, code, amount: share = amount } of dimensions) {
        if (!totals.dimension.has(type)) totals.dimension.set(type, new Totals());
        totals.dimension.get(type)?.add(code, share);
      }
    }
  }
}
