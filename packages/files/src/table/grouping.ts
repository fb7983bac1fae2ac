import type { Journal, Line } from '@crossledger/core';
import { Total } from '@crossledger/core/adapter';
import { isComplete, type JournalEnds, numberKey } from './recurrences.js';
import { type Posting, saysTheSame, type Voucher } from './voucher.js';
import { VoucherJournals } from './voucher-journals.js';

interface Group {
  readonly key: string;
  /** What the survey of journal ends knows it by. */
  readonly endKey: string;
  readonly postings: Posting[];
}

/** Gathers the postings under each number, and holds them until no later row can have that number. */
export class VoucherGroups {
  readonly #name: string;
  readonly #ends: JournalEnds;
  /** In the order of their first rows. */
  readonly #waiting: Group[] = [];
  /** Those of them that rows can come back to. */
  readonly #recurring = new Map<string, Group>();
  #latest: Group | undefined;
  #above: Voucher | undefined;
  #run = 0;
  #net = new Total();

  constructor(name: string, ends: JournalEnds) {
    this.#name = name;
    this.#ends = ends;
  }

  /** The latest rows do not balance yet. */
  get isOpen(): boolean {
    return this.#net.amount !== '0.00';
  }

  /** The report shows that a journal ends here, so the same number on another day can be another journal. */
  endRun(): void {
    if (!this.isOpen) this.#run++;
  }

  #joinsLatest({ year, daybook, number, date }: Voucher, line: Line | undefined): boolean {
    const above = this.#above;
    if (above === undefined || number !== above.number) return false;
    if (number !== undefined) return year === above.year && daybook === above.daybook;
    // Rows without a number form a journal until they balance or the date changes.
    return date === above.date && (this.isOpen || line?.amount === '0.00');
  }

  #turnTo({ year, daybook, number }: Voucher): void {
    const key = number === undefined ? `#${this.#run}` : numberKey(year, daybook, number);
    const { hasSeries, recurrences } = this.#ends;
    const mayRecur = number !== undefined && (!hasSeries || recurrences.has(key));
    this.#latest = mayRecur ? this.#recurring.get(key) : undefined;
    if (this.#latest === undefined) {
      this.#latest = { key, endKey: hasSeries ? key : (number ?? key), postings: [] };
      this.#waiting.push(this.#latest);
      if (mayRecur) this.#recurring.set(key, this.#latest);
    }
    this.#run++;
    this.#net = new Total();
  }

  add(voucher: Voucher, line: Line | undefined): void {
    if (!this.#joinsLatest(voucher, line)) this.#turnTo(voucher);
    // Scattered rows wait until the end of the file, so they share what they can.
    const earlier = this.#latest?.postings.at(-1)?.voucher;
    const kept = earlier && saysTheSame(earlier, voucher) ? earlier : voucher;
    this.#above = voucher;
    if (line) this.#net.add(line.amount);
    this.#latest?.postings.push({ voucher: kept, line, run: this.#run });
  }

  /** Gives out, in the file's order, the groups that are complete after this line, or without one all that are left. */
  *take(line?: number): Generator<readonly Posting[]> {
    const progress = line === undefined ? undefined : { line, key: this.#latest?.endKey };
    const open = progress
      ? this.#waiting.findIndex(({ endKey }) => !isComplete(endKey, progress, this.#ends.recurrences))
      : -1;
    for (const { key, postings } of this.#waiting.splice(0, open < 0 ? this.#waiting.length : open)) {
      this.#recurring.delete(key);
      yield postings.splice(0);
    }
  }

  /** All journals of a table that has been read to its end. */
  journals(currency: string | undefined, isDaybookTheNumber = false): Generator<Journal> {
    return new VoucherJournals(this.#name, currency, isDaybookTheNumber).of(this.take());
  }
}
