import type { Columns } from './columns.js';
import { currencyNamed } from './line-labels.js';
import type { RoughRow } from './rough-row.js';

/** Finds the currency of a table's amounts, which the first journal needs before the last row is read. */
export class CurrencySurvey {
  readonly #isOfAmounts: boolean;
  readonly #currencies = new Set<string>();
  #datedRows = 0;

  constructor({ at }: Columns) {
    this.#isOfAmounts = at.currency !== undefined && at.foreignAmount === undefined;
  }

  add({ text, isDated, hasFigure }: RoughRow): void {
    const currency = this.#isOfAmounts ? currencyNamed(text('currency')) : undefined;
    if (currency === undefined) return;
    this.#currencies.add(currency);
    if (isDated && hasFigure) this.#datedRows++;
  }

  /** Only the postings' currencies count, so it is not sure where those may differ from the other rows'. */
  decide(datedFigures: number): { readonly currency: string | undefined; readonly isSure: boolean } {
    const [currency, other] = this.#currencies;
    return { currency, isSure: currency === undefined || (other === undefined && this.#datedRows > datedFigures) };
  }
}
