import { accountIn, type Coded, CodeSurvey, leadingCode } from './codes.js';
import { type Columns, hasTwoAccounts } from './columns.js';
import { writtenDate } from './dates.js';
import { NamedSections } from './named-sections.js';
import type { ColumnRole } from './roles.js';
import type { RoughRow } from './rough-row.js';
import { headingAccount, textOf } from './row-reading.js';
import { hasDigit } from './rows.js';
import { figureLabel } from './total-rows.js';
import { TrailingCodeSurvey } from './trailing-codes.js';

const LABEL_ROLES: readonly ColumnRole[] = ['party', 'customer', 'supplier', 'costCentre', 'project'];

/** Keeps `VAT - Input` and `VAT - Output` apart, in account cells, in headings, and among parties and dimensions. */
export class WholeNameSurvey {
  readonly #accountRoles: readonly ColumnRole[];
  readonly #accounts = new CodeSurvey(accountIn);
  readonly #trailing = new TrailingCodeSurvey();
  readonly #headings = new CodeSurvey((text) => headingAccount(text) ?? { code: text });
  readonly #labels: ReadonlyMap<ColumnRole, CodeSurvey>;
  /** Only as long as no posting has an account of its own. */
  #sections: NamedSections | undefined;
  readonly #hasLedgerColumns: boolean;

  constructor(columns: Columns) {
    const { at } = columns;
    const hasAccounts = at.dateOrAccount !== undefined || hasTwoAccounts(columns);
    this.#sections = hasAccounts ? undefined : new NamedSections();
    this.#hasLedgerColumns = (at.debit ?? at.balance) !== undefined;
    this.#accountRoles = hasTwoAccounts(columns) ? ['debit', 'credit'] : ['account'];
    const labelRoles = LABEL_ROLES.filter((role) => columns.at[role] !== undefined);
    this.#labels = new Map(labelRoles.map((role) => [role, new CodeSurvey(leadingCode)]));
  }

  add({ row, text, date, account, debit, credit, hasFigure }: RoughRow): void {
    const isDated = hasDigit(date);
    const isBooked = debit !== credit || this.#accountRoles.length > 1;
    for (const role of this.#accountRoles) {
      if (!isDated && figureLabel([text(role)])) continue;
      this.#accounts.add(text(role));
      this.#trailing.add(text(role), isBooked);
    }
    if (this.#sections !== undefined) {
      const isPosting = writtenDate(date, true) !== undefined;
      this.#sections.add(row, isPosting, debit - Math.abs(credit));
      if (isPosting && account !== '') this.#sections = undefined;
    }
    for (const [role, survey] of this.#labels) survey.add(text(role));
    if (!hasFigure && headingAccount(textOf(row))) this.#headings.add(textOf(row));
  }

  trailingCodes(): ReadonlyMap<string, Coded> {
    return this.#trailing.decide();
  }

  decide(notes: string[]): ReadonlySet<string> {
    const others = [this.#headings, ...this.#labels.values()].flatMap((survey) => survey.wholeTexts());
    const sections = this.#sections?.accounts(this.#hasLedgerColumns) ?? [];
    return new Set([...this.#accounts.wholeTexts(notes), ...others, ...sections]);
  }
}
