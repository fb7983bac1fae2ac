import type { LedgerFileOptions } from '../../options.js';
import { writtenDate } from '../../table/dates.js';
import { chosenPosition } from '../../table/headerless.js';
import { isDataRow } from '../../table/infer/header-rows.js';
import type { Language } from '../../table/roles.js';
import { cellText, type Row } from '../../table/rows.js';
import { areOneSpelling, bookedSide } from '../../table/side-words.js';
import { BANK_ROLES, type BankHeader, type BankRole, bankHeaders } from './vocabulary.js';

/** The header of a bank's table, understood. */
export interface BankColumns {
  readonly line: number;
  readonly headers: readonly string[];
  readonly at: Partial<Record<BankRole, number>>;
  readonly texts: readonly number[];
  readonly language: Language | undefined;
  /** It has a header that only banks use. */
  readonly isBanksOwn: boolean;
  /** The user has named the debit and the credit column, whose headers do not say what they hold. */
  readonly hasChosenSides: boolean;
}

/** The roles of `--column` that a statement has. */
const CHOICES: Readonly<Record<string, BankRole>> = {
  date: 'date',
  amount: 'amount',
  debit: 'moneyIn',
  credit: 'moneyOut',
  side: 'side',
  balance: 'balance',
  account: 'account',
  description: 'text',
  reference: 'reference',
  party: 'party',
  currency: 'currency',
  foreignAmount: 'foreignAmount',
};
const DATE_ROLES: readonly BankRole[] = ['date', 'transactionDate', 'valueDate'];
const SIDE_ROLES: readonly BankRole[] = ['moneyIn', 'moneyOut', 'debit', 'credit'];

export const valuesAt = (rows: readonly Row[], at: number | undefined): string[] =>
  at === undefined ? [] : rows.map(({ cells }) => cellText(cells[at])).filter((text) => text !== '');

function suits(role: BankRole, values: readonly string[]): boolean {
  if (DATE_ROLES.includes(role)) return values.length === 0 || values.some((text) => writtenDate(text, true));
  if (role === 'currency' || role === 'foreignCurrency') return values.every((text) => /^[A-Z]{3}$/.test(text));
  if (role === 'amount' || role === 'fee') return values.length === 0 || values.some((text) => /\d/.test(text));
  return true;
}

function languageOf(meanings: readonly (readonly BankHeader[])[]): Language | undefined {
  const all = meanings.flatMap((ofHeader) => [...new Set(ofHeader.map(({ language }) => language))]);
  const votes = (language: Language): number => all.filter((one) => one === language).length;
  return all.toSorted((a, b) => votes(b) - votes(a))[0];
}

/** Nothing where a choice is for a role or a column that a statement with these headers lacks. */
function applyChoices(at: BankColumns['at'], headers: readonly string[], { columns = {} }: LedgerFileOptions): boolean {
  for (const [name, choice] of Object.entries(columns)) {
    const role = CHOICES[name];
    const position = choice ? chosenPosition(headers, choice) : undefined;
    if (position !== undefined && (role === undefined || headers[position] === undefined)) return false;
    if (role === undefined) continue;
    const holder = BANK_ROLES.find((other) => position !== undefined && at[other] === position);
    if (holder && SIDE_ROLES.includes(holder) && SIDE_ROLES.includes(role)) continue;
    if (holder) at[holder] = undefined;
    if (position !== undefined && role === 'amount') for (const side of SIDE_ROLES) at[side] = undefined;
    at[role] = position;
  }
  return true;
}

function sideColumn(data: readonly Row[], headers: readonly string[], taken: readonly unknown[]): number | undefined {
  return [...headers.keys()].find((position) => {
    const values = valuesAt(data, position);
    const isFilled = values.length > 0 && values.length === data.length;
    return !taken.includes(position) && isFilled && values.every(bookedSide) && areOneSpelling(values);
  });
}

/** The roles under one header. Nothing without a date and amounts. */
export function bankColumns(
  { line, headers }: Pick<BankColumns, 'line' | 'headers'>,
  preview: readonly Row[],
  options: LedgerFileOptions,
): BankColumns | undefined {
  const data = preview.filter((row) => row.line > line && isDataRow(row));
  const meanings = headers.map((header, position) =>
    bankHeaders(header).filter(({ role }) => suits(role, valuesAt(data, position))),
  );
  const at: BankColumns['at'] = {};
  for (const role of BANK_ROLES) {
    const fitting = meanings.flatMap(([meaning], position) =>
      meaning?.role === role ? [{ ...meaning, position }] : [],
    );
    at[role] = fitting.sort((a, b) => a.rank - b.rank)[0]?.position;
  }
  if (!applyChoices(at, headers, options)) return undefined;
  const { columns = {} } = options;
  const texts = [...headers.keys()].filter((position) =>
    columns.description === undefined ? meanings[position]?.[0]?.role === 'text' : position === at.text,
  );
  at.date ??= at.transactionDate ?? at.valueDate;
  const hasPair = (at.moneyIn ?? at.credit) !== undefined && (at.moneyOut ?? at.debit) !== undefined;
  if (at.date === undefined || (at.amount === undefined && !hasPair)) return undefined;
  if (hasPair) at.amount = undefined;
  else for (const side of SIDE_ROLES) at[side] = undefined;
  if (!hasPair && columns.side === undefined) at.side ??= sideColumn(data, headers, [at.amount]);
  if (/^net\b/i.test(headers[at.amount ?? -1] ?? '')) at.fee = undefined;
  return {
    line,
    headers,
    at,
    texts: texts.filter((position) => position !== at.side),
    language: languageOf(meanings),
    isBanksOwn: meanings.some(([meaning]) => meaning?.isBanksOwn),
    hasChosenSides: Boolean(columns.debit) && at.moneyIn !== undefined && meanings[at.moneyIn]?.length === 0,
  };
}
