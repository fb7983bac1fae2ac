import { type Amount, addAmounts, type CalendarDate, subtractAmounts } from '@crossledger/core';
import { groupBy } from '../table/group-by.js';
import { copiesAmong, sameEntry, sameMoney } from './copies.js';
import type { Placed } from './order.js';
import { type Entry, netOf } from './statement.js';

/** How a statement fits those before it. */
export interface Fit {
  readonly copies: number;
  /** The balance that the statements before it lead to expect as its opening balance, where it has another. */
  readonly expected?: Amount;
  /** Without balances: how many more of its entries have only the day and the amount of an earlier one. */
  readonly alike?: number;
}

/** One account's entries, gathered from statements that come oldest first and may overlap. */
export class History {
  readonly entries: Entry[] = [];
  /** The balance after all entries, where it is known. */
  balance: Amount | undefined;
  readonly #byDay = new Map<CalendarDate, Entry[]>();
  readonly #openings = new Set<Amount | undefined>();
  #last: CalendarDate = '';

  add(statement: Placed): Fit {
    const { entries, opening, closing } = statement;
    const known = [...groupBy(entries, ({ date }) => date).keys()].flatMap((day) => this.#byDay.get(day) ?? []);
    if (opening === undefined || this.balance === undefined) {
      const copies = statement.hasEarlierPage ? [] : copiesAmong(entries, known, sameEntry);
      // On the day where two downloads meet, the same amount may well be another payment.
      const mayRepeat = !statement.hasEarlierPage && statement.first < this.#last;
      const alike = mayRepeat ? copiesAmong(entries, known, sameMoney).length - copies.length : 0;
      const fresh = this.#take(statement, copies);
      this.balance = closing ?? (this.balance && addAmounts(this.balance, netOf(fresh)));
      return { copies: copies.length, alike };
    }
    const exact = copiesAmong(entries, known, sameEntry);
    // A bank may word an entry anew in a later download or another format. Only the balances can prove that.
    const alike = statement.first < this.#last ? copiesAmong(entries, known, sameMoney) : exact;
    const readings = statement.hasEarlierPage ? [[], alike, exact] : [alike, exact, []];
    const proven = readings.find((copies) => addAmounts(opening, netOf(copies)) === this.balance);
    if (proven === undefined && this.#holdsAlready(statement, known)) return { copies: entries.length };
    const copies = proven ?? exact;
    const expected = proven ? undefined : subtractAmounts(this.balance, netOf(copies));
    this.#take(statement, copies);
    this.balance = closing;
    return { copies: copies.length, expected };
  }

  /** Whether it is a shorter download of days that are there already, with the same balance. */
  #holdsAlready({ entries, first, last, opening }: Placed, known: readonly Entry[]): boolean {
    if (this.balance === undefined || (entries.length === 0 && last >= this.#last)) return false;
    if (copiesAmong(entries, known, sameMoney).length < entries.length) return false;
    const since = this.entries.filter(({ date }) => date >= first);
    return this.#openings.has(opening) || opening === subtractAmounts(this.balance, netOf(since));
  }

  #take({ entries, opening, last }: Placed, copies: readonly Entry[]): Entry[] {
    const isCopy = new Set(copies);
    const fresh = entries.filter((entry) => !isCopy.has(entry));
    for (const entry of fresh) {
      this.entries.push(entry);
      if (!this.#byDay.get(entry.date)?.push(entry)) this.#byDay.set(entry.date, [entry]);
    }
    this.#openings.add(opening);
    if (last > this.#last) this.#last = last;
    return fresh;
  }
}
