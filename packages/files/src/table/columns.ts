import type { LedgerFileOptions } from '../options.js';
import { isOwnTable } from './own-columns.js';
import { type ColumnRole, headerKey, knownHeader, type Language, ROLES } from './roles.js';
import { cellText, type Row } from './rows.js';

export type Positions = Partial<Record<ColumnRole, number>>;

/** A table's header row, understood. */
export interface Columns {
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
}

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

function columnsOf({ line, cells }: Row, below: readonly Row[], chosen: LedgerFileOptions['columns'] = {}): Columns {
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
    const named = headers.findIndex(
      (header) => header !== '' && header.toLowerCase() === String(choice).trim().toLowerCase(),
    );
    const position = named < 0 && /^\d+$/.test(String(choice)) ? Number(choice) - 1 : named;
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

/** The row that is most like a header: the first with the most known names. */
export function bestHeader(rows: readonly Row[], chosen: LedgerFileOptions['columns']): Columns | undefined {
  const score = (columns: Columns): number =>
    Object.keys(columns.at).length + (missingRole(columns) ? 0 : 100) + (columns.unknown ? 0 : 1000);
  return rows
    .map((row, i) => columnsOf(row, rows.slice(i + 1, i + 20), chosen))
    .reduce<Columns | undefined>((best, one) => (best && score(best) >= score(one) ? best : one), undefined);
}
