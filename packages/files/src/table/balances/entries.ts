import type { Amount, CalendarDate } from '@crossledger/core';
import { addAmounts, negateAmount } from '@crossledger/core';

/** A posting, or without an amount a dated row that only gives a balance. */
export interface LineEntry {
  readonly kind?: undefined;
  readonly line: number;
  readonly account: string;
  /** A party or a cost centre, which can have a running balance of its own. */
  readonly part?: string;
  readonly date?: CalendarDate;
  readonly amount?: Amount;
  /** As written in the balance column. */
  readonly balance?: Amount;
  /** Present where the entry is the sum of several lines, whose balances follow each other. */
  readonly count?: number;
}

/** A row that calls itself an opening or a closing balance. */
export interface Statement {
  readonly kind: 'opening' | 'closing';
  readonly line: number;
  /** From the columns of amounts, debit positive. */
  readonly amount?: Amount;
  /** As written in the balance column. */
  readonly balance?: Amount;
  /** The row names no account, and is taken to be of the lines below it. */
  readonly isUnnamed?: boolean;
  /** "Saldo" can also be the net of the lines alone. */
  readonly mayBeNet?: boolean;
  /** The sum of all accounts so far, which a row that names no account can be instead. */
  readonly ofAllAccounts?: Amount;
}

export type Entry = LineEntry | Statement;

export interface Placed {
  readonly account: string;
  readonly entry: Entry;
}

/** 1 where the balance column shows a debit balance as positive, and -1 where it shows a credit balance so. */
export type Sign = 1 | -1;

export const isLine = (entry: Entry): entry is LineEntry => entry.kind === undefined;
export const signed = (amount: Amount, sign: Sign): Amount => (sign === 1 ? amount : negateAmount(amount));
export const plus = (a: Amount, b: Amount = '0.00'): Amount => addAmounts(a, b);
export const isSameSize = (a: Amount, b: Amount): boolean => a === b || a === negateAmount(b);

/** What holds for the balance column throughout a file. */
export interface ColumnStyle {
  /** No balance is negative, so its side may stand in another column. */
  readonly isUnsigned: boolean;
  readonly isNewestFirst: boolean;
}

/** Lines of one day do not show their order, so for them the file's counts. */
export function runsBackwards(lines: readonly LineEntry[], isNewestFirst: boolean): boolean {
  const [first = '', last = ''] = [lines[0]?.date, lines.at(-1)?.date];
  return first === last ? isNewestFirst : first > last;
}
