import { type Journal, type PeriodRef, periodOfDate } from '@crossledger/core';
import type { Books, Entry } from '../../ledger/books.js';
import { categoryOf } from '../office/chart.js';
import type { Office } from '../office/office.js';

export interface TransactionKey {
  readonly daybook: string;
  readonly number: string;
}

export function idOf({ daybook, number }: TransactionKey): string {
  return `${daybook}/${number}`;
}

/** A journal's period, or the one that its date falls in, or failing that its calendar month. */
export function periodOf({ period, date }: Journal, { chart }: Office): PeriodRef {
  return period ?? periodOfDate(chart.periods, date) ?? { year: +date.slice(0, 4), number: +date.slice(5, 7) };
}

function daybookOf({ daybook, kind }: Journal, { chart }: Office): string {
  if (daybook !== undefined) return daybook;
  const fitting = [...chart.daybooks.values()].filter(({ category }) => category === categoryOf(kind));
  return (fitting.find((book) => book.kind === (kind ?? 'general')) ?? fitting[0])?.code ?? 'MEMO';
}

/** The daybook and number of every entry, however it got into the books. Both are given once, for good. */
export class Register {
  readonly #keys = new WeakMap<Entry, TransactionKey>();
  readonly #byId = new Map<string, Entry>();
  readonly #byReference = new Map<string, Set<Entry>>();
  readonly #lastNumbers = new Map<string, number>();
  #revision = -1;

  /** Takes in whatever has changed in the books since the last look. */
  catchUp(office: Office): void {
    const { books } = office;
    if (books.revision === this.#revision) return;
    const unnumbered: [Entry, string][] = [];
    for (const entry of books.entries()) {
      if (entry.revision <= this.#revision) continue;
      this.#indexReference(entry);
      const daybook = daybookOf(entry.journal, office);
      if (this.#keys.has(entry)) continue;
      const { id, number = id.startsWith(`${daybook}/`) ? id.slice(daybook.length + 1) : '' } = entry.journal;
      const holder = this.#byId.get(idOf({ daybook, number }));
      const isFree = holder === undefined || books.find(holder.journal.id) !== holder;
      if (/^[1-9]\d{0,14}$/.test(number) && isFree) this.#assign(entry, { daybook, number });
      else unnumbered.push([entry, daybook]);
    }
    for (const [entry, daybook] of unnumbered) {
      this.#assign(entry, this.nextKey(daybook, periodOf(entry.journal, office).year, books));
    }
    this.#revision = books.revision;
  }

  /** The year and a count of five digits, which is how Twinfield numbers each daybook. */
  nextKey(daybook: string, year: number, books: Books): TransactionKey {
    const series = `${year} ${daybook}`;
    for (let number = (this.#lastNumbers.get(series) ?? year * 100_000) + 1; ; number++) {
      const key = { daybook, number: String(number) };
      if (this.#byId.has(idOf(key)) || books.find(idOf(key))) continue;
      this.#lastNumbers.set(series, number);
      return key;
    }
  }

  /** Notes an entry that was booked since `catchUp`, so that a save need not go through the books again. */
  record(entry: Entry, key: TransactionKey): void {
    this.#assign(entry, key);
    this.#indexReference(entry);
    this.#revision = entry.revision;
  }

  keyOf(entry: Entry): TransactionKey {
    const key = this.#keys.get(entry);
    if (key === undefined) throw new Error(`Journal ${entry.journal.id} has not been registered.`);
    return key;
  }

  /** The key of an entry that is gone or void, unless it never had one or a later entry holds it. */
  retiredKeyOf(entry: Entry): TransactionKey | undefined {
    const key = this.#keys.get(entry);
    return key && this.find(key) === entry ? key : undefined;
  }

  /** Also an entry that has since been removed from the books. */
  find(key: TransactionKey): Entry | undefined {
    const entry = this.#byId.get(idOf(key));
    return entry && idOf(this.keyOf(entry)) === idOf(key) ? entry : undefined;
  }

  withReference(reference: string, books: Books): Entry[] {
    return [...(this.#byReference.get(reference) ?? [])].filter((entry) => {
      const { journal } = entry;
      return journal.reference === reference && journal.status !== 'void' && books.find(journal.id) === entry;
    });
  }

  #assign(entry: Entry, key: TransactionKey): void {
    this.#keys.set(entry, key);
    this.#byId.set(idOf(key), entry);
  }

  #indexReference(entry: Entry): void {
    const { reference } = entry.journal;
    if (reference) this.#byReference.set(reference, (this.#byReference.get(reference) ?? new Set<Entry>()).add(entry));
  }
}

// Keyed by the books, so that several mocks over one ledger show the same numbers.
const registers = new WeakMap<Books, Register>();

/** The register of a company's books, up to date. */
export function registerOf(office: Office): Register {
  const register = registers.get(office.books) ?? new Register();
  registers.set(office.books, register);
  register.catchUp(office);
  return register;
}
