import type { Columns } from './columns.js';
import { DatedTotalSurvey } from './dated-totals.js';
import { isNought, type RoughRow } from './rough-row.js';
import { cellText, hasDigit } from './rows.js';
import { figureLabel, isBareBalance, type Label } from './total-rows.js';

/** Consecutive rows of one date. Once they balance they are a journal, whatever their texts say. */
interface Stretch {
  readonly date: string;
  firstAccount: string | undefined;
  hasSeveralAccounts: boolean;
  readonly labelledLines: number[];
  net: number;
}

const stretchOn = (date: string): Stretch => ({
  date,
  firstAccount: undefined,
  hasSeveralAccounts: false,
  labelledLines: [],
  net: 0,
});

/** "Balance" alone is also what the last payment of an invoice is called. */
const isPayment = ({ hasFigure, text }: RoughRow): boolean => hasFigure && isBareBalance(text('description'));

/** Finds the dated rows that are a report's own figures: its totals, and its opening and closing balances. */
export class DatedFigureSurvey {
  readonly #at: Columns['at'];
  readonly #totals = new DatedTotalSurvey();
  readonly #balances = new Map<number, Label>();
  #stretch = stretchOn('');

  constructor({ at }: Columns) {
    this.#at = at;
  }

  /** An account can be called "Opening Balance Equity", so its cells do not count. */
  #labelOf({ row }: RoughRow): Label | undefined {
    const { account, accountName } = this.#at;
    const texts = row.cells.filter((_, i) => i !== account && i !== accountName).map(cellText);
    return figureLabel(texts.filter((text) => /\p{L}/u.test(text)));
  }

  add(rough: RoughRow): void {
    const { number, date } = rough;
    const isNumbered = !/^[-0]*$/.test(number) && (hasDigit(number) || figureLabel([number]) === undefined);
    const label = isNumbered ? undefined : this.#labelOf(rough);
    this.#totals.add(rough, label, isNumbered);

    if (date !== '' && date !== this.#stretch.date) this.#stretch = stretchOn(date);
    const stretch = this.#stretch;
    if ((label === 'opening' || label === 'closing') && hasDigit(date) && !isPayment(rough)) {
      this.#balances.set(rough.row.line, label);
      stretch.labelledLines.push(rough.row.line);
    }
    if (!rough.hasFigure) return;
    stretch.firstAccount ??= rough.account;
    stretch.hasSeveralAccounts ||= rough.account !== stretch.firstAccount;
    stretch.net += rough.debit - Math.abs(rough.credit);
    if (!isNought(stretch.net) || !stretch.hasSeveralAccounts) return;
    for (const line of stretch.labelledLines) this.#balances.delete(line);
    this.#stretch = stretchOn(date);
  }

  /** What each such row is, by its line. */
  decide(notes: string[]): ReadonlyMap<number, Label> {
    const totals = this.#totals.lines();
    if (totals.length > 0)
      notes.push(`Dated rows that total the rows above them, such as line ${totals[0]}, are not counted as postings.`);
    return new Map([...this.#balances, ...totals.map((line): [number, Label] => [line, 'total'])]);
  }
}
