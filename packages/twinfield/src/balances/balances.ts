import { type Balance, type BalanceFilter, type CallOptions, negateAmount } from '@crossledger/core';
import { BalanceSums, parseBalanceFilter, sumJournals } from '@crossledger/core/adapter';
import type { Books } from '../books.js';
import { browsePeriods } from '../browse/browse.js';
import { between, equal, isBooked } from '../browse/query.js';
import type { RowSink } from '../browse/rows.js';
import { readAmount, required } from '../client/values.js';
import { periodRanges, type Ranges } from '../journals/ranges.js';
import { readJournals } from '../journals/read-journals.js';

const COLUMNS = ['head.status', 'line.dim1', 'line.basevaluesigned'] as const;

function sink(): RowSink<(typeof COLUMNS)[number], Balance[]> {
  const rows: Balance[] = [];
  return {
    add(row) {
      if (!isBooked(row.get('head.status'))) return;
      const account = required(row.get('line.dim1'), "a balance's account");
      rows.push({ account, amount: readAmount(row.get('line.basevaluesigned'), `the balance of ${account}`) });
    },
    end: () => rows,
  };
}

async function readRegime(
  { client }: Books,
  regime: string,
  ranges: Ranges,
  { accounts, signal }: BalanceFilter & CallOptions,
): Promise<Balance[]> {
  const criteria = [equal('head.balanceregimeprompt', regime)];
  // How Twinfield orders codes is not known, so a range of accounts is asked for only when it is one account.
  if (accounts?.length === 1 && accounts[0]) criteria.push(between('line.dim1', accounts[0], accounts[0]));
  const job = { query: { code: '040_1', columns: COLUMNS, criteria }, sink, signal };
  const parts: Balance[][] = [];
  for (const range of ranges) for await (const part of browsePeriods(client, job, range)) parts.push(part);
  return parts.flat();
}

/** Twinfield's own figures go by period. For a range of dates, the lines are added up. */
export async function readBalances(books: Books, options: BalanceFilter & CallOptions = {}): Promise<Balance[]> {
  const filter = parseBalanceFilter(options);
  if (filter.from || filter.to) return sumJournals(readJournals(books, options), filter.accounts);

  const { regime } = books.settings;
  const ranges = await periodRanges(books.client, filter, options.signal);
  const own = await readRegime(books, regime ?? 'Generic', ranges, options);
  const sums = new BalanceSums();
  for (const balance of own) sums.add(balance);
  // No query sums all regimes. Each gives its own entries plus the generic ones, which must count once.
  for (const other of regime ? [] : ['Fiscal', 'Commercial', 'Economic']) {
    for (const balance of await readRegime(books, other, ranges, options)) sums.add(balance);
    for (const { account, amount } of own) sums.add({ account, amount: negateAmount(amount) });
  }
  return sums.balances(filter.accounts);
}
