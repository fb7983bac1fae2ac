import { type CalendarDate, type Line, negateAmount, type OpeningBalance, subtractAmounts } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Pass } from '../format.js';
import { quoted } from '../refusals.js';
import type { Columns } from './columns.js';
import type { Conventions } from './conventions.js';
import type { Voucher, VoucherGroups } from './grouping.js';
import { currencyOf, lineLabels } from './line-labels.js';
import { isDash } from './numbers.js';
import { type ColumnRole, knownHeader } from './roles.js';
import { cellText, type Row } from './rows.js';
import { figureLabel, RunningSums } from './total-rows.js';
import { codeAndName, type Values } from './values.js';

/** What a row says itself, without what it takes from the rows above. */
interface Own {
  readonly date?: CalendarDate;
  readonly number?: string;
  readonly account?: string;
  readonly name?: string;
  readonly text?: string;
}

/** The account in a heading such as `1300 - Debiteuren`, `Konto 1910 Kassa`, or `Grootboekrekening` beside `1300`. */
function accountHeading({ cells }: Row, labelled: boolean): { code: string; name?: string } | undefined {
  const text = cells.map(cellText).filter(Boolean).join(' ');
  const [, label = '', rest = ''] = /^([^\d:]{0,40}?)[:\s]*(\d\S*(?:\s.*)?)$/s.exec(text) ?? [];
  if (rest === '' || (label === '' ? labelled : knownHeader(label)?.role !== 'account')) return undefined;
  const { code, name } = codeAndName(rest);
  return /^\d[\w.-]*$/.test(code) ? { code, name } : undefined;
}

/** Turns the rows of a table or a grouped report into postings. */
export class Postings {
  readonly accountNames = new Map<string, string>();
  readonly openingBalances: OpeningBalance[] = [];
  readonly currencies = new Set<string>();
  readonly #pass: Pass;
  readonly #at: Columns['at'];
  readonly #twoAccounts: boolean;
  readonly #amountRoles: readonly ColumnRole[];
  readonly #groups: VoucherGroups;
  readonly #sums = new RunningSums();
  #headingAccount: string | undefined;
  #lastAccount: string | undefined;
  #voucher: Voucher | undefined;

  constructor(pass: Pass, { at }: Columns, { signs }: Conventions, groups: VoucherGroups) {
    this.#pass = pass;
    this.#at = at;
    this.#groups = groups;
    this.#twoAccounts = signs === 'two-accounts';
    this.#amountRoles = signs === 'debit-and-credit' || signs === 'negative-credit' ? ['debit', 'credit'] : ['amount'];
  }

