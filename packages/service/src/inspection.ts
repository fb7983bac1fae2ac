import type { CallOptions, Finding, JournalFilter, JournalTotals, StatedBalances } from '@crossledger/core';
import { JournalTally } from '@crossledger/core/adapter';
import type { TableLayout } from '@crossledger/files';
import { checkedJournals } from './connections/checked-journals.js';
import type { Source } from './connections/source.js';

export interface Inspection {
  readonly totals: JournalTotals;
  /** Of its first and its last journal. */
  readonly dates?: readonly [string, string];
  readonly findings: readonly Finding[];
  /** Of a source without journals, and of a bank statement. */
  readonly balances?: StatedBalances;
  readonly layout?: TableLayout;
}

/** Counts a ledger, lists its inconsistencies, and tells how a table was understood. */
export async function inspectLedger(
  ledger: Source['ledger'],
  { from, to, signal }: Pick<JournalFilter, 'from' | 'to'> & CallOptions,
): Promise<Inspection> {
  const tally = new JournalTally();
  let [first, last] = ['', ''];
  const mismatches: Finding[] = [];
  for await (const journal of checkedJournals(ledger, { from, to, signal }, (found) => mismatches.push(...found))) {
    tally.add(journal);
    if (first === '' || journal.date < first) first = journal.date;
    if (journal.date > last) last = journal.date;
  }
  const { holdsOnly, isStatement } = ledger.capabilities;
  // A statement has only the bank's side of each entry.
  const ofJournals = isStatement ? [] : tally.findings;
  return {
    totals: tally.totals,
    dates: first === '' ? undefined : [first, last],
    findings: [...mismatches, ...((await ledger.findings?.({ signal })) ?? []), ...ofJournals],
    balances: holdsOnly === 'balances' || isStatement ? await ledger.statedBalances?.({ signal }) : undefined,
    layout: await ledger.layout?.({ signal }),
  };
}
