import { type Amount, type CalendarDate, negateAmount, subtractAmounts } from '@crossledger/core';
import { FILL_IN, isErrorCell } from '../error-cells.js';
import type { Pass } from '../format.js';
import { badFile, quoted } from '../refusals.js';
import { accountIn, type Coded, leadingCode } from './codes.js';
import type { Columns } from './columns.js';
import type { Conventions } from './conventions.js';
import { withLeadingZero, writtenDate } from './dates.js';
import { exponentIn } from './exponents.js';
import { isDash, numberOf } from './numbers.js';
import { periodIn, type WrittenPeriod } from './periods.js';
import type { ColumnRole } from './roles.js';
import { type Cell, cellAt, cellText, type Row } from './rows.js';
import { isSign, ledgerSide, type Side } from './side-words.js';
import { statusIn, UNCLEAR_STATUS_HINT } from './statuses.js';
import type { Sides } from './total-rows.js';
import type { Voucher } from './voucher.js';

/** An account's code, and the name that follows it in `80 - Verkoop` or `1900 Käteisvarat`. */
export function codeAndName(text: string): { readonly code: string; readonly name?: string } {
  return accountIn(text);
}

/** Reads the cells of one row under the file's conventions. */
export class Values {
  readonly row: Row;
  readonly #pass: Pass;
  readonly #columns: Columns;
  readonly #conventions: Conventions;

  constructor(pass: Pass, columns: Columns, conventions: Conventions, row: Row) {
    this.row = row;
    this.#pass = pass;
    this.#columns = columns;
    this.#conventions = conventions;
  }

