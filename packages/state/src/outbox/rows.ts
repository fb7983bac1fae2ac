import { createHash } from 'node:crypto';
import type { PostEntry, PostResult } from '@crossledger/core';
import { markerKey } from '@crossledger/core/adapter';
import { type Selectable, sql } from 'kysely';
import { batchesOf, type Database } from '../database.js';
import type { Tables } from '../schema.js';
import type { OutboxTarget } from './types.js';

export type Row = Selectable<Tables['outbox']>;
/** A row with the database's time when it was read. */
export type TimedRow = Row & { readonly now: number };
export type Kind = Row['kind'];

export const OPEN = ['pending', 'sending', 'unknown'] as const;
const FIRST_WAIT_MS = 2000;
const LONGEST_WAIT_MS = 3_600_000;

const sortedKeys = (_: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

export const contentOf = (draft: unknown): string =>
  createHash('sha256')
    .update(JSON.stringify(draft ?? null, sortedKeys))
    .digest('base64url')
    .slice(0, 22);

/** The rows of one set of books, by whatever name they were added. Every change is one statement that names the state it expects, so a repeat does no harm. */
export class Rows {
  readonly #database: Database;
  readonly #place: { readonly connection: string; readonly books: string };

  constructor(database: Database, { name, books = name }: Pick<OutboxTarget, 'name' | 'books'>) {
    this.#database = database;
    this.#place = { connection: name, books };
  }

  /** Adds entries, or takes up ones that were settled, and gives their ids. One that is still open is left alone. */
  async store(kind: Kind, entries: readonly PostEntry<unknown>[]): Promise<Set<number>> {
    const stored = new Set<number>();
    const { now } = this.#database;
    const rows = new Map(
      entries.toReversed().map(({ key, draft }) => {
        const fresh = {
          status: 'pending',
          attempts: 0,
          next_at: 0,
          doubt_until: 0,
          created_at: now,
          updated_at: now,
        } as const;
        return [
          markerKey(key),
          {
            ...this.#place,
            ...fresh,
            kind,
            digest: markerKey(key),
            key: JSON.stringify(key),
            draft: JSON.stringify(draft ?? null),
            content: contentOf(draft),
          },
        ];
      }),
    );
    for (const batch of batchesOf([...rows.values()].reverse())) {
      const added = await this.#database.run((db) =>
        db
          .insertInto('outbox')
          .values(batch)
          .onConflict((conflict) =>
            conflict
              .columns(['books', 'kind', 'digest'])
              .doUpdateSet(({ ref }) => ({
                status: 'pending',
                attempts: 0,
                next_at: 0,
                updated_at: now,
                connection: ref('excluded.connection'),
                draft: ref('excluded.draft'),
                content: ref('excluded.content'),
              }))
              .where('outbox.status', 'not in', OPEN),
          )
          .returning('id')
          .execute(),
      );
      for (const { id } of added) stored.add(id);
    }
    return stored;
  }

  async #select(where: ReturnType<typeof sql<boolean>>, limit: number): Promise<TimedRow[]> {
    const { books } = this.#place;
    return this.#database.run((db) =>
      db
        .selectFrom('outbox')
        .selectAll()
        .select(this.#database.now.as('now'))
        .where('books', '=', books)
        .where(where)
        .orderBy('id')
        .limit(limit)
        .execute(),
    );
  }

  async byKey(kind: Kind, keys: readonly string[]): Promise<TimedRow[]> {
    const found = [];
    for (const batch of batchesOf([...new Set(keys.map(markerKey))]))
      found.push(...(await this.#select(sql`kind = ${kind} and digest in (${sql.join(batch)})`, batch.length)));
    return found.sort((a, b) => a.id - b.id);
  }

  due(limit: number): Promise<TimedRow[]> {
    return this.#select(sql`status in ('pending', 'unknown') and next_at <= ${this.#database.now}`, limit);
  }

  /** Whoever was sending these is gone, and its write may yet land. */
  async adoptOrphans(settleMs: number): Promise<void> {
    const { now } = this.#database;
    const { books } = this.#place;
    await this.#database.run((db) =>
      db
        .updateTable('outbox')
        .set({
          status: 'unknown',
          sender: null,
          booked: null,
          next_at: 0,
          doubt_until: sql`${now} + ${settleMs}`,
          updated_at: now,
        })
        .where('books', '=', books)
        .where('status', '=', 'sending')
        .execute(),
    );
  }

  /** Gives the ids that are now the sender's. A person may have dropped some. */
  async claim(rows: readonly Row[], sender: string): Promise<Set<number>> {
    const claimed = new Set<number>();
    for (const batch of batchesOf(rows)) {
      const taken = await this.#database.run((db) =>
        db
          .updateTable('outbox')
          .set({ status: 'sending', sender })
          .where(
            'id',
            'in',
            batch.map(({ id }) => id),
          )
          .where(
            'content',
            'in',
            batch.map(({ content }) => content),
          )
          .where((is) =>
            is.or([
              is('status', 'in', ['pending', 'unknown']),
              is.and([is('status', '=', 'sending'), is('sender', '=', sender)]),
            ]),
          )
          .returning('id')
          .execute(),
      );
      for (const { id } of taken) claimed.add(id);
    }
    return claimed;
  }

  async postpone(rows: readonly Row[]): Promise<void> {
    for (const batch of batchesOf(rows)) {
      await this.#database.run((db) =>
        db
          .updateTable('outbox')
          .set(({ ref }) => ({ next_at: ref('doubt_until') }))
          .where(
            'id',
            'in',
            batch.map(({ id }) => id),
          )
          .execute(),
      );
    }
  }

  async record(outcomes: readonly (readonly [Row, PostResult])[], sender: string, settleMs: number): Promise<void> {
    const { now } = this.#database;
    const later = (ms: number): ReturnType<typeof sql<number>> => sql<number>`${now} + ${Math.ceil(ms)}`;
    for (const batch of batchesOf(outcomes)) {
      await this.#database.run((pool) =>
        pool.transaction().execute(async (db) => {
          for (const [row, result] of batch) {
            const status = statusAfter(row, result);
            const backOff = Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** row.attempts) * (0.75 + Math.random() / 2);
            await db
              .updateTable('outbox')
              .set({
                status,
                sender: null,
                attempts: row.attempts + 1,
                result: JSON.stringify(result),
                updated_at: now,
                next_at: later(backOff),
              })
              .$if(status === 'unknown', (query) => query.set({ booked: null }))
              .$if('id' in result, (query) =>
                query.set({ booked: JSON.stringify({ ...result, content: row.content }) }),
              )
              .$if(result.outcome === 'posted' || result.outcome === 'unknown', (query) =>
                query.set({ doubt_until: later(settleMs) }),
              )
              .where('id', '=', row.id)
              .where('sender', '=', sender)
              .execute();
          }
        }),
      );
    }
  }

  /** Takes back entries that were never sent. */
  async withdraw(rows: readonly Row[]): Promise<void> {
    for (const batch of batchesOf(rows)) {
      await this.#database.run((db) =>
        db
          .updateTable('outbox')
          .set({ status: sql`case when booked is null then 'dropped' else 'posted' end` })
          .where(
            'id',
            'in',
            batch.map(({ id }) => id),
          )
          .where('status', '=', 'pending')
          .execute(),
      );
    }
  }
}

function statusAfter(row: Row, result: PostResult): Row['status'] {
  if (result.outcome !== 'refused') return result.outcome === 'unknown' ? 'unknown' : 'posted';
  if (result.retryable) return row.status === 'unknown' ? 'unknown' : 'pending';
  // Other content under a key that is booked changes nothing about that booking.
  return row.booked !== null && result.problems.some(({ code }) => code === 'key-conflict') ? 'posted' : 'refused';
}
