import type { Balance, CalendarDate } from '@crossledger/core';
import { balancesOf, type Net, netOf } from '../net.js';
import type { Books } from '../read/books.js';
import { dayOf, type Entry, netOfEntries } from '../read/entry.js';
import { mix, moneyHash } from '../read/hashes.js';
import type { Settings, Side, Sides } from '../report.js';
import { bothSides, opposite, SIDES } from '../sides.js';
import { type AccountKinds, accountKindsOf } from './account-kinds.js';
import { cutOver, holdsMostOf, isCalledOpening, unnamedCutOver } from './cut-over.js';
import { areOfOneKind } from './scope.js';
import { areInOneYear } from './years.js';

/** What one side starts from. A file keeps that apart, and an ERP has an opening journal or earlier years. */
export interface Opening {
  /** After mapping. */
  readonly balances: Net;
  /** The part that comes from no journal in the range, in the side's own codes. */
  readonly kept: readonly Balance[];
  /** The journals that stand for opening balances, and those before the other side starts. They are no movements. */
  readonly journals: readonly Entry[];
  readonly earlier: readonly Entry[];
}

export interface Openings extends Sides<Opening> {
  /** The day at whose start they stand. */
  readonly date?: CalendarDate;
  /** `journals` means that opening journals, if there are any, are matched like all others. */
  readonly status: 'compared' | 'journals' | 'not-asked' | 'before-range' | `not-held-${Side}`;
}

const NO_OPENING: Opening = { balances: new Map(), kept: [], journals: [], earlier: [] };
const without = (status: Openings['status']): Openings => ({ left: NO_OPENING, right: NO_OPENING, status });

const isOpeningJournal = ({ purpose, inRange }: Entry): boolean => inRange && purpose === 'opening';

function firstDate({ entries }: Books): CalendarDate | undefined {
  let first: Entry | undefined;
  for (const entry of entries) if (entry.inRange && (first === undefined || entry.day < first.day)) first = entry;
  return first?.date;
}

/** The opening journals that the other side does not have as they are. */
function loneOpeningJournals(own: Books, other: Books, kinds: AccountKinds): Entry[] {
  const [start, otherStart] = [firstDate(own), firstDate(other)];
  // Books that begin later than the other side may call a journal their opening balance without marking it so.
  const day = start && otherStart && otherStart < start && start.endsWith('-01') ? dayOf(start) : undefined;
  const marked = own.entries.filter(
    (entry) => isOpeningJournal(entry) || (entry.day === day && isCalledOpening(entry)),
  );
  if (marked.length === 0) return start && day !== undefined ? unnamedCutOver(own, other, start, kinds) : [];
  const isAlongside = (entry: Entry): boolean => entry.inRange && (day === undefined || entry.day >= day);
  const theirs = new Set(other.entries.filter(isAlongside).map(({ money }) => money));
  return marked.filter(({ money }) => !theirs.has(money));
}

const looksLikeOpening = (entry: Entry, balances: Net): boolean =>
  isCalledOpening(entry) || holdsMostOf(entry.opened.net, balances);

/** What new books open with on the day after a trial balance of the old ones. It lies just outside the range. */
function nextOpening(own: Books, other: Books, to: CalendarDate): Net {
  const closing = netOf(other.mapper.balances(other.stated.closing ?? []));
  const next = dayOf(to) + 1;
  const opens = (entry: Entry): boolean =>
    entry.purpose === 'opening' ? entry.day >= next : entry.day === next && looksLikeOpening(entry, closing);
  return netOfEntries(own.entries.filter(opens));
}

/** An ordinary journal that books the other side's opening balances: exactly, or on the first day and by its looks. */
function copyOfOpening(own: Books, other: Books, date: CalendarDate): Entry[] {
  const wanted = netOf(other.mapper.balances(other.opening));
  if (wanted.size === 0) return [];
  const [money, day] = [moneyHash(balancesOf(wanted)), dayOf(date)];
  const fits = (entry: Entry): boolean =>
    entry.inRange && (entry.money === money || (entry.day === day && looksLikeOpening(entry, wanted)));
  return other.entries.some(fits) ? [] : own.entries.filter(fits).slice(0, 1);
}

/** The journals before a day, but for those that the other side has as journals too. */
function journalsBefore(date: CalendarDate, own: Books, other: Books): Entry[] {
  const day = dayOf(date);
  const early = own.entries.filter((entry) => entry.inRange && entry.day < day);
  if (early.length === 0) return [];
  const theirs = other.entries.filter(({ inRange }) => inRange);
  const twins = new Set(theirs.flatMap((entry) => (entry.day < day ? mix(entry.money, entry.day) : [])));
  const references = new Set(own.entries.flatMap((entry) => (entry.day < day ? [] : entry.reference)));
  const moved = new Set(
    theirs.flatMap(({ money, reference }) => (reference && !references.has(reference) ? mix(money, reference) : [])),
  );
  return early.filter(({ money, day, reference }) => !twins.has(mix(money, day)) && !moved.has(mix(money, reference)));
}

