import { type Balance, negateAmount, sumAmounts } from '@crossledger/core';
import { firstDayOf, monthOfDay } from '../days.js';
import { grouped } from '../grouped.js';
import { balancesOf, type Net, negated, netOf } from '../net.js';
import type { Entries } from '../pool.js';
import type { Books } from '../read/books.js';
import { type Entry, netOfEntries, netOfEntry } from '../read/entry.js';
import { opposite, type Side } from '../sides.js';
import type { AccountKinds } from './account-kinds.js';
import { holdsMostOf, isCalledOpening } from './cut-over.js';
import type { Flaw } from './flaws.js';
import { loneAmong } from './lone-entries.js';
import type { Openings } from './openings.js';
import { keptBy, movedIn } from './side-balances.js';

/** The journals that book a balance sheet again in the same books, and those that close it the day before. */
export interface Reopenings {
  /** With those that have a flaw. */
  readonly entries: readonly Entry[];
  readonly flaws: readonly Flaw[];
}

const sizeOf = ({ amount }: Balance): number => Math.abs(Number(amount));

/** What an opening journal differs by from the balances. It may count the results that were not closed on equity. */
function restatingFlaw(opening: Net, balances: Net, kinds: AccountKinds): Net {
  const isCarried = ({ account }: Balance): boolean => opening.has(account) || kinds.isResult(account) === false;
  const gap = balancesOf(netOf([...balancesOf(opening), ...negated(balancesOf(balances).filter(isCarried))]));
  const results = sumAmounts(gap.map(({ amount }) => amount));
  const [equity] = gap.filter(({ account }) => kinds.isSurelyEquity(account)).sort((a, b) => sizeOf(b) - sizeOf(a));
  return netOf(equity ? [...gap, { account: equity.account, amount: negateAmount(results) }] : gap);
}

/** Whether the entry leaves nothing on most of its accounts. */
const emptiesMost = (entry: Entry, after: Net): boolean =>
  2 * [...netOfEntry(entry).keys()].filter((account) => !after.has(account)).length > netOfEntry(entry).size;

/** The lone opening journals by their day, and the lone entries of the day before one. */
function candidatesOn(side: Side, entries: Entries): { openings: Map<number, Entry[]>; before(day: number): Entry[] } {
  const firstDays = new Map<number, boolean>();
  const isOnFirstDay = ({ day }: Entry): boolean => {
    if (!firstDays.has(day)) firstDays.set(day, firstDayOf(monthOfDay(day)) === day);
    return firstDays.get(day) === true;
  };
  const lone = (isWanted: (entry: Entry) => boolean): Entry[] =>
    loneAmong(
      entries[side].filter((entry) => isWanted(entry) && entry.inRange),
      entries[opposite(side)],
    );
  const openings = lone(isOnFirstDay).filter((entry) => entry.purpose === 'opening' || isCalledOpening(entry));
  return { openings: grouped(openings, ({ day }) => day), before: (day) => lone((entry) => entry.day === day - 1) };
}

/** An opening journal that restates the year before it is no movement. It is checked against that year's balances. */
export async function findReopenings(
  side: Side,
  own: Books,
  entries: Entries,
  { openings, kinds }: { readonly openings: Openings; readonly kinds: AccountKinds },
): Promise<Reopenings> {
  const candidates = candidatesOn(side, entries);
  const isCompared = openings.status === 'compared';
  const standing = isCompared ? [...openings[side].journals, ...openings[side].earlier] : [];
  const found: Entry[] = [];
  const flaws: Flaw[] = [];
  for (const [day, journals] of [...candidates.openings].sort(([a], [b]) => a - b)) {
    const [largest] = journals.toSorted((a, b) => b.opened.size - a.opened.size);
    if (largest === undefined) continue;
    const isEarlier = (month: string): boolean => month < largest.date.slice(0, 7);
    const balances = netOf([
      ...(isCompared ? balancesOf(openings[side].balances) : await keptBy(own)),
      ...balancesOf(movedIn(own, isEarlier, { takenOut: [...standing, ...found], putIn: [] })),
      ...flaws.flatMap(({ lines }) => lines),
    ]);
    const opening = netOfEntries(journals);
    const undone = (entry: Entry): Net => netOf(negated(balancesOf(netOfEntry(entry))));
    const closing = candidates
      .before(day)
      .find((entry) => holdsMostOf(undone(entry), opening) && emptiesMost(entry, balances));
    if (closing === undefined && !holdsMostOf(balances, opening)) continue;
    const flaw = closing ? netOfEntries([closing, ...journals]) : restatingFlaw(opening, balances, kinds);
    found.push(...journals, ...(closing ? [closing] : []));
    if (flaw.size > 0) flaws.push({ entry: largest, lines: balancesOf(flaw) });
  }
  return { entries: found, flaws };
}
