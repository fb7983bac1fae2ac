import {
  type Balance,
  type CallOptions,
  comparePeriods,
  type Finding,
  formatPeriod,
  type Journal,
  type JournalFilter,
  type Ledger,
  type PeriodRef,
} from '@crossledger/core';
import { BalanceSums } from '@crossledger/core/adapter';
import { netOf } from '../net.js';
import { gapOf, keysOfBoth } from '../sides.js';
import { ifReadable } from './catalogue.js';

export type Range = Pick<JournalFilter, 'from' | 'to'>;

export const isWithin = ({ from, to }: Range, date: string): boolean => (!from || date >= from) && (!to || date <= to);

function mismatches(own: readonly Balance[], read: readonly Balance[]): Finding[] {
  const sides = { left: netOf(own), right: netOf(read) };
  return keysOfBoth(sides).flatMap((account) => {
    const { left, right, difference } = gapOf(sides.left.get(account), sides.right.get(account));
    const message = `The system gives ${left} for account ${account}, but the lines that were read give ${right}.`;
    return difference === '0.00' ? [] : { code: 'balance-mismatch', message, account };
  });
}

export const hasOwnBalances = ({ capabilities: { read, filters } }: Ledger): boolean =>
  read.includes('balances') && filters.balances.length > 0;

/** Checks that the journals that were read of a range give the system's own balances. */
export class OwnBalances {
  readonly #ledger: Ledger;
  readonly #range: Range;
  readonly #isPossible: boolean;
  readonly #byPeriod = new Map<string, { readonly period: PeriodRef | undefined; readonly sums: BalanceSums }>();

  constructor(ledger: Ledger, range: Range) {
    this.#ledger = ledger;
    this.#range = range;
    this.#isPossible = hasOwnBalances(ledger);
  }

  add({ period, lines }: Journal): void {
    if (!this.#isPossible) return;
    const key = period ? formatPeriod(period) : '';
    const known = this.#byPeriod.get(key) ?? { period, sums: new BalanceSums() };
    this.#byPeriod.set(key, known);
    for (const line of lines) known.sums.add(line);
  }

  #read(counts: (period: PeriodRef | undefined) => boolean): Balance[] {
    return [...this.#byPeriod.values()].flatMap(({ period, sums }) => (counts(period) ? sums.balances() : []));
  }

  /** For a system whose figures go by period: the periods that lie within the range. */
  async #checkPeriods(call: CallOptions): Promise<Finding[] | undefined> {
    const [ledger, range] = [this.#ledger, this.#range];
    const periods = (await ifReadable(ledger, 'periods', () => ledger.periods(call)))
      .filter(
        ({ start, end, number }) =>
          start && end && number > 0 && number < 55 && isWithin(range, start) && isWithin(range, end),
      )
      .sort(comparePeriods);
    const [fromPeriod, toPeriod] = [periods[0], periods.at(-1)];
    if (fromPeriod === undefined || toPeriod === undefined) return undefined;
    const filter = { fromPeriod, toPeriod, ...call };
    const own = await ledger.balances(filter);
    const counts = (period: PeriodRef | undefined): boolean =>
      period !== undefined && comparePeriods(fromPeriod, period) <= 0 && comparePeriods(period, toPeriod) <= 0;
    if (mismatches(own, this.#read(counts)).length === 0) return [];

    // A journal can be dated outside its period, and was then rightly not read.
    for await (const journal of ledger.journals(filter)) if (!isWithin(range, journal.date)) this.add(journal);
    return mismatches(own, this.#read(counts));
  }

  /** Nothing when the system has no figures to check against. */
  async check(call: CallOptions): Promise<Finding[] | undefined> {
    const { balances } = this.#ledger.capabilities.filters;
    if (!this.#isPossible) return undefined;
    if ((this.#range.from ?? this.#range.to) && !balances.includes('date'))
      return balances.includes('period') ? this.#checkPeriods(call) : undefined;
    return mismatches(
      await this.#ledger.balances({ ...this.#range, ...call }),
      this.#read(() => true),
    );
  }
}
