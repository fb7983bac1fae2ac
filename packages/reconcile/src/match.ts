import type { Scope } from './align/scope.js';
import { pairGroups } from './group/subset-groups.js';
import { type DayRule, pairAcrossDays, withOpenMoney } from './pair/across-days.js';
import { againstNoReference, pairDespiteReferences, pairIdentical, pairMarkers } from './pair/copies.js';
import { attachCorrections, holdCorrections } from './pair/corrections.js';
import { type Habits, pairNearMisses } from './pair/near-misses.js';
import {
  byReference,
  keptNumbers,
  type NameOf,
  pairByReference,
  pairReferenceGroups,
  SURE_DAYS,
  shareReferences,
} from './pair/references.js';
import { type Entries, type KeyOf, Pool } from './pool.js';
import { type Entry, partiesConflict } from './read/entry.js';
import { mix } from './read/hashes.js';

/** How far apart content that occurs once on each side is still suggested. */
const UNIQUE_DAYS = 45;

function withMoney(nameOf: NameOf): KeyOf {
  return (entry) => {
    const name = nameOf(entry);
    return name === undefined || entry.money === 0 ? undefined : mix(entry.money, name);
  };
}

function shareTexts({ pairings }: Pool): boolean {
  let balance = 0;
  for (const {
    left: [a],
    right: [b],
  } of pairings)
    if (a?.text && b?.text) balance += a.text === b.text ? 1 : -1;
  return balance >= 0;
}

/** The same money within the window: the same text and labels first, and two different references last. */
function windowRules({ window, ...habits }: Habits, isFree: (entry: Entry) => boolean): DayRule[] {
  const isDoubtful = (a: Entry, b: Entry): boolean =>
    partiesConflict(a, b) || (habits.shareTexts && a.text !== 0 && b.text !== 0 && a.text !== b.text);
  const likenesses: NameOf[] = [({ text }) => text || undefined, ({ labels }) => labels || undefined, () => 0];
  const references: [NameOf, number][] = [
    [({ reference }) => (reference === 0 ? 0 : undefined), window],
    [againstNoReference, window],
  ];
  if (!habits.shareReferences) references.push([() => 0, -1]);
  return references.flatMap(([half, sureWithin]) =>
    likenesses.map((likeness): DayRule => {
      const keyOf = withMoney((entry) => {
        const [content, part] = [likeness(entry), half(entry)];
        return content === undefined || part === undefined || !isFree(entry) ? undefined : 4 * content + part;
      });
      return { rule: 'date-window', keyOf, furthest: window, sureWithin, isDoubtful };
    }),
  );
}

/** Applies the rules, the surest first. */
export function matchEntries(entries: Entries, scope: Scope, window: number): Pool {
  const pool = new Pool(entries);
  pairMarkers(pool);
  pairIdentical(pool, ({ reference, text }) => reference || text);
  const corrections = holdCorrections(pool);
  // A text that each side has once names its entry as a reference would, so that goes before a twin with another text.
  const byText = withMoney(({ text, reference }) => (text && !reference ? text : undefined));
  pairAcrossDays(pool, withOpenMoney(pool), {
    rule: 'date-window',
    keyOf: byText,
    furthest: window,
    sureWithin: window,
    onlyUnique: true,
  });
  pairIdentical(pool, ({ reference }) => (reference ? undefined : 0));

  const habits = { window, shareReferences: shareReferences(pool), shareTexts: shareTexts(pool) };
  const byNumber = keptNumbers(pool);
  const open = withOpenMoney(pool);
  const named = (nameOf: NameOf): DayRule => ({
    rule: 'same-reference',
    keyOf: withMoney(nameOf),
    furthest: 400,
    sureWithin: SURE_DAYS,
    isNamed: true,
  });
  pairAcrossDays(pool, open, named(byReference));
  pairReferenceGroups(pool);

  // An entry whose reference waits on the other side is kept for it, and not given to a look-alike.
  const spokenFor = new Set(pool.shared(byReference).flatMap(({ left }) => left[0]?.reference ?? []));
  const isFree = ({ reference, taken }: Entry): boolean => taken || !spokenFor.has(reference);
  pairDespiteReferences(pool, isFree, habits.shareReferences);
  if (byNumber) pairAcrossDays(pool, open, named(byNumber));
  for (const rule of windowRules(habits, isFree)) pairAcrossDays(pool, open, rule);
  pairGroups(pool, window, spokenFor);

  // These come after the groups, because the first part of a split entry has the whole's reference and another amount.
  pairByReference(pool, byReference);
  if (byNumber) pairByReference(pool, byNumber);
  pairDespiteReferences(pool, () => true, habits.shareReferences);
  pairNearMisses(pool, scope, habits);
  if (window > 0) {
    const keyOf = withMoney(({ text, reference }) => (reference ? undefined : habits.shareTexts ? text : 0));
    pairAcrossDays(pool, open, { rule: 'date-window', keyOf, furthest: UNIQUE_DAYS, sureWithin: -1, onlyUnique: true });
  }
  attachCorrections(pool, corrections);
  return pool;
}
