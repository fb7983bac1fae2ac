import { type Amount, type Line, negateAmount } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Pass } from '../format.js';
import { quoted } from '../refusals.js';
import { StatedBalances } from './balances/stated-balances.js';
import { closingStatement, openingStatement, titleStatement } from './balances/statements.js';
import type { Coded } from './codes.js';
import type { Columns } from './columns.js';
import type { Conventions } from './conventions.js';
import type { Voucher, VoucherGroups } from './grouping.js';
import { currencyOf, lineLabels } from './line-labels.js';
import { isDash } from './numbers.js';
import type { ColumnRole } from './roles.js';
import {
  headingAccount,
  inlineVoucher,
  isPageCounter,
  labelledAccount,
  leadingAccount,
  type Own,
  readOwn,
  textOf,
  wordsOf,
} from './row-reading.js';
import type { Row } from './rows.js';
import { sideOf } from './side-words.js';
import { figureLabel, type Label, RunningSums } from './total-rows.js';
import type { Values } from './values.js';

type RowKind = 'posting' | 'heading' | 'opening' | 'closing' | 'balance' | 'total' | 'nothing';

/** Turns the rows of a table or a grouped report into postings. */
export class Postings {
  readonly accountNames = new Map<string, string>();
  readonly balances = new StatedBalances();
  readonly currencies = new Set<string>();
  readonly #pass: Pass;
  readonly #at: Columns['at'];
  readonly #conventions: Conventions;
  readonly #groups: VoucherGroups;
  readonly #sums = new RunningSums();
  #headingAccount: string | undefined;
  #isTitled = false;
  #lastAccount: string | undefined;
  #voucher: Voucher | undefined;
  #lastBalance: Amount | undefined;
  /** The posting above took its date and number from an earlier row. */
  #wasLaterLine = false;
  readonly #codesByName = new Map<string, string>();
  /** A row that may have been a heading, but was not understood as one. */
  #stray: Row | undefined;

  constructor(pass: Pass, { at }: Columns, conventions: Conventions, groups: VoucherGroups) {
    this.#pass = pass;
    this.#at = at;
    this.#groups = groups;
    this.#conventions = conventions;
  }

