import type { Finding } from '@crossledger/core';
import { align } from './align/align.js';
import { openingPartyDifferences } from './align/opening-parties.js';
import { coverageOf } from './conclude/coverage.js';
import { figuresOf } from './conclude/figures.js';
import { notesOnCodes, notesOnMatching, oneSidedCodes } from './conclude/notes.js';
import type { OpenItems } from './conclude/open-items.js';
import { compareBalances, ignoredRows } from './conclude/rows.js';
import { notesOnAlignment, notesOnInterim, notesOnShapes } from './conclude/shape-notes.js';
import type { Comparison } from './conclude/verdict.js';
import { type Explained, explainPool } from './explain/matches.js';
import type { Folding } from './fold/interim.js';
import { matchEntries } from './match.js';
import { doubtOtherTexts } from './pair/texts.js';
import { statusOf } from './plain.js';
import type { Entries } from './pool.js';
import type { Books } from './read/books.js';
import type { Entry } from './read/entry.js';
import type { Difference, Match, Rule, Settings, Sides } from './report.js';
import { bothSides, compareText, SIDES } from './sides.js';

interface Matching extends Explained {
  readonly notes: readonly Finding[];
}

const idsInRange = (entries: readonly Entry[]): string[] => entries.flatMap(({ id, inRange }) => (inRange ? id : []));

/** Journals that need no counterpart. */
function setAside(rule: Rule, ids: Sides<readonly string[]>, differences: readonly Difference[] = []): Match[] {
  return ids.left.length + ids.right.length === 0 ? [] : [{ ...ids, status: statusOf(differences), rule, differences }];
}

async function matchJournals(
  entries: Entries,
  books: Sides<Books>,
  folding: Folding,
  signal: AbortSignal | undefined,
): Promise<Matching> {
  const { scope } = folding;
  for (const side of SIDES) for (const entry of entries[side]) entry.enter(scope);
  const pool = await matchEntries(entries, folding, signal);
  const comparesTexts = doubtOtherTexts(pool, scope);
  return {
    ...explainPool(pool, scope),
    notes: [...notesOnMatching(books, pool, comparesTexts), ...notesOnInterim(books, pool, folding)],
  };
}

/** Compares two sides that have been read and mapped. */
export async function compareBooks(
  books: Sides<Books>,
  openItems: OpenItems,
  settings: Settings,
  signal: AbortSignal | undefined,
): Promise<Comparison> {
  const aligned = await align(books, settings);
  const { scope, openings, yearEnds, entries } = aligned;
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
    : await matchJournals(entries, books, aligned, signal);
  const matches = [
    ...setAside(
      'opening-balance',
      bothSides((side) => idsInRange(openings[side].journals)),
      await openingPartyDifferences(books, openings),
    ),
    ...setAside(
      'brought-forward',
      bothSides((side) => idsInRange(openings[side].earlier)),
    ),
    ...setAside(
      'closing',
      bothSides((side) => idsInRange(yearEnds[side])),
    ),
    ...setAside(
      'ignored',
      bothSides((side) => books[side].ignored.journals.toSorted()),
    ),
  ]
    .concat(matching.matches)
    .sort((a, b) => compareText(a.left[0] ?? '', b.left[0] ?? '') || compareText(a.right[0] ?? '', b.right[0] ?? ''));
  const shown = bothSides((side) => [
    ...openings[side].journals,
    ...yearEnds[side],
    ...matching.shown.flatMap((group) => group[side]),
  ]);
  const bookedOn = bothSides((side) => {
    const changed = shown[side].flatMap(({ id, opened }) => (opened.bookedOn ? [[id, opened.bookedOn] as const] : []));
    return changed.length > 0 ? Object.fromEntries(changed) : undefined;
  });

  const { figures, notes } = figuresOf(books, aligned, scope, settings);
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
    bookedOn: bookedOn.left,
    bookedOnRight: bookedOn.right,
    ignored: ignored.length > 0 ? ignored : undefined,
    yearStarts: scope.yearStarts,
    oneSided: oneSidedCodes(books, aligned),
    leftOut: [...scope.leftOut, ...unchecked],
    notes: [
      ...notes,
      ...matching.notes,
      ...notesOnAlignment(books, aligned),
      ...notesOnShapes(books, matches),
      ...notesOnCodes(books, openings),
    ],
  };
}
