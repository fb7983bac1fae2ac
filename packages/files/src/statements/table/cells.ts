import { type Amount, type CalendarDate, negateAmount } from '@crossledger/core';
import { daysBetween } from '@crossledger/core/adapter';
import type { LedgerFileOptions } from '../../options.js';
import { badFile, quoted } from '../../refusals.js';
import { AmountSurvey } from '../../table/amount-survey.js';
import type { Columns } from '../../table/columns.js';
import { DateSurvey } from '../../table/date-survey.js';
import { type DateOrder, withLeadingZero, writtenDate } from '../../table/dates.js';
import { type DecimalMark, isDash, markedIn, markOf, numberOf } from '../../table/numbers.js';
import { type Cell, cellAt, cellText, type Row } from '../../table/rows.js';
import { sideOf } from '../../table/side-words.js';
import type { BankColumns } from './columns.js';
import type { BankRole } from './vocabulary.js';

/** A payment is booked within this many days. Under the wrong order, one day becomes a month. */
const MOST_DAYS_TO_BOOK = 14;

/** The order under which each row's two dates are close, where there is only one. */
function orderByTwoDates(rows: readonly Row[], { at }: BankColumns): DateOrder | undefined {
  const isClose = (order: DateOrder): boolean =>
    rows.every((row) => {
      const [one, other] = [at.date, at.valueDate ?? at.transactionDate].map((position) =>
        writtenDate(cellText(cellAt(row, position)), true),
      );
      const [a, b] = [one?.readings[order], other?.readings[order]];
      return !one || !other || (a !== undefined && b !== undefined && Math.abs(daysBetween(a, b)) <= MOST_DAYS_TO_BOOK);
    });
  const [order, second] = (['dmy', 'mdy'] as const).filter(isClose);
  const hasLongYears = rows.every((row) => !/^\d\d\D?\d\d\D?\d\d$/.test(cellText(cellAt(row, at.date))));
  return second === undefined && hasLongYears ? order : undefined;
}

/** Reads the cells of a bank's table, under the decimal mark and the date order that its rows show. */
export class Cells {
  readonly name: string;
  readonly columns: BankColumns;
  readonly notes: string[] = [];
  readonly decimal: DecimalMark | undefined;
  readonly dateOrder: DateOrder | undefined;
  readonly #hasSixDigitDates: boolean;

  constructor(name: string, columns: BankColumns, body: readonly Row[], options: LedgerFileOptions) {
    this.name = name;
    this.columns = columns;
    const { at } = columns;
    const positions = {
      date: 0,
      amount: at.amount,
      debit: at.moneyOut ?? at.debit,
      credit: at.moneyIn ?? at.credit,
      balance: at.balance,
    };
    const surveyed: Columns = { ...columns, at: positions, isOwn: false };
    const [amounts, dates] = [new AmountSurvey(name, surveyed), new DateSurvey(name, surveyed)];
    for (const row of body) {
      amounts.add(row, true);
      for (const position of [at.date, at.valueDate, at.transactionDate])
        dates.add({ line: row.line, cells: [cellAt(row, position) ?? ''] });
    }
    amounts.check(this.notes);
    this.decimal = amounts.decimal(options);
    this.dateOrder = dates.order({ dateOrder: options.dateOrder ?? orderByTwoDates(body, columns) }, this.notes);
    this.#hasSixDigitDates = dates.hasSixDigits;
  }

  text(row: Row, role: BankRole): string {
    return cellText(cellAt(row, this.columns.at[role]));
  }

  fault({ line, unterminated }: Row, problem: string): Error {
    const cause = unterminated ? ' The file ends in this row, so it may be cut off.' : '';
    return badFile(
      `${this.name}, line ${line}: ${problem}.${cause}`,
      'Download the statement again, or correct that row.',
    );
  }

  dateIn(text: string): CalendarDate | undefined {
    return writtenDate(this.#hasSixDigitDates ? withLeadingZero(text) : text, true)?.readings[this.dateOrder ?? 'dmy'];
  }

  /** A number in a cell that may hold anything. A bank's `CR` is in the holder's favour. */
  figureIn(cell: Cell | undefined): Amount | undefined {
    if (!cell) return undefined;
    const value = numberOf(cell, this.decimal ?? (markOf(cell) === ',' ? ',' : '.'));
    return value && sideOf(markedIn(cellText(cell))?.word ?? '') ? negateAmount(value) : value;
  }

  /** Nothing for an empty cell or a dash, and an error for what is no number. */
  amount(row: Row, role: BankRole): Amount | undefined {
    const text = this.text(row, role);
    if (text === '' || isDash(text)) return undefined;
    const value = this.figureIn(cellAt(row, this.columns.at[role]));
    if (value === undefined) throw this.fault(row, `${quoted(text)} is not an amount`);
    return value;
  }
}
