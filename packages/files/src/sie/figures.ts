import type { Account, Amount, Balance } from '@crossledger/core';
import { type MonthBalance, netBalances, netMonths, subtractBalances } from '../stated-balances.js';
import { AMOUNT, CODE, type ValueType } from '../xml/fields.js';
import type { SieRecord } from './record.js';

const LABELS = ['#IB', '#UB', '#RES', '#PSALDO'];

const YEAR_INDEX: ValueType<number> = {
  expected: 'a year number like 0 or -1',
  parse: (text) => (/^[-+]?\d+$/.test(text) ? Number(text) : undefined),
};

const MONTH: ValueType<string> = {
  expected: 'a month like 202603',
  parse: (text) => (/^\d{4}(0[1-9]|1[0-2])$/.test(text) ? `${text.slice(0, 4)}-${text.slice(4)}` : undefined),
};

/** The balances that a file states for its current year. */
export class Figures {
  readonly opening = new Map<string, Amount>();
  readonly closing = new Map<string, Amount>();
  /** What the kind of an account's balances says about it, in any year. */
  readonly types = new Map<string, Account['type']>();
  readonly #accountMonths: MonthBalance[] = [];
  readonly #objectMonths: MonthBalance[] = [];

  static holds({ label }: SieRecord): boolean {
    return LABELS.includes(label);
  }

  take(record: SieRecord): void {
    const year = YEAR_INDEX.parse(record.text(1) ?? '');
    if (year === undefined) record.moneyLeftOut('year', `is not ${YEAR_INDEX.expected}`);
    if (record.label !== '#PSALDO') this.#noteType(record);
    if (year !== 0) return;
    if (record.label === '#PSALDO') this.#takeMonth(record);
    else this.#takeBalance(record, record.label === '#IB' ? this.opening : this.closing);
  }

  /** SoftOne writes `#UB` for result accounts too, so `#RES` decides. */
  #noteType(record: SieRecord): void {
    const account = record.text(2);
    if (account === undefined) return;
    if (record.label === '#RES') this.types.set(account, 'profit-and-loss');
    else if (!this.types.has(account)) this.types.set(account, 'balance-sheet');
  }

  #takeBalance(record: SieRecord, balances: Map<string, Amount>): void {
    const account = record.required(2, 'account', CODE);
    const amount = record.required(3, 'amount', AMOUNT);
    if (!balances.has(account)) balances.set(account, amount);
    else if (balances.get(account) !== amount) record.moneyLeftOut('amount', `is a second one for account ${account}`);
  }

  #takeMonth(record: SieRecord): void {
    const objects = record.fields[4];
    const hasList = typeof objects === 'object';
    const month = MONTH.parse(record.text(2) ?? '');
    const account = record.text(3);
    const amount = AMOUNT.parse(record.text(hasList ? 5 : 4) ?? '');
    if (month === undefined || account === undefined || amount === undefined) {
      record.moneyLeftOut('balance', 'lacks a readable month, account or amount');
      return;
    }
    const isOfObjects = hasList && objects.length > 0;
    (isOfObjects ? this.#objectMonths : this.#accountMonths).push({ account, amount, month });
  }

  /**
   * In the standard, the row without objects is the account's whole month, and object rows repeat parts of it. Avendo
   * instead splits the month over its rows. The year's movements tell which of the two a file does.
   */
  months(movements: readonly Balance[]): MonthBalance[] | undefined {
    const everyRow = [...this.#accountMonths, ...this.#objectMonths];
    if (everyRow.length === 0) return undefined;
    const misfits = (rows: readonly Balance[]): number => subtractBalances(netBalances(rows), movements).length;
    return netMonths(misfits(everyRow) < misfits(this.#accountMonths) ? everyRow : this.#accountMonths);
  }
}
