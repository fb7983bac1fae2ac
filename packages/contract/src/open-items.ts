import type { Journal, OpenItem } from '@crossledger/core';
import { assertNone, assertSameRows } from './comparing.js';

/** What every ledger knows of an open item. Some have only the name of its party. */
function itemRow({ role, amount, openAmount }: OpenItem): string {
  return `${role} ${amount}, open ${openAmount}`;
}

export function itemRows(items: readonly OpenItem[]): string[] {
  return items.map(itemRow);
}

/** Nothing in the contract's books is settled, so each line with a party is open in full. */
function openItemsIn(journals: readonly Journal[]): OpenItem[] {
  return journals
    .flatMap(({ lines }) => lines)
    .flatMap(({ party, amount }) => (party ? { role: party.role, party: party.code, amount, openAmount: amount } : []));
}

/** A system that keeps its invoices apart lists no line of a journal as open. Any other lists them all. */
export function assertOpenItemsFollowBooks(items: readonly OpenItem[], journals: readonly Journal[]): void {
  if (items.length === 0) return;
  const expected = openItemsIn(journals);
  assertSameRows(itemRows(items), itemRows(expected), 'open items');

  const withParty = (item: OpenItem): string => `${item.party}: ${itemRow(item)}`;
  const known = new Set(expected.map(withParty));
  const named = items.filter(({ party }) => party !== undefined).map(withParty);
  assertNone(
    named.filter((row) => !known.has(row)),
    'Open items of the wrong party',
  );
}
