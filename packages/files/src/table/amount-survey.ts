import type { LedgerFileOptions } from '../options.js';
import { badFile, option, quoted } from '../refusals.js';
import { type Columns, hasTwoAccounts } from './columns.js';
import { currencyIn } from './currency-marks.js';
import { exponentIn } from './exponents.js';
import { type DecimalMark, markedIn, markOf, roughNumber } from './numbers.js';
import type { ColumnRole } from './roles.js';
import { cellText, type Row } from './rows.js';
import { areOneSpelling, sideOf } from './side-words.js';

const placeOf = (text: string, line: number): string => `${quoted(text)} on line ${line}`;

/** Finds how a file spells its amounts. Each thing that it sees is kept as the place that a message quotes. */
export class AmountSurvey {
  readonly #name: string;
  readonly #columns: Columns;
  readonly #roles: readonly ColumnRole[];
  readonly #marks = new Map<DecimalMark | 'either', string>();
  readonly #currencies = new Map<string, string>();
  /** The sides that stand in the cells of the column of amounts. */
  readonly #sideWords = new Map<string, string>();
  #unmarked: string | undefined;
  #hasCredit = false;
  #exponent: string | undefined;

  constructor(name: string, columns: Columns) {
    this.#name = name;
    this.#columns = columns;
    const roles: ColumnRole[] = hasTwoAccounts(columns) ? ['amount'] : ['debit', 'credit', 'amount', 'balance'];
    this.#roles = roles.filter((role) => columns.at[role] !== undefined);
  }

  add({ cells, line }: Row, isPosting: boolean): void {
    for (const role of this.#roles) {
      const cell = cells[this.#columns.at[role] ?? -1];
      if (!cell) continue;
      const text = cellText(cell);
      const mark = markOf(cell);
      if (mark && !this.#marks.has(mark)) this.#marks.set(mark, placeOf(text, line));
      if (role === 'balance' || !isPosting) continue;

      const isSpelledOut = /[^-\d.,]/.test(text);
      if (isSpelledOut) this.#addSpelling(text, line);
      if (role !== 'amount' || this.#hasCredit) continue;
      const figure = roughNumber(cell);
      this.#hasCredit = figure < 0 && !/k$/i.test(text);
      if (figure > 0 && !(isSpelledOut && markedIn(text))) this.#unmarked ??= placeOf(text, line);
    }
  }

  #addSpelling(text: string, line: number): void {
    if (exponentIn(text)) this.#exponent ??= placeOf(text, line);
    if (markOf(text) === undefined && roughNumber(text) === 0) return;
    const currency = currencyIn(text);
    if (currency && !this.#currencies.has(currency)) this.#currencies.set(currency, placeOf(text, line));
    const word = markedIn(text)?.word.toLowerCase();
    if (word && !this.#sideWords.has(word)) this.#sideWords.set(word, placeOf(text, line));
  }

  /** The amounts themselves say which side they are on. */
  get hasSides(): boolean {
    return [...this.#sideWords.keys()].some((word) => sideOf(word) === 'debit') && this.#unmarked === undefined;
  }

  #checkSides(): void {
    const words = [...this.#sideWords.keys()];
    const places = [...this.#sideWords.values()].slice(0, 3).join(' and ');
    const hint = 'Write D or C after every amount, or give the credits a minus.';
    // K alone can also stand for thousands.
    if (!areOneSpelling(words) || (words.length === 1 && words[0] === 'k'))
      throw badFile(`${this.#name} is ambiguous: the letters in ${places} need not be sides.`, hint);
    const marksOnlyDebits = words.length > 0 && !this.#hasCredit && this.#columns.at.side === undefined;
    if (marksOnlyDebits && this.#unmarked !== undefined)
      throw badFile(`${this.#name} is ambiguous: ${places} has a side, but ${this.#unmarked} has none.`, hint);
  }

  check(notes: string[]): void {
    const { at } = this.#columns;
    if (at.debit === undefined || at.credit === undefined) this.#checkSides();
    const [one, other] = this.#currencies.values();
    if (other !== undefined)
      throw badFile(`${this.#name} mixes currencies: ${one}, but ${other}.`, "Export it in the company's currency.");
    if (this.#exponent !== undefined)
      notes.push(`Amounts with an exponent, such as ${this.#exponent}, are taken to be exact.`);
  }

  decimal({ decimal }: LedgerFileOptions): DecimalMark | undefined {
    if (decimal) return decimal;
    const [point, comma, either] = (['.', ',', 'either'] as const).map((mark) => this.#marks.get(mark));
    if (point && comma) {
      throw badFile(`${this.#name} mixes decimal marks: ${point}, but ${comma}.`, 'Write all amounts the same way.');
    }
    if (point || comma || !either || this.#columns.isOwn) return point ? '.' : comma ? ',' : undefined;
    throw badFile(
      `${this.#name} is ambiguous: in ${either} the mark can be a decimal mark or stand between thousands, and no other amount tells.`,
      `Name the decimal mark with ${option('decimal', ',')} or ${option('decimal', '.')}`,
    );
  }
}
