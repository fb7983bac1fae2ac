import { findOpenings } from './balances/openings.js';
import { compareBalances } from './balances/rows.js';
import { causesOf, openingDifferences } from './explain/causes.js';
import { toMatch, unmatchedReasons } from './explain/outcome.js';
import type { Books } from './extract/books.js';
import { matchEntries } from './matching/match.js';
import { notesOn, oneSidedCodes } from './notes.js';
import type { Match, Report, Rule, Settings, Sides } from './report.js';
import { scopeOf } from './scope.js';
import { bothSides, compareText, SIDES } from './sides.js';

/** Journals that need no counterpart. */
function setAside(rule: Rule, ids: Sides<readonly string[]>): Match[] {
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
  const isTolerated = report.matches.some(({ differences }) => differences.length > 0);
  return (
    (isTolerated || report.balances.every(({ difference }) => difference === '0.00')) &&
    report.unmatchedReasons.length === 0 &&
    report.matches.every(({ status }) => status === 'matched') &&
    openingDifferences(report.balances).length === 0 &&
    SIDES.every((side) => report[side].complete !== false)
  );
}

/** Compares two sides that have been read and mapped. */
export function compareBooks(books: Sides<Books>, settings: Settings): Report {
  const scope = scopeOf(books, settings);
  const openings = findOpenings(books, settings);
  const entries = bothSides((side) => {
    const booked = new Set(openings.entries[side]);
    for (const entry of books[side].entries) entry.enter(scope);
    return booked.size === 0 ? books[side].entries : books[side].entries.filter((entry) => !booked.has(entry));
  });
  const pool = matchEntries(entries, scope, settings.window);
  const matches = [
    ...setAside(
      'opening-balance',
      bothSides((side) => openings.entries[side].map(({ id }) => id)),
    ),
    ...setAside(
      'ignored',
      bothSides((side) => books[side].ignored),
    ),
  ];
  const shown = [openings.entries, bothSides((side) => pool.free()[side].filter(({ inRange }) => inRange))];
  for (const pairing of pool.pairings) {
    const match = toMatch(pairing, scope);
    if (match) matches.push(match);
    if (match && !isPlain(match)) shown.push(pairing);
  }
  matches.sort(
    (a, b) => compareText(a.left[0] ?? '', b.left[0] ?? '') || compareText(a.right[0] ?? '', b.right[0] ?? ''),
  );
  const reasons = unmatchedReasons(pool);
  const { balances, breakdowns } = compareBalances(books, openings, scope);
  const summaries = bothSides((side) => books[side].summary);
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
    unmatched: bothSides((side) => reasons.filter((reason) => reason.side === side).map(({ id }) => id)),
    unmatchedReasons: reasons,
    journals: bothSides((side) =>
      Object.fromEntries(shown.flatMap((group) => group[side]).map(({ id, journal }) => [id, journal])),
    ),
    oneSided: oneSidedCodes(books),
    leftOut: [...scope.leftOut, ...(hasOpenings && !openings.balances ? (['openingBalances'] as const) : [])],
    notes: notesOn(books, pool),
  };
}
