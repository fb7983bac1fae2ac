import { type Amount, addAmounts, negateAmount, subtractAmounts } from '@crossledger/core';
import { type Entry, netOf, type Sides } from './entries.js';
import type { Figure } from './figures.js';

const NOTHING: Sides = { debit: '0.00', credit: '0.00' };

/** A total gives both sides of its rows, or only what is left of them. */
function isTotalOf(total: Sides, sum: Sides, figure: Figure, anySign: boolean): boolean {
  if (total.debit === sum.debit && total.credit === sum.credit) return true;
  if (total.debit !== '0.00' && total.credit !== '0.00') return false;
  const net = netOf(total);
  if (net === netOf(sum)) return true;
  if (!anySign) return false;
  const asShown = [netOf(sum)];
  // Under a single column, a spreadsheet adds up one side, or both without their signs.
  if (figure.credit === undefined) asShown.push(sum.debit, sum.credit, addAmounts(sum.debit, sum.credit));
  return asShown.some((amount) => net === amount || net === negateAmount(amount));
}

/** The sums of runs of consecutive accounts. A run is given by the index of its first account and of the one after it. */
export class Runs {
  readonly #accounts: readonly Entry[];
  /** Per figure, the sums of all accounts before each index. */
  readonly #before = new Map<Figure, Sides[]>();

  constructor(accounts: readonly Entry[], figures: readonly Figure[]) {
    this.#accounts = accounts;
    for (const figure of figures) {
      let sum = NOTHING;
      const sums = accounts.map(({ amounts }) => {
        const { debit, credit } = amounts.get(figure) ?? NOTHING;
        sum = { debit: addAmounts(sum.debit, debit), credit: addAmounts(sum.credit, credit) };
        return sum;
      });
      this.#before.set(figure, [NOTHING, ...sums]);
    }
  }

  /** The index of the first account below a row. */
  indexBelow({ row }: Entry): number {
    const index = this.#accounts.findIndex((account) => account.row.line > row.line);
    return index < 0 ? this.#accounts.length : index;
  }

  fits(total: Entry, start: number, end: number, anySign: boolean): boolean {
    for (const [figure, before] of this.#before) {
      const stated = total.amounts.get(figure);
      if (stated === undefined) continue;
      const [first = NOTHING, last = NOTHING] = [before[start], before[end]];
      const sum = {
        debit: subtractAmounts(last.debit, first.debit),
        credit: subtractAmounts(last.credit, first.credit),
      };
      if (!isTotalOf(stated, sum, figure, anySign)) return false;
    }
    return true;
  }

  fitsAbove(total: Entry, anySign: boolean): boolean {
    const end = this.indexBelow(total);
    for (let start = end - 1; start >= 0; start--) if (this.fits(total, start, end, anySign)) return true;
    return false;
  }

  fitsBelow(total: Entry, anySign: boolean): boolean {
    const start = this.indexBelow(total);
    for (let end = start + 1; end <= this.#accounts.length; end++)
      if (this.fits(total, start, end, anySign)) return true;
    return false;
  }

  /** For a summary at the end of a report, which repeats the totals of groups further up. */
  fitsElsewhere(total: Entry): boolean {
    const figure = [...this.#before.keys()].find((one) => netOf(total.amounts.get(one) ?? NOTHING) !== '0.00');
    if (figure === undefined) return false;
    const net = netOf(total.amounts.get(figure) ?? NOTHING);
    const starts = new Map<Amount, number[]>();
    return (this.#before.get(figure) ?? []).map(netOf).some((upToHere, end) => {
      const possible = [subtractAmounts(upToHere, net), addAmounts(upToHere, net)].flatMap(
        (one) => starts.get(one) ?? [],
      );
      starts.set(upToHere, [...(starts.get(upToHere) ?? []), end]);
      return possible.some((start) => this.fits(total, start, end, true));
    });
  }
}
