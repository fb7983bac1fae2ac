import type { LedgerFileOptions } from '../../options.js';
import { chosenPosition } from '../headerless.js';
import { type ColumnRole, ROLES } from '../roles.js';
import { labelledAccount, wordsOf } from '../row-reading.js';
import type { Row } from '../rows.js';
import { figureLabel } from '../total-rows.js';
import { Column } from './column.js';
import { headerFit, isMute, PLAIN_FIT, type Purpose } from './header-fit.js';
import type { Header } from './header-rows.js';
import { hasNamedSections, mayBePosting, namesAccount } from './row-shapes.js';

/** A column that may serve a purpose. A `fit` of 0 means that only its values say so. */
export interface Candidate {
  readonly column: Column;
  readonly fit: number;
}

const MOST_COLUMNS = 300;
export const CHOSEN_FIT = 2 * PLAIN_FIT;

export const byFit = (a: { readonly fit: number }, b: { readonly fit: number }): number => b.fit - a.fit;

/** A sample of a table by column, and the columns that the user has chosen. */
export class Evidence {
  readonly header: Header;
  readonly columns: readonly Column[];
  readonly options: LedgerFileOptions;
  /** The rows that can be postings. */
  readonly rows: readonly Row[];
  /** A title or a heading row names an account, so the table can do without a column of them. */
  readonly hasAccountHeadings: boolean;
  /** It has rows that can head an account, but also a daybook, or be a journal's later lines. */
  readonly mayHaveSections: boolean;
  /** For each of `rows`, the account of the heading above it, where a label says that it is one. */
  readonly labelledAccounts: readonly (string | undefined)[];
  /** The rows below the header that are no postings. */
  readonly otherRows: readonly Row[];
  readonly totals: readonly Row[];

  constructor(header: Header, sample: readonly Row[], options: LedgerFileOptions) {
    this.header = header;
    this.options = options;
    const end = header.rows.at(-1)?.line ?? 0;
    const body = sample.filter(({ line }) => line > end);
    const titles = sample.filter(({ line }) => line < header.line);
    this.rows = body.filter(mayBePosting);
    const postings = new Set(this.rows);
    this.otherRows = body.filter((row) => !postings.has(row));
    this.totals = this.otherRows.filter((row) => figureLabel(wordsOf(row)) === 'total');
    this.columns = header.headers.slice(0, MOST_COLUMNS).map((text, at) => new Column(at, text, this.rows));

    this.hasAccountHeadings = titles.some((row) => labelledAccount(row)) || this.otherRows.some(namesAccount);
    this.mayHaveSections = this.rows.some(namesAccount) || (this.otherRows.length > 0 && hasNamedSections(body));
    let account: string | undefined;
    this.labelledAccounts = sample.flatMap((row) => {
      if (postings.has(row)) return [account];
      account = labelledAccount(row)?.code ?? account;
      return [];
    });
  }

  /** The user has given the role a column, or has left it without one. */
  isChosen(role: ColumnRole): boolean {
    return this.options.columns?.[role] !== undefined;
  }

  chosen(role: ColumnRole): Column | undefined {
    const choice = this.options.columns?.[role];
    return choice ? this.columns[chosenPosition(this.header.headers, choice)] : undefined;
  }

  /** The columns that the user has not given a role. */
  get free(): Column[] {
    const taken = ROLES.map((role) => this.chosen(role));
    return this.columns.filter((column) => !taken.includes(column));
  }

  /** The columns whose header names the purpose and whose values suit it, the likeliest first. */
  named(role: ColumnRole, purpose: Purpose, suits: (column: Column) => boolean): Candidate[] {
    const chosen = this.chosen(role);
    if (this.isChosen(role)) return chosen ? [{ column: chosen, fit: CHOSEN_FIT }] : [];
    return this.free
      .map((column) => ({ column, fit: headerFit(column.meaning, purpose) }))
      .filter(({ column, fit }) => fit > 0 && suits(column))
      .sort(byFit);
  }

  /** The columns whose header says nothing, and whose values suit the role. */
  unnamed(role: ColumnRole, suits: (column: Column) => boolean): Candidate[] {
    if (this.isChosen(role)) return [];
    return this.free.filter((column) => isMute(column.meaning) && suits(column)).map((column) => ({ column, fit: 0 }));
  }
}
