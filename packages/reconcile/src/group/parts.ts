import { accountsKey } from '../pair/likeness.js';
import { type Entry, netOfEntry } from '../read/entry.js';
import { plus } from '../read/hashes.js';

/** The entries of one day that have the same accounts. */
export interface Shelf {
  readonly accounts: readonly string[];
  readonly entries: Entry[];
  sum: number;
}

/** One side's free entries, laid out to find those that can be part of an entry on the other. */
export class Parts {
  readonly #days = new Map<number, Map<string, Shelf>>();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) {
      const shelves = this.#days.get(entry.day) ?? new Map<string, Shelf>();
      this.#days.set(entry.day, shelves);
      const key = accountsKey(entry);
      const shelf = shelves.get(key) ?? { accounts: key.split('\t'), entries: [], sum: 0 };
      shelves.set(key, shelf);
      shelf.entries.push(entry);
      shelf.sum = plus(shelf.sum, entry.money);
    }
  }

  /** The shelves between two days whose accounts the whole has too. Nothing when that takes too many looks. */
  shelvesFor(whole: Entry, first: number, last: number, budget: number): Shelf[] | undefined {
    const accounts = netOfEntry(whole);
    const found: Shelf[] = [];
    let looks = 0;
    for (let day = first; day <= last; day++) {
      const shelves = this.#days.get(day);
      looks += shelves?.size ?? 0;
      if (looks > budget) return undefined;
      for (const shelf of shelves?.values() ?? [])
        if (shelf.accounts.every((account) => accounts.has(account))) found.push(shelf);
    }
    return found;
  }
}

/** Whether each of the part's amounts lies between zero and the whole's. It only narrows a search, so near is enough. */
export function fitsInside(part: Entry, whole: Entry): boolean {
  for (const [account, amount] of netOfEntry(part)) {
    const share = Number(amount) / Number(netOfEntry(whole).get(account));
    if (!(share > 0 && share <= 1)) return false;
  }
  return true;
}
