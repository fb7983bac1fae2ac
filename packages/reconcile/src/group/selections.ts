import { firstFrom } from '../days.js';
import { grouped } from '../grouped.js';
import { accountsKey } from '../pair/likeness.js';
import { byId, type Entry, moneyOf, netOfEntry } from '../read/entry.js';
import { plus } from '../read/hashes.js';
import { compareText } from '../sides.js';
import type { Stretch } from './stretches.js';

/** Entries with the same accounts and daybook. */
interface Shelf {
  readonly key: string;
  readonly accounts: readonly string[];
  /** The selections that it is in, whatever the summary. */
  readonly names: readonly string[];
  readonly sum: number;
  readonly count: number;
  readonly lists: readonly (readonly Entry[])[];
}

/** The entries of a stretch that a summary may stand for: all, a daybook's, or those on certain accounts. */
export interface Selection {
  readonly name: string;
  readonly sum: number;
  readonly count: number;
  readonly shelves: readonly Shelf[];
}

interface Stock {
  readonly shelves: readonly Shelf[];
  readonly byName: ReadonlyMap<string, Selection>;
  readonly bySum: ReadonlyMap<number, readonly Selection[]>;
  /** What `fitting` gave, by the summary's accounts. */
  readonly fitted: Map<string, readonly Selection[]>;
}

export const CONTAINED = 'within its accounts';
const DISTINCTIVE = 'on its rarer accounts';
export const ALL = 'all';
/** Books with a great many combinations of accounts would otherwise fill the memory with selections. */
const MOST_FITTED = 50_000;
const NONE: readonly Selection[] = [];

const sumOf = (shelves: readonly Shelf[]): number => shelves.reduce((sum, shelf) => plus(sum, shelf.sum), 0);
const countOf = (shelves: readonly Shelf[]): number => shelves.reduce((sum, shelf) => sum + shelf.count, 0);
const selection = (name: string, shelves: readonly Shelf[]): Selection => ({
  name,
  shelves,
  sum: sumOf(shelves),
  count: countOf(shelves),
});

export const entriesIn = ({ shelves }: Selection): Entry[] => shelves.flatMap(({ lists }) => lists.flat()).sort(byId);

function shelvesOf(entries: readonly Entry[]): Shelf[] {
  const keyOf = (entry: Entry): string => `${entry.journal.daybook ?? ''}\n${accountsKey(entry)}`;
  return [...grouped(entries, keyOf)].map(([key, list]) => {
    const [daybook, accountList = ''] = key.split('\n');
    const accounts = accountList.split('\t');
    const names = [ALL, `daybook ${daybook}`, ...accounts.map((account) => `account ${account}`)];
    const sum = moneyOf(list);
    return { key, accounts, names, sum, count: list.length, lists: [list] };
  });
}

function stockOf(daily: readonly Shelf[]): Stock {
  const shelves = [...grouped(daily, ({ key }) => key).values()].flatMap((alike): Shelf[] => {
    const [first] = alike;
    const lists = alike.flatMap((shelf) => shelf.lists);
    return first ? [{ ...first, sum: sumOf(alike), count: countOf(alike), lists }] : [];
  });
  const members = new Map<string, Shelf[]>();
  for (const shelf of shelves)
    for (const name of shelf.names) if (!members.get(name)?.push(shelf)) members.set(name, [shelf]);
  const byName = new Map([...members].map(([name, own]) => [name, selection(name, own)]));
  return { shelves, byName, bySum: grouped(byName.values(), ({ sum }) => sum), fitted: new Map() };
}

/** One side's free entries, with the sums that a summary on the other side could have. */
export class Selections {
  /** The shelves of each day, in order of date. */
  readonly #daily: readonly (Shelf & { readonly day: number })[];
  readonly #stocks = new Map<number, Map<number, Stock>>();
  readonly #ordinary: ReadonlySet<string>;
  readonly #budget: number;
  #fittedKept = 0;

  /** `ordinary` are the accounts of entries that both sides book one by one. `budget` is the shelves for one look. */
  constructor(entries: readonly Entry[], ordinary: ReadonlySet<string>, budget: number) {
    const days = [...grouped(entries, ({ day }) => day)].sort(([a], [b]) => a - b);
    this.#daily = days.flatMap(([day, own]) => shelvesOf(own).map((shelf) => ({ ...shelf, day })));
    this.#ordinary = ordinary;
    this.#budget = budget;
  }

  #stock({ first, last }: Stretch): Stock {
    const known = this.#stocks.get(first)?.get(last);
    if (known) return known;
    const stock = stockOf(this.#daily.slice(firstFrom(this.#daily, first), firstFrom(this.#daily, last + 1)));
    this.#stocks.set(first, (this.#stocks.get(first) ?? new Map<number, Stock>()).set(last, stock));
    return stock;
  }

  isQuick({ first, last }: Stretch): boolean {
    return firstFrom(this.#daily, last + 1) - firstFrom(this.#daily, first) <= this.#budget;
  }

  /** The selections that depend on the summary's own accounts. */
  #fitting(whole: Entry, { shelves, fitted }: Stock): readonly Selection[] {
    if (shelves.length === 0 || shelves.length > this.#budget) return NONE;
    const key = accountsKey(whole);
    const known = fitted.get(key);
    if (known) return known;
    const own = netOfEntry(whole);
    const isRare = (account: string): boolean => own.has(account) && !this.#ordinary.has(account);
    const contained = shelves.filter(({ accounts }) => accounts.every((account) => own.has(account)));
    const distinctive = shelves.filter(({ accounts }) => accounts.some(isRare));
    const found = [selection(CONTAINED, contained), selection(DISTINCTIVE, distinctive)].filter(
      ({ count }) => count > 0,
    );
    if (this.#fittedKept++ < MOST_FITTED) fitted.set(key, found);
    return found;
  }

  named(name: string, whole: Entry, stretch: Stretch): Selection | undefined {
    const isFitted = name === CONTAINED || name === DISTINCTIVE;
    return isFitted
      ? this.#fitting(whole, this.#stock(stretch)).find((one) => one.name === name)
      : this.#stock(stretch).byName.get(name);
  }

  addingUpTo(whole: Entry, stretch: Stretch): readonly Selection[] {
    const { money } = whole;
    const stock = this.#stock(stretch);
    let found = stock.bySum.get(money) ?? NONE;
    for (const one of this.#fitting(whole, stock)) if (one.sum === money) found = [...found, one];
    return found;
  }

  /**
   * Selections with the same sum differ by entries that cancel. Those count as summarised unless they are of a kind that
   * the other side books one by one.
   */
  likeliest(selections: readonly Selection[]): Selection | undefined {
    const [narrowest, ...wider] = selections.toSorted((a, b) => a.count - b.count || compareText(a.name, b.name));
    const isSummarised = (shelf: Shelf): boolean =>
      narrowest?.shelves.includes(shelf) || shelf.accounts.some((account) => !this.#ordinary.has(account));
    return (
      wider.findLast(({ count, shelves }) => count > (narrowest?.count ?? 0) && shelves.every(isSummarised)) ??
      narrowest
    );
  }
}
