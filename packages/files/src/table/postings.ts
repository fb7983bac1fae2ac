import { type Amount, type Line, negateAmount } from '@crossledger/core';
import type { Pass } from '../format.js';
import { quoted } from '../refusals.js';
import { signed } from './balances/entries.js';
import type { StatedBalances } from './balances/stated-balances.js';
import { titleStatement } from './balances/statements.js';
import type { Columns } from './columns.js';
import type { Conventions } from './conventions.js';
import { CurrentAccount } from './current-account.js';
import { CurrentVoucher } from './current-voucher.js';
import { FigureRows } from './figure-rows.js';
import type { VoucherGroups } from './grouping.js';
import { currencyNamed, lineOf } from './line-labels.js';
import type { Report } from './report.js';
import type { ColumnRole } from './roles.js';
import { RowKinds } from './row-kinds.js';
import { headingAccount, inlineVoucher, type Own, readOwn, textOf, wordsOf } from './row-reading.js';
import { figureLabel, type Label, RunningSums } from './total-rows.js';
import type { Values } from './values.js';
import type { Voucher } from './voucher.js';

/** Turns the rows of a table or a grouped report into postings. */
export class Postings {
  readonly balances: StatedBalances;
  readonly currencies = new Set<string>();
  readonly #report: Report;
  readonly #accounts: CurrentAccount;
  readonly #vouchers: CurrentVoucher;
  readonly #kinds: RowKinds;
  readonly #figures: FigureRows;

  constructor(pass: Pass, { at }: Columns, conventions: Conventions, groups: VoucherGroups, balances: StatedBalances) {
    this.balances = balances;
    this.#report = { pass, at, conventions, groups, balances, sums: new RunningSums() };
    this.#accounts = new CurrentAccount(this.#report);
    this.#vouchers = new CurrentVoucher(this.#report);
    this.#kinds = new RowKinds(this.#report, this.#accounts, this.#vouchers);
    this.#figures = new FigureRows(this.#report, this.#accounts);
  }

  get accountNames(): ReadonlyMap<string, string> {
    return this.#accounts.names;
  }

  addTitle(values: Values): void {
    const { at } = this.#report;
    const statement = titleStatement(values);
    if (statement) this.balances.addTitle(statement);
    else if ((at.account ?? at.dateOrAccount) === undefined) this.#accounts.addTitle(values.row);
    else this.balances.titledAccount = headingAccount(textOf(values.row))?.code;
  }

  add(values: Values): void {
    const { signs, datedFigures } = this.#report.conventions;
    const read = readOwn(values, signs === 'two-accounts');
    // A spreadsheet's total row sums every column of numbers, also the vouchers and the accounts.
    const isSummed = !read.date && read.account && read.number && figureLabel([values.text('date')]) === 'total';
    const own = isSummed ? { ...read, account: undefined, number: undefined } : this.#accounts.withNamed(values, read);
    if (!own.date && this.#takesNamedHeading(values, own)) return;
    if (this.#kinds.isVoucherHeading(values, own)) {
      this.#vouchers.addHeading(values, { ...own, text: own.text ?? values.text('account') });
      return;
    }
    const dated = own.date ? datedFigures.get(values.row.line) : undefined;
    const label = dated ?? (own.account && own.date ? undefined : figureLabel(wordsOf(values.row)));
    const kind = dated ?? this.#kinds.of(values, own, label);
    if (kind === 'posting') this.#addPosting(values, own);
    else if (kind === 'heading') this.#addHeading(values, own, label);
    else if (kind === 'opening') this.#figures.addOpening(values, own);
    else if (kind === 'closing') this.#figures.addClosing(values, own);
    else if (kind === 'balance') this.#figures.addBalance(values, own);
    else if (kind === 'total') this.#figures.addTotal(values, dated ? { ...own, number: undefined } : own, label);
  }

  /** Its name can look like a label, as "Opening Balance Equity" does, and its opening balance can follow. */
  #takesNamedHeading(values: Values, own: Own): boolean {
    const [name = '', balance, more] = wordsOf(values.row);
    if (more !== undefined || !values.isWholeName(name) || !values.booksNothing()) return false;
    if (balance !== undefined && balance !== values.text('balance')) return false;
    this.#accounts.start({ code: name });
    if (balance !== undefined) this.#figures.addOpening(values, { ...own, account: undefined });
    return true;
  }

  #addHeading(values: Values, own: Own, label: Label | undefined): void {
    const heading = own.date ? (own.number !== undefined || !this.#accounts.heading) && own : inlineVoucher(values);
    if (heading) this.#vouchers.addHeading(values, heading);
    else if (!own.date) this.#accounts.addHeading(values, own, label);
  }

  #addLine(values: Values, own: Own, voucher: Voucher, account: string | undefined, amount: Amount): Line | undefined {
    if (amount[amount.length - 3] !== '.') {
      const message = `Line ${values.row.line} has ${amount}, with fractions of a cent. Such amounts are read as they are, not rounded.`;
      this.#report.pass.findings.add({ code: 'fractions-of-cents', message }, '');
    }
    values.refuseDamaged(account);
    values.refuseDamaged(own.number);
    values.refuseDamaged(voucher.daybook);
    const line = account ? lineOf(values, account, amount, own.text) : undefined;
    this.#report.groups.add(voucher, line);
    return line;
  }

  #addBothSides(values: Values, own: Own, voucher: Voucher): void {
    const debited = values.firstAccountAmount();
    const credited = values.creditAmount();
    const add = (role: ColumnRole, amount: Amount): void => {
      const account = values.code(role) && values.account(values.text(role))?.code;
      if (account || credited === undefined) this.#addLine(values, own, voucher, account, amount);
      else if (amount !== '0.00') throw values.fault(`the ${role} has an amount but no account`);
    };
    add('debit', debited);
    add('credit', negateAmount(credited ?? debited));
  }

  #addPosting(values: Values, own: Own): void {
    const { at, conventions, sums } = this.#report;
    if (!own.date && values.text('date') !== '') throw values.fault(`${quoted(values.text('date'))} is not a date`);
    const voucher = this.#vouchers.ofPosting(values, own);
    const account = this.#accounts.ofPosting(own);
    const isInOneCurrency = at.currency !== undefined && at.foreignAmount === undefined;
    const currency = isInOneCurrency ? currencyNamed(values.text('currency')) : undefined;
    if (currency) this.currencies.add(currency);
    const sides = values.sides();
    sums.add(sides, account);

    if (conventions.signs === 'two-accounts') {
      this.#addBothSides(values, own, voucher);
      return;
    }
    // Where plus is each account's usual side, the balances are written so too, and are checked that way.
    const written = values.net(sides);
    const amount = signed(written, conventions.accountSigns?.get(account) ?? 1);
    const line = this.#addLine(values, own, voucher, account, amount);
    const balance = values.balance();
    this.#kinds.balanceAbove = balance;
    if (voucher.status === 'void') return;
    this.balances.addLine({
      line: values.row.line,
      account,
      part: line?.party?.code ?? line?.dimensions?.[0]?.code,
      date: voucher.date,
      amount: line && written,
      balance,
    });
  }
}
