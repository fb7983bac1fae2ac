import { randomUUID } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { type CallOptions, CrossledgerError } from '@crossledger/core';
import { fieldOf, throwIfAborted } from '@crossledger/core/adapter';
import { sql } from 'kysely';
import { z } from 'zod';
import type { Database } from './database.js';
import { parseStored } from './stored-json.js';

export interface LeaseOptions extends CallOptions {
  /** Gives up at once when another holds it. */
  readonly ifFree?: boolean | undefined;
}

/** Lets one process at a time do something. */
export interface Leases {
  /** The work's signal fires before the lease can pass to another. Nothing when `ifFree` found it taken. */
  hold<T>(name: string, work: (signal: AbortSignal) => Promise<T>, options?: LeaseOptions): Promise<T | undefined>;
}

/** Containers can share a host name without seeing each other's processes, so the kernel's own names are added. */
function processSpace(): string {
  try {
    return `${hostname()} ${readlinkSync('/proc/self/ns/pid')}`;
  } catch {
    return hostname();
  }
}

/** The process space, the process id, and an id of this one hold. */
const ownerSchema = z.tuple([z.string(), z.int()], z.unknown());

function isDead(owner: string, space: string): boolean {
  const [ownerSpace, pid] = parseStored(ownerSchema, owner, 'lease');
  try {
    return ownerSpace === space && !process.kill(pid, 0);
  } catch (error) {
    return fieldOf(error, 'code') === 'ESRCH';
  }
}

export function createLeases(database: Database, leaseMs: number): Leases {
  const { now } = database;
  const expiry = sql<number>`${now} + ${leaseMs}`;
  // Only with SQLite is every holder surely on this machine.
  const space = database.isPostgres ? randomUUID() : processSpace();

  const take = (name: string, owner: string): Promise<boolean> =>
    database.run(async (db) => {
      const held = await db.selectFrom('leases').select('owner').where('name', '=', name).executeTakeFirst();
      const yielding = held && isDead(held.owner, space) ? [owner, held.owner] : [owner];
      const taken = await db
        .insertInto('leases')
        .values({ name, owner, expires_at: expiry })
        .onConflict((conflict) =>
          conflict
            .column('name')
            .doUpdateSet({ owner, expires_at: expiry })
            .where((is) => is.or([is('leases.expires_at', '<', now), is('leases.owner', 'in', yielding)])),
        )
        .returning('owner')
        .execute();
      return taken.length > 0;
    });

  const renew = async (name: string, owner: string): Promise<boolean> => {
    const kept = await database.run((db) =>
      db
        .updateTable('leases')
        .set({ expires_at: expiry })
        .where('name', '=', name)
        .where('owner', '=', owner)
        .returning('name')
        .execute(),
    );
    return kept.length > 0;
  };

  return {
    async hold(name, work, { signal, ifFree } = {}) {
      const owner = JSON.stringify([space, process.pid, randomUUID()]);
      let askedAt = performance.now();
      while (!(await take(name, owner))) {
        if (ifFree) return undefined;
        await sleep(50 + 100 * Math.random());
        throwIfAborted(signal);
        askedAt = performance.now();
      }

      const lost = new AbortController();
      const lose = (): void =>
        lost.abort(
          new CrossledgerError('unavailable', 'The state could not be reached for too long, so the work was stopped.'),
        );
      const cancel = (): void => lost.abort(signal?.reason);
      let deadline: NodeJS.Timeout | undefined;
      let isOver = false;
      // Counted from before the database was asked, so it ends before the lease does.
      const extendFrom = (time: number): void => {
        clearTimeout(deadline);
        if (!isOver) deadline = setTimeout(lose, time + 0.9 * leaseMs - performance.now());
      };
      const heartbeat = setInterval(() => {
        const time = performance.now();
        renew(name, owner).then(
          (isKept) => (isKept ? extendFrom(time) : lose()),
          () => undefined,
        );
      }, leaseMs / 6);
      extendFrom(askedAt);
      signal?.addEventListener('abort', cancel);
      try {
        throwIfAborted(signal);
        return await work(lost.signal);
      } finally {
        isOver = true;
        clearInterval(heartbeat);
        clearTimeout(deadline);
        signal?.removeEventListener('abort', cancel);
        // One that cannot be given back runs out by itself.
        await database
          .run((db) => db.deleteFrom('leases').where('name', '=', name).where('owner', '=', owner).execute())
          .catch(() => undefined);
      }
    },
  };
}