  /** An account card names its account only above the header. */
  addTitle(row: Row): void {
    const hasAccountColumn = (this.#at.account ?? this.#at.dateOrAccount) !== undefined;
    if (!hasAccountColumn) this.#startAccount(accountHeading(row, row.line === 1));
  }

  add(values: Values): void {
    const own = this.#own(values);
    const amounts = this.#amountRoles.map((role) => values.text(role)).filter(Boolean);
    const hasFigure = amounts.some((text) => !isDash(text));
    const isEntry = (own.date ?? own.number) !== undefined;
    const label = isEntry && own.account && own.date ? undefined : this.#label(values, own);

    if (label === 'opening' && this.#headingAccount && !own.number)
      this.#addOpening(values, this.#headingAccount, hasFigure);
    else if (!hasFigure && label) return;
    else if (
      !hasFigure &&
      !(own.account ? isEntry || amounts.length > 0 : amounts.length > 0 && own.date && this.#headingAccount)
    ) {
      this.#addHeading(values, own);
    } else if (own.date && (own.account || (this.#headingAccount && (own.number || !label))))
      this.#addPosting(values, own);
    else if (own.account && !(label && this.#sums.fits(values.sides()))) this.#addPosting(values, own);
    else if (!label && isEntry && this.#headingAccount) this.#addPosting(values, own);
    else this.#addTotal(values, own, label);
  }

  #label(values: Values, own: Own): ReturnType<typeof figureLabel> {
    const label = figureLabel(values.row.cells.map(cellText));
    return own.account && label !== 'total' ? undefined : label;
  }

  #own(values: Values): Own {
    const code = (text: string): Partial<ReturnType<typeof codeAndName>> =>
      text === '' || (figureLabel([text]) && !/^\d/.test(text)) ? {} : codeAndName(text);
    const dated = values.dateIn(values.text('date'), true);
    const account = code(
      values.text(this.#twoAccounts ? 'debit' : 'account') || (this.#twoAccounts ? values.text('credit') : ''),
    );
    const number = values.text('number').replace(/^#(?=\d)|(?<=^\d+)[.,]0$/g, '');
    const own = {
      date: dated?.date,
      number: number === '' || figureLabel([number]) ? undefined : number,
      account: account.code,
      name: values.text('accountName') || account.name,
      text: values.text('description') || dated?.rest || undefined,
    };
    const mixed = values.text('dateOrAccount');
    if (mixed === '') return own;
    const mixedDate = values.dateIn(mixed, false);
    if (mixedDate) return { ...own, date: mixedDate.date, text: mixedDate.rest || own.text };
    const [, accountCode, name, text] = /^(\d\S*)(?:\s+(.*?))?(?:: (.*))?$/s.exec(mixed) ?? [];
    return accountCode ? { ...own, account: accountCode, name, text: text ?? own.text } : own;
  }

  #startAccount(account: { code: string; name?: string } | undefined): void {
    if (account === undefined) return;
    this.#headingAccount = account.code;
    if (account.name) this.accountNames.set(account.code, account.name);
    this.#sums.restart('heading');
  }

  #addHeading(values: Values, own: Own): void {
    const words = values.row.cells.map(cellText).filter(Boolean).join(' ');
    // A heading per voucher can be one cell, such as "Tosite 12 5.1.2026 Rent".
    const [, label = '', number, after = ''] = /^([^\d:]{0,40}?)[:\s]*#?(\S*\d\S*?),?\s+(.+)$/s.exec(words) ?? [];
    const inline = label === '' || knownHeader(label)?.role === 'number' ? values.dateIn(after, false) : undefined;
    const isVoucher = own.date ? own.number !== undefined || !this.#headingAccount : inline !== undefined;
    if (!isVoucher) {
      if (!own.date) this.#startAccount(accountHeading(values.row, false));
      return;
    }
    const heading = own.date ? own : { number, date: inline?.date, text: inline?.rest || undefined };
    this.#voucher = { ...this.#voucherOf(values, heading), description: heading.text, isHeading: true };
    if (heading.number) this.#groups.add(this.#voucher, undefined);
    this.#sums.restart('heading');
  }

  #voucherOf(values: Values, { number, date }: Own): Voucher {
    return { line: values.row.line, number, date, daybook: values.code('daybook'), ...values.period() };
  }

  #addOpening(values: Values, account: string, hasFigure: boolean): void {
    const sides = values.sides();
    const amount = hasFigure ? subtractAmounts(sides.debit, sides.credit) : values.label('balance');
    if (amount && amount !== '0.00') this.openingBalances.push({ account, amount });
    // A report may or may not count the opening balance in its total.
    this.#sums.add(sides);
    this.#sums.restart('opening');
  }

  #addTotal(values: Values, own: Own, label: ReturnType<typeof figureLabel>): void {
    const fits = label === 'closing' || (!own.date && this.#sums.fits(values.sides()));
    if (!fits && label === undefined) {
      throw values.fault(
        'the row has an amount but no account, and it is no total of the rows above it',
        'Fill in the account, or name its column with --column account=HEADER.',
      );
    }
    if (!fits) {
      const message = `Line ${values.row.line} looks like a total and is not counted, but the rows above it do not add up to it.`;
      this.#pass.findings.add({ code: 'control-total', message });
    }
    this.#sums.restart('total');
  }

  #addPosting(values: Values, own: Own): void {
    const written = values.text('date');
    if (written !== '' && !own.date) throw values.fault(`${quoted(written)} is not a date`);
    // Voucher fields are often filled on the first line only.
    const above = this.#voucher;
    const mine = this.#voucherOf(values, own);
    const sameBook = mine.daybook === undefined || mine.daybook === above?.daybook;
    const continues = own.number
      ? own.number === above?.number && sameBook && (mine.year ?? above.year) === above.year
      : !own.date || (sameBook && (above?.isHeading || (own.date === above?.date && this.#groups.isOpen)));
    const voucher = above && continues ? { ...above, ...compact(mine) } : mine;
    if (!continues) this.#sums.restart('voucher');
    this.#voucher = voucher;

    const account = own.account ?? this.#headingAccount ?? '';
    if (account !== this.#lastAccount && !this.#twoAccounts) this.#sums.restart('account');
    this.#lastAccount = account;
    if (own.name && own.name !== account) this.accountNames.set(account, own.name);
    const currency = this.#at.foreignAmount === undefined ? currencyOf(values) : undefined;
    if (currency) this.currencies.add(currency);
    this.#sums.add(values.sides());

    const line = (code: string, amount: string): Line =>
      compact({ account: code, amount, description: own.text, ...lineLabels(values, code, amount) });
    if (!this.#twoAccounts) {
      this.#groups.add(voucher, line(account, values.net()));
      return;
    }
    const amount = values.sides().debit;
    const [debit, credit] = [values.code('debit'), values.code('credit')];
    if (debit) this.#groups.add(voucher, line(debit, amount));
    if (credit) this.#groups.add(voucher, line(credit, negateAmount(amount)));
  }
}
