import { monthOfDay } from '../days.js';
import { grouped } from '../grouped.js';
import { netKey } from '../net.js';
import { amended, type Pool } from '../pool.js';
import { type Entry, netOfEntries, partiesConflict, referenceShape, referencesConflict } from '../read/entry.js';
import { minus } from '../read/hashes.js';
import { bothSides, compareText, SIDES } from '../sides.js';
import { type Families, familyOf, type Survey, wayOf } from './families.js';
import { entriesIn, type Selection } from './selections.js';
import type { Stretch } from './stretches.js';

/** So many entries do not add up to one by chance. On a single day, fewer are enough. */
export const TELLING_PARTS = 5;
const TELLING_PARTS_OF_A_DAY = 3;
/** A family summarises when at least this share of its free members add up. */
const TELLING_SHARE = 1 / 3;
const ROUNDS = 3;
const LONGEST_MONTH = 31;

export interface Summary {
  readonly whole: Entry;
  readonly parts: readonly Entry[];
  readonly stretch: Stretch;
}

interface Found extends Summary {
  readonly ways: readonly string[];
}

/** The part has a party or a number of its own, of the kind that the whole has. */
export const isStranger = (part: Entry, whole: Entry): boolean =>
  partiesConflict(part, whole) || (referencesConflict(part, whole) && referenceShape(part) === referenceShape(whole));

/** The whole is named as one of the parts and not as the others: it may be that one with a wrong amount. */
export function isOneOfThem(whole: Entry, parts: readonly Entry[]): boolean {
  const { reference, text, opened } = whole;
  if (reference !== 0)
    return parts.some((part) => part.reference === reference) && parts.some((part) => isStranger(part, whole));
  const isOther = (part: Entry): boolean => part.text !== 0 && !part.opened.text.includes(opened.text);
  return text !== 0 && parts.some((part) => part.text === text) && parts.some(isOther);
}

export function takeSummary(pool: Pool, { whole, parts, stretch }: Summary, sure: boolean): void {
  if (whole.taken || parts.some(({ taken }) => taken)) return;
  const isInside = stretch.first <= whole.day && whole.day <= stretch.last;
  pool.take({
    ...bothSides((side) => (side === whole.side ? [whole] : parts)),
    rule: 'group',
    sure,
    summary: whole.side,
    coversDates: isInside || monthOfDay(stretch.first) === monthOfDay(whole.day),
  });
}

/** An entry and its reversal add nothing to a sum, so they must not make one or two entries look like a summary. */
function isPaddedWithReversals(parts: readonly Entry[]): boolean {
  const monies = new Set(parts.map(({ money }) => money));
  const rest = parts.filter(({ money }) => !monies.has(minus(0, money)));
  return rest.length < parts.length && rest.length < TELLING_PARTS_OF_A_DAY;
}

function summaryOf(whole: Entry, { partsFor, stretchesFor }: Survey, usual: ReadonlySet<string> | undefined): Found[] {
  const index = partsFor(whole);
  const fits: { stretch: Stretch; selections: readonly Selection[]; ways: string[] }[] = [];
  for (const stretch of stretchesFor(whole)) {
    const selections = index.addingUpTo(whole, stretch);
    if (selections.length > 0)
      fits.push({ stretch, selections, ways: selections.map(({ name }) => wayOf(stretch, name)) });
  }
  const best = fits.find(({ ways }) => ways.some((way) => usual?.has(way))) ?? fits[0];
  const selection = best && index.likeliest(best.selections);
  if (!best || !selection) return [];
  const parts = entriesIn(selection);
  if (isPaddedWithReversals(parts)) return [];
  const isExact = netKey(netOfEntries(parts)) === netKey(whole.opened.net);
  return isExact ? [{ whole, parts, stretch: best.stretch, ways: fits.flatMap(({ ways }) => ways) }] : [];
}

const length = ({ stretch }: Summary): number => stretch.last - stretch.first;

function isTelling({ whole, parts }: Summary): boolean {
  if (parts.length >= TELLING_PARTS) return whole.money !== 0;
  if (isOneOfThem(whole, parts)) return false;
  if (parts.length < 2 || whole.money === 0 || parts.some((part) => isStranger(part, whole))) return false;
  const { text } = whole.opened;
  const isNamed = text !== '' && parts.every(({ opened }) => opened.text.includes(text));
  return isNamed || (parts.length >= TELLING_PARTS_OF_A_DAY && parts.every(({ day }) => day === parts[0]?.day));
}

const isShortAndTelling = (summary: Summary): boolean => length(summary) < LONGEST_MONTH && isTelling(summary);

/** A longer stretch could hide errors that cancel between its months, so it must be one that the calendar offers. */
const isOnlyOfItsKind = (summary: Summary): boolean => !summary.stretch.isInterval && isTelling(summary);

function learnFamilies(found: readonly Found[], { wholes, ordinary }: Survey, families: Families): void {
  const members = grouped(wholes, familyOf);
  for (const [family, own] of grouped(found, ({ whole }) => familyOf(whole))) {
    const several = own.filter(
      ({ whole, parts }) => parts.length > 1 && whole.money !== 0 && !parts.every((part) => isStranger(part, whole)),
    );
    const isShown = several.length >= 2 || several.some(({ parts }) => parts.length >= TELLING_PARTS);
    const isUsual =
      own.length >= TELLING_SHARE * (members.get(family)?.length ?? 0) && several.length >= own.length / 10;
    if (isShown && isUsual && !ordinary.has(family))
      families.learn(
        family,
        own.flatMap(({ ways }) => ways),
      );
  }
}

/** Journals that equal all of the other side's entries of some kind over some stretch of days. */
export function groupSummaries(
  pool: Pool,
  families: Families,
  spokenFor: ReadonlySet<Entry>,
  turn: 'first' | 'again',
): void {
  for (let round = 0; round < ROUNDS; round++) {
    const survey = families.survey(spokenFor);
    // What both sides call the same is a merged entry at most. In a crowd it gets one look, and the search for subsets.
    const skipsOrdinary = survey.isCrowded && (round > 0 || turn === 'again');
    const wholes = survey.wholes.filter((whole) => !(skipsOrdinary && survey.ordinary.has(familyOf(whole))));
    const first = wholes.flatMap((whole) => summaryOf(whole, survey, undefined));
    learnFamilies(first, survey, families);
    const usual = families.usualWays();
    const found = first.flatMap((one) => {
      const ways = usual.get(familyOf(one.whole));
      if (ways === undefined) return isShortAndTelling(one) || isOnlyOfItsKind(one) ? one : [];
      return summaryOf(one.whole, survey, ways).filter(
        (again) => isShortAndTelling(again) || again.ways.some((way) => ways.has(way)),
      );
    });
    found.sort(
      (a, b) => length(a) - length(b) || b.parts.length - a.parts.length || compareText(a.whole.id, b.whole.id),
    );
    for (const summary of found) takeSummary(pool, summary, true);
    if (found.length === 0) return;
  }
}

/** A summary of one entry was paired like any other, but it rightly has its own words, and no parties. */
export function markSingleSummaries({ pairings }: Pool, families: Families): void {
  for (const [i, pairing] of families.size === 0 ? [] : pairings.entries()) {
    const [a, b] = [pairing.left[0], pairing.right[0]];
    if (!a || !b || pairing.summary || a.text === b.text || pairing.left.length + pairing.right.length > 2) continue;
    const [summary, second] = SIDES.filter((side) => pairing[side].some((entry) => families.has(entry)));
    if (summary && !second) pairings[i] = amended(pairing, { summary });
  }
}
