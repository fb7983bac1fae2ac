import type { Journal, OpeningBalance } from '@crossledger/core';
import { compact, throwIfAborted } from '@crossledger/core/adapter';
import type { Batch, MasterData, Pass } from '../format.js';
import { UsedCodes } from '../used-codes.js';
import { signed } from './balances/entries.js';
import type { Conventions } from './conventions.js';
import type { Postings } from './postings.js';
import { rehearse } from './rehearsal.js';
import { UNCLEAR_STATUS_HINT } from './statuses.js';
import { type Table, TableReader } from './table-reader.js';
import { VoidReversals } from './void-reversals.js';
import { VoucherJournals } from './voucher-journals.js';

export { eachRow, type Table } from './table-reader.js';

const BATCH = 50;

/** Reads every row, and holds all postings. */
export async function gather(pass: Pass, table: Table, conventions: Conventions): Promise<TableReader> {
  const reader = new TableReader(pass, table, conventions);
  for await (const _ of reader.lines());
  return reader;
}

function openingBalancesOf({ findings }: Pass, postings: Postings, conventions: Conventions): OpeningBalance[] {
  const written = postings.balances.settle(findings, conventions.signs === 'plus-is-credit' ? -1 : 1);
  const { accountSigns } = conventions;
  if (accountSigns === undefined) return written;
  return written.flatMap(({ account, amount }) => {
    const sign = accountSigns.get(account);
    if (sign !== undefined) return { account, amount: signed(amount, sign) };
    const message = `Account ${account} opens at ${amount} on its usual side, but no journal shows which side that is, so it is left out.`;
    findings.add({ code: 'closing-balance', message, account });
    return [];
  });
}

/** Gives each journal as soon as it and all that start above it are complete. */
export async function* readLedgerTable(
  pass: Pass,
  table: Table,
  surveyed: Conventions,
): AsyncGenerator<Batch, MasterData> {
  const conventions = await rehearse(pass, table, surveyed);
  const reader = new TableReader(pass, table, conventions);
  const { groups, postings, own } = reader;
  let { currency } = conventions;
  const vouchers = new VoucherJournals(pass.name, currency, table.isDaybookTheNumber);
  const used = new UsedCodes();
  const reversals = table.columns.at.status === undefined || own ? undefined : new VoidReversals();
  let journals: Journal[] = [];
  for await (const line of reader.lines()) {
    for (const journal of own?.journals(line) ?? vouchers.of(groups.take(line))) {
      currency ??= journal.currency;
      used.add(journal);
      reversals?.add(journal);
      if (journals.push(journal) < BATCH) continue;
      throwIfAborted(pass.signal);
      yield { journals };
      journals = [];
    }
  }
  yield { journals };

  const openingBalances = openingBalancesOf(pass, postings, conventions);
  if (postings.currencies.size > 1) {
    const message = `The amounts are in ${[...postings.currencies].join(' and ')}, with no column in the company's currency, so totals mix currencies. If a column has those amounts, name it with --column amount=HEADER. If the amounts are in the company's currency already, say so with --column currency=`;
    pass.findings.add({ code: 'mixed-currencies', message });
  }
  reversals?.report(pass.findings);
  for (const line of vouchers.partlyMarked) {
    const message = `Only some rows of the journal on line ${line} are marked as deleted or as drafts. ${UNCLEAR_STATUS_HINT}`;
    pass.findings.add({ code: 'unclear-status', message, blocking: true });
  }
  const masterData = used.masterData();
  return {
    ...masterData,
    company: compact({ currency }),
    accounts: masterData.accounts.map(({ code }) => compact({ code, name: postings.accountNames.get(code) })),
    openingBalances,
  };
}
