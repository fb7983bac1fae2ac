import type { LedgerFileOptions } from '../options.js';
import { chosenPosition, emptyHeader, possibleHeaders } from './headerless.js';
import { isOwnTable } from './own-columns.js';
import { type ColumnRole, headerKey, knownHeader, type Language, ROLES } from './roles.js';
import { cellText, type Row } from './rows.js';
import { findSideColumn } from './sides.js';
import { figureLabel } from './total-rows.js';
import { findNameColumn, findNumberCandidates, findTypeColumn, type Preview } from './unread-columns.js';

export type Positions = Partial<Record<ColumnRole, number>>;

/** A table's header row, understood. */
export interface Columns {
  /** 0 for a table without a header. */
  readonly line: number;
  readonly headers: readonly string[];
  readonly at: Positions;
  readonly language: Language | undefined;
  /** The table is one that `export` wrote. */
  readonly isOwn: boolean;
  /** A column that the options name and the row lacks. */
  readonly unknown?: string;
  /** Columns of amounts that differ only in their currency. */
  readonly rivals?: { readonly role: ColumnRole; readonly headers: readonly string[] };
  /** The column with the kind of transaction, which tells apart journals that share a number. */
  readonly typeAt?: number;
  /** Columns without a role that may hold the journal numbers. */
  readonly numberCandidates?: readonly number[];
  /** A column "Journal" that nothing else shows to hold either numbers or daybooks. */
  readonly journalAt?: number;
  /** The column of sides was told from its values, not from its header. */
  readonly isSideInferred?: boolean;
  /** In rows with two accounts, the credit account's own amount. */
  readonly creditAmountAt?: number;
  /** What was inferred and what confirmed it, where known headers did not settle the columns. */
  readonly note?: string;
}

type Chosen = NonNullable<LedgerFileOptions['columns']>;

function languageOf(headers: readonly string[]): Language | undefined {
  const votes = (language: Language): number =>
    headers.filter((one) => knownHeader(one)?.languages.includes(language)).length;
  const [best, second] = (['nl', 'fi', 'sv', 'en'] as const).toSorted((a, b) => votes(b) - votes(a));
  return best && second && votes(best) > votes(second) ? best : undefined;
}

/** Names that mean something else beside certain others. */
function correct(at: Positions, headers: readonly string[], below: readonly Row[]): void {
  const find = (name: string): number | undefined => {
    const position = headers.findIndex((header) => headerKey(header) === headerKey(name));
    return position < 0 ? undefined : position;
  };
  const [nro, tili, bedrag, journal] = ['Nro', 'Tili', 'Bedrag', 'Journal'].map(find);
  // Tilitin has the voucher in "Tosite", and then "Nro" is the account and "Tili" its name.
  const hasOnlyNames =
    tili !== undefined && below.length > 0 && below.every(({ cells }) => !/^\d/.test(cellText(cells[tili])));
  if (nro !== undefined && at.account === tili && (at.number !== nro || hasOnlyNames)) {
    at.account = nro;
    if (at.number === nro) delete at.number;
  }
  if (tili !== undefined && at.account !== tili) at.accountName ??= tili;
  // Twinfield's "Bedrag" is in the voucher's currency, and "Basisbedrag" in the company's.
  if (bedrag !== undefined && at.amount !== bedrag) at.foreignAmount ??= bedrag;
  if (journal !== undefined && at.number === undefined) {
    at.number = journal;
    if (at.daybook === journal) delete at.daybook;
  }
  // GnuCash names its accounts, and need not number them.
  if (at.account === undefined && at.accountName !== undefined) at.account = at.accountName;
}

