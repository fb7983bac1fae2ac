import type { Amount } from '@crossledger/core';
import type { CurrentAccount } from './current-account.js';
import type { CurrentVoucher } from './current-voucher.js';
import { startsWithCode } from './dated-headings.js';
import type { Report } from './report.js';
import { type Own, wordsOf } from './row-reading.js';
import { hasDigit } from './rows.js';
import { sideOf } from './side-words.js';
import { figureLabel, type Label } from './total-rows.js';
import type { Values } from './values.js';

export type RowKind = 'posting' | 'heading' | 'opening' | 'closing' | 'balance' | 'total' | 'nothing';

/** Tells postings from a report's headings, totals and balances. */
export class RowKinds {
  readonly #report: Report;
  readonly #accounts: CurrentAccount;
  readonly #vouchers: CurrentVoucher;
  /** In the balance column of the posting above. */
  balanceAbove: Amount | undefined;

  constructor(report: Report, accounts: CurrentAccount, vouchers: CurrentVoucher) {
    this.#report = report;
    this.#accounts = accounts;
    this.#vouchers = vouchers;
  }

  of(values: Values, own: Own, label: Label | undefined): RowKind {
    return this.#isBalanceRow(values, own) ? 'balance' : this.#kindOf(values, own, label);
  }

  /** A dated row that has the voucher's text in the column of accounts, and no amount or the voucher's totals. */
  isVoucherHeading(values: Values, own: Own): boolean {
    const { datedHeadings, datedFigures } = this.#report.conventions;
    if (datedHeadings === 'none' || !own.date || !own.account || datedFigures.has(values.row.line)) return false;
    const { debit, credit } = values.sides();
    if (debit !== credit || values.balance() !== undefined) return false;
    const isLineOfNought = debit === '0.00' && values.amountTexts().some(hasDigit);
    if (datedHeadings === 'all') return !isLineOfNought || !startsWithCode(own.account);
    return !isLineOfNought && !startsWithCode(own.account) && !this.#report.groups.isOpen;
  }

  /** A dated row that gives a balance and books nothing. A journal's line of nought is no such row. */
  #isBalanceRow(values: Values, own: Own): boolean {
    if (this.#report.at.balance === undefined || !own.date || this.#report.conventions.signs === 'two-accounts')
      return false;
    const amounts = values.amountTexts();
    if (!values.booksNothing()) return false;
    const account = own.account ?? this.#accounts.heading;
    const balance = own.number ? values.balance() : values.label('balance');
    if (account === undefined || balance === undefined) return false;

    const opensAccount = !this.#report.balances.has(account) && balance !== '0.00';
    if (own.number) return opensAccount && figureLabel([own.text ?? '', own.number]) === 'opening';
    const isOfJournalAbove =
      own.date === this.#vouchers.voucher?.date && (balance === this.balanceAbove || balance === '0.00');
    const hasNoAmount = !amounts.some((text) => text.includes('0'));
    return !isOfJournalAbove && (opensAccount || hasNoAmount || this.#report.at.number !== undefined);
  }

  /** A word such as "Total" can be in any text, so a label decides only together with the row's shape or its sum. */
  #kindOf(values: Values, own: Own, label: Label | undefined): RowKind {
    const { voucherOnFirstRow, accountOnFirstRow } = this.#report.conventions;
    const cells = values.amountTexts();
    const hasFigure = cells.some(hasDigit);
    if (hasFigure && own.account && own.date && label === undefined) return 'posting';

    const amounts = cells.filter(Boolean);
    if (cells.length === 1 && amounts.some((text) => sideOf(text))) {
      throw values.fault(
        'the header goes on in this row',
        'Name the columns by position, as in --column debit=4 --column credit=5.',
      );
    }
    const isEntry = (own.date ?? own.number) !== undefined;
    const continues =
      own.account !== undefined &&
      voucherOnFirstRow &&
      (this.#report.groups.isOpen || this.#vouchers.voucher?.isHeading === true);
    const isBalance = !own.number && !continues && (own.account ?? this.#accounts.heading) !== undefined;
    if (isBalance && (label === 'opening' || label === 'closing')) return label;
    if (!isEntry && label && amounts.some((text) => text.startsWith('='))) return 'nothing';
    const isLoneBalance = !own.number && !own.account && this.#report.conventions.signs !== 'two-accounts';
    if (isLoneBalance && (label === 'opening' || label === 'closing')) return label;

    // Some reports close an account with a row that has its balance and nothing else.
    const isOnlyBalance = wordsOf(values.row).length === 1 && /\d/.test(values.text('balance'));
    if (isOnlyBalance && this.#report.balances.has(this.#accounts.heading ?? '')) return 'closing';

    if (!hasFigure && !(isEntry && amounts.some((text) => /\p{L}/u.test(text)))) {
      const isZeroLine = own.account
        ? isEntry || (amounts.length > 0 && voucherOnFirstRow)
        : amounts.length > 0 && own.date && this.#accounts.heading;
      return isZeroLine ? 'posting' : 'heading';
    }
    if (own.account && isEntry) return 'posting';
    const sides = values.sides();
    if (own.account) {
      if (accountOnFirstRow && sides.debit === '0.00' && sides.credit === '0.00') return 'heading';
      if (continues && (this.#report.groups.isOpen || !label)) return 'posting';
      const isSum = (label !== undefined || !voucherOnFirstRow) && this.#report.sums.fits(sides, own.account);
      return isSum || (label && !this.#report.groups.isOpen) ? 'total' : 'posting';
    }
    if (isEntry && this.#accounts.heading)
      return !own.number && label && this.#report.sums.fits(sides) ? 'total' : 'posting';
    return own.date && own.number && sides.debit === sides.credit ? 'heading' : 'total';
  }
}
