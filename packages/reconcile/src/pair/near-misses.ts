import type { Scope } from '../align/scope.js';
import { firstFrom } from '../days.js';
import { amountDifferences } from '../explain/amounts.js';
import { ABSENT, KeyNumbers } from '../key-numbers.js';
import { type Entries, isTwoSided, type KeyOf, type Pool } from '../pool.js';
import {
  type Entry,
  netOfEntry,
  partiesConflict,
  partiesOf,
  referenceShape,
  referencesConflict,
} from '../read/entry.js';
import { bothSides, opposite, SIDES } from '../sides.js';
import type { Habits } from './habits.js';
import { accountsKey, amountsKey, likenessOf } from './likeness.js';
import { type Candidate, takeBest } from './ranked.js';

/** The pairs that are weighed for one entry and one clue, and for all together. */
const PAIRS_EACH = 40;
const PAIRS_IN_ALL = 200_000;
const ENOUGH_TO_SUGGEST = 4;

function largestLine(entry: Entry): string | undefined {
  const lines = [...netOfEntry(entry)].sort(
    ([a, x], [b, y]) => Math.abs(Number(y)) - Math.abs(Number(x)) || (a < b ? -1 : 1),
  );
  return lines[0]?.join('\t');
}

/** What a near miss must have in common, and whether that counts on the same day only. */
const CLUES: readonly (readonly [KeyOf, boolean])[] = [
  [({ text }) => text || undefined, false],
  [(entry) => amountsKey(entry) || undefined, false],
  [largestLine, false],
  [(entry) => accountsKey(entry) || undefined, true],
];

/** For each left entry, the right ones that share a clue with it, as long as there are few. */
function neighbours(pool: Pool, window: number): Map<Entry, Set<Entry>> {
  const free = pool.free();
  const most = Math.max(1, Math.min(PAIRS_EACH, Math.floor(PAIRS_IN_ALL / (free.left.length + free.right.length))));
  const found = new Map<Entry, Set<Entry>>();
  const link = (left: Entry, right: Entry): unknown => found.get(left)?.add(right) ?? found.set(left, new Set([right]));
  for (const [keyOf, sameDay] of CLUES) {
    for (const bucket of pool.shared(keyOf)) {
      for (const side of SIDES) bucket[side].sort((a, b) => a.day - b.day);
      const around = (entry: Entry, days: number): [number, number] => {
        const others = bucket[opposite(entry.side)];
        return [firstFrom(others, entry.day - days), firstFrom(others, entry.day + days + 1)];
      };
      // In a crowd the reach shrinks to the day itself, and then to nothing.
      const reaches = sameDay ? [0] : [window, 0];
      const reachOf = (entry: Entry): number => {
        const reach = reaches.find((days) => around(entry, days).reduce((from, to) => to - from) <= most) ?? -1;
        if (reach !== reaches[0]) pool.stopped.nearMisses.add(entry);
        return reach;
      };
      const rightReach = new Map(bucket.right.map((entry) => [entry, reachOf(entry)]));
      for (const left of bucket.left) {
        const reach = reachOf(left);
        for (const right of reach < 0 ? [] : bucket.right.slice(...around(left, reach))) {
          if (Math.abs(left.day - right.day) <= (rightReach.get(right) ?? -1)) link(left, right);
        }
      }
    }
  }
  return found;
}

/** Whether an entry is the only one on its side with its key. */
function uniqueness(all: Entries, free: Entries, keyOf: (entry: Entry) => number): (entry: Entry) => boolean {
  const isOnly = bothSides((side) => {
    const keys = new KeyNumbers(free[side].length);
    for (const entry of free[side]) keys.add(keyOf(entry));
    const counts = new Int32Array(keys.size);
    for (const entry of keys.size > 0 ? all[side] : []) {
      const key = keys.find(keyOf(entry));
      if (key !== ABSENT) counts[key] = (counts[key] ?? 0) + 1;
    }
    return (entry: Entry): boolean => counts[keys.find(keyOf(entry))] === 1;
  });
  return (entry) => isOnly[entry.side](entry);
}

/** Entries that differ in their money, weighed by what else they share and by how simple the slip would be. */
export function pairNearMisses(pool: Pool, scope: Scope, habits: Habits, which: 'strong' | 'all'): void {
  const { window, shareReferences, shareTexts } = habits;
  if (!isTwoSided(pool.free())) return;
  const near = neighbours(pool, window);
  const involved = { left: [...near.keys()], right: [...near.values()].flatMap((set) => [...set]) };
  const hasOwnText = uniqueness(pool.all, involved, ({ text }) => text);
  const hasOwnMoney = uniqueness(pool.all, involved, ({ money }) => money);

  const candidates: Candidate[] = [];
  for (const [left, rights] of near) {
    for (const right of rights) {
      const conflict =
        referencesConflict(left, right) && (shareReferences || referenceShape(left) === referenceShape(right));
      if (left.money === right.money || (conflict && shareReferences)) continue;
      const { accounts, sharesLine, sameAmounts, isReversed, days } = likenessOf(left, right);
      const pair = { left, right };
      const sameText = left.text !== 0 && left.text === right.text;
      const isNamed = sameText && hasOwnText(left) && hasOwnText(right);
      if (accounts === 0 && !isReversed && !(sameAmounts && sameText)) continue;
      const context =
        (days === 0 ? 2 : 0) +
        (isNamed ? 6 : sameText ? 1 : left.text && right.text && shareTexts ? -3 : 0) +
        (partiesConflict(left, right) ? -3 : partiesOf(left).length > 0 && partiesOf(right).length > 0 ? 1 : 0) +
        (conflict ? -3 : 0) +
        (accounts === 1 ? 2 : 0);
      if (context < ENOUGH_TO_SUGGEST - 4) continue;
      const isSlip = amountDifferences(
        bothSides((side) => pair[side].journal.lines),
        scope,
      ).every(({ kind }) => kind !== 'amount');
      const score = context + (isSlip ? 3 : 0) + (sharesLine || isReversed ? 1 : 0);
      if (score < ENOUGH_TO_SUGGEST) continue;
      const isRare = hasOwnMoney(left) && hasOwnMoney(right);
      candidates.push({
        left,
        right,
        score,
        isStrong: days === 0 && !conflict && (isNamed || (isSlip && isRare && score >= 6)),
      });
    }
  }
  // The same day and accounts alone make a suggestion only where there is hardly a choice.
  const choices = new Map<Entry, number>();
  for (const entry of candidates.flatMap(({ left, right }) => [left, right]))
    choices.set(entry, (choices.get(entry) ?? 0) + 1);
  const isWorthIt = (one: Candidate): boolean =>
    one.score > ENOUGH_TO_SUGGEST || SIDES.every((side) => (choices.get(one[side]) ?? 0) <= 2);
  takeBest(pool, candidates.filter(isWorthIt), 'near-miss', which === 'strong');
}
