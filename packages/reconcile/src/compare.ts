import type { Journal } from '@crossledger/core';
import { findOpenings } from './balances/openings.js';
import { compareBalances } from './balances/rows.js';
import { causesOf, openingDifferences } from './explain/causes.js';
import { toMatch, unmatchedReasons } from './explain/outcome.js';
import type { Books } from './extract/books.js';
import type { Mapper } from './mapping/mapper.js';
import { toEntries } from './matching/entry.js';
import { matchEntries } from './matching/match.js';
import { notesOn, oneSidedCodes } from './notes.js';
import type { Match, Report, Rule, Settings, Sides } from './report.js';
import { scopeOf } from './scope.js';
import { bothSides, compareText, SIDES } from './sides.js';

/** Journals that need no counterpart. */
function setAside(rule: Rule, journals: Sides<Iterable<Journal>>): Match[] {
  const ids = bothSides((side) => [...journals[side]].map(({ id }) => id));
  return ids.left.length + ids.right.length === 0 ? [] : [{ ...ids, status: 'matched', rule, differences: [] }];
}

export function isPlain({ left, right, status, differences, rule }: Match): boolean {
  return (
    rule === 'ignored' ||
    (rule !== 'corrected' &&
      status === 'matched' &&
      differences.length === 0 &&
      left.length === 1 &&
      right.length === 1)
  );
}

export function agreesOn(
  report: Pick<Report, 'left' | 'right' | 'balances' | 'matches' | 'unmatchedReasons'>,
): boolean {
  return (
    report.unmatchedReasons.length === 0 &&
    report.matches.every(({ status }) => status === 'matched') &&
    openingDifferences(report.balances).length === 0 &&
    SIDES.every((side) => report[side].complete !== false)
  );
}

function journalsToShow(
  books: Sides<Books>,
  matches: readonly Match[],
  unmatched: Report['unmatched'],
): Report['journals'] {
  const shown = matches.filter((match) => !isPlain(match));
  return bothSides((side) => {
    const ids = new Set([
      ...unmatched[side],
      ...shown.flatMap((match) => [...match[side], ...(match.outside?.[side] ?? [])]),
    ]);
    return Object.fromEntries(
      books[side].journals.filter(({ id }) => ids.has(id)).map((journal) => [journal.id, journal]),
    );
  });
}

/** Compares two sides that have been read and mapped. */
export function compareBooks(books: Sides<Books>, mappers: Sides<Mapper>, settings: Settings): Report {
  const scope = scopeOf(books, settings);
  const openings = findOpenings(books, settings);
  const entries = bothSides((side) => {
    const movements = books[side].journals.filter((journal) => !openings.journals[side].has(journal));
    return toEntries(side, movements, scope, settings);
  });
  const pool = matchEntries(entries, scope, settings.window);
  const matches = [
    ...setAside('opening-balance', openings.journals),
    ...setAside(
      'ignored',
      bothSides((side) => books[side].ignored),
    ),
    ...pool.pairings.flatMap((pairing) => toMatch(pairing, scope) ?? []),
  ].sort((a, b) => compareText(a.left[0] ?? '', b.left[0] ?? '') || compareText(a.right[0] ?? '', b.right[0] ?? ''));
  const reasons = unmatchedReasons(pool);
  const unmatched = bothSides((side) => reasons.filter((reason) => reason.side === side).map(({ id }) => id));

  const inRange = bothSides((side) => entries[side].flatMap((entry) => (entry.inRange ? entry.journal : [])));
  const { balances, breakdowns } = compareBalances(books, inRange, openings.balances, scope);
  const summaries = bothSides((side) => books[side].extract.summary);
  const hasOpenings = SIDES.some((side) => books[side].opening.length > 0);
  return {
    version: 1,
    agrees: agreesOn({ ...summaries, balances, matches, unmatchedReasons: reasons }),
    ...summaries,
    options: settings,
    ...causesOf({ balances, matches, unmatchedReasons: reasons }),
    balances,
    breakdowns,
    matches,
    unmatched,
    unmatchedReasons: reasons,
    journals: journalsToShow(books, matches, unmatched),
    oneSided: oneSidedCodes(books),
    leftOut: [...scope.leftOut, ...(hasOpenings && !openings.balances ? (['openingBalances'] as const) : [])],
    notes: notesOn(books, mappers, pool),
  };
}
