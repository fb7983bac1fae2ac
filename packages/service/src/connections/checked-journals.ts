import {
  type CallOptions,
  CrossledgerError,
  type Finding,
  formatPeriod,
  type Journal,
  type JournalFilter,
  type Ledger,
} from '@crossledger/core';
import { BalanceSums } from '@crossledger/core/adapter';

type Read = Pick<JournalFilter, 'from' | 'to'> & CallOptions;

const NO_RIGHT: Finding = {
  code: 'balances-unchecked',
  message: "The journals were not checked against the system's own balances, since the right to read those is missing.",
};

const hasOwnBalances = ({ capabilities: { read, filters, holdsOnly } }: Ledger): boolean =>
  read.includes('balances') && filters.balances.length > 0 && holdsOnly !== 'balances';

/** Compares as `post` and `reconcile` do, on one summed journal per period. */
async function findingsOf(ledger: Ledger, totals: readonly Journal[], read: Read): Promise<Finding[]> {
  const { readWhole } = await import('@crossledger/reconcile');
  const summed: Ledger = {
    ...ledger,
    capabilities: ledger.capabilities,
    findings: undefined,
    balances: (filter) => ledger.balances(filter),
    periods: (call) => ledger.periods(call),
    async *journals(filter) {
      // A read by period looks for journals that are dated outside the range, which the totals lack.
      yield* filter?.fromPeriod ? ledger.journals(filter) : totals;
    },
  };
  try {
    return (await readWhole(summed, read)).blocking;
  } catch (error) {
    if (error instanceof CrossledgerError && error.code === 'permission') return [NO_RIGHT];
    throw error;
  }
}

/**
 * Streams a range's journals, and keeps only their sums. After the last one, `onChecked` hears where they miss the
 * system's own balances. What it throws ends the read.
 */
export async function* checkedJournals(
  ledger: Ledger,
  { from, to, signal }: Read,
  onChecked: (findings: readonly Finding[]) => void,
): AsyncGenerator<Journal> {
  const read = { from, to, signal };
  if (!hasOwnBalances(ledger)) return yield* ledger.journals(read);

  const byPeriod = new Map<string, Pick<Journal, 'date' | 'period'> & { readonly sums: BalanceSums }>();
  for await (const journal of ledger.journals(read)) {
    const { date, period, lines } = journal;
    const key = period ? formatPeriod(period) : '';
    const total = byPeriod.get(key) ?? { date, period, sums: new BalanceSums() };
    byPeriod.set(key, total);
    for (const line of lines) total.sums.add(line);
    yield journal;
  }
  const totals = [...byPeriod].map(([id, { date, period, sums }]) => ({ id, date, period, lines: sums.balances() }));
  onChecked(await findingsOf(ledger, totals, read));
}
