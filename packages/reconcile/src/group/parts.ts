import { accountsKey } from '../pair/likeness.js';
import { type Entry, moneyOf, netOfEntry } from '../read/entry.js';
import { plus } from '../read/hashes.js';

/** The entries of one day that have the same accounts. */
export interface Shelf {
  readonly accounts: readonly string[];
  readonly entries: Entry[];
  /** Each entry's amounts in turn, in the order of the accounts. They only narrow a search, so near is enough. */
  readonly amounts: number[];
  sum: number;
}

/** Some shelves, with the number of their entries and the money of those. */
export interface Stack {
  readonly shelves: readonly Shelf[];
  readonly count: number;
  readonly sum: number;
}

/** Books with a great many combinations of accounts would otherwise fill the memory with stacks. */
const MOST_STACKS = 200_000;
const DAY_STRIDE = 2 ** 24;

function shelve(entry: Entry, shelf: Shelf): Shelf {
  shelf.entries.push(entry);
  for (const account of shelf.accounts) shelf.amounts.push(Number(netOfEntry(entry).get(account)));
  shelf.sum = plus(shelf.sum, entry.money);
  return shelf;
}

const shelfOf = (entry: Entry): Shelf =>
  shelve(entry, { accounts: [...netOfEntry(entry).keys()], entries: [], amounts: [], sum: 0 });

export function withEntries(stack: Stack, entries: readonly Entry[]): Stack {
  if (entries.length === 0) return stack;
  return {
    shelves: [...entries.map(shelfOf), ...stack.shelves],
    count: stack.count + entries.length,
    sum: plus(stack.sum, moneyOf(entries)),
  };
}

/** One side's free entries, laid out to find those that can be part of an entry on the other. */
export class Parts {
  readonly #days = new Map<number, Map<string, Shelf>>();
  /** By the whole's accounts, and then by its days. Null where that took too many looks. */
  readonly #stacks = new Map<string, Map<number, Stack | null>>();
  readonly #budget: number;
  #stacksKept = 0;

  /** `budget` is the number of shelves that one search may look at. */
  constructor(entries: readonly Entry[], budget: number) {
    this.#budget = budget;
    for (const entry of entries) {
      const shelves = this.#days.get(entry.day) ?? new Map<string, Shelf>();
      this.#days.set(entry.day, shelves);
      const key = accountsKey(entry);
      const shelf = shelves.get(key);
      if (shelf) shelve(entry, shelf);
      else shelves.set(key, shelfOf(entry));
    }
  }

  /** The shelves between two days whose accounts the whole has too. Nothing when that takes too many looks. */
  shelvesFor(whole: Entry, first: number, last: number): Stack | undefined {
    const key = accountsKey(whole);
    const days = (last - first) * DAY_STRIDE + first;
    let stack = this.#stacks.get(key)?.get(days);
    if (stack === undefined) {
      stack = this.#gather(whole, first, last);
      if (this.#stacksKept++ < MOST_STACKS)
        this.#stacks.set(key, (this.#stacks.get(key) ?? new Map()).set(days, stack));
    }
    return stack ?? undefined;
  }

  #gather(whole: Entry, first: number, last: number): Stack | null {
    let looks = 0;
    for (let day = first; day <= last; day++) looks += this.#days.get(day)?.size ?? 0;
    if (looks > this.#budget) return null;
    const accounts = netOfEntry(whole);
    const stack = { shelves: [] as Shelf[], count: 0, sum: 0 };
    for (let day = first; day <= last; day++) {
      for (const shelf of this.#days.get(day)?.values() ?? []) {
        if (!shelf.accounts.every((account) => accounts.has(account))) continue;
        stack.shelves.push(shelf);
        stack.count += shelf.entries.length;
        stack.sum = plus(stack.sum, shelf.sum);
      }
    }
    return stack;
  }
}

export function entriesOn({ shelves }: Stack): Entry[] {
  const found: Entry[] = [];
  for (const { entries } of shelves) for (const entry of entries) found.push(entry);
  return found;
}

/** The whole has all of the part's accounts. */
export function mayBePartOf(part: Entry, whole: Entry): boolean {
  for (const account of netOfEntry(part).keys()) if (!netOfEntry(whole).has(account)) return false;
  return true;
}

/** The entries each of whose amounts lies between zero and the whole's. */
export function fittingInside({ shelves }: Stack, whole: Entry): Entry[] {
  const limits = new Map<string, number>();
  for (const [account, amount] of netOfEntry(whole)) limits.set(account, Number(amount));
  const found: Entry[] = [];
  for (const { accounts, entries, amounts } of shelves) {
    const own = accounts.map((account) => limits.get(account) ?? Number.NaN);
    entries.forEach((entry, row) => {
      for (let at = 0; at < own.length; at++) {
        const share = (amounts[row * own.length + at] ?? 0) / (own[at] ?? 0);
        if (!(share > 0 && share <= 1)) return;
      }
      found.push(entry);
    });
  }
  return found;
}

/** The entries come to within one whole unit of the whole on its first account. */
export function isAboutAsLarge({ shelves }: Stack, whole: Entry): boolean {
  const [[account = '', amount] = []] = netOfEntry(whole);
  let total = 0;
  for (const { accounts, amounts } of shelves) {
    const column = accounts.indexOf(account);
    if (column >= 0) for (let at = column; at < amounts.length; at += accounts.length) total += amounts[at] ?? 0;
  }
  return Math.abs(total - Number(amount)) < 1;
}
