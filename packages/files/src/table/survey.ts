import type { LedgerFileOptions } from '../options.js';
import { AmountSurvey } from './amount-survey.js';
import { type Columns, hasTwoAccounts } from './columns.js';
import type { Conventions } from './conventions.js';
import { CurrencySurvey } from './currency-survey.js';
import { DateSurvey } from './date-survey.js';
import { DatedFigureSurvey } from './dated-figures.js';
import { HabitSurvey } from './habits.js';
import { JournalEndSurvey } from './journal-ends.js';
import { roughRow } from './rough-row.js';
import type { Row } from './rows.js';
import { SideSurvey } from './side-survey.js';
import { WholeNameSurvey } from './whole-names.js';

/** Looks at every row, so that the decimal mark, the order of dates and the signs are decided once per file. */
export class Survey {
  readonly #columns: Columns;
  readonly #options: LedgerFileOptions;
  readonly #amounts: AmountSurvey;
  readonly #dates: DateSurvey;
  readonly #habits: HabitSurvey;
  readonly #sides: SideSurvey;
  readonly #names: WholeNameSurvey;
  readonly #figures: DatedFigureSurvey;
  readonly #ends: JournalEndSurvey;
  readonly #currencies: CurrencySurvey;
  readonly #hasTwoAccounts: boolean;

  constructor(name: string, columns: Columns, options: LedgerFileOptions) {
    this.#columns = columns;
    this.#options = options;
    this.#amounts = new AmountSurvey(name, columns);
    this.#dates = new DateSurvey(name, columns);
    this.#habits = new HabitSurvey(columns);
    this.#sides = new SideSurvey(name, columns, options);
    this.#names = new WholeNameSurvey(columns);
    this.#figures = new DatedFigureSurvey(columns);
    this.#ends = new JournalEndSurvey(columns);
    this.#currencies = new CurrencySurvey(columns);
    this.#hasTwoAccounts = hasTwoAccounts(columns);
  }

  add(row: Row): void {
    this.#dates.add(row);
    if (this.#columns.isOwn) {
      this.#amounts.add(row, true);
      this.#ends.addOwn(row);
      return;
    }
    const rough = roughRow(row, this.#columns);
    this.#amounts.add(row, rough.isDated || rough.account !== '');
    this.#habits.add(rough);
    this.#sides.add(rough);
    this.#names.add(rough);
    this.#ends.add(rough);
    this.#currencies.add(rough);
    if (!this.#hasTwoAccounts) this.#figures.add(rough);
  }

  decide(): Conventions {
    const options = this.#options;
    const notes: string[] = [];
    this.#sides.check(notes);
    this.#amounts.check(notes);
    const decimal = this.#amounts.decimal(options);
    const dateOrder = this.#dates.order(options, notes);
    const habits = this.#habits.decide(options.plus ?? (this.#amounts.hasSides ? 'debit' : undefined), notes);
    const wholeNames = this.#names.decide(notes);
    const datedFigures = this.#figures.decide(notes);
    const { currency, isSure } = this.#currencies.decide(datedFigures.size);
    return {
      decimal,
      dateOrder,
      hasSixDigitDates: this.#dates.hasSixDigits,
      plus: options.plus,
      ...habits,
      wholeNames,
      trailingCodes: this.#names.trailingCodes(),
      datedFigures,
      ends: this.#ends.decide(),
      currency,
      needsRehearsal: !isSure || (habits.isSignAssumed && !this.#habits.allBalance),
      notes,
    };
  }
}
