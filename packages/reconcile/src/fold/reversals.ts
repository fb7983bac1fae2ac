import { areInOneMonth, byDay, daysApart, nearest } from '../days.js';
import { grouped } from '../grouped.js';
import { linesOf, netOf } from '../net.js';
import { accountsKey } from '../pair/likeness.js';
import { identityOf } from '../pair/names.js';
import type { Pool } from '../pool.js';
import { byId, type Entry, referencesConflict } from '../read/entry.js';
import { minus } from '../read/hashes.js';
import { bothSides, opposite, SIDES, type Side } from '../sides.js';

export const REVERSAL_WORD =
  /revers|storn|cancel|void|annul|tegenboek|terugboek|correctie|återför|makuler|rättelse|tilbakef|peruut|oikaisu|purku/;
const NEIGHBOURS = 8;
/** An accrual is reversed within a quarter or so. */
const FURTHEST_DAYS = 100;

interface Reversal {
  readonly entries: readonly [Entry, Entry];
  readonly strength: number;
}

/** How plainly one entry takes the other back. Opposite amounts alone are also a receipt and a refund to someone else. */
function strengthOf(a: Entry, b: Entry): number {
  const [ours, theirs] = [a.opened.text, b.opened.text];
  const saysSo = REVERSAL_WORD.test(ours) !== REVERSAL_WORD.test(theirs);
  const sameReference = a.reference !== 0 && a.reference === b.reference;
  const sameWords = ours !== '' && theirs !== '' && (ours.includes(theirs) || theirs.includes(ours));
  if (referencesConflict(a, b) && !saysSo) return 0;
  return (sameReference ? 4 : 0) + (saysSo ? 2 : 0) + (sameWords ? 1 : 0);
}

/** Otherwise the two move money from one party, dimension or tax code to another. */
function cancelsEveryLabel(a: Entry, b: Entry): boolean {
  const labelled = linesOf([a.journal, b.journal]).flatMap(({ account, amount, party, dimensions = [], tax }) => [
    { account: `${account}\t${party?.code}\t${tax?.code}`, amount },
    ...dimensions.map((one) => ({ account: `${account}\t${one.type}:${one.code}`, amount: one.amount ?? amount })),
  ]);
  return netOf(labelled).size === 0;
}

/** Where the other side has both entries too, with other amounts, they are two differences and no reversal. */
function hasCounterparts(others: readonly Entry[]): (entries: readonly Entry[]) => boolean {
  const index = grouped(others, identityOf);
  const like = (entry: Entry): Entry[] =>
    (index.get(identityOf(entry)) ?? []).slice(0, NEIGHBOURS).filter((one) => accountsKey(one) === accountsKey(entry));
  return (entries) => {
    const found = entries.map(like);
    return found.every(({ length }) => length > 0) && new Set(found.flat()).size >= entries.length;
  };
}

function reversalsOn(side: Side, pool: Pool, isNear: (a: Entry, b: Entry) => boolean): Reversal[] {
  const byMoney = grouped(pool.free()[side], ({ money, inRange }) => (inRange && money) || undefined);
  const isElsewhereToo = hasCounterparts(pool.free()[opposite(side)]);
  const found: Reversal[] = [];
  for (const [money, entries] of byMoney) {
    const opposites = money < minus(0, money) ? byMoney.get(minus(0, money))?.sort(byDay) : undefined;
    if (opposites === undefined) continue;
    for (const entry of entries) {
      for (const other of nearest(opposites, entry.day, NEIGHBOURS)) {
        const strength = isNear(entry, other) ? strengthOf(entry, other) : 0;
        if (strength > 0 && cancelsEveryLabel(entry, other) && !isElsewhereToo([entry, other]))
          found.push({ entries: [entry, other], strength });
      }
    }
  }
  return found.sort((a, b) => b.strength - a.strength || daysApart(...a.entries) - daysApart(...b.entries));
}

function foldReversals(pool: Pool, isNear: (a: Entry, b: Entry) => boolean): void {
  const found = bothSides((side) => reversalsOn(side, pool, isNear));
  for (const side of SIDES) {
    for (const { entries } of found[side]) {
      if (entries.some(({ taken }) => taken)) continue;
      const members = entries.toSorted(byId);
      pool.take({ ...bothSides((one) => (one === side ? members : [])), rule: 'reversal', sure: true });
    }
  }
}

/** An entry and its reversal in the same month change no balance that anyone reports. */
export const foldReversalsWithinMonths = (pool: Pool): void => foldReversals(pool, areInOneMonth);

/** One that is reversed in a later month is a difference in between, but only one. */
export const foldLaterReversals = (pool: Pool): void => foldReversals(pool, (a, b) => daysApart(a, b) <= FURTHEST_DAYS);
