import { type Line, negateAmount, type OpeningBalance, subtractAmounts } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { Pass } from '../format.js';
import { quoted } from '../refusals.js';
import type { Columns } from './columns.js';
import type { Conventions } from './conventions.js';
import type { Voucher, VoucherGroups } from './grouping.js';
import { sideOf } from './habits.js';
import { currencyOf, lineLabels } from './line-labels.js';
import type { ColumnRole } from './roles.js';
import {
  headingAccount,
  inlineVoucher,
  isPageCounter,
  labelledAccount,
  type Own,
  readOwn,
  wordsOf,
} from './row-reading.js';
import type { Row } from './rows.js';
import { figureLabel, type Label, RunningSums } from './total-rows.js';
import type { Values } from './values.js';

type RowKind = 'posting' | 'heading' | 'opening' | 'total' | 'nothing';

/** Turns the rows of a table or a grouped report into postings. */
export class Postings {
  readonly accountNames = new Map<string, string>();
  readonly openingBalances: OpeningBalance[] = [];
  readonly currencies = new Set<string>();
  readonly #pass: Pass;
  readonly #at: Columns['at'];
  readonly #conventions: Conventions;
  readonly #amountRoles: readonly ColumnRole[];
  readonly #groups: VoucherGroups;
  readonly #sums = new RunningSums();
  #headingAccount: string | undefined;
  #isTitled = false;
  #lastAccount: string | undefined;
  #voucher: Voucher | undefined;
  /** A row that may have been a heading, but was not understood as one. */
  #stray: Row | undefined;

  constructor(pass: Pass, { at }: Columns, conventions: Conventions, groups: VoucherGroups) {
    const { signs } = conventions;
    this.#pass = pass;
    this.#at = at;
    this.#groups = groups;
    this.#conventions = conventions;
    this.#amountRoles = signs === 'debit-and-credit' || signs === 'negative-credit' ? ['debit', 'credit'] : ['amount'];
  }

  /** An account card names its account only above the header. A title with a label beats one without. */
  addTitle(row: Row): void {
    if ((this.#at.account ?? this.#at.dateOrAccount) !== undefined) return;
    const labelled = labelledAccount(row);
    this.#startAccount(labelled ?? (this.#isTitled || row.line === 1 ? undefined : headingAccount(row)));
    this.#isTitled ||= labelled !== undefined;
  }

  add(values: Values): void {
    const read = readOwn(values, this.#conventions.signs === 'two-accounts');
    // A spreadsheet's total row sums every column of numbers, also the vouchers and the accounts.
    const isSummed = read.account && read.number && figureLabel([values.text('date')]) === 'total';
    const own = isSummed ? { ...read, account: undefined, number: undefined } : read;
    const label = own.account && own.date ? undefined : figureLabel(wordsOf(values.row));
    const kind = this.#kindOf(values, own, label);
    if (kind === 'posting') this.#addPosting(values, own);
    else if (kind === 'heading') this.#addHeading(values, own, label);
    else if (kind === 'opening') this.#addOpening(values, own);
    else if (kind === 'total') this.#addTotal(values, own, label);
  }

  /** A word such as "Total" can be in any text, so a label decides only together with the row's shape or its sum. */
  #kindOf(values: Values, own: Own, label: Label | undefined): RowKind {
    const { voucherOnFirstRow, accountOnFirstRow } = this.#conventions;
    const amounts = this.#amountRoles.map((role) => values.text(role)).filter(Boolean);
    if (this.#amountRoles.length === 1 && amounts.some((text) => sideOf(text))) {
      throw values.fault(
        'the header goes on in this row',
        'Name the columns by position, as in --column debit=4 --column credit=5.',
      );
    }
    const isEntry = (own.date ?? own.number) !== undefined;
    const continues =
      own.account !== undefined && voucherOnFirstRow && (this.#groups.isOpen || this.#voucher?.isHeading === true);
    const isBalance = !own.number && !continues && (own.account ?? this.#headingAccount) !== undefined;
    if (isBalance && (label === 'opening' || label === 'closing')) return label === 'opening' ? 'opening' : 'nothing';
    if (!isEntry && label && amounts.some((text) => text.startsWith('='))) return 'nothing';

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

  #startAccount(account: { code: string; name?: string } | undefined): void {
    if (account === undefined) return;
    this.#headingAccount = account.code;
    this.#stray = undefined;
    if (account.name) this.accountNames.set(account.code, account.name);
    this.#sums.restart('heading');
  }

  #addHeading(values: Values, own: Own, label: Label | undefined): void {
    const { row } = values;
    const heading = own.date ? (own.number !== undefined || !this.#headingAccount) && own : inlineVoucher(values);
    if (heading) {
      this.#voucher = { ...this.#voucherOf(values, heading), description: heading.text, isHeading: true };
      if (heading.number) this.#groups.add(this.#voucher, undefined);
      this.#sums.restart('heading');
    } else if (!own.date) {
      const named =
        own.account !== undefined && /\d/.test(own.account) ? { code: own.account, name: own.name } : undefined;
      const account = named ?? headingAccount(row) ?? (label ? undefined : labelledAccount(row));
      if (account === undefined && !label && !isPageCounter(wordsOf(row).join(' '))) this.#stray = row;
      this.#startAccount(account);
    }
  }

  #voucherOf(values: Values, { number, date }: Own): Voucher {
    return { line: values.row.line, number, date, daybook: values.code('daybook'), ...values.period() };
  }

  #addOpening(values: Values, own: Own): void {
    if (own.account) this.#startAccount({ code: own.account, name: own.name });
    const sides = values.sides();
    const net = subtractAmounts(sides.debit, sides.credit);
    const amount = net === '0.00' ? values.label('balance') : net;
    if (amount && amount !== '0.00') this.openingBalances.push({ account: this.#headingAccount ?? '', amount });
    // A report may or may not count the opening balance in its total.
    this.#sums.add(sides);
    this.#sums.restart('opening');
  }

  #addTotal(values: Values, own: Own, label: Label | undefined): void {
    const fits =
      label === 'closing' || ((label !== undefined || !own.date) && this.#sums.fits(values.sides(), own.account));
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
    this.#voucher = above && continues ? { ...above, ...compact(mine) } : mine;
    return this.#voucher;
  }

  #addPosting(values: Values, own: Own): void {
    const written = values.text('date');
    if (written !== '' && !own.date) throw values.fault(`${quoted(written)} is not a date`);
    const voucher = this.#voucherFor(values, own);
    const account = own.account ?? this.#headingAccount ?? '';
    if (this.#stray && !own.account) {
      const message = `Line ${this.#stray.line}, ${quoted(wordsOf(this.#stray).join(' '))}, names no account, so the rows below it are read as account ${account}.`;
      this.#pass.findings.add({ code: 'unknown-heading', message }, wordsOf(this.#stray).join(' '));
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

    const add = (code: string | undefined, amount: string): void => {
      if (/\.\d{3}/.test(amount)) {
        const message = `Line ${values.row.line} has ${amount}, with fractions of a cent. Such amounts are read as they are, not rounded.`;
        this.#pass.findings.add({ code: 'fractions-of-cents', message }, '');
      }
      const line: Line | undefined = code
        ? compact({ account: code, amount, description: own.text, ...lineLabels(values, code, amount) })
        : undefined;
      this.#groups.add(voucher, line);
    };
    if (this.#conventions.signs === 'two-accounts') {
      add(values.code('debit'), sides.debit);
      add(values.code('credit'), negateAmount(sides.debit));
    } else add(account, values.net());
  }
}
