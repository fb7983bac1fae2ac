import { NamedSections } from '../named-sections.js';
import { headingAccount, labelledAccount, textOf, wordsOf } from '../row-reading.js';
import { hasDigit, type Row } from '../rows.js';
import { figureLabel } from '../total-rows.js';
import { isDataRow } from './header-rows.js';

const MOST_CELLS_OF_HEADING = 3;

/** A short row without a date that names an account, as a heading does. */
export const namesAccount = (row: Row): boolean =>
  wordsOf(row).length <= MOST_CELLS_OF_HEADING &&
  !isDataRow(row) &&
  (headingAccount(textOf(row)) ?? labelledAccount(row)) !== undefined;

/** Headings, totals and balances are not. */
export function mayBePosting(row: Row): boolean {
  const words = wordsOf(row);
  const figures = words.filter(hasDigit).length;
  if (words.length < 2 || figures === 0 || (figures === 1 && namesAccount(row))) return false;
  return !figureLabel(words) || isDataRow(row);
}

export function hasNamedSections(body: readonly Row[]): boolean {
  const sections = new NamedSections();
  for (const row of body) sections.add(row, isDataRow(row));
  return sections.areMarked;
}

/** Headings that name accounts, and rows with their balances, belong to account cards. */
export function hasCardRows({
  hasAccountHeadings,
  otherRows,
}: {
  readonly hasAccountHeadings: boolean;
  readonly otherRows: readonly Row[];
}): boolean {
  const labels = otherRows.map((row) => figureLabel(wordsOf(row)));
  return hasAccountHeadings || labels.includes('opening') || labels.includes('closing');
}
