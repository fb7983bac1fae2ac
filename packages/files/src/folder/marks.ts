import { createHash } from 'node:crypto';
import type { CalendarDate, Journal } from '@crossledger/core';
import type { StatedRange } from './ranges.js';

const CALLED_OPENING =
  /\b(opening (balances?|entry|entries)|brought forward|bal(ance)?\.? b\/[fd]\b|eb-wert|anfangsbest[aä]nd|begin(balans|saldo)|openingsbalans|ingående balans|alkusaldot?|avaava tase|tilinavaus|eröffnungsbilanz|saldovortrag|nouveaux?$|inngående balanse|åbningsbalance|primosaldo)/i;
/** These are also parts of names, so they count only as the whole text. */
const SHORT_FOR_OPENING = /^(ib|primo)[\s\d./-]*$/i;
const HASH_BYTES = 12;

/** What is remembered of a journal, in place of its lines. */
export interface Mark {
  /** The id that it has when its file is read alone. */
  readonly id: string;
  readonly date: CalendarDate;
  readonly year: number;
  readonly daybook: string | undefined;
  readonly number: string | undefined;
  /** A hash of its date, accounts and amounts. */
  readonly money: string;
  /** A hash of its texts and labels. */
  readonly labels: string;
  /** Whether the source marks it as an opening journal, or only its text says so. */
  readonly opening: 'marked' | 'called' | undefined;
  /** The same journal in an earlier file. */
  copyOf?: Mark;
  /** It books balances that earlier files already give. */
  isRestated?: boolean;
}

/** Journals that are compared with those of other files: all of one file, or those on one of its accounts. */
export interface Series {
  readonly name: string;
  /** Texts and labels can be compared only between files of one kind. */
  readonly kind: string;
  readonly marks: readonly Mark[];
  /** The dates of its movements, each empty without journals. */
  readonly first: CalendarDate;
  readonly last: CalendarDate;
  readonly range?: StatedRange;
}

export const originalOf = (mark: Mark): Mark => (mark.copyOf ? originalOf(mark.copyOf) : mark);
export const counts = ({ copyOf, isRestated }: Mark): boolean => copyOf === undefined && !isRestated;
export const shareDays = (a: Series, b: Series): boolean => a.first <= b.last && b.first <= a.last;
export const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

const hashOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest().toString('latin1', 0, HASH_BYTES);

function openingOf({ kind, period, description = '' }: Journal): Mark['opening'] {
  if (kind === 'opening' || period?.number === 0) return 'marked';
  return CALLED_OPENING.test(description) || SHORT_FOR_OPENING.test(description) ? 'called' : undefined;
}

export function markOf(journal: Journal): Mark {
  const { id, date, period, daybook, number, description, reference, lines } = journal;
  const labels = lines.map((line) =>
    JSON.stringify([
      line.account,
      line.amount,
      line.description ?? description,
      line.reference ?? reference,
      line.party,
      line.dimensions,
      line.tax,
    ]),
  );
  return {
    id,
    date,
    year: period?.year ?? Number(date.slice(0, 4)),
    daybook,
    number,
    money: hashOf([date, lines.map(({ account, amount }) => `${amount} ${account}`).sort()]),
    labels: hashOf([period, description, labels.sort()]),
    opening: openingOf(journal),
  };
}

/** Oldest first. The export of each month may repeat the year's opening journal, so that does not date it. */
export function datesOf(marks: readonly Mark[]): CalendarDate[] {
  const movements = marks.filter(({ opening }) => opening === undefined);
  return (movements.length > 0 ? movements : marks).map(({ date }) => date).sort();
}

export function seriesOf(name: string, kind: string, marks: readonly Mark[]): Series {
  const dates = datesOf(marks);
  return { name, kind, marks, first: dates[0] ?? '', last: dates.at(-1) ?? '' };
}
