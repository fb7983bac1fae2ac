import type { Finding } from '@crossledger/core';
import type { Aligned } from '../align/align.js';
import { notesOnCharts } from '../align/mapping/charts.js';
import { CODE_KINDS, type CodeKind } from '../align/mapping/mapping.js';
import type { Openings } from '../align/openings.js';
import { areInOneMonth } from '../days.js';
import type { Pairing, Pool } from '../pool.js';
import type { Books } from '../read/books.js';
import { type Entry, referencesConflict } from '../read/entry.js';
import type { Report, Sides } from '../report.js';
import { bothSides, nameOf, opposite, SIDES } from '../sides.js';

/** A kind of code that one side lacks altogether is in `leftOut`, and not listed code by code. */
export function oneSidedCodes(books: Sides<Books>, { netting }: Aligned): Report['oneSided'] {
  return bothSides((side) => {
    const other = books[opposite(side)];
    const only = (kind: CodeKind): string[] =>
      kind !== 'accounts' && other.used[kind].size === 0
        ? []
        : [...books[side].used[kind]]
            .filter((code) => !other.used[kind].has(code) && !other.declared[kind].has(code))
            .filter((code) => kind !== 'accounts' || !netting[opposite(side)].accounts.includes(code))
            .sort();
    return Object.fromEntries(
      CODE_KINDS.map((kind) => [kind, only(kind)] as const).filter(([, codes]) => codes.length > 0),
    );
  });
}

function sumsUpMonths(pairing: Pairing): boolean {
  if (pairing.rule !== 'group' || !pairing.sure || !pairing.coversDates) return false;
  const spansMonths = (entries: readonly Entry[]): boolean =>
    entries.some((one) => !areInOneMonth(one, entries[0] ?? one));
  return spansMonths(pairing.left) || spansMonths(pairing.right);
}

export function notesOnMatching(books: Sides<Books>, { stopped, pairings }: Pool, comparesTexts: boolean): Finding[] {
  const notes: Finding[] = [];
  const stillAlone = (entries: Set<Entry>): number =>
    [...entries].filter(({ taken, inRange }) => !taken && inRange).length;
  for (const [what, entries] of [
    ['groups', stopped.groups],
    ['near misses', stopped.nearMisses],
  ] as const) {
    const count = stillAlone(entries);
    const message = `The search for ${what} stopped early for ${count} of the unmatched journals, which have too many candidates.`;
    if (count > 0) notes.push({ code: 'search-stopped', message });
  }
  for (const side of SIDES) {
    const [own, other] = [books[side], books[opposite(side)]];
    const accounts =
      other.partyAccounts.size === 0
        ? []
        : [...own.partyAccounts].filter((one) => !other.partyAccounts.has(one) && other.used.accounts.has(one));
    const types =
      other.dimensionAccounts.size === 0
        ? []
        : [...own.dimensionAccounts.keys()].filter((type) => !other.dimensionAccounts.has(type));
    const labels = [...accounts.sort().map((account) => `parties on ${account}`), ...types.sort()];
    const message = `Not compared, because only ${own.summary.name ?? `the ${side}`} has them: ${labels.slice(0, 12).join(', ')}${labels.length > 12 ? ' and more' : ''}.`;
    if (labels.length > 0) notes.push({ code: 'labels-left-out', message });
  }
  const renumbered = pairings
    .filter(({ rule, sure, areCopies }) => rule === 'identical' && sure && !areCopies)
    .filter(({ left, right }) => left[0] && right[0] && referencesConflict(left[0], right[0])).length;
  if (renumbered > 0) {
    const message = `The two sides do not seem to share their references, so those were not compared. They differ in ${renumbered} of the matches.`;
    notes.push({ code: 'references-left-out', message });
  }
  const acrossMonths = pairings.filter(sumsUpMonths).length;
  if (acrossMonths > 0) {
    const message = `Summaries reach across the end of a month in ${acrossMonths} of the matches. Their totals were compared, but their months could not be checked exactly.`;
    notes.push({ code: 'months-left-out', message });
  }
  if (!comparesTexts) {
    const message = 'The two sides word many of their entries differently, so the texts were not compared.';
    notes.push({ code: 'texts-left-out', message });
  }
  return notes;
}

export function notesOnCodes(books: Sides<Books>, openings: Openings): Finding[] {
  const notes = notesOnCharts(books);
  for (const side of SIDES) {
    const { length } = openings[side].earlier;
    const message = `The journals of ${nameOf(books[side].summary, side)} before ${openings.date}, ${length} in all, count as its opening balances.`;
    if (length > 0) notes.push({ code: 'brought-forward', message });
  }
  const ignored = books.left.ignored.lines + books.right.ignored.lines;
  if (ignored > 0)
    notes.push({
      code: 'lines-ignored',
      message: `The mapping leaves out ${ignored} of the lines of both sides together.`,
    });

  for (const kind of CODE_KINDS) {
    const unusedOnRight = new Set(books.right.unusedRules(kind));
    const unused = books.left.unusedRules(kind).filter((rule) => unusedOnRight.has(rule));
    const shown = unused.slice(0, 10).join(', ') + (unused.length > 10 ? ` and ${unused.length - 10} more` : '');
    const message = `The mapping names ${kind} that neither side has: ${shown}. A spreadsheet may have dropped leading zeros.`;
    if (unused.length > 0) notes.push({ code: 'unused-rules', message });
  }
  return notes;
}
