import { groupBy } from '../../table/group-by.js';
import { meaningOf } from '../../table/infer/header-meaning.js';
import { isDataRow } from '../../table/infer/header-rows.js';
import { roughNumber } from '../../table/numbers.js';
import { knownHeader } from '../../table/roles.js';
import { cellAt, cellText, isBlank, type Row } from '../../table/rows.js';
import { bookedSide } from '../../table/side-words.js';
import { isIban } from '../texts.js';
import { type BankColumns, valuesAt } from './columns.js';
import { CLOSING, OPENING } from './vocabulary.js';

const LEDGER_TITLE =
  /\bledger\b|account card|\bjournal|grootboek|dagboek|pääkirja|päiväkirja|tilikortti|huvudbok|kontoanalys|hovedbo[kg]|kontokort|kontospesifikasjon|kontoblatt|sachkonto|hauptbuch|grand.livre/i;
/** As in `Account: 1930` or `1930 Bank`. */
const LEDGER_ACCOUNT =
  /^(?:(?:account|rekening|konto|tili|compte)\D{0,12}\d{3,6}(?:$|\s[-–\s]*\p{L})|\d{3,6}[-–:\s]+\p{L})/iu;
const LEDGER_ROLES = ['number', 'daybook', 'period', 'costCentre', 'taxCode', 'taxRate', 'taxAmount'];
const SHORT_CODE = /^\d{3,6}(?:$|[-–:\s]+\p{L})/u;
const SORT_CODE_AND_NUMBER = /^\d\d-\d\d-\d\d \d{8}$/;
const FEWEST_DIGITS_OF_AN_ACCOUNT = 7;
const HALF_A_CENT = 0.005;

const isNear = (a: number, b: number): boolean => Math.abs(a - b) < HALF_A_CENT;
const textsOf = ({ cells }: Row): string[] => cells.map(cellText).filter(Boolean);
const isSurelyBanks = (text: string): boolean => isIban(text) || SORT_CODE_AND_NUMBER.test(text);
const mayBeBanks = (text: string): boolean => text.replace(/\D/g, '').length >= FEWEST_DIGITS_OF_AN_ACCOUNT;

/** As the books would read it: debit positive. */
function figureOf(row: Row, { at }: BankColumns): number {
  const figure = (position: number | undefined): number => roughNumber(cellAt(row, position));
  if (at.amount === undefined)
    return Math.abs(figure(at.debit ?? at.moneyOut)) - Math.abs(figure(at.credit ?? at.moneyIn));
  return bookedSide(cellText(cellAt(row, at.side))) === 'credit' ? -Math.abs(figure(at.amount)) : figure(at.amount);
}

function hasLedgerAccounts(columns: BankColumns, data: readonly Row[], isBanks: boolean): boolean {
  const { at, headers } = columns;
  const own = [at.account, at.eitherAccount];
  return headers.some((header, position) => {
    const values = valuesAt(data, position);
    const isKnown = Object.values(at).includes(position) || columns.texts.includes(position);
    const { ideas } = meaningOf(header);
    const isAccount = ideas.has('account') || ideas.has('ledger') || knownHeader(header)?.role === 'account';
    if (own.includes(position))
      return !values.every((text) => isSurelyBanks(text) || (isBanks && !SHORT_CODE.test(text)));
    if (position === at.partyAccount) return values.some((text) => SHORT_CODE.test(text)) && !values.some(mayBeBanks);
    if (isKnown || values.length === 0) return false;
    const areCodes = values.every((text) => SHORT_CODE.test(text));
    if (isAccount) return isBanks ? areCodes && new Set(values).size > 1 : !values.every(isSurelyBanks);
    return !isBanks && areCodes && values.length === data.length && new Set(values).size < values.length;
  });
}

function hasLedgerHeader({ headers, at, texts }: BankColumns): boolean {
  return headers.some((header, position) => {
    if (Object.values(at).includes(position) || texts.includes(position) || /transaction.?id/i.test(header))
      return false;
    const { ideas } = meaningOf(header);
    return ideas.has('voucher') || ideas.has('journal') || LEDGER_ROLES.includes(knownHeader(header)?.role ?? '');
  });
}

/** A report has headings between its rows, or above the first of them. */
function hasHeadings(body: readonly Row[], data: readonly Row[]): boolean {
  const lastLine = data.at(-1)?.line ?? 0;
  const isLabel = (text: string): boolean => OPENING.test(text) || CLOSING.test(text);
  return body.some(
    (row) =>
      row.line < lastLine &&
      textsOf(row).length <= 2 &&
      !textsOf(row).some(isLabel) &&
      !/^\d+[-./]\d/.test(textsOf(row)[0] ?? ''),
  );
}

function balancesInJournals(columns: BankColumns, data: readonly Row[]): boolean {
  const days = [...groupBy(data, (row) => cellText(cellAt(row, columns.at.date))).values()];
  const balances = (rows: readonly Row[]): boolean =>
    isNear(
      rows.reduce((sum, row) => sum + figureOf(row, columns), 0),
      0,
    );
  const balanced = days.filter(balances).flat();
  if (columns.at.balance !== undefined) return balanced.length === data.length;
  return balanced.length * 2 > data.length || balances(data);
}

/** In the books a debit raises the bank account's balance. On a statement it lowers it. */
function debitRaisesBalance(columns: BankColumns, data: readonly Row[]): boolean {
  const { at } = columns;
  if (at.balance === undefined || (at.debit ?? at.side) === undefined) return false;
  const steps = data.map((row) => ({ figure: figureOf(row, columns), balance: roughNumber(cellAt(row, at.balance)) }));
  const links = (sign: number): number =>
    steps.filter(({ figure, balance }, i) =>
      [steps[i - 1], steps[i + 1]].some((before) => isNear((before?.balance ?? 0) + sign * figure, balance)),
    ).length;
  return links(1) > links(-1);
}

/** Whether a table with dates and amounts comes from the books, and not from a bank. */
export function isFromBooks(columns: BankColumns, preview: readonly Row[]): boolean {
  const { at, line } = columns;
  const titles = preview.filter((row) => row.line < line).map((row) => textsOf(row).join(' '));
  const body = preview.filter((row) => row.line > line && !isBlank(row));
  const data = body.filter(
    (row) => isDataRow(row) || (cellText(cellAt(row, at.date)) !== '' && figureOf(row, columns) !== 0),
  );
  const accounts = [at.account, at.eitherAccount, at.partyAccount].flatMap((position) => valuesAt(data, position));
  const isBanks = columns.isBanksOwn || accounts.some(isSurelyBanks);
  if (titles.some((title) => LEDGER_TITLE.test(title.replace(/ledger balance/i, '')))) return true;
  if (hasLedgerAccounts(columns, data, isBanks)) return true;
  const namesAccount = titles.some((title) => LEDGER_ACCOUNT.test(title));
  if (isBanks)
    return (
      at.debit !== undefined && at.card === undefined && (hasLedgerHeader(columns) || debitRaisesBalance(columns, data))
    );
  return (
    data.length === 0 ||
    namesAccount ||
    hasLedgerHeader(columns) ||
    hasHeadings(body, data) ||
    balancesInJournals(columns, data) ||
    debitRaisesBalance(columns, data)
  );
}
