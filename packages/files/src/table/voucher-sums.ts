import { isNought } from './rough-row.js';

/** A voucher's dated rows, or all its rows. */
export type Rows = 'dated' | 'all';

const OFFSETS = { all: 0, dated: 2 };
const WIDTH = 4;

/** Each voucher's debit and credit cells as written. They lie in one list of numbers, since vouchers are many. */
export class VoucherSums {
  readonly #starts = new Map<string, number>();
  #sums = new Float64Array(1024);
  #current = { daybook: '', number: '', start: -1 };

  get count(): number {
    return this.#starts.size;
  }

  turnTo(daybook: string, number: string): void {
    if (number === this.#current.number && daybook === this.#current.daybook) return;
    const key = `${daybook}\n${number}`;
    const start = this.#starts.get(key) ?? this.#starts.size * WIDTH;
    this.#starts.set(key, start);
    this.#current = { daybook, number, start };
    if (start < this.#sums.length) return;
    const larger = new Float64Array(2 * this.#sums.length);
    larger.set(this.#sums);
    this.#sums = larger;
  }

  add(rows: Rows, debit: number, credit: number): void {
    if (this.#current.start < 0) return;
    const at = this.#current.start + OFFSETS[rows];
    this.#sums[at] = this.#sum(at) + debit;
    this.#sums[at + 1] = this.#sum(at + 1) + credit;
  }

  #sum(at: number): number {
    return this.#sums[at] ?? 0;
  }

  #isEmpty(at: number): boolean {
    return this.#sum(at) === 0 && this.#sum(at + 1) === 0;
  }

  /** How many vouchers balance when their credits count with this sign. */
  balanced(rows: Rows, creditSign: 1 | -1): number {
    let count = 0;
    for (let start = 0; start < this.count * WIDTH; start += WIDTH) {
      const at = start + OFFSETS[rows];
      const hasAmountsElsewhere = this.#isEmpty(at) && !this.#isEmpty(start + OFFSETS.all);
      if (!hasAmountsElsewhere && isNought(this.#sum(at) + creditSign * this.#sum(at + 1))) count++;
    }
    return count;
  }
}
