import { amountDifferences } from '../explain/amounts.js';
import type { Scope } from '../scope.js';
import { bothSides, SIDES } from '../sides.js';
import { type Entry, netOfEntry, referencesConflict } from './entry.js';
import { accountsKey, amountsKey, likenessOf } from './likeness.js';
import { bucketsOf, type Entries, isTwoSided, type KeyOf, type Pool } from './pool.js';
import { type Candidate, takeBest } from './ranked.js';

/** The pairs that are weighed for one entry and one clue, and for all together. */
const PAIRS_EACH = 40;
const PAIRS_IN_ALL = 200_000;
const ENOUGH_TO_SUGGEST = 4;

export interface Habits {
  readonly window: number;
  readonly shareReferences: boolean;
  /** Paired entries mostly have the same text, so two different texts speak against a pair. */
  readonly shareTexts: boolean;
}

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

function firstFrom(sorted: readonly Entry[], day: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle]?.day ?? day) < day) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For each left entry, the right ones that share a clue with it, as long as there are few. */
function neighbours(pool: Pool, window: number): Map<Entry, Set<Entry>> {
  const free = pool.free();
  const most = Math.max(1, Math.min(PAIRS_EACH, Math.floor(PAIRS_IN_ALL / (free.left.length + free.right.length))));
  const found = new Map<Entry, Set<Entry>>();
  const link = (left: Entry, right: Entry): unknown => found.get(left)?.add(right) ?? found.set(left, new Set([right]));
  for (const [keyOf, sameDay] of CLUES) {
    for (const bucket of pool.shared(keyOf)) {
      for (const side of SIDES) bucket[side].sort((a, b) => a.day - b.day);
      for (const entry of [...bucket.left, ...bucket.right]) {
        const others = entry.side === 'left' ? bucket.right : bucket.left;
        const spans = (sameDay ? [0] : [window, 0]).map(
          (days) => [firstFrom(others, entry.day - days), firstFrom(others, entry.day + days + 1)] as const,
        );
        const span = spans.find(([from, to]) => to - from <= most);
        if (span !== spans[0]) pool.stopped.nearMisses.add(entry);
        for (const other of span ? others.slice(...span) : [])
          entry.side === 'left' ? link(entry, other) : link(other, entry);
      }
    }
  }
  return found;
}

const partiesOf = ({ journal }: Entry): string =>
  [...new Set(journal.lines.flatMap(({ party }) => party?.code ?? []))].sort().join('\t');

/** Whether an entry is the only one on its side with its key. */
function uniqueness(all: Entries, free: Entries, keyOf: (entry: Entry) => string): (entry: Entry) => boolean {
  const wanted = new Set([...free.left, ...free.right].map(keyOf));
  const buckets = bucketsOf(all, (entry) => (wanted.has(keyOf(entry)) ? keyOf(entry) : undefined));
  return (entry) => buckets.get(keyOf(entry))?.[entry.side].length === 1;
}

/** Entries that differ in their money, weighed by what else they share and by how simple the slip would be. */
export function pairNearMisses(pool: Pool, scope: Scope, { window, shareReferences, shareTexts }: Habits): void {
  if (!isTwoSided(pool.free())) return;
  const near = neighbours(pool, window);
  const involved = { left: [...near.keys()], right: [...near.values()].flatMap((set) => [...set]) };
  const hasOwnText = uniqueness(pool.all, involved, ({ text }) => text);
  const hasOwnMoney = uniqueness(pool.all, involved, ({ money }) => money);

  const candidates: Candidate[] = [];
  for (const [left, rights] of near) {
    for (const right of rights) {
      const conflict = referencesConflict(left, right);
      if (left.money === right.money || (conflict && shareReferences)) continue;
      const { accounts, sharesLine, sameAmounts, isReversed, days } = likenessOf(left, right);
      const pair = { left, right };
      const sameText = left.text !== '' && left.text === right.text;
      const isNamed = sameText && hasOwnText(left) && hasOwnText(right);
      if (accounts === 0 && !isReversed && !(sameAmounts && sameText)) continue;
      const parties = bothSides((side) => partiesOf(pair[side]));
      const context =
        (days === 0 ? 2 : 0) +
        (isNamed ? 6 : sameText ? 1 : left.text && right.text && shareTexts ? -3 : 0) +
        (parties.left && parties.right ? (parties.left === parties.right ? 1 : -3) : 0) +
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
  takeBest(pool, candidates, 'near-miss');
}