  /** An account card names its account only above the header. A title with a label beats one without. */
  addTitle(values: Values): void {
    const { row } = values;
    const statement = titleStatement(values);
    if (statement) this.balances.addTitle(statement);
    if (statement || (this.#at.account ?? this.#at.dateOrAccount) !== undefined) return;
    const labelled = labelledAccount(row);
    this.#startAccount(labelled ?? (this.#isTitled || row.line === 1 ? undefined : leadingAccount(textOf(row))));
    this.#isTitled ||= labelled !== undefined;
  }

  add(values: Values): void {
    const read = readOwn(values, this.#conventions.signs === 'two-accounts');
    // A spreadsheet's total row sums every column of numbers, also the vouchers and the accounts.
    const isSummed = read.account && read.number && figureLabel([values.text('date')]) === 'total';
    const own = isSummed ? { ...read, account: undefined, number: undefined } : this.#withNamedAccount(values, read);
    const dated = own.date ? this.#conventions.datedFigures.get(values.row.line) : undefined;
    const label = dated ?? (own.account && own.date ? undefined : figureLabel(wordsOf(values.row)));
    const kind = dated ?? (this.#isBalanceRow(values, own) ? 'balance' : this.#kindOf(values, own, label));
    if (kind === 'posting') this.#addPosting(values, own);
    else if (kind === 'heading') this.#addHeading(values, own, label);
    else if (kind === 'opening') this.#addOpening(values, own);
    else if (kind === 'closing') this.#addClosing(values, own);
    else if (kind === 'balance') this.#addBalance(values, own);
    else if (kind === 'total') this.#addTotal(values, dated ? { ...own, number: undefined } : own, label);
  }

  /** Some accounts have no code, only a name. Such a row is not on the account above. */
  #withNamedAccount(values: Values, own: Own): Own {
    const name = values.text('accountName');
    if (name === '' || (own.account !== undefined && !isDash(own.account))) {
      if (name !== '' && own.account !== undefined) this.#codesByName.set(name, own.account);
      return own;
    }
    if (this.#conventions.signs === 'two-accounts') return own;
    const isLaterLine = this.#conventions.voucherOnFirstRow && this.#groups.isOpen;
    const isEntry = (own.date ?? own.number) !== undefined;
    const isFigure = !own.number && figureLabel([name]) !== undefined && !/\p{L}/u.test(own.text ?? '');
    if (!(isEntry || isLaterLine) || isFigure) return own;
    const { debit, credit } = values.sides();
    if (debit === credit && values.balance() === undefined) return own;
    const isHeadingAccount = this.accountNames.get(this.#headingAccount ?? '') === name;
    return { ...own, account: isHeadingAccount ? this.#headingAccount : (this.#codesByName.get(name) ?? name) };
  }

  /** A dated row that gives a balance and books nothing. A journal's line of nought is no such row. */
  #isBalanceRow(values: Values, own: Own): boolean {
    if (this.#at.balance === undefined || !own.date || this.#conventions.signs === 'two-accounts') return false;
    const amounts = values.amountTexts();
    if (!values.booksNothing()) return false;
    const account = own.account ?? this.#headingAccount;
    const balance = own.number ? values.balance() : values.label('balance');
    if (account === undefined || balance === undefined) return false;

    const opensAccount = !this.balances.has(account) && balance !== '0.00';
    if (own.number) return opensAccount && figureLabel([own.text ?? '', own.number]) === 'opening';
    const isOfJournalAbove = own.date === this.#voucher?.date && (balance === this.#lastBalance || balance === '0.00');
    const hasNoAmount = !amounts.some((text) => text.includes('0'));
    return !isOfJournalAbove && (opensAccount || hasNoAmount || this.#at.number !== undefined);
  }

  /** A word such as "Total" can be in any text, so a label decides only together with the row's shape or its sum. */
  #kindOf(values: Values, own: Own, label: Label | undefined): RowKind {
    const { voucherOnFirstRow, accountOnFirstRow } = this.#conventions;
    const amounts = values.amountTexts().filter(Boolean);
    if (values.amountTexts().length === 1 && amounts.some((text) => sideOf(text))) {
      throw values.fault(
        'the header goes on in this row',
        'Name the columns by position, as in --column debit=4 --column credit=5.',
      );
    }
    const isEntry = (own.date ?? own.number) !== undefined;
    const continues =
      own.account !== undefined && voucherOnFirstRow && (this.#groups.isOpen || this.#voucher?.isHeading === true);
    const isBalance = !own.number && !continues && (own.account ?? this.#headingAccount) !== undefined;
    if (isBalance && (label === 'opening' || label === 'closing')) return label;
    if (!isEntry && label && amounts.some((text) => text.startsWith('='))) return 'nothing';
    const isLoneBalance = !own.number && !own.account && this.#conventions.signs !== 'two-accounts';
    if (isLoneBalance && (label === 'opening' || label === 'closing')) return label;

    // Some reports close an account with a row that has its balance and nothing else.
    const isOnlyBalance = wordsOf(values.row).length === 1 && /\d/.test(values.text('balance'));
    if (isOnlyBalance && this.balances.has(this.#headingAccount ?? '')) return 'closing';

    if (!amounts.some((text) => /\d/.test(text) || (isEntry && /\p{L}/u.test(text)))) {
      const isZeroLine = own.account
        ? isEntry || (amounts.length > 0 && voucherOnFirstRow)
        : amounts.length > 0 && own.date && this.#headingAccount;
      return isZeroLine ? 'posting' : 'heading';
    }
    if (own.account && isEntry) return 'posting';
    const sides = values.sides();
    if (own.account) {
      if (accountOnFirstRow && sides.debit === '0.00' && sides.credit === '0.00') return 'heading';
      if (continues && (this.#groups.isOpen || !label)) return 'posting';
      const isSum = (label !== undefined || !voucherOnFirstRow) && this.#sums.fits(sides, own.account);
      return isSum || (label && !this.#groups.isOpen) ? 'total' : 'posting';
    }
    if (isEntry && this.#headingAccount) return !own.number && label && this.#sums.fits(sides) ? 'total' : 'posting';
    return own.date && own.number && sides.debit === sides.credit ? 'heading' : 'total';
  }

  #startAccount(account: Coded | undefined): void {
    if (account === undefined) return;
    this.#headingAccount = account.code;
    this.#stray = undefined;
    this.balances.turnTo(account.code);
    if (account.name) this.accountNames.set(account.code, account.name);
    this.#sums.restart('heading');
  }

  #addHeading(values: Values, own: Own, label: Label | undefined): void {
    const { row } = values;
    const heading = own.date ? (own.number !== undefined || !this.#headingAccount) && own : inlineVoucher(values);
    if (heading) {
      this.#voucher = { ...this.#voucherOf(values, heading), description: heading.text, isHeading: true };
      this.#groups.endRun();
      if (heading.number) this.#groups.add(this.#voucher, undefined);
      this.#sums.restart('heading');
    } else if (!own.date) {
      const named =
        own.account !== undefined && /\d/.test(own.account) ? { code: own.account, name: own.name } : undefined;
      const text = textOf(row);
      const headed = values.isWholeName(text) ? { code: text } : headingAccount(text);
      const account = named ?? headed ?? (label ? undefined : labelledAccount(row));
      if (account === undefined && !label && !isPageCounter(text)) this.#stray = row;
      this.#startAccount(account);
    }
  }

  #voucherOf(values: Values, { number, date }: Own): Voucher {
    const daybook = values.code('daybook');
    const writtenDaybook = daybook && values.text('daybook');
    return {
      line: values.row.line,
      number,
      date,
      daybook,
      writtenDaybook,
      series: values.series(),
      ...values.period(),
    };
  }

  /** The account of a row with a balance. A dated row in a list of lines is no heading for the rows below it. */
  #accountOfBalance(own: Own): string | undefined {
    if (own.account === undefined) return undefined;
    if (!own.date || this.#conventions.accountOnFirstRow) this.#startAccount({ code: own.account, name: own.name });
    else if (own.name && own.name !== own.account) this.accountNames.set(own.account, own.name);
    return own.account;
  }

  #addBalance(values: Values, own: Own): void {
    const account = this.#accountOfBalance(own) ?? this.#headingAccount ?? '';
    this.balances.addLine({ line: values.row.line, account, date: own.date, balance: values.balance() });
  }

  #addClosing(values: Values, own: Own): void {
    const statement = closingStatement(values, this.#sums);
    if (statement) this.balances.addClosing(statement, own.account);
    if (this.#headingAccount === undefined) this.#sums.restart('total');
  }

  #addOpening(values: Values, own: Own): void {
    const account = this.#accountOfBalance(own) ?? this.#headingAccount;
    this.balances.addOpening(openingStatement(values), account);
    // A report may or may not count the opening balance in its total.
    this.#sums.add(values.sides());
    this.#sums.restart('opening');
  }

  #addTotal(values: Values, own: Own, label: Label | undefined): void {
    const sides = values.sides();
    // A dated total can be a month's, so it need not be of all its account's rows.
    const addsUp = this.#sums.fits(sides, own.account) || (own.date !== undefined && this.#sums.fits(sides));
    const fits = label === 'closing' || ((label !== undefined || !own.date) && addsUp);
    if (!fits && (label === undefined || own.number !== undefined)) {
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
    this.#groups.endRun();
  }

  /** Voucher fields are often filled on the first line only. */
  #voucherFor(values: Values, own: Own): Voucher {
    const above = this.#voucher;
    const mine = this.#voucherOf(values, own);
    const sameBook = mine.daybook === undefined || mine.daybook === above?.daybook;
    const continues = own.number
      ? own.number === above?.number && sameBook && (mine.year ?? above.year) === above.year
      : !own.date || (sameBook && (above?.isHeading || (own.date === above?.date && this.#groups.isOpen)));
    if (!continues) this.#sums.restart('voucher');
    if (own.number && this.#wasLaterLine) this.#groups.endRun();
    this.#wasLaterLine = !own.number && !own.date;
    this.#voucher = above && continues ? { ...above, ...compact(mine) } : mine;
    return this.#voucher;
  }

  #addPosting(values: Values, own: Own): void {
    const written = values.text('date');
    if (written !== '' && !own.date) throw values.fault(`${quoted(written)} is not a date`);
    const voucher = this.#voucherFor(values, own);
    const account = own.account ?? this.#headingAccount ?? '';
    if (this.#stray && !own.account) {
      const message = `Line ${this.#stray.line}, ${quoted(textOf(this.#stray))}, names no account, so the rows below it are read as account ${account}.`;
      this.#pass.findings.add({ code: 'unknown-heading', message }, textOf(this.#stray));
    }
    this.#stray = undefined;
    if (this.#conventions.accountOnFirstRow) this.#headingAccount = account;
    if (account !== this.#lastAccount) this.#sums.restart('account');
    this.#lastAccount = account;
    if (own.name && own.name !== account) this.accountNames.set(account, own.name);
    const currency = this.#at.foreignAmount === undefined ? currencyOf(values) : undefined;
    if (currency) this.currencies.add(currency);
    const sides = values.sides();
    this.#sums.add(sides, account);

    const add = (code: string | undefined, amount: Amount): Line | undefined => {
      if (/\.\d{3}/.test(amount)) {
        const message = `Line ${values.row.line} has ${amount}, with fractions of a cent. Such amounts are read as they are, not rounded.`;
        this.#pass.findings.add({ code: 'fractions-of-cents', message }, '');
      }
      const line: Line | undefined = code
        ? compact({ account: code, amount, description: own.text, ...lineLabels(values, code, amount) })
        : undefined;
      this.#groups.add(voucher, line);
      return line;
    };
    if (this.#conventions.signs === 'two-accounts') {
      const amount = values.firstAccountAmount();
      const codeIn = (role: ColumnRole): string | undefined =>
        values.code(role) && values.account(values.text(role))?.code;
      add(codeIn('debit'), amount);
      add(codeIn('credit'), negateAmount(amount));
      return;
    }
    const line = add(account, values.net());
    this.#lastBalance = values.balance();
    this.balances.addLine({
      line: values.row.line,
      account,
      part: line?.party?.code ?? line?.dimensions?.[0]?.code,
      date: voucher.date,
      amount: line?.amount,
      balance: this.#lastBalance,
    });
  }
}
