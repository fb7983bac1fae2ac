import { Total } from '../amounts/amount.js';
import { throwIfAborted } from '../errors.js';
import type { CallOptions } from '../ledger.js';
import type { Balance, OpenItem } from '../model/balances.js';
import {
  type BalanceFilter,
  balanceFilterSchema,
  type JournalFilter,
  journalFilterSchema,
  type OpenItemFilter,
  openItemFilterSchema,
} from '../model/filters.js';
import type { Journal } from '../model/journal.js';
import type { Period } from '../model/master-data.js';
import type { PeriodRef } from '../model/values.js';
import { comparePeriods, periodOfDate } from '../periods.js';
import { parseInput } from './validate.js';

/** Checks a caller's filter, and that the call is not cancelled already. */
export function parseJournalFilter({ signal, ...filter }: JournalFilter & CallOptions = {}): JournalFilter {
  throwIfAborted(signal);
  return parseInput(journalFilterSchema, filter, 'Bad journal filter');
}

export function parseBalanceFilter({ signal, ...filter }: BalanceFilter & CallOptions = {}): BalanceFilter {
  throwIfAborted(signal);
  return parseInput(balanceFilterSchema, filter, 'Bad balance filter');
}

export function parseOpenItemFilter({ signal, ...filter }: OpenItemFilter & CallOptions = {}): OpenItemFilter {
  throwIfAborted(signal);
  return parseInput(openItemFilterSchema, filter, 'Bad open item filter');
}

function periodOf({ period, date }: Journal, periods: readonly Period[]): PeriodRef {
  return period ?? periodOfDate(periods, date) ?? { year: Number(date.slice(0, 4)), number: Number(date.slice(5, 7)) };
}

/**
 * The meaning of a filter, the same for every ledger. `periods` places journals that carry no period; a date outside
 * that table counts in its calendar month.
 */
export function journalMatcher(filter: JournalFilter, periods: readonly Period[] = []): (journal: Journal) => boolean {
  const { from, to, fromPeriod, toPeriod, daybooks, statuses = ['provisional', 'final'] } = filter;
  const accounts = filter.accounts && new Set(filter.accounts);
  return (journal) =>
    statuses.includes(journal.status ?? 'final') &&
    (!from || journal.date >= from) &&
    (!to || journal.date <= to) &&
    (!fromPeriod || comparePeriods(periodOf(journal, periods), fromPeriod) >= 0) &&
    (!toPeriod || comparePeriods(periodOf(journal, periods), toPeriod) <= 0) &&
    (!daybooks || (journal.daybook !== undefined && daybooks.includes(journal.daybook))) &&
    (!accounts || journal.lines.some((line) => accounts.has(line.account)));
}

export function openItemMatcher({ role, party }: OpenItemFilter): (item: OpenItem) => boolean {
  return (item) => (!role || item.role === role) && (!party || item.party === party);
}

/** Adds up amounts per account into the shape that `Ledger.balances` promises. */
export class BalanceSums {
  readonly #totals = new Map<string, Total>();

  add({ account, amount }: Balance): void {
    let total = this.#totals.get(account);
    if (total === undefined) {
      total = new Total();
      this.#totals.set(account, total);
    }
    total.add(amount);
  }

  balances(accounts?: readonly string[]): Balance[] {
    const wanted = accounts && new Set(accounts);
    return [...this.#totals]
      .map(([account, total]) => ({ account, amount: total.amount }))
      .filter(({ account, amount }) => amount !== '0.00' && (!wanted || wanted.has(account)))
      .sort((a, b) => (a.account < b.account ? -1 : 1));
  }
}

/** Balances from the lines, for a range that the source has no figures of its own for. */
export async function sumJournals(
  journals: AsyncIterable<Journal> | Iterable<Journal>,
  accounts?: readonly string[],
): Promise<Balance[]> {
  const sums = new BalanceSums();
  for await (const journal of journals) for (const line of journal.lines) sums.add(line);
  return sums.balances(accounts);
}

/** Hands out journals that are already in memory, and stops when the signal fires. */
export async function* streamJournals(journals: Iterable<Journal>, signal?: AbortSignal): AsyncGenerator<Journal> {
  for (const journal of journals) {
    throwIfAborted(signal);
    yield journal;
  }
}
