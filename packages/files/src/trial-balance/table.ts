import type { LedgerFileOptions } from '../options.js';
import { writtenDate } from '../table/dates.js';
import { headerFit, PLAIN_FIT } from '../table/infer/header-fit.js';
import { meaningOf } from '../table/infer/header-meaning.js';
import { cellText, isBlank, type Row } from '../table/rows.js';
import { isAmount } from './cells.js';
import { type Column, columnsOf, filledCells, mostAre } from './columns.js';
import { figureHeader, headerSide, labelOf } from './headers.js';

/** Rows under a header that has accounts and amounts. */
export interface BalanceTable {
  readonly titles: readonly Row[];
  readonly headerLine: number;
  /** The number of cells in the header. */
  readonly width: number;
  readonly columns: readonly Column[];
  /** Without empty rows, and without the titles and headers that later pages repeat. */
  readonly body: readonly Row[];
  readonly account: Column;
  readonly name: Column | undefined;
}

const LAST_HEADER_ROW = 40;
const YEAR = /^(19|20)\d\d$/;

const textsOf = ({ cells }: Row): string[] => cells.map(cellText);
const signatureOf = (row: Row): string => textsOf(row).filter(Boolean).join('\t');
const isCode = (text: string): boolean => /^\S*\d/.test(text);

/** A header can name a year or a month, but holds no other number. */
function mayBeHeader({ cells }: Row): boolean {
  return cells.every(
    (cell) => !isAmount(cell) || YEAR.test(cellText(cell)) || /^20\d{4}$|^\d\d?\.20\d\d$/.test(cellText(cell)),
  );
}

/** The two rows of a header as one. A merged cell above debit and credit has its text over only one of them. */
function joinHeaders(upper: readonly string[], lower: readonly string[]): string[] {
  const sides = lower.map(headerSide);
  const above = (at: number): string => {
    if (upper[at]) return upper[at];
    if (sides[at] === 'debit' && sides[at + 1] === 'credit') return upper[at + 1] ?? '';
    const followsPair = sides[at - 1] === 'credit' && /^(net|balance|saldo)$/i.test(lower[at] ?? '');
    const isUnderSameCell =
      (sides[at] === 'credit' && sides[at - 1] === 'debit') || (followsPair && upper.slice(at).some(Boolean));
    return isUnderSameCell ? above(at - 1) : '';
  };
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) =>
    `${above(at)} ${lower[at] ?? ''}`.trim(),
  );
}

/** A title starts with text of its own, where the upper row of a header starts with nothing or with a label. */
function isUpperHeader(row: Row, lower: Row, options: LedgerFileOptions): boolean {
  const [first = '', ...rest] = textsOf(row);
  const label = labelOf(first);
  const startsLikeHeader =
    first === '' || label === 'code' || label === 'account' || label === 'number' || label === 'name';
  const isOverText = (at: number): boolean =>
    ['code', 'account', 'name'].includes(labelOf(cellText(lower.cells[at])) ?? '');
  const namesFigures = rest.some((text, i) => figureHeader(text, options.dateOrder) && !isOverText(i + 1));
  return startsLikeHeader && namesFigures && mayBeHeader(row);
}

function countsRows(column: Column, body: readonly Row[]): boolean {
  return filledCells(body, column.at).every((cell, i) => cellText(cell) === String(i + 1));
}

/** The column with the accounts, and that with their names. QuickBooks and Odoo give them no header. */
function accountColumns(columns: readonly Column[], body: readonly Row[]): (Column | undefined)[] {
  const firstFigure = columns.findIndex(({ figure }) => figure);
  const labelled = (label: Column['label']): Column[] => columns.filter((column) => column.label === label);
  const holdsCodes = ({ at }: Column): boolean => mostAre(filledCells(body, at), isCode);
  const unheaded = labelled('unheaded')
    .filter(({ at }) => at < firstFigure)
    .sort((a, b) => filledCells(body, b.at).length - filledCells(body, a.at).length);
  const numbers = labelled('number').filter((column) => !countsRows(column, body));
  const [code] = labelled('code');
  const accounts = labelled('account');
  const names = [...labelled('name'), ...accounts, ...unheaded];
  const account = code ?? [...accounts, ...numbers, ...unheaded].find(holdsCodes) ?? accounts[0] ?? names[0];
  const others = names.filter((column) => column !== account);
  return [account, others.find((column) => column.label === 'name' || !holdsCodes(column))];
}

