import { writtenDate } from './dates.js';
import { headerKey, knownHeader } from './roles.js';
import { cellText, type Row } from './rows.js';

const TYPE_HEADER = /^(type|tipo|soort)|(type|typ|soort|laji|tyyppi|art|kind|source)$/;
const LINE_TYPE_HEADER = /account|konto|rekening|tili|compte|tax|vat|btw|moms|line|item|party|partner|cost|amount/;
const NUMBER_HEADER = /entry|move|doc|dok|beleg|piece|ecriture|bilag|asiento|boeking|trans|je|num/;
const LONGEST_NUMBER = 40;
const MOST_NUMBER_CANDIDATES = 3;

/** The first rows of a table, and which of its columns have no role. */
export interface Preview {
  readonly headers: readonly string[];
  readonly unread: readonly number[];
  readonly rows: readonly Row[];
}

const filledIn = (rows: readonly Row[], position: number): string[] =>
  rows.map(({ cells }) => cellText(cells[position])).filter(Boolean);

/** "Account" beside "Account Code" holds the names. */
export function findNameColumn({ headers, unread, rows }: Preview): number | undefined {
  return unread.find((position) => {
    if (knownHeader(headers[position] ?? '')?.role !== 'account') return false;
    const texts = filledIn(rows, position);
    return texts.filter((text) => /^\p{L}{3}/u.test(text)).length * 2 > texts.length;
  });
}

/** The kind of transaction, such as cheque or invoice. Each kind can count from its own first number. */
export function findTypeColumn({ headers, unread }: Preview): number | undefined {
  return unread.find((position) => {
    const key = headerKey(headers[position] ?? '');
    return TYPE_HEADER.test(key) && !LINE_TYPE_HEADER.test(key);
  });
}

/** Columns that look like journal numbers, the likeliest first. Only reading the file with one can prove it. */
export function findNumberCandidates({ headers, unread, rows }: Preview): number[] {
  const isNumber = (text: string): boolean =>
    /\d/.test(text) && text.length <= LONGEST_NUMBER && !/^-?\d+[.,]\d\d$/.test(text) && !writtenDate(text, false);
  const isNamedSo = (position: number): boolean => NUMBER_HEADER.test(headerKey(headers[position] ?? ''));
  const candidates = unread.filter((position) => {
    const texts = filledIn(rows, position);
    return texts.length > 0 && texts.every(isNumber);
  });
  return [...candidates.filter(isNamedSo), ...candidates.filter((one) => !isNamedSo(one))].slice(
    0,
    MOST_NUMBER_CANDIDATES,
  );
}