function columnsOf({ line, cells }: Row, below: readonly Row[], chosen: Chosen): Columns {
  const headers = cells.map(cellText);
  const at: Positions = {};
  const rankAt = (position: number | undefined): number => knownHeader(headers[position ?? -1] ?? '')?.rank ?? Infinity;
  headers.forEach((header, position) => {
    const known = knownHeader(header);
    if (known && known.rank < rankAt(at[known.role])) at[known.role] = position;
  });
  const isOwn = isOwnTable(headers);
  if (!isOwn) correct(at, headers, below);

  let unknown: string | undefined;
  for (const role of ROLES) {
    const choice = chosen[role];
    if (choice === undefined) continue;
    delete at[role];
    if (choice === '') continue;
    const position = chosenPosition(headers, choice);
    if (headers[position] === undefined) unknown = String(choice);
    for (const other of ROLES) if (at[other] === position && chosen[other] === undefined) delete at[other];
    at[role] = position;
  }
  const rivals = (['amount', 'debit', 'credit'] as const)
    .filter((role) => chosen[role] === undefined && at[role] !== undefined)
    .map((role) => ({
      role,
      headers: [...new Set(headers.filter((one) => headerKey(one) === headerKey(headers[at[role] ?? 0] ?? '')))],
    }))
    .find((one) => one.headers.length > 1);
  return { line, headers, at, language: languageOf(headers), isOwn, unknown, rivals };
}

/** What a header row lacks for a ledger. Accounts and dates can also come from heading rows. */
export function missingRole({ at }: Columns): string | undefined {
  if (at.amount === undefined && (at.debit === undefined || at.credit === undefined))
    return 'amount, or debit and credit';
  return (at.date ?? at.dateOrAccount ?? at.account) === undefined ? 'date' : undefined;
}

export function hasTwoAccounts({ at }: Columns): boolean {
  return (
    [at.debit, at.credit, at.amount].every((one) => one !== undefined) && (at.account ?? at.dateOrAccount) === undefined
  );
}

/** Adds what the first rows show about the columns that their headers leave open. */
function withEvidence(columns: Columns, rows: readonly Row[], chosen: Chosen): Columns {
  const { headers } = columns;
  const at = { ...columns.at };
  const preview = (): Preview => {
    const read = Object.values(at);
    return { headers, rows, unread: [...headers.keys()].filter((position) => !read.includes(position)) };
  };
  const isOpen = (role: ColumnRole): boolean => at[role] === undefined && chosen[role] === undefined;

  const nameAt = isOpen('accountName') ? findNameColumn(preview()) : undefined;
  if (nameAt !== undefined) at.accountName = nameAt;

  const needsSide = at.debit === undefined || at.credit === undefined || hasTwoAccounts(columns);
  const sideAt =
    isOpen('side') && needsSide && at.amount !== undefined
      ? findSideColumn(headers, preview().unread, at.amount, rows)
      : undefined;
  if (sideAt !== undefined) at.side = sideAt;

  const isJournalOpen = chosen.number === undefined && headerKey(headers[at.number ?? -1] ?? '') === 'journal';
  const journalAt = isJournalOpen && isOpen('daybook') ? at.number : undefined;
  const namesDaybook = ({ cells }: Row): boolean => {
    const journal = cellText(cells[journalAt ?? -1]);
    return /^\p{L}\D+$/u.test(journal) && !figureLabel([journal]) && /\d/.test(cellText(cells[at.date ?? -1]));
  };
  if (journalAt !== undefined && rows.some(namesDaybook)) {
    at.daybook = journalAt;
    delete at.number;
  }
  return {
    ...columns,
    at,
    journalAt,
    typeAt: findTypeColumn(preview()),
    numberCandidates: isOpen('number') || journalAt !== undefined ? findNumberCandidates(preview()) : [],
    isSideInferred: sideAt !== undefined,
  };
}

/** The row that is most like a header: the first with the most known names. */
export function bestHeader(rows: readonly Row[], chosen: Chosen = {}): Columns | undefined {
  const score = (columns: Columns): number =>
    Object.keys(columns.at).length + (missingRole(columns) ? 0 : 100) + (columns.unknown ? 0 : 1000);
  const below = (line: number): Row[] => rows.filter((row) => row.line > line);
  const possible = possibleHeaders(rows, chosen);
  const headerRows = possible.length < rows.length ? [...possible, emptyHeader(rows, chosen)] : possible;
  const best = headerRows
    .map((row) => columnsOf(row, below(row.line).slice(0, 19), chosen))
    .reduce<Columns | undefined>((best, one) => (best && score(best) >= score(one) ? best : one), undefined);
  return best === undefined || best.isOwn ? best : withEvidence(best, below(best.line), chosen);
}
