import type { LedgerFileOptions } from '../options.js';
import { badFile, option, quoted } from '../refusals.js';
import { type Columns, hasTwoAccounts } from './columns.js';
import type { RoughRow } from './rough-row.js';
import { cellText, hasDigit } from './rows.js';
import { areOneSpelling, isSign, ledgerSide, sideOf } from './side-words.js';

const IBAN = /^[A-Z]{2}\d\d[A-Z\d ]{11,}$/;
const SHORT_WORD = /^[\p{L}+-]{1,12}$/u;
/** In fewer rows, any column can have just two values. */
const FEWEST_ROWS = 4;

/** Looks for signs that the sides of a table with one column of amounts are not what they seem. */
export class SideSurvey {
  readonly #name: string;
  readonly #columns: Columns;
  /** The words of each unread column, for as long as it has two at most. */
  readonly #words = new Map<number, Set<string>>();
  /** The first line of each word in the column of sides. */
  readonly #sideWords = new Map<string, number>();
  readonly #isPlusGiven: boolean;
  #rows = 0;
  #hasMinus = false;
  #firstCredit: number | undefined;
  #isBankDebit = false;

  constructor(name: string, columns: Columns, options: LedgerFileOptions) {
    this.#name = name;
    this.#columns = columns;
    this.#isPlusGiven = options.plus !== undefined;
    const { at, headers } = columns;
    const hasOnlyAmounts = at.side === undefined && (at.debit === undefined || at.credit === undefined);
    if (!hasOnlyAmounts || options.plus !== undefined || options.columns?.side !== undefined) return;
    for (const position of headers.keys())
      if (!Object.values(at).includes(position)) this.#words.set(position, new Set());
  }

  add({ row, text, date, debit, hasFigure, account }: RoughRow): void {
    const side = text('side');
    const booked = ledgerSide(side);
    if (booked === 'credit') this.#firstCredit ??= row.line;
    if (booked && hasFigure && account !== '' && !this.#sideWords.has(side)) this.#sideWords.set(side, row.line);
    this.#isBankDebit ||= booked !== undefined && IBAN.test(account) && sideOf(side) !== undefined;
    if (!hasFigure || this.#words.size === 0 || !hasDigit(date)) return;
    this.#rows++;
    this.#hasMinus ||= debit < 0;
    for (const [position, words] of this.#words) {
      const word = cellText(row.cells[position]);
      if (!SHORT_WORD.test(word) || words.add(word).size > 2) this.#words.delete(position);
    }
  }

  #checkTwoAccounts(notes: string[]): void {
    if (this.#firstCredit === undefined) return;
    const { at, headers, isSideInferred } = this.#columns;
    const header = quoted(headers[at.side ?? -1] ?? '');
    if (isSideInferred) {
      throw badFile(
        `${this.#name}, line ${this.#firstCredit}: the row has a debit and a credit account, and the column ${header} seems to turn them round.`,
        `If it does, say so with --column side=${(at.side ?? 0) + 1}. If not, leave it out with --column side=`,
      );
    }
    notes.push(
      `Where ${header} says credit, as on line ${this.#firstCredit}, the two accounts change sides; --column side= leaves that column out.`,
    );
  }

  #checkUnsigned(): void {
    const [position, words] = [...this.#words].find(([, { size }]) => size === 2) ?? [];
    if (position === undefined || words === undefined || this.#hasMinus || this.#rows < FEWEST_ROWS) return;
    throw badFile(
      `${this.#name} has no negative amount, and the column ${quoted(this.#columns.headers[position] ?? '')} on line ${this.#columns.line} may hold the sides: it has only ${[...words].map(quoted).join(' and ')}.`,
      `If so, write D and C in it. If all amounts are on one side, name it with ${option('plus', 'debit or credit')}.`,
    );
  }

  #checkSpelling(notes: string[]): void {
    const { at, headers } = this.#columns;
    if (at.debit !== undefined && at.credit !== undefined && !hasTwoAccounts(this.#columns)) return;
    const words = [...this.#sideWords.keys()];
    const header = quoted(headers[at.side ?? -1] ?? '');
    // Dashes alone are more likely empty cells than credits.
    const isOnlyDashes = words.length > 0 && words.every((word) => /^[-−–]$/.test(word));
    if (isOnlyDashes || !areOneSpelling(words)) {
      throw badFile(
        `${this.#name}, line ${Math.max(...this.#sideWords.values())}: the column ${header} has ${words.map(quoted).join(' and ')}, which need not be debit and credit.`,
        'Write D or C in that column. If it does not hold the sides, leave it out with --column side=',
      );
    }
    if (words.some(isSign) && !this.#isPlusGiven)
      notes.push(`A plus in the column ${header} is read as debit; ${option('plus', 'credit')} turns that round.`);
  }

  check(notes: string[]): void {
    this.#checkSpelling(notes);
    if (hasTwoAccounts(this.#columns)) this.#checkTwoAccounts(notes);
    else this.#checkUnsigned();
    if (this.#isBankDebit)
      notes.push(
        'Debit and credit are read as written. A bank calls money out a debit, which in the books is a credit.',
      );
  }
}
