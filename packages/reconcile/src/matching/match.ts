import type { Scope } from '../scope.js';
import { type DayRule, pairAcrossDays, withOpenMoney } from './across-days.js';
import type { Entry } from './entry.js';
import { pairGroups } from './groups.js';
import { pairNearMisses } from './near-misses.js';
import { type Entries, type KeyOf, Pool } from './pool.js';
import {
  byReference,
  keptNumbers,
  pairByReference,
  pairReferenceGroups,
  SURE_DAYS,
  shareReferences,
} from './references.js';
import { againstNoReference, pairDespiteReferences, pairIdentical, pairMarkers } from './twins.js';

/** How far apart content that occurs once on each side is still suggested. */
const UNIQUE_DAYS = 45;

function shareTexts({ pairings }: Pool): boolean {
  let balance = 0;
  for (const {
    left: [a],
    right: [b],
  } of pairings)
    if (a?.text && b?.text) balance += a.text === b.text ? 1 : -1;
  return balance >= 0;
}

/** The same money within the window: with the same text and labels first, and two references apart for as long as can be. */
function windowRules(window: number, isFree: (entry: Entry) => boolean, keepReferencesApart: boolean): DayRule[] {
  const likenesses: KeyOf[] = [
    ({ money, text }) => (text ? `${money}\n${text}` : undefined),
    ({ money, labels }) => (labels ? `${money}\n${labels}` : undefined),
    ({ money }) => money,
  ];
  const references: [KeyOf, number][] = [
    [({ reference }) => (reference === '' ? '' : undefined), window],
    [againstNoReference, window],
  ];
  if (!keepReferencesApart) references.push([() => '', -1]);
  return references.flatMap(([half, sureWithin]) =>
    likenesses.map((likeness): DayRule => {
      const keyOf: KeyOf = (entry) => {
        const [content, part] = [likeness(entry), half(entry)];
        return content === undefined || part === undefined || !isFree(entry) ? undefined : content + part;
      };
      return { rule: 'date-window', keyOf, furthest: window, sureWithin };
    }),
  );
}

/** Applies the rules, the surest first. */
export function matchEntries(entries: Entries, scope: Scope, window: number): Pool {
  const pool = new Pool(entries);
  pairMarkers(pool);
  pairIdentical(pool);

  const habits = { window, shareReferences: shareReferences(pool), shareTexts: shareTexts(pool) };
  const byNumber = keptNumbers(pool);
  const open = withOpenMoney(pool);
  const named = (keyOf: KeyOf): DayRule => ({
    rule: 'same-reference',
    keyOf: (entry) => keyOf(entry) && `${entry.money}\n${keyOf(entry)}`,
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
  for (const rule of windowRules(window, isFree, habits.shareReferences)) pairAcrossDays(pool, open, rule);
  pairGroups(pool, window, spokenFor);

  // These come after the groups, because the first part of a split entry has the whole's reference and another amount.
  pairByReference(pool, byReference);
  if (byNumber) pairByReference(pool, byNumber);
  pairDespiteReferences(pool, () => true, habits.shareReferences);
  pairNearMisses(pool, scope, habits);
  if (window > 0) {
    const keyOf: KeyOf = ({ money, text, reference }) =>
      reference ? undefined : `${money}\n${habits.shareTexts ? text : ''}`;
    pairAcrossDays(pool, open, { rule: 'date-window', keyOf, furthest: UNIQUE_DAYS, sureWithin: -1, onlyUnique: true });
  }
  return pool;
}
