import { writtenDate } from '../dates.js';
import { emptyHeader } from '../headerless.js';
import { type Cell, cellText, isBlank, type Row } from '../rows.js';
import { roughNumber } from '../sides.js';
import { headerFit, type Purpose } from './header-fit.js';
import { meaningOf } from './header-meaning.js';

/** A table's header, which can take several rows or none. */
export interface Header {
  /** 0 for a table without a header. */
  readonly line: number;
  readonly headers: readonly string[];
  readonly rows: readonly Row[];
  /** How many of the things that a ledger needs it names. */
  readonly named: number;
}

const FEWEST_CELLS = 3;
const FEWEST_NAMED = 2;
const LAST_HEADER_ROW = 60;
const NEEDS: readonly (readonly Purpose[])[] = [
  ['date'],
  ['account', 'debitAccount'],
  ['amount', 'debit'],
  ['amount', 'credit'],
  ['number'],
  ['description'],
];

const textsOf = ({ cells }: Row): string[] => cells.map(cellText);
const isDate = (cell: Cell): boolean => writtenDate(cellText(cell), /^\d{8}$/.test(cellText(cell)))?.rest === '';

/** A row with a date and a figure. */
export function isDataRow({ cells }: Row): boolean {
  const dateAt = cells.findIndex(isDate);
  const hasFigure = cells.some((cell, at) => at !== dateAt && roughNumber(cell) !== 0);
  return dateAt >= 0 && hasFigure && cells.filter((cell) => cellText(cell) !== '').length >= FEWEST_CELLS;
}

export function isWords(row: Row, fewest: number): boolean {
  const texts = textsOf(row).filter(Boolean);
  return (
    texts.length >= fewest &&
    texts.every((text) => /\p{L}|^[#%€$£]$/u.test(text) && !isDate(text) && !/^-?\d/.test(text))
  );
}

function headerOf(headers: readonly string[], rows: readonly Row[]): Header {
  const meanings = headers.map(meaningOf);
  const isNamed = (purpose: Purpose): boolean => meanings.some((meaning) => headerFit(meaning, purpose) > 0);
  return { line: rows[0]?.line ?? 0, headers, rows, named: NEEDS.filter((need) => need.some(isNamed)).length };
}

/** An upper cell can span several columns, as "Amount" does above "Debit" and "Credit". */
function joined(upper: Row, lower: Row): Header {
  const [above, below] = [textsOf(upper), textsOf(lower)];
  const isSided = (at: number, side: 'debit' | 'credit'): boolean => meaningOf(below[at] ?? '').ideas.has(side);
  const headers = Array.from({ length: Math.max(above.length, below.length) }, (_, at) => {
    const spanning = isSided(at, 'credit') && isSided(at - 1, 'debit') ? above[at - 1] : '';
    return [above[at] || spanning, below[at]].filter(Boolean).join(' ');
  });
  return headerOf(headers, [upper, lower]);
}

/** The two rows are one header where that names more, or tells apart columns that one row calls the same. */
function withNeighbour(single: Header, rows: readonly Row[]): Header {
  const [row] = single.rows;
  const [above, below] = [-1, 1].map((step) => rows.find(({ line }) => line === single.line + step));
  if (row === undefined) return single;
  const distinct = ({ headers }: Header): number => new Set(headers.filter(Boolean)).size;
  const isTitle = (one: Row): boolean => !isWords(one, 2) && cellText(one.cells[0]) !== '';
  const pairs = [
    below && isWords(below, 2) ? joined(row, below) : [],
    above && isWords(above, 1) && !isTitle(above) ? joined(above, row) : [],
  ].flat();
  const isBetter = (pair: Header): boolean =>
    pair.named > single.named || (pair.named === single.named && distinct(pair) > distinct(single));
  return pairs.find(isBetter) ?? single;
}

/** The first row that names the most, or else the row of words above the first data. */
export function findHeader(firstRows: readonly Row[]): Header {
  const rows = firstRows.filter((row) => !isBlank(row)).slice(0, LAST_HEADER_ROW);
  const singles = rows.filter((row) => isWords(row, FEWEST_CELLS)).map((row) => headerOf(textsOf(row), [row]));
  const [best] = singles.toSorted((a, b) => b.named - a.named);
  if (best !== undefined && best.named >= FEWEST_NAMED) return withNeighbour(best, rows);

  const data = rows.filter(isDataRow);
  const [first] = data;
  const fitsData = ({ line, headers }: Header): boolean =>
    first === undefined || (line < first.line && headers.filter(Boolean).length * 2 > first.cells.length);
  // A refusal shows the headers of a table that is too narrow for a ledger.
  const narrow = rows.slice(0, 1).find((row) => isWords(row, 2));
  const withoutData = singles[0] ?? (narrow && headerOf(textsOf(narrow), [narrow]));
  const unknown = first === undefined ? withoutData : singles.findLast(fitsData);
  return unknown ?? headerOf(textsOf(emptyHeader(data.length > 0 ? data : rows, {})), []);
}
