import { setTimeout as sleep } from 'node:timers/promises';
import { CrossledgerError, type PostEntry, type PostResult } from '@crossledger/core';
import { markerKey, throwIfAborted } from '@crossledger/core/adapter';
import type { Leases } from '../leases.js';
import { lastResultOf } from './columns.js';
import { contentOf, type Kind, OPEN, type Row, type Rows } from './rows.js';
import { keyConflict, keyWaiting, notSent, Sending } from './sending.js';
import type { OutboxPostOptions, OutboxTarget } from './types.js';

export const leaseOf = ({ name, books = name }: OutboxTarget): string => `post ${books}`;

/** What became of a row that this call did not settle. */
function resultOf(row: Row, key: string, stoppedBy: unknown): PostResult {
  const last = lastResultOf(row);
  if (row.status === 'unknown' || row.status === 'sending') {
    return {
      key,
      outcome: 'unknown',
      marker: last && last.outcome !== 'refused' ? last.marker : '',
      message: 'An earlier try may have booked it.',
      warnings: [],
    };
  }
  const isSettled = row.status === 'posted' || row.status === 'refused';
  return isSettled && last ? last : notSent(key, stoppedBy ?? new Error('It was dropped from the outbox.'));
}

/** Stores entries and sees them through, waiting for the lease and for doubts to pass. */
export async function postThrough(
  rows: Rows,
  leases: Leases,
  target: OutboxTarget,
  kind: Kind,
  entries: readonly PostEntry<unknown>[],
  { attended, ...options }: OutboxPostOptions,
): Promise<PostResult[]> {
  const { signal } = options;
  throwIfAborted(signal);
  const stored = await rows.store(kind, entries);
  const contents = entries.map(({ draft }) => contentOf(draft));
  const wanted = new Set(entries.map(({ key }, i) => `${markerKey(key)} ${contents[i]}`));
  const read = (): ReturnType<Rows['byKey']> =>
    rows.byKey(
      kind,
      entries.map(({ key }) => key),
    );
  const isOurs = ({ digest, content }: Row): boolean => wanted.has(`${digest} ${content}`);
  const results = new Map<number, PostResult>();
  let stoppedBy: unknown;

  try {
    for (let waitMs: number | undefined = 0; waitMs !== undefined; ) {
      // The lease is free meanwhile, so that other entries need not wait too.
      await sleep(waitMs, undefined, { signal }).catch(() => throwIfAborted(signal));
      waitMs = await leases.hold(
        leaseOf(target),
        async (held) => {
          const sending = new Sending(rows, target, { ...options, signal: held });
          await rows.adoptOrphans(sending.settleMs);
          const open = (await read()).filter(
            (row) => isOurs(row) && !results.has(row.id) && (row.status === 'pending' || row.status === 'unknown'),
          );
          const [waiting] = await sending
            .advance(open)
            .finally(() => sending.results.forEach((result, id) => void results.set(id, result)));
          return waiting && Math.min(waiting.doubt_until - waiting.now + 1, sending.settleMs / 8);
        },
        { signal },
      );
    }
  } catch (error) {
    stoppedBy = error;
  }

  const final = await read();
  const isGivenUp = signal?.aborted || (stoppedBy instanceof CrossledgerError && !stoppedBy.retryable);
  if (attended && isGivenUp)
    await rows.withdraw(final.filter((row) => stored.has(row.id) && row.doubt_until <= row.now));
  const hasNews =
    [...results.values()].some(({ outcome }) => outcome !== 'refused') ||
    final.some((row) => isOurs(row) && row.status === 'unknown');
  if (stoppedBy !== undefined && !hasNews) throw stoppedBy;

  const byDigest = new Map(final.map((row) => [row.digest, row]));
  return entries.map(({ key }, i) => {
    const row = byDigest.get(markerKey(key));
    if (row === undefined) return keyConflict(key);
    if (row.content !== contents[i])
      return OPEN.some((open) => open === row.status) ? keyWaiting(key, row) : keyConflict(key);
    const own = results.get(row.id);
    const isDoubted = row.status === 'unknown' && own?.outcome === 'refused';
    const result = own && !isDoubted ? own : resultOf(row, key, stoppedBy);
    // Only the call that booked it, and only the first of its copies, may say so.
    if (own?.outcome === 'posted') results.set(row.id, { ...own, outcome: 'already-posted', warnings: [] });
    return result.outcome === 'posted' && own === undefined
      ? { ...result, key, outcome: 'already-posted' }
      : { ...result, key };
  });
}
