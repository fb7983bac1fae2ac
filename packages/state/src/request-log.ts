import { DAY_MS } from '@crossledger/core/adapter';
import { z } from 'zod';
import { batchesOf, type Database } from './database.js';
import { parseStored } from './stored-json.js';

export interface LoggedRequest {
  /** An ISO time. */
  readonly at: string;
  readonly connection: string;
  /** What the adapter told of it, which holds no secret. */
  readonly event: object;
}

export interface RequestLog {
  add(requests: readonly LoggedRequest[]): Promise<void>;
  /** The newest first. */
  latest(limit: number, connection?: string): Promise<LoggedRequest[]>;
}

const KEEP_MS = 90 * DAY_MS;
const eventSchema = z.looseObject({});

export function createRequestLog(database: Database): RequestLog {
  return {
    async add(requests) {
      const rows = requests.map(({ at, connection, event }) => ({
        at: Date.parse(at),
        connection,
        event: JSON.stringify(event),
      }));
      for (const batch of batchesOf(rows))
        await database.run((db) => db.insertInto('requests').values(batch).execute());
      await database.run((db) =>
        db
          .deleteFrom('requests')
          .where('at', '<', Date.now() - KEEP_MS)
          .execute(),
      );
    },
    async latest(limit, name) {
      const rows = await database.run((db) => {
        const all = db.selectFrom('requests').selectAll().orderBy('id', 'desc').limit(limit);
        return (name === undefined ? all : all.where('connection', '=', name)).execute();
      });
      return rows.map(({ at, connection, event }) => ({
        at: new Date(at).toISOString(),
        connection,
        event: parseStored(eventSchema, event, 'request'),
      }));
    },
  };
}
