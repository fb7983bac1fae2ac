import {
  type CalendarDate,
  type CallOptions,
  CrossledgerError,
  type Journal,
  type Ledger,
  subtractAmounts,
} from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { COMPARABLE } from './differences.js';
import { type Extract, readExtract } from './extract.js';
import { matchJournals } from './matching.js';
import type { BalanceRow, JournalSummary, Report } from './report.js';

export interface ReconcileOptions extends CallOptions {
  /** By journal date, both ends included. */
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
}

function balanceRows(left: Extract, right: Extract): BalanceRow[] {
  return [...new Set([...left.balances.keys(), ...right.balances.keys()])].sort().map((account) => {
    const [l, r] = [left.balances.get(account) ?? '0.00', right.balances.get(account) ?? '0.00'];
    const name = left.accountNames.get(account) ?? right.accountNames.get(account);
    return compact({ account, name, left: l, right: r, difference: subtractAmounts(r, l) });
  });
}

function summaries(journals: readonly Journal[], ids: readonly string[]): Record<string, JournalSummary> {
  const wanted = new Set(ids);
  const entries = journals
    .filter(({ id }) => wanted.has(id))
    .map(({ id, date, reference, description, lines }) => {
      const text = description ?? lines.find((line) => line.description)?.description;
      return [
        id,
        compact({
          date,
          reference,
          description: text,
          lines: lines.map(({ account, amount }) => ({ account, amount })),
        }),
      ];
    });
  return Object.fromEntries(entries);
}

/** Compares two ledgers: the balance of each account, and journal by journal. */
export async function reconcile(
  left: Ledger,
  right: Ledger,
  { from, to, signal }: ReconcileOptions = {},
): Promise<Report> {
  const currencies = [(await left.company({ signal })).currency, (await right.company({ signal })).currency];
  if (currencies[0] && currencies[1] && currencies[0] !== currencies[1]) {
    throw new CrossledgerError(
      'invalid-input',
      `The books are kept in different currencies: ${currencies.join(' and ')}.`,
    );
  }
  const l = await readExtract(left, { from, to, signal });
  const r = await readExtract(right, { from, to, signal });
  const compared = COMPARABLE.filter((field) =>
    [left, right].every(({ capabilities }) => capabilities.holds.includes(field)),
  );

  const { matches, ...rest } = matchJournals(l.journals, r.journals, compared);
  const unmatched = { left: [...rest.left].map(({ id }) => id), right: [...rest.right].map(({ id }) => id) };
  const open = [unmatched, ...matches.filter(({ status }) => status !== 'matched')];
  return {
    version: 1,
    agrees: open.every((ids) => ids.left.length + ids.right.length === 0),
    left: l.summary,
    right: r.summary,
    balances: balanceRows(l, r),
    matches,
    unmatched,
    journals: {
      left: summaries(
        l.journals,
        open.flatMap((ids) => ids.left),
      ),
      right: summaries(
        r.journals,
        open.flatMap((ids) => ids.right),
      ),
    },
    leftOut: COMPARABLE.filter((field) => !compared.includes(field)),
  };
}