function tableAt(rows: readonly Row[], index: number, options: LedgerFileOptions): BalanceTable | undefined {
  const [upper, lower] = [rows[index - 1], rows[index]];
  if (lower === undefined || !mayBeHeader(lower)) return undefined;
  const hasUpper = upper !== undefined && isUpperHeader(upper, lower, options);
  const headers = hasUpper ? joinHeaders(textsOf(upper), textsOf(lower)) : textsOf(lower);
  const isNamed = Object.keys(options.columns ?? {}).length > 0;
  if (!isNamed && !textsOf(lower).some((text) => figureHeader(text, options.dateOrder))) return undefined;

  const repeats = new Set(rows.slice(0, index + 1).map(signatureOf));
  const body = rows.slice(index + 1).filter((row) => !repeats.has(signatureOf(row)));
  // Marks such as S and H can stand in a last column that has no header.
  const columns = columnsOf([...headers, ''], body, options)?.filter(
    ({ at, label }) => at < headers.length || label === 'side',
  );
  if (!columns?.some(({ figure, at }) => figure && filledCells(body, at).length > 0)) return undefined;
  const [account, name] = accountColumns(columns, body);
  const titles = rows.slice(0, hasUpper ? index - 1 : index);
  return account && { titles, headerLine: lower.line, width: columns.length, columns, body, account, name };
}

function knownColumns({ columns }: BalanceTable): number {
  return columns.filter(({ label, figure }) => figure ?? (label && label !== 'unheaded')).length;
}

/** The table under the first row that has the most known headers. */
export function findTable(allRows: readonly Row[], options: LedgerFileOptions): BalanceTable | undefined {
  const rows = allRows.filter((row) => !isBlank(row));
  const tables: BalanceTable[] = [];
  for (const [index, row] of rows.slice(0, LAST_HEADER_ROW).entries()) {
    // A header further down, past rows with amounts, starts a summary or another page.
    if (tables.length > 0 && !mayBeHeader(row)) break;
    const table = tableAt(rows, index, options);
    if (table) tables.push(table);
  }
  return bestTable(tables.reverse(), (table) => table);
}

export function bestTable<T>(candidates: readonly T[], tableOf: (candidate: T) => BalanceTable): T | undefined {
  return candidates.toSorted((a, b) => knownColumns(tableOf(b)) - knownColumns(tableOf(a)))[0];
}

/** 20260331 is a date under any header, but 260331 or a spreadsheet's count of days only under one that says so. */
function holdsBareDates({ at, header, label, figure }: Column, body: readonly Row[]): boolean {
  if (figure || label === 'period' || label === 'accountDate') return false;
  const isNamedSo = headerFit(meaningOf(header), 'date') >= PLAIN_FIT - 1;
  const isDate = (text: string): boolean =>
    (isNamedSo || /^20\d{6}$|^\d{4}20\d\d$/.test(text)) && writtenDate(text, true) !== undefined;
  const cells = filledCells(body, at);
  return cells.length > 0 && mostAre(cells, isDate);
}

/** Whether the rows are journal lines: they have dates or voucher numbers, or headings with dates stand between them. */
export function isJournalList({ columns, body, account, name }: BalanceTable): boolean {
  const isVoucherNumber = (column: Column): boolean =>
    column.label === 'number' && column !== account && !countsRows(column, body);
  if (columns.some((column) => column.label === 'journal')) return true;
  if (account.label !== 'code' && columns.some(isVoucherNumber)) return true;

  if (columns.some((column) => column !== account && holdsBareDates(column, body))) return true;

  const hasAmount = ({ cells }: Row): boolean => columns.some(({ figure, at }) => figure && isAmount(cells[at]));
  // An account code such as 1.10.20 also reads as a date, but not as one with a whole year.
  const isDate = (text: string): boolean => /(19|20)\d\d/.test(text) && writtenDate(text, false) !== undefined;
  function isDated(row: Row): boolean {
    const texts = textsOf(row);
    if (!hasAmount(row)) {
      const words = texts.join(' ').split(/\s+/);
      return words.some((_, i) => isDate(words.slice(i).join(' ')));
    }
    return columns.some(({ at, label }) => {
      const text = texts[at] ?? '';
      if (label === 'period' || label === 'accountDate') return false;
      return at === account.at || at === name?.at ? isDate(text) : writtenDate(text, false) !== undefined;
    });
  }
  // What follows the last amount is a footer, with the day of printing.
  return body.slice(0, body.findLastIndex(hasAmount) + 1).some(isDated);
}
