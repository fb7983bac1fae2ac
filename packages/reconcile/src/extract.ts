import type { CallOptions, Journal, JournalFilter, Ledger } from '@crossledger/core';
import { BalanceSums, JournalTally } from '@crossledger/core/adapter';
import type { SideSummary } from './report.js';

/** One side, read whole. */
export interface Extract {
  readonly journals: readonly Journal[];
  readonly balances: ReadonlyMap<string, string>;
  readonly accountNames: ReadonlyMap<string, string | undefined>;
  readonly summary: SideSummary;
}

export async function readExtract(ledger: Ledger, filter: JournalFilter & CallOptions): Promise<Extract> {
  const { signal } = filter;
  const journals: Journal[] = [];
  const tally = new JournalTally();
  const sums = new BalanceSums();
  for await (const journal of ledger.journals(filter)) {
    journals.push(journal);
    tally.add(journal);
    for (const line of journal.lines) sums.add(line);
  }
  const balances = new Map(journals.flatMap(({ lines }) => lines.map(({ account }) => [account, '0.00'])));
  for (const { account, amount } of sums.balances()) balances.set(account, amount);

  const accounts = ledger.capabilities.read.includes('accounts') ? await ledger.accounts({ signal }) : [];
  const findings = [...((await ledger.findings?.({ signal })) ?? []), ...tally.findings];
  return {
    journals: journals.sort((a, b) => (a.id < b.id ? -1 : 1)),
    balances,
    accountNames: new Map(accounts.map(({ code, name }) => [code, name])),
    summary: { ...tally.totals, findings },
  };
}
