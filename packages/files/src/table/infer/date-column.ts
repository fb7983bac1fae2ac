import type { Column } from './column.js';
import { Doubt } from './doubt.js';
import { byFit, type Candidate, type Evidence } from './evidence.js';
import { isMute, PLAIN_FIT } from './header-fit.js';
import { daysOf } from './proof.js';

/** A due date or a day of payment fits less than this, and is never taken for the posting date. */
const LEAST_FIT = PLAIN_FIT - 5;
const SPARSE = -4;

const filled = ({ texts }: Column): number => texts.filter(Boolean).length;

/** The day on which a row was typed or changed. "Entry date" can also be the date of the journal entry. */
const isOfTyping = ({ meaning: { ideas } }: Column): boolean =>
  ideas.has('entered') && !ideas.has('posting') && !ideas.has('journal');

/** Without a header, 250103 can as well be a code, so it is only suggested. */
const mayHoldShortDates = (column: Column): boolean =>
  isMute(column.meaning) && column.mostly((text) => /^\d{6}$/.test(text)) && column.holdsDates(true);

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
  const isLastChoice = ({ column }: Candidate): boolean =>
    isOfTyping(column) && !evidence.isChosen('date') && (implied.length > 0 || !column.meaning.words.includes('entry'));
  const lastChoices = likely.filter(isLastChoice);
  const firstChoices = likely.filter((one) => !isLastChoice(one));
  const all = [firstChoices, implied, lastChoices, unnamed].find((candidates) => candidates.length > 0) ?? [];
  const most = Math.max(...all.map(({ column }) => filled(column)));
  const [best, ...others] = all
    .filter(({ column, fit }) => fit > 0 || filled(column) * 2 > most)
    .map(({ column, fit }) => ({ column, fit: fit > 0 && filled(column) < most / 4 ? fit + SPARSE : fit }))
    .sort(byFit);
  if (best === undefined) {
    const dated = evidence.free.filter(
      (column) => column.holdsDates(column.meaning.ideas.has('date')) || mayHoldShortDates(column),
    );
    return new Doubt(
      'missing',
      'date',
      dated.map((date) => ({ date })),
    );
  }
  const days = daysOf(best.column);
  // A header that we do not know may well say "posting date".
  const equals = [...others.filter(({ fit }) => fit === best.fit), ...(all === lastChoices ? unnamed : [])];
  const rivals = equals.filter(({ column }) => daysOf(column).some((day, row) => day !== days[row]));
  return rivals.length === 0
    ? best
    : new Doubt(
        'rivals',
        'date',
        [best, ...rivals].map(({ column }) => ({ date: column })),
      );
}
