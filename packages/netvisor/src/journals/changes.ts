import { type Changes, CrossledgerError } from '@crossledger/core';
import { DAY_MS, dateOf, streamJournals, throwIfAborted } from '@crossledger/core/adapter';
import type { NetvisorClient } from '../client/client.js';
import { isTooMuch } from '../client/failures.js';
import { journalMapper, readJournals, withPartiesIfAsked } from './read-journals.js';
import { ALL_VOUCHERS, CHANGE_MARGIN_MS, readVouchers } from './read-vouchers.js';
import { voucherKey } from './to-journal.js';

// Deletions are kept for seven days, and up to one of those is lost to Finland's time zone.
const DELETIONS_MS = 6 * DAY_MS;

/** The cursor, version 1, is the company and the moment at which a read began: Netvisor gives no times of change. */
function timeOf(cursor: string, prefix: string): number {
  if (cursor.startsWith?.(prefix) && /^\d{1,15}$/.test(cursor.slice(prefix.length)))
    return Number(cursor.slice(prefix.length));
  throw new CrossledgerError('invalid-input', 'The cursor is not one that this Netvisor company gave.', {
    hint: 'Call changes without a cursor to start again.',
  });
}

export async function readChanges(
  client: NetvisorClient,
  previous: string | undefined,
  signal?: AbortSignal,
): Promise<Changes> {
  const prefix = `netvisor1:${client.settings.organisationId}:`;
  const now = client.clock.now();
  const cursor = `${prefix}${now}`;
  const everything = { changed: readJournals(client, { signal }), removed: [], full: true, cursor };
  const since = previous === undefined ? undefined : timeOf(previous, prefix);
  throwIfAborted(signal);
  if (since === undefined || now - since > DELETIONS_MS || since > now + DAY_MS) return everything;

  const query = { changedsince: dateOf(since - CHANGE_MARGIN_MS), voucherstatus: ALL_VOUCHERS };
  const map = await journalMapper(client, signal);
  // Changes cannot be halved, but the whole ledger can.
  const vouchers = await readVouchers(client, { query, map, signal, unless: isTooMuch }).catch((error: unknown) => {
    if (!isTooMuch(error)) throw error;
  });
  if (vouchers === undefined) return everything;

  const deletedsince = dateOf(Math.max(since - DAY_MS, now - DELETIONS_MS));
  const read = { resource: 'deletedvouchers', payload: 'deletedvouchers', query: { deletedsince }, signal };
  const deleted = await client.readRecords(read, 'deletedvoucher', voucherKey);
  const voided = vouchers.flatMap(({ journal }) => (journal.status === 'void' ? journal.id : []));
  const removed = new Set([...deleted, ...voided]);
  const finish = await withPartiesIfAsked(client, { signal });
  const changed = await finish(vouchers.filter(({ journal }) => !removed.has(journal.id)));
  return { changed: streamJournals(changed, signal), removed: [...removed], full: false, cursor };
}