  text(role: ColumnRole): string {
    return cellText(cellAt(this.row, this.#columns.at[role]));
  }

  code(role: ColumnRole): string | undefined {
    const text = this.text(role);
    if (text === '' || isDash(text)) return undefined;
    return role !== 'daybook' && this.isWholeName(text) ? text : leadingCode(text).code;
  }

  isWholeName(text: string): boolean {
    return this.#conventions.wholeNames.has(text);
  }

  account(text: string): Coded | undefined {
    if (text === '') return undefined;
    return this.#conventions.trailingCodes.get(text) ?? (this.isWholeName(text) ? { code: text } : accountIn(text));
  }

  /** What sets a journal apart from another with its number: its type, and its daybook in full. */
  series(): string | undefined {
    return this.text('daybook') + cellText(cellAt(this.row, this.#columns.typeAt)) || undefined;
  }

  /** What the column of statuses says of the row. A word that may mean either is a blocking finding. */
  status(): Voucher['status'] {
    const { at, headers } = this.#columns;
    if (at.status === undefined) return undefined;
    const status = statusIn(headers[at.status] ?? '', this.text('status'));
    if (status !== 'unclear') return status;
    const message = `Line ${this.row.line} has the status ${quoted(this.text('status'))}, so it may not be in the books. ${UNCLEAR_STATUS_HINT}`;
    this.#pass.findings.add({ code: 'unclear-status', message, blocking: true }, this.text('status'));
    return undefined;
  }

  fault(problem: string, hint = 'Correct that row, or check the columns with `crossledger inspect`.'): Error {
    const cause = this.row.unterminated ? ' The file ends in this row, so it may be cut off.' : '';
    return badFile(`${this.#pass.name}, line ${this.row.line}: ${problem}.${cause}`, hint);
  }

  leftOut(role: ColumnRole, expected: string): undefined {
    const message = `On line ${this.row.line}, ${quoted(this.text(role))} is not ${expected}. It is left out, as are others like it.`;
    this.#pass.findings.add({ code: 'value-left-out', message }, role);
  }

  /** Nothing for an empty cell or a dash, and an error for what is no number. */
  numberIn(cell: Cell | undefined): Amount | undefined {
    const text = cellText(cell);
    if (cell === undefined || text === '' || isDash(text)) return undefined;
    const value = numberOf(cell, this.#conventions.decimal ?? '.');
    if (value !== undefined) return value;
    if (exponentIn(text) === undefined) throw this.fault(`${quoted(text)} is not an amount`);
    throw this.fault(
      `${quoted(text)} has an exponent, so the spreadsheet may have rounded it`,
      'Give that column a number format with two decimals and save the file again, or use the original export.',
    );
  }

  /** Codes that a spreadsheet has rounded or failed to look up become equal, which would join their accounts or journals. */
  refuseDamaged(code: string | undefined): void {
    if (code && isErrorCell(code)) throw this.fault(`${quoted(code)} is a spreadsheet's error, not a code`, FILL_IN);
    if (!code?.includes('E+')) return;
    const exponent = exponentIn(code);
    if (exponent === undefined || exponent.value !== undefined) return;
    throw this.fault(
      `${quoted(code)} has an exponent, so the spreadsheet may have rounded it`,
      'Use the original export, or open it with that column as text and save it again.',
    );
  }

  amount(role: ColumnRole): Amount | undefined {
    return this.numberIn(cellAt(this.row, this.#columns.at[role]));
  }

  /** A number that a posting can do without. Where no amount has a decimal mark, it shows its own. */
  label(role: ColumnRole): Amount | undefined {
    const cell = cellAt(this.row, this.#columns.at[role]);
    if (!cell) return undefined;
    const text = cellText(cell).replace('%', '');
    if (text === '' || isDash(text)) return undefined;
    const mark = this.#conventions.decimal ?? (text.includes(',') ? ',' : '.');
    return numberOf(typeof cell === 'string' ? text : cell, mark) ?? this.leftOut(role, 'a number');
  }

  /** A number in a cell that may hold anything. */
  figureIn(cell: Cell | undefined): Amount | undefined {
    if (!cell) return undefined;
    return numberOf(cell, this.#conventions.decimal ?? (cellText(cell).includes(',') ? ',' : '.'));
  }

  /** The cells that hold the row's amount, as written. */
  amountTexts(): string[] {
    const { signs } = this.#conventions;
    const hasTwoColumns = signs === 'debit-and-credit' || signs === 'negative-credit';
    const { creditAmountAt } = this.#columns;
    if (creditAmountAt !== undefined) return [this.text('amount'), cellText(cellAt(this.row, creditAmountAt))];
    return hasTwoColumns ? [this.text('debit'), this.text('credit')] : [this.text('amount')];
  }

  /** Each cell of the amount is empty, a dash or nought. */
  booksNothing(): boolean {
    return this.amountTexts().every((text) => text === '' || isDash(text) || this.figureIn(text) === '0.00');
  }

  balance(): Amount | undefined {
    return this.figureIn(cellAt(this.row, this.#columns.at.balance));
  }

  dateIn(text: string, bareNumbers: boolean): { readonly date: CalendarDate; readonly rest: string } | undefined {
    const written = writtenDate(this.#conventions.hasSixDigitDates ? withLeadingZero(text) : text, bareNumbers);
    const date = written?.readings[this.#conventions.dateOrder ?? 'dmy'];
    return written && date ? { date, rest: written.rest } : undefined;
  }

  /** The year is absent where neither the period nor a column of years gives one. */
  period(): WrittenPeriod {
    const text = this.code('period') ?? '';
    const written = periodIn(text, this.text('year'));
    if (text !== '' && written.period === undefined) this.leftOut('period', 'a period');
    return written;
  }

  /** Only in a table that gives the credit account an amount of its own. */
  creditAmount(): Amount | undefined {
    const { creditAmountAt } = this.#columns;
    return creditAmountAt === undefined ? undefined : (this.numberIn(cellAt(this.row, creditAmountAt)) ?? '0.00');
  }

  /** The row's two sides as they are written, whatever the file's signs. */
  sides(): Sides {
    const { signs } = this.#conventions;
    if (signs === 'debit-and-credit' || signs === 'negative-credit') {
      const credit = this.amount('credit') ?? '0.00';
      return {
        debit: this.amount('debit') ?? '0.00',
        credit: signs === 'negative-credit' ? negateAmount(credit) : credit,
      };
    }
    const amount = this.amount('amount') ?? '0.00';
    if (signs === 'two-accounts') return { debit: amount, credit: this.creditAmount() ?? amount };
    if (signs === 'amount-and-side') {
      return this.#side() === 'credit' ? { debit: '0.00', credit: amount } : { debit: amount, credit: '0.00' };
    }
    const signed = signs === 'plus-is-credit' ? negateAmount(amount) : amount;
    return signed.startsWith('-') ? { debit: '0.00', credit: signed.slice(1) } : { debit: signed, credit: '0.00' };
  }

  #side(): Side | undefined {
    const written = this.text('side');
    const side = ledgerSide(written);
    if (this.#conventions.plus !== 'credit' || !isSign(written)) return side;
    return side === 'debit' ? 'credit' : 'debit';
  }

  #unknownSide(): Error {
    return this.fault(
      `${quoted(this.text('side'))} is neither debit nor credit`,
      'Write D or C in that column. If it does not hold the sides, leave it out with --column side=',
    );
  }

  /** What a row with two accounts books on the first. The side "credit" turns the two round. */
  firstAccountAmount(): Amount {
    const amount = this.amount('amount') ?? '0.00';
    const written = this.text('side');
    if (written === '' || amount === '0.00') return amount;
    const side = this.#side();
    if (side === undefined) throw this.#unknownSide();
    if (side === 'debit') return amount;
    if (!amount.startsWith('-')) return negateAmount(amount);
    throw this.fault(
      `both the minus and the side ${quoted(written)} turn the two accounts round, and it is unclear whether both count`,
      'If the side only repeats the sign, leave it out with --column side=',
    );
  }

  /** The amount of a posting with these sides, debit positive. */
  net({ debit, credit }: Sides): Amount {
    const lacksSide = this.#conventions.signs === 'amount-and-side' && !this.#side();
    if (lacksSide && debit !== '0.00') throw this.#unknownSide();
    if (credit === '0.00') return debit;
    return debit === '0.00' && !credit.startsWith('-') ? `-${credit}` : subtractAmounts(debit, credit);
  }
}
