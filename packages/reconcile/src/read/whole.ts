import type { CallOptions, Finding, Journal, Ledger } from '@crossledger/core';
import { isBlocking } from '@crossledger/core/adapter';
import { OwnBalances, type Range } from './own-balances.js';

/** A range's journals, and the findings that say they may not be all: the source misses its own totals or balances. */
export async function readWhole(
  ledger: Ledger,
  { from, to, signal }: Range & CallOptions = {},
): Promise<{ journals: Journal[]; blocking: Finding[] }> {
  const own = new OwnBalances(ledger, { from, to });
  const journals: Journal[] = [];
  for await (const journal of ledger.journals({ from, to, signal })) {
    own.add(journal);
    journals.push(journal);
  }
  const findings = [...((await own.check({ signal })) ?? []), ...((await ledger.findings?.({ signal })) ?? [])];
  return { journals, blocking: findings.filter(isBlocking) };
}
