import { CrossledgerError, type PostResult } from '@crossledger/core';
import { compact, markerKey } from '@crossledger/core/adapter';
import type { Database } from '../database.js';
import type { Leases } from '../leases.js';
import { bookingOf, entryOf, keyOf, lastResultOf } from './columns.js';
import { leaseOf, postThrough } from './posting.js';
import { contentOf, OPEN, type Row, Rows } from './rows.js';
import { keyWaiting, Sending } from './sending.js';
import type { Outbox, OutboxEntry } from './types.js';

const MAX_ENTRIES_PER_DELIVERY = 1000;

function toEntry(row: Row): OutboxEntry {
  const { id, connection, books, kind, status, attempts, created_at, next_at } = row;
  const last = status === 'posted' ? undefined : lastResultOf(row);
  const isWaiting = status === 'pending' || status === 'unknown';
  return compact({
    id,
    connection,
    books,
    kind,
    key: keyOf(row),
    status,
    attempts,
    createdAt: new Date(created_at).toISOString(),
    nextAttemptAt: isWaiting ? new Date(Math.max(next_at, created_at)).toISOString() : undefined,
    bookedAs: status === 'posted' ? bookingOf(row)?.id : undefined,
    problems:
      last?.outcome === 'refused'
        ? last.problems
        : last?.outcome === 'unknown'
          ? [{ code: 'outcome-unknown', message: last.message }]
          : [],
  });
}

export function createOutbox(database: Database, leases: Leases): Outbox {
  const { now } = database;

  async function move(
    id: number,
    from: readonly Row['status'][],
    to: Row['status'] | undefined,
    refusal: string,
  ): Promise<OutboxEntry> {
    return database.run(async (db) => {
      const row = await db.selectFrom('outbox').selectAll().where('id', '=', id).executeTakeFirst();
      if (row === undefined)
        throw new CrossledgerError('not-found', `The outbox has no entry ${id}.`, {
          hint: '`crossledger outbox` lists them.',
        });
      const status = to ?? (row.status === 'unknown' ? 'unknown' : 'pending');
      const moved = from.includes(row.status)
        ? await db
            .updateTable('outbox')
            .set({ status, next_at: 0, updated_at: now })
            .where('id', '=', id)
            .where('status', '=', row.status)
            .returningAll()
            .executeTakeFirst()
        : undefined;
      if (moved === undefined)
        throw new CrossledgerError('conflict', `Entry ${id} is ${row.status}.`, { hint: refusal });
      return toEntry(moved);
    });
  }

  return {
    post: (target, entries, options = {}) =>
      postThrough(new Rows(database, target), leases, target, 'journal', entries, options),
    postInvoices: (target, entries, options = {}) =>
      postThrough(new Rows(database, target), leases, target, 'invoice', entries, options),
    async add(target, entries) {
      const rows = new Rows(database, target);
      await rows.store('journal', entries);
      const stored = new Map(
        (
          await rows.byKey(
            'journal',
            entries.map(({ key }) => key),
          )
        ).map((row) => [row.digest, row]),
      );
      return entries.flatMap(({ key, draft }) => {
        const row = stored.get(markerKey(key));
        return row && row.content !== contentOf(draft) ? keyWaiting(key, row) : [];
      });
    },
    due: () =>
      database.run((db) =>
        db
          .selectFrom('outbox')
          .select(['connection as name', 'books'])
          .distinct()
          .where('status', 'in', OPEN)
          .where((is) => is.or([is('next_at', '<=', now), is('status', '=', 'sending')]))
          .execute(),
      ),
    async deliver(target, { signal } = {}) {
      const rows = new Rows(database, target);
      const sendDue = async (held: AbortSignal): Promise<PostResult[]> => {
        const sending = new Sending(rows, target, { signal: held });
        await rows.adoptOrphans(sending.settleMs);
        const due = await rows.due(MAX_ENTRIES_PER_DELIVERY);
        for (const kind of new Set(due.map((row) => row.kind)))
          await sending.advance(due.filter((row) => row.kind === kind));
        return [...sending.results.values()];
      };
      return (await leases.hold(leaseOf(target), sendDue, { signal, ifFree: true })) ?? [];
    },
    async list({ connection, books, statuses = [...OPEN, 'refused' as const], key, after = 0, limit = 1000 } = {}) {
      const rows = await database.run((db) => {
        let query = db
          .selectFrom('outbox')
          .selectAll()
          .where('status', 'in', statuses)
          .where('id', '>', after)
          .orderBy('id')
          .limit(limit);
        if (connection !== undefined) query = query.where('connection', '=', connection);
        if (books !== undefined) query = query.where('books', '=', books);
        return (key === undefined ? query : query.where('digest', '=', markerKey(key))).execute();
      });
      return rows.map(toEntry);
    },
    async draft(target, kind, key) {
      const [row] = await new Rows(database, target).byKey(kind, [key]);
      return row && row.status !== 'refused' && row.status !== 'dropped' ? entryOf(row).draft : undefined;
    },
    retry: (id) =>
      move(
        id,
        ['pending', 'unknown', 'refused', 'dropped'],
        undefined,
        'Only an entry that is not booked can be tried again.',
      ),
    drop: (id, { force } = {}) =>
      move(
        id,
        ['pending', 'refused', 'dropped', ...(force ? (['unknown'] as const) : [])],
        'dropped',
        'It may be in the books. Let a worker settle it, or look in the ERP yourself and drop it by force.',
      ),
  };
}
