import { type Amount, negateAmount, signOfAmount, subtractAmounts, sumAmounts } from '@crossledger/core';
import { FILL_IN, isErrorCell } from '../error-cells.js';
import { badFile, quoted } from '../refusals.js';
import type { DecimalMark } from '../table/numbers.js';
import { cellText, type Row } from '../table/rows.js';
import { identityOf, type RowIdentity } from './accounts.js';
import { isAmount, type Written, writtenIn } from './cells.js';
import type { Column } from './columns.js';
import type { Figure } from './figures.js';
import type { BalanceTable } from './table.js';
import { markedSide } from './words.js';

export interface Sides {
  readonly debit: Amount;
  readonly credit: Amount;
}

/** A row with amounts: an account or a total. A figure whose cells are empty is absent. */
export interface Entry extends RowIdentity {
  readonly row: Row;
  readonly amounts: ReadonlyMap<Figure, Sides>;
}

/** What a positive amount without a side is. `usual` is the side that the account's type usually has. */
export type Plus = 'debit' | 'credit' | 'usual';

const ZERO = '0.00';

export const netOf = ({ debit, credit }: Sides): Amount => (credit === ZERO ? debit : subtractAmounts(debit, credit));

/** The sum of some figures in a row, debit positive. */
export function amountOf({ amounts }: Entry, figures: readonly Figure[]): Amount {
  return sumAmounts(figures.map((figure) => netOf(amounts.get(figure) ?? sidesOf(ZERO))));
}

function sidesOf(signed: Amount): Sides {
  return signOfAmount(signed) < 0 ? { debit: ZERO, credit: negateAmount(signed) } : { debit: signed, credit: ZERO };
}

/** Reads the rows of a table under one decimal mark. */
export class Entries {
  readonly #name: string;
  readonly #table: BalanceTable;
  readonly #figures: readonly Figure[];
  readonly #mark: DecimalMark;
  /** The figures whose credits already have a minus, beside their column or their mark. */
  readonly withNegativeCredits: ReadonlySet<Figure>;

  constructor(name: string, table: BalanceTable, figures: readonly Figure[], mark: DecimalMark) {
    this.#name = name;
    this.#table = table;
    this.#figures = figures;
    this.#mark = mark;
    this.withNegativeCredits = new Set(figures.filter((figure) => this.#creditsAreNegative(figure)));
  }

  #written({ cells }: Row, column: Column | undefined, marks: readonly Column[] = []): Written | undefined {
    const written = column && writtenIn(cells[column.at], this.#mark);
    const marked = marks.map(({ at }) => markedSide(cellText(cells[at]))).find(Boolean);
    return written && { amount: written.amount, side: written.side ?? marked };
  }

  #creditsAreNegative({ column, credit, marks }: Figure): boolean {
    const written = this.#table.body.flatMap((row) => this.#written(row, credit ?? column, marks) ?? []);
    const credits = credit ? written : written.filter(({ side }) => side === 'credit');
    return signOfAmount(sumAmounts(credits.map(({ amount }) => amount))) < 0;
  }

  #sides(row: Row, figure: Figure, plusIsCredit: boolean): Sides | undefined {
    const first = this.#written(row, figure.column, figure.marks);
    const isSigned = this.withNegativeCredits.has(figure);
    if (figure.credit) {
      const second = this.#written(row, figure.credit);
      if (first === undefined && second === undefined) return undefined;
      const [debit, credit] = [first?.amount ?? ZERO, second?.amount ?? ZERO];
      return {
        debit: first?.side === 'credit' ? negateAmount(debit) : debit,
        credit: isSigned || second?.side === 'debit' ? negateAmount(credit) : credit,
      };
    }
    if (first === undefined) return undefined;
    const isTurned = first.side === undefined ? plusIsCredit : first.side === 'credit' && !isSigned;
    return sidesOf(isTurned ? negateAmount(first.amount) : first.amount);
  }

  /** A heading can have text anywhere, but an account has only amounts in the columns that are read. */
  checkCells(figures: readonly Figure[]): void {
    const columns = figures.flatMap(({ column, credit }) => (credit ? [column, credit] : column));
    for (const row of this.#table.body) {
      const { cells, line } = row;
      const wrong = columns.find((column) => cellText(cells[column.at]) !== '' && !this.#written(row, column));
      if (wrong === undefined) continue;
      const text = cellText(cells[wrong.at]);
      const { code, sign } = identityOf(row, this.#table);
      const isFormulaInTotal = sign === 'total' && text.startsWith('=');
      const isHeading = code === undefined && !/^[#=(\d-]/.test(text) && !columns.some(({ at }) => isAmount(cells[at]));
      if (isFormulaInTotal || isHeading) continue;
      throw badFile(
        `${this.#name}, line ${line}: ${quoted(text)} is not an amount.`,
        'Correct that row, or check the columns with `crossledger inspect`.',
      );
    }
  }

  read(plus: Plus): Entry[] {
    return this.#table.body.flatMap((row) => {
      const identity = identityOf(row, this.#table);
      const plusIsCredit = plus === 'credit' || (plus === 'usual' && identity.isUsuallyCredit);
      const amounts = new Map<Figure, Sides>();
      for (const figure of this.#figures) {
        const sides = this.#sides(row, figure, plusIsCredit);
        if (sides) amounts.set(figure, sides);
      }
      const account = cellText(row.cells[this.#table.account.at]);
      if (amounts.size > 0 && isErrorCell(account))
        throw badFile(
          `${this.#name}, line ${row.line}: ${quoted(account)} is a spreadsheet's error, not a code.`,
          FILL_IN,
        );
      return amounts.size > 0 ? { ...identity, row, amounts } : [];
    });
  }

  /** Whether the figure's sides are in the file, so that no assumption about a plus is needed. */
  hasSides({ column, credit, marks }: Figure): boolean {
    return credit !== undefined || this.#table.body.some((row) => this.#written(row, column, marks)?.side);
  }
}
