import type { LedgerFileOptions } from '../options.js';
import { option } from '../refusals.js';
import type { Columns } from './columns.js';
import type { Signs } from './layout.js';
import { markOf, numberOf } from './numbers.js';
import type { ColumnRole } from './roles.js';
import { cellText, type Row } from './rows.js';
import { figureLabel } from './total-rows.js';

export function sideOf(text: string): 'debit' | 'credit' | undefined {
  if (/^(d|dr|db|deb|debit|debet|veloitus)\.?$/i.test(text)) return 'debit';
  return /^([ck]|[ck]r|[ck]red|[ck]redit|hyvitys)\.?$/i.test(text) ? 'credit' : undefined;
}

export function hasTwoAccounts({ at }: Columns): boolean {
  return (
    [at.debit, at.credit, at.amount].every((one) => one !== undefined) && (at.account ?? at.dateOrAccount) === undefined
  );
}

export interface Habits {
  readonly signs: Signs;
  /** A row without a date or a number belongs to the voucher above. Otherwise it is more likely a subtotal. */
  readonly voucherOnFirstRow: boolean;
  readonly accountOnFirstRow: boolean;
}

/** One voucher's debit and credit cells as written: of its dated rows, and of all its rows. */
type Sums = Record<'dated' | 'all', { debit: number; credit: number }>;

/** Finds how a file is written by trying each way: under the right one, most vouchers balance. These sums only vote. */
export class HabitSurvey {
  readonly #columns: Columns;
  readonly #vouchers = new Map<string, Sums>();
  readonly #signs = { debit: { plus: 0, minus: 0 }, credit: { plus: 0, minus: 0 } };
  readonly #accounts = new Set<string>();
  #current: Sums | undefined;
  #repeatsAccount = false;
  #datedWithoutAccount = 0;

  constructor(columns: Columns) {
    this.#columns = columns;
  }

  add({ cells }: Row): void {
    const { at } = this.#columns;
    const text = (role: ColumnRole): string => cellText(cells[at[role] ?? -1]);
    const value = (role: ColumnRole): number => {
      const cell = cells[at[role] ?? -1];
      return cell ? Number(numberOf(cell, markOf(cell) === ',' ? ',' : '.') ?? 0) : 0;
    };
    const [account, isDated] = [text('account'), /\d/.test(text('date') + text('number'))];
    const isCredit = sideOf(text('side')) === 'credit';
    const sides =
      at.debit === undefined || at.credit === undefined
        ? { debit: isCredit ? 0 : value('amount'), credit: isCredit ? value('amount') : 0 }
        : { debit: value('debit'), credit: value('credit') };
    const hasFigure = sides.debit !== 0 || sides.credit !== 0;
    if (/\d/.test(account)) this.#repeatsAccount ||= this.#accounts.size === this.#accounts.add(account).size;
    if (account === '' && isDated && hasFigure && sides.debit !== sides.credit) this.#datedWithoutAccount++;

    if (isDated) {
      const key = `${text('daybook')}\n${text('number') || text('date')}`;
      this.#current = this.#vouchers.get(key) ?? { dated: { debit: 0, credit: 0 }, all: { debit: 0, credit: 0 } };
      this.#vouchers.set(key, this.#current);
    }
    const hasAccount = /\d/.test(account + text('dateOrAccount')) || (account !== '' && !figureLabel([account]));
    if (!isDated && !hasAccount) return;
    for (const side of ['debit', 'credit'] as const) {
      if (sides[side] !== 0) this.#signs[side][sides[side] > 0 ? 'plus' : 'minus']++;
      if (this.#current) this.#current.all[side] += sides[side];
      if (this.#current && isDated) this.#current.dated[side] += sides[side];
    }
  }

  #balanced(rows: keyof Sums, creditSign: 1 | -1): number {
    let count = 0;
    for (const sums of this.#vouchers.values()) {
      const { debit, credit } = sums[rows];
      const isEmpty =
        rows === 'dated' && debit === 0 && credit === 0 && (sums.all.debit !== 0 || sums.all.credit !== 0);
      if (!isEmpty && Math.abs(debit + creditSign * credit) < 0.004) count++;
    }
    return count;
  }

  #areCreditsSigned(): boolean {
    const best = (sign: 1 | -1): number => Math.max(this.#balanced('all', sign), this.#balanced('dated', sign));
    const { debit, credit } = this.#signs;
    if (best(1) !== best(-1)) return best(1) > best(-1);
    const [areDebitsNegative, areCreditsNegative] = [debit.minus > debit.plus, credit.minus > credit.plus];
    return areCreditsNegative
      ? !areDebitsNegative
      : areDebitsNegative && credit.plus > 0 && this.#columns.at.side !== undefined;
  }

  #signsOf(areCreditsSigned: boolean, { plus }: LedgerFileOptions, notes: string[]): Signs {
    const { at, isOwn } = this.#columns;
    if (hasTwoAccounts(this.#columns)) return 'two-accounts';
    if (at.debit !== undefined && at.credit !== undefined)
      return areCreditsSigned ? 'negative-credit' : 'debit-and-credit';
    // Twinfield's reports have signed amounts and a side as well: the sign must not be applied twice.
    if (at.side !== undefined && !areCreditsSigned) return 'amount-and-side';
    if (plus !== undefined || isOwn) return `plus-is-${plus ?? 'debit'}`;
    if (at.side === undefined) {
      notes.push(
        `The file has one column of amounts and does not say which sign is debit. Plus is read as debit; ${option('plus', 'credit')} turns that round.`,
      );
    } else if (this.#signs.debit.plus === 0 && this.#signs.debit.minus > 0) {
      notes.push(
        `Every debit is written with a minus, so plus is read as credit; ${option('plus', 'debit')} turns that round.`,
      );
      return 'plus-is-credit';
    }
    return 'plus-is-debit';
  }

  decide(options: LedgerFileOptions, notes: string[]): Habits {
    const areCreditsSigned = this.#areCreditsSigned();
    const sign = areCreditsSigned ? 1 : -1;
    return {
      signs: this.#signsOf(areCreditsSigned, options, notes),
      voucherOnFirstRow: this.#vouchers.size === 0 || this.#balanced('all', sign) > this.#balanced('dated', sign),
      accountOnFirstRow: !this.#repeatsAccount && this.#accounts.size > 1 && this.#datedWithoutAccount > 0,
    };
  }
}