/** Where a side's books begin, if they begin with balances. */
function startOf(own: Books, other: Books, lone: readonly Entry[]): CalendarDate | undefined {
  if (own.openingDate !== undefined && own.opening.length > 0) return own.openingDate;
  const isUndated = own.opening.length > 0 && other.opening.length === 0;
  const first = isUndated || lone.length > 0 ? firstDate(own) : undefined;
  return first && `${first.slice(0, 8)}01`;
}

/** With `movementsOnly`: the opening journals of both sides, and their unmarked copies. */
function setOpeningsAside(books: Sides<Books>): Openings {
  const marked = bothSides((side) => books[side].entries.filter(isOpeningJournal));
  const sides = bothSides((side): Opening => {
    const [own, other] = [books[side], books[opposite(side)]];
    if (marked[side].length > 0) return { ...NO_OPENING, journals: marked[side] };
    const theirs = new Set(marked[opposite(side)].map(({ money, day }) => mix(money, day)));
    const copies = own.entries.filter(({ inRange, money, day }) => inRange && theirs.has(mix(money, day)));
    const date = other.openingDate;
    return { ...NO_OPENING, journals: copies.length > 0 || !date ? copies : copyOfOpening(own, other, date) };
  });
  return { ...sides, status: 'not-asked' };
}

/** Puts both sides' opening balances in the same terms: what stands on each account when the later of them begins. */
export async function findOpenings(
  books: Sides<Books>,
  { from, to, broughtForward, movementsOnly }: Settings,
  yearStarts: readonly string[],
): Promise<Openings> {
  if (movementsOnly) return setOpeningsAside(books);
  const kinds = accountKindsOf(books);
  const lone = bothSides((side) => loneOpeningJournals(books[side], books[opposite(side)], kinds));
  const isAsked = (broughtForward && from !== undefined) || SIDES.some((side) => books[side].holdsOnly === 'balances');
  const isKept = SIDES.some((side) => books[side].opening.length > 0);
  const oneHasJournal = SIDES.filter((side) => lone[side].length > 0).length === 1;
  if (!isAsked && !isKept && !oneHasJournal) return without(from === undefined ? 'journals' : 'before-range');

  const starts = SIDES.flatMap(
    (side) => startOf(books[side], books[opposite(side)], isKept || isAsked ? [] : lone[side]) ?? [],
  );
  const date = [...starts, ...(from ? [from] : [])].sort().at(-1);
  const before = { left: await books.left.beforeRange(), right: await books.right.beforeRange() };
  const carriedIn = bothSides((side) => {
    const own = books[side];
    const start = date ?? firstDate(own);
    const kept = [...own.opening, ...before[side]];
    const startsThen = own.opening.length > 0 && start !== undefined && (own.openingDate ?? start) >= start;
    const earlier = startsThen || start === undefined ? [] : journalsBefore(start, own, books[opposite(side)]);
    const carried = [...own.mapper.balances(kept), ...balancesOf(netOfEntries(earlier))];
    return { start, kept, startsThen, earlier, carried };
  });
  const sides = bothSides((side): Opening => {
    const [own, other] = [books[side], books[opposite(side)]];
    const { start, kept, startsThen, earlier, carried } = carriedIn[side];
    const isBlank = kept.length === 0 && own.summary.journals === 0;
    if (isBlank && to && other.holdsOnly === 'balances')
      return { ...NO_OPENING, balances: nextOpening(own, other, to) };
    if (start === undefined) return { ...NO_OPENING, kept, balances: netOf(own.mapper.balances(kept)) };

    const marked = lone[side].filter((entry) => entry.date >= start && areInOneYear(entry.date, start, yearStarts));
    const isNew = earlier.length + kept.length === 0;
    const taken = isNew ? cutOver(own, other, dayOf(start), netOf(carriedIn[opposite(side)].carried), marked) : marked;
    const journals = isNew && taken.length === 0 ? copyOfOpening(own, other, start) : taken;
    const booked = netOfEntries(journals);
    // Some systems book the balance sheet again each year, which must not count twice.
    const isRestated = !startsThen && holdsMostOf(netOf(carried), booked);
    return { kept, journals, earlier, balances: isRestated ? booked : netOf([...carried, ...balancesOf(booked)]) };
  });

  const empty = SIDES.find(
    (side) => sides[side].balances.size + sides[side].earlier.length + sides[side].journals.length === 0,
  );
  // An opening journal with nothing to stand against is simply missing on the other side.
  if (empty && !isAsked && !isKept) return without('journals');
  const isNotHeld =
    empty &&
    books[empty].holdsOnly === 'journals' &&
    !(isKept && areOfOneKind(books)) &&
    !(broughtForward && from !== undefined);
  return {
    ...sides,
    date,
    status: isNotHeld && sides[opposite(empty)].balances.size > 0 ? `not-held-${empty}` : 'compared',
  };
}
