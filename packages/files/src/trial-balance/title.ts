import type { CalendarDate } from '@crossledger/core';
import { addDays, compact, endOfMonth } from '@crossledger/core/adapter';
import { badFile, option, quoted } from '../refusals.js';
import { cellText, type Row } from '../table/rows.js';
import { type DateOrder, monthName, type Span, spanIn } from './dates.js';
import { anyOf, plainWords } from './words.js';

export interface Range {
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
}

/** What the rows above the header say about the days that the figures cover. */
export interface Title extends Range {
  /** Also where they name nothing but a year. */
  readonly year?: number;
}

const OTHER_DATE = anyOf(
  'print*|run|created|generated|exported|time|compar*|previous|prior|last',
  'afgedrukt|afdruk*|aangemaakt|vorig*|tulostettu|tulostus*|luotu|edellinen',
  'utskri*|skapad|senaste|foregaende|udskr*|generert|erstellt|gedruckt|druck*|vorjahr',
);
const FISCAL_YEAR = anyOf('fiscal year|financial year|boekjaar|tilikausi|rakenskapsar|regnska[pb]sar|*sjahr');
const OPENING = anyOf('opening*|begin*|avaava|alku*|ingaende|inngaende|abnings*|eroffnungs*');
const STARTS = /^(?:period )?(?:from|start|van|vanaf|alkaen|fran|fra|von)\b/;
const ENDS = anyOf(
  'as at|as of|as on|at|to|until|end*|per|pr|t m|tot|till?|bis|zum|stichtag|asti|*balan*|*saldo*|*salden*|*tase|period*',
);
const LENGTHS: readonly (readonly [RegExp, number])[] = [
  [anyOf('year end(?:ed|ing)|(?:12|twelve) months end(?:ed|ing)'), 12],
  [anyOf('quarter end(?:ed|ing)'), 3],
  [anyOf('month end(?:ed|ing)'), 1],
];
const TIME = /\d:\d\d/;

interface Mention {
  readonly text: string;
  readonly words: string;
  readonly span: Span;
}

/** A row's statements. A label starts a new one, so that a date of printing beside the period is told from it. */
function statementsOf({ cells }: Row): string[] {
  const statements: string[] = [];
  for (const text of cells.map(cellText).filter(Boolean)) {
    const continues = statements.length > 0 && (!/\p{L}/u.test(text) || !/\d/.test(statements.at(-1) ?? ''));
    statements.push(continues ? `${statements.pop()} ${text}` : text);
  }
  return statements;
}

function rangeEnding({ words, span: { to } }: Mention): Range {
  const months = LENGTHS.find(([phrase]) => phrase.test(words))?.[1];
  if (months === undefined || to !== endOfMonth(to)) return { to };
  const next = addDays(to, 1);
  return { from: `${monthName(Number(next.slice(0, 4)), Number(next.slice(5, 7)) - months)}-01`, to };
}

export function readTitle(name: string, rows: readonly Row[], order: DateOrder): Title {
  const mentions = rows.flatMap(statementsOf).flatMap((text): Mention[] => {
    const span = spanIn(text, order);
    const words = plainWords(text);
    return span && !OTHER_DATE.test(words) && !TIME.test(text) ? [{ text, words, span }] : [];
  });
  const dated = mentions.filter(({ span }) => span.unit !== 'year');
  const ranges = dated.filter(({ span }) => span.unit === 'range');
  const points = dated.filter(({ span }) => span.unit !== 'range');
  const start = points.find(({ words }) => STARTS.test(words));
  // A date that nothing explains is the day of printing, unless it ends a month.
  const end = points.find((one) => one !== start && (ENDS.test(one.words) || one.span.to === endOfMonth(one.span.to)));
  const main = ranges.find(({ words }) => !FISCAL_YEAR.test(words)) ?? end ?? ranges[0];
  if (main === undefined) {
    const year = mentions.find(({ span }) => span.unit === 'year')?.span.to.slice(0, 4);
    return year ? { year: Number(year) } : {};
  }
  if (main.span.isAmbiguous) {
    throw badFile(
      `${name} is ambiguous: the date in ${quoted(main.text)} fits day first and month first.`,
      `Settle it with ${option('dateOrder', 'dmy or mdy')}.`,
    );
  }
  // An opening balance of the first of a month stands at the start of that day.
  if (main.span.unit !== 'range' && main.span.to.endsWith('-01') && mentions.some(({ words }) => OPENING.test(words)))
    return { to: addDays(main.span.to, -1) };
  const range = main.span.unit === 'range' ? main.span : rangeEnding(main);
  const { to } = main.span;
  const from = range.from ?? start?.span.from;
  return compact({ from: from && from <= to ? from : undefined, to, year: Number(to.slice(0, 4)) });
}
