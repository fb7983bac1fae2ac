import type { Column } from './column.js';
import { Doubt } from './doubt.js';
import { byFit, type Candidate, type Evidence } from './evidence.js';
import { PLAIN_FIT } from './header-fit.js';
import { daysOf } from './proof.js';

/** A due date or a day of payment fits less than this, and is never taken for the posting date. */
const LEAST_FIT = PLAIN_FIT - 5;
const SPARSE = -4;

const filled = ({ texts }: Column): number => texts.filter(Boolean).length;

/** The column with the posting date. */
export function dateColumn(evidence: Evidence): Candidate | Doubt {
  const named = evidence.named('date', 'date', (column) => column.holdsDates(true));
  const unnamed = evidence.unnamed('date', (column) => column.holdsDates(false));
  const likely = named.filter(({ fit }) => fit >= LEAST_FIT);
  // "Posted" and "Effective" name a date without the word.
  const implied = evidence.free
    .filter((column) => column.meaning.ideas.has('posting') && !column.meaning.ideas.has('period'))
    .filter((column) => !evidence.isChosen('date') && column.holdsDates(false))
    .map((column) => ({ column, fit: LEAST_FIT }));
  const all = [likely, implied, unnamed].find((candidates) => candidates.length > 0) ?? [];
  const most = Math.max(...all.map(({ column }) => filled(column)));
  const [best, ...others] = all
    .filter(({ column, fit }) => fit > 0 || filled(column) * 2 > most)
    .map(({ column, fit }) => ({ column, fit: fit > 0 && filled(column) < most / 4 ? fit + SPARSE : fit }))
    .sort(byFit);
  if (best === undefined) {
    const dated = evidence.free.filter((column) => column.holdsDates(column.meaning.ideas.has('date')));
    return new Doubt(
      'missing',
      'date',
      dated.map((date) => ({ date })),
    );
  }
  const days = daysOf(best.column);
  const rivals = others.filter(
    ({ column, fit }) => fit === best.fit && daysOf(column).some((day, row) => day !== days[row]),
  );
  return rivals.length === 0
    ? best
    : new Doubt(
        'rivals',
        'date',
        [best, ...rivals].map(({ column }) => ({ date: column })),
      );
}
