import { monthOfDay } from '../days.js';
import type { KeyOf, Pool } from '../pool.js';
import { type Entry, partiesConflict } from '../read/entry.js';
import { mix } from '../read/hashes.js';
import { type DayRule, openBuckets, pairAcrossDays, pairBucketsAcrossDays } from './across-days.js';
import { againstNoReference, pairDespiteReferences, pairIdentical } from './copies.js';
import { type Habits, keepMonths, withTextsOf } from './habits.js';
import { byReference, type NameOf } from './names.js';
import { pairReferenceGroups, SURE_DAYS } from './references.js';
import { pairWithinMonths } from './within-months.js';

// The rules that pair two entries with the same money.

/** How far apart content that occurs once on each side is still suggested. */
const UNIQUE_DAYS = 45;
/** How far apart two entries with the same reference are still suggested. */
const NAMED_DAYS = 400;
const NEVER = -1;

type IsFree = (entry: Entry) => boolean;

function withMoney(nameOf: NameOf): KeyOf {
  return (entry) => {
    const name = nameOf(entry);
    return name === undefined || entry.money === 0 ? undefined : mix(entry.money, name);
  };
}

const named = (nameOf: NameOf): DayRule => ({
  rule: 'same-reference',
  keyOf: withMoney(nameOf),
  furthest: NAMED_DAYS,
  sureWithin: SURE_DAYS,
  isNamed: true,
});

/** The same money within the window: the same text and labels first, and two different references last. */
function windowRules({ window, ...habits }: Habits, isFree: IsFree): DayRule[] {
  const isDoubtful = (a: Entry, b: Entry): boolean =>
    partiesConflict(a, b) || (habits.shareTexts && a.text !== 0 && b.text !== 0 && a.text !== b.text);
  const likenesses: NameOf[] = [({ text }) => text || undefined, ({ labels }) => labels || undefined, () => 0];
  const references: [NameOf, number][] = [
    [({ reference }) => (reference === 0 ? 0 : undefined), window],
    [againstNoReference, window],
  ];
  if (!habits.shareReferences) references.push([() => 0, NEVER]);
  return references.flatMap(([half, sureWithin]) =>
    likenesses.map((likeness): DayRule => {
      const keyOf = withMoney((entry) => {
        const content = likeness(entry);
        const part = half(entry);
        return content === undefined || part === undefined || !isFree(entry) ? undefined : 4 * content + part;
      });
      return { rule: 'date-window', keyOf, furthest: window, sureWithin, isDoubtful };
    }),
  );
}

function inItsMonth(rule: DayRule): DayRule {
  const keyOf: KeyOf = (entry) => {
    const key = rule.keyOf(entry);
    return key === undefined ? undefined : mix(Number(key), monthOfDay(entry.day));
  };
  return { ...rule, keyOf };
}

/** An entry whose reference waits on the other side is kept for it, and not given to a look-alike. */
function notSpokenFor(pool: Pool, { references }: Habits): IsFree {
  const waiting = new Set<Entry>();
  for (const { left, right } of references.flatMap((nameOf) => pool.shared(nameOf)))
    for (const entry of left.concat(right)) waiting.add(entry);
  return (entry) => entry.taken || !waiting.has(entry);
}

export function pairNamedTwins(pool: Pool): void {
  pairIdentical(pool, ({ reference, text }) => reference || text);
}

/** A text that each side has once names its entry as a reference would, so that goes before a twin with another text. */
export function pairUnnamedTwins(pool: Pool, window: number): void {
  const keyOf = withMoney(({ text, reference }) => (text && !reference ? text : undefined));
  const rule: DayRule = { rule: 'date-window', keyOf, furthest: window, sureWithin: window, onlyUnique: true };
  pairAcrossDays(pool, pool.withOpenMoney(), rule);
  pairIdentical(pool, ({ reference }) => (reference ? undefined : 0));
}

export function pairByName(pool: Pool, habits: Habits): void {
  const open = pool.withOpenMoney();
  for (const nameOf of habits.references) pairAcrossDays(pool, open, named(nameOf));
  for (const nameOf of habits.references) pairReferenceGroups(pool, nameOf);
  pairDespiteReferences(pool, notSpokenFor(pool, habits), habits.shareReferences);
  if (habits.number) pairAcrossDays(pool, open, named(habits.number));
}

export function pairNearbyDays(pool: Pool, habits: Habits): void {
  const open = pool.withOpenMoney();
  const staysInMonth = keepMonths(pool);
  for (const rule of windowRules(withTextsOf(pool, habits), notSpokenFor(pool, habits))) {
    const buckets = openBuckets(pool, open, rule.keyOf);
    if (habits.window > 0) pairWithinMonths(pool, buckets, rule, staysInMonth);
    if (staysInMonth) pairAcrossDays(pool, open, inItsMonth(rule));
    else pairBucketsAcrossDays(pool, buckets, rule);
  }
}

/** What the rules above kept apart for a counterpart that did not turn up. */
export function pairLastLookAlikes(pool: Pool, habits: Habits): void {
  if (habits.window === 0) return;
  const open = pool.withOpenMoney();
  const learnt = withTextsOf(pool, habits);
  const hasNoReference: IsFree = (entry) => byReference(entry) === undefined;
  for (const rule of keepMonths(pool) ? windowRules(learnt, hasNoReference) : [])
    pairAcrossDays(pool, open, { ...rule, sureWithin: NEVER });
  const keyOf = withMoney(({ text, reference }) => (reference ? undefined : learnt.shareTexts ? text : 0));
  pairAcrossDays(pool, open, {
    rule: 'date-window',
    keyOf,
    furthest: UNIQUE_DAYS,
    sureWithin: NEVER,
    onlyUnique: true,
  });
}
