import { isNought } from '../rough-row.js';
import type { Column } from './column.js';

/** The postings of a sample under one reading. */
export interface Postings {
  /** Debit positive, and 0 for a row that is no posting. */
  readonly amounts: readonly number[];
  readonly days: readonly string[];
}

/** How the postings fall into journals. */
export interface Proof {
  readonly journals: number;
  readonly balanced: number;
  readonly ofSeveralDays: number;
  readonly ofOneRow: number;
}

/** Real books have an unbalanced journal now and then, and a sample cuts one off. */
const FEWEST_BALANCED = 0.66;

export const holds = ({ journals, balanced }: Proof): boolean => journals > 0 && balanced >= FEWEST_BALANCED * journals;

/** Many exports fill in a journal's date and number on its first row only. */
export function filledDown(texts: readonly string[]): string[] {
  let above = '';
  return texts.map((text) => {
    above = text || above;
    return above;
  });
}

export const daysOf = (date: Column): string[] =>
  filledDown(date.texts).map((text) => text.replace(/[T ]\s*\d\d?:.*/, ''));

/** The rows of each journal, where rows with one key are a journal. */
export function journalsBy({ amounts }: Postings, keys: readonly string[]): number[][] {
  const journals = new Map<string, number[]>();
  for (const [row, key] of keys.entries()) {
    if (amounts[row] && !journals.get(key)?.push(row)) journals.set(key, [row]);
  }
  return [...journals.values()];
}

export function prove(postings: Postings, keys: readonly string[] = postings.days): Proof {
  const { amounts, days } = postings;
  const journals = journalsBy(postings, keys);
  const count = (test: (rows: readonly number[]) => boolean): number => journals.filter(test).length;
  return {
    journals: journals.length,
    balanced: count((rows) => isNought(rows.reduce((sum, row) => sum + (amounts[row] ?? 0), 0))),
    ofSeveralDays: count((rows) => rows.some((row) => days[row] !== days[rows[0] ?? 0])),
    ofOneRow: count((rows) => rows.length === 1),
  };
}

/** Each journal's rows stand together, which they do not in a ledger by account. */
export function isByJournal(postings: Postings, keys: readonly string[]): boolean {
  let run = 0;
  const runs = keys.map((key, row) => String(key === keys[row - 1] ? run : ++run));
  return holds(prove(postings, runs)) && new Set(keys).size > 1;
}

/** From most postings to the next, the column moves by the amount. */
export function followsAmounts({ amounts }: Postings, balance: Column): boolean {
  const rows = [...amounts.keys()].filter((row) => amounts[row] && balance.texts[row]);
  const hits = rows.slice(1).filter((row, i) => {
    const above = rows[i] ?? 0;
    const step = Math.abs((balance.figures[row] ?? 0) - (balance.figures[above] ?? 0));
    return [row, above].some((one) => isNought(step - Math.abs(amounts[one] ?? 0)));
  });
  return hits.length >= 2 && hits.length * 2 >= rows.length;
}
