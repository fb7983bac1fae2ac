import { option } from '../refusals.js';
import { AccountFillingSurvey } from './account-filling.js';
import { type Columns, hasTwoAccounts } from './columns.js';
import { DatedHeadingSurvey, type DatedHeadings } from './dated-headings.js';
import type { Signs } from './layout.js';
import type { RoughRow } from './rough-row.js';
import type { Side } from './side-words.js';
import { figureLabel } from './total-rows.js';
import { VoucherSums } from './voucher-sums.js';

export interface Habits {
  readonly signs: Signs;
  /** Neither the file nor an option says what a plus means. */
  readonly isSignAssumed: boolean;
  /** A row without a date or a number belongs to the voucher above. Otherwise it is more likely a subtotal. */
  readonly voucherOnFirstRow: boolean;
  readonly accountOnFirstRow: boolean;
  readonly datedHeadings: DatedHeadings;
}

export const PLUS_IS_ASSUMED = `The file has one column of amounts and does not say which sign is debit. Plus is read as debit; ${option('plus', 'credit')} turns that round.`;

/** Finds how a file is written by trying each way: under the right one, most vouchers balance. These sums only vote. */
export class HabitSurvey {
  readonly #columns: Columns;
  readonly #vouchers = new VoucherSums();
  readonly #signs = { debit: { plus: 0, minus: 0 }, credit: { plus: 0, minus: 0 } };
  readonly #filling = new AccountFillingSurvey();
  readonly #headings = new DatedHeadingSurvey();

  constructor(columns: Columns) {
    this.#columns = columns;
  }

  add(rough: RoughRow): void {
    const { account, text, isDated } = rough;
    this.#filling.add(rough);
    this.#headings.add(rough);

    const { debit, credit } = rough;
    if (isDated) {
      this.#vouchers.turnTo(rough.daybook, rough.number || rough.date);
      this.#vouchers.add('dated', debit, credit);
    } else {
      const hasAccount = /\d/.test(account + text('dateOrAccount')) || (account !== '' && !figureLabel([account]));
      if (!hasAccount) return;
    }
    this.#vouchers.add('all', debit, credit);
    if (debit !== 0) this.#signs.debit[debit > 0 ? 'plus' : 'minus']++;
    if (credit !== 0) this.#signs.credit[credit > 0 ? 'plus' : 'minus']++;
  }

  /** Of a table with one column of amounts. */
  get allBalance(): boolean {
    const { count } = this.#vouchers;
    return count > 0 && this.#vouchers.balanced('all', 1) === count;
  }

  #areCreditsSigned(): boolean {
    const best = (sign: 1 | -1): number =>
      Math.max(this.#vouchers.balanced('all', sign), this.#vouchers.balanced('dated', sign));
    const { debit, credit } = this.#signs;
    if (best(1) !== best(-1)) return best(1) > best(-1);
    const [areDebitsNegative, areCreditsNegative] = [debit.minus > debit.plus, credit.minus > credit.plus];
    return areCreditsNegative
      ? !areDebitsNegative
      : areDebitsNegative && credit.plus > 0 && this.#columns.at.side !== undefined;
  }

  #signsOf(areCreditsSigned: boolean, plus: Side | undefined, notes: string[]): Signs {
    const { at, isOwn } = this.#columns;
    if (hasTwoAccounts(this.#columns)) return 'two-accounts';
    if (at.debit !== undefined && at.credit !== undefined)
      return areCreditsSigned ? 'negative-credit' : 'debit-and-credit';
    // Twinfield's reports have signed amounts and a side as well: the sign must not be applied twice.
    if (at.side !== undefined && !areCreditsSigned) return 'amount-and-side';
    if (plus !== undefined || isOwn) return `plus-is-${plus ?? 'debit'}`;
    if (at.side === undefined) {
      notes.push(PLUS_IS_ASSUMED);
    } else if (this.#signs.debit.plus === 0 && this.#signs.debit.minus > 0) {
      notes.push(
        `Every debit is written with a minus, so plus is read as credit; ${option('plus', 'debit')} turns that round.`,
      );
      return 'plus-is-credit';
    }
    return 'plus-is-debit';
  }

  decide(plus: Side | undefined, notes: string[]): Habits {
    const areCreditsSigned = this.#areCreditsSigned();
    const sign = areCreditsSigned ? 1 : -1;
    const signs = this.#signsOf(areCreditsSigned, plus, notes);
    const { at, isOwn } = this.#columns;
    const datedHeadings = signs === 'two-accounts' ? 'none' : this.#headings.decide();
    return {
      signs,
      datedHeadings,
      isSignAssumed: signs === 'plus-is-debit' && at.side === undefined && plus === undefined && !isOwn,
      voucherOnFirstRow:
        datedHeadings === 'all' ||
        this.#vouchers.count === 0 ||
        this.#vouchers.balanced('all', sign) > this.#vouchers.balanced('dated', sign),
      accountOnFirstRow: this.#filling.isOnFirstRow(),
    };
  }
}
