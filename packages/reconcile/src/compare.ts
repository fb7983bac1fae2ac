import type { Finding } from '@crossledger/core';
import { findOpenings } from './align/openings.js';
import { type Scope, scopeOf } from './align/scope.js';
import { coverageOf } from './conclude/coverage.js';
import { figuresOf } from './conclude/figures.js';
import { notesOnCodes, notesOnMatching, oneSidedCodes } from './conclude/notes.js';
import type { OpenItems } from './conclude/open-items.js';
import { compareBalances, ignoredRows } from './conclude/rows.js';
import type { Comparison } from './conclude/verdict.js';
import { toMatch, unmatchedReasons } from './explain/outcome.js';
import { matchEntries } from './match.js';
import { doubtOtherTexts } from './pair/texts.js';
import { isPlain } from './plain.js';
import type { Entries } from './pool.js';
import type { Books } from './read/books.js';
import type { Entry } from './read/entry.js';
import type { Match, Rule, Settings, Sides, UnmatchedReason } from './report.js';
import { bothSides, compareText, SIDES } from './sides.js';

interface Matching {
  readonly matches: readonly Match[];
  readonly reasons: readonly UnmatchedReason[];
  /** The entries that a person may want to see. */
  readonly shown: readonly Entries[];
  readonly notes: readonly Finding[];
}

const idsInRange = (entries: readonly Entry[]): string[] => entries.flatMap(({ id, inRange }) => (inRange ? id : []));

/** Journals that need no counterpart. */
function setAside(rule: Rule, ids: Sides<readonly string[]>): Match[] {
  return ids.left.length + ids.right.length === 0 ? [] : [{ ...ids, status: 'matched', rule, differences: [] }];
}

function matchJournals(entries: Entries, books: Sides<Books>, scope: Scope, window: number): Matching {
  for (const side of SIDES) for (const entry of entries[side]) entry.enter(scope);
  const pool = matchEntries(entries, scope, window);
  const comparesTexts = doubtOtherTexts(pool, scope);
  const matches: Match[] = [];
  const shown: Entries[] = [bothSides((side) => pool.free()[side].filter(({ inRange }) => inRange))];
  for (const pairing of pool.pairings) {
    const match = toMatch(pairing, scope);
    if (match) matches.push(match);
    if (match && !isPlain(match)) shown.push(pairing);
  }
  return { matches, shown, reasons: unmatchedReasons(pool), notes: notesOnMatching(books, pool, comparesTexts) };
}

/** Compares two sides that have been read and mapped. */
export async function compareBooks(books: Sides<Books>, openItems: OpenItems, settings: Settings): Promise<Comparison> {
  const scope = scopeOf(books, settings);
  const openings = await findOpenings(books, settings, scope.yearStarts);
  const entries = bothSides((side) => {
    const inOpening = new Set([...openings[side].journals, ...openings[side].earlier]);
    return inOpening.size === 0 ? books[side].entries : books[side].entries.filter((entry) => !inOpening.has(entry));
  });
  const matching: Matching = SIDES.some((side) => books[side].holdsOnly === 'balances')
    ? {
        matches: setAside(
          'balances',
          bothSides((side) => idsInRange(entries[side])),
        ),
        reasons: [],
        shown: [],
        notes: [],
      }
    : matchJournals(entries, books, scope, settings.window);
  const matches = [
    ...setAside(
      'opening-balance',
      bothSides((side) => idsInRange(openings[side].journals)),
    ),
    ...setAside(
      'brought-forward',
      bothSides((side) => idsInRange(openings[side].earlier)),
    ),
    ...setAside(
      'ignored',
      bothSides((side) => books[side].ignored.journals.toSorted()),
    ),
    ...matching.matches,
  ].sort((a, b) => compareText(a.left[0] ?? '', b.left[0] ?? '') || compareText(a.right[0] ?? '', b.right[0] ?? ''));
  const shown = bothSides((side) => [...openings[side].journals, ...matching.shown.flatMap((group) => group[side])]);
  const bookedOn = shown.left.flatMap(({ id, opened }) => (opened.bookedOn ? [[id, opened.bookedOn] as const] : []));

  const { figures, notes } = figuresOf(books, openings, scope, settings);
  const coverage = coverageOf(books, { figures, openings, scope, openItems: openItems.coverage }, settings);
  const unchecked = coverage.flatMap(({ aspect, unchecked }) =>
    unchecked && (aspect === 'openingBalances' || aspect === 'openItems') ? aspect : [],
  );
  const ignored = ignoredRows(books, openings);
  return {
    version: 1,
    coverage,
    ...bothSides((side) => books[side].summary),
    options: settings,
    ...compareBalances(books, figures, settings),
    openItems: openItems.rows,
    matches,
    unmatched: bothSides((side) => matching.reasons.filter((reason) => reason.side === side).map(({ id }) => id)),
    unmatchedReasons: matching.reasons,
    journals: bothSides((side) => Object.fromEntries(shown[side].map(({ id, journal }) => [id, journal]))),
    bookedOn: bookedOn.length > 0 ? Object.fromEntries(bookedOn) : undefined,
    ignored: ignored.length > 0 ? ignored : undefined,
    yearStarts: scope.yearStarts,
    oneSided: oneSidedCodes(books),
    leftOut: [...scope.leftOut, ...unchecked],
    notes: [...notes, ...matching.notes, ...notesOnCodes(books, openings)],
  };
}
