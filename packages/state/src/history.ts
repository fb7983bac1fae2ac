import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { Database } from './database.js';
import { parseCallersJson } from './stored-json.js';

interface Stamped {
  readonly id: string;
  /** An ISO time. */
  readonly at: string;
  readonly author: string;
}

export interface StoredRun<Summary> extends Stamped {
  /** Runs of one pair share their decisions. */
  readonly pair: string;
  readonly summary: Summary;
}

/** What one person decided at one time, or the undoing of that. */
export interface DecisionBatch<Decision> extends Stamped {
  readonly decisions: readonly Decision[];
  readonly undoes?: string;
}

/** Runs and review decisions, as JSON whose shape is the caller's. Nothing here is changed or removed. */
export interface History<Summary, Body, Decision> {
  addRun(run: Omit<StoredRun<Summary>, 'at'>, body: Body): Promise<void>;
  /** The newest first. `before` is a run's id. */
  runs(filter: {
    readonly id?: string | undefined;
    readonly pair?: string | undefined;
    readonly before?: string | undefined;
    readonly limit: number;
  }): Promise<StoredRun<Summary>[]>;
  body(id: string): Promise<Body | undefined>;
  addDecisions(pair: string, batch: Omit<DecisionBatch<Decision>, 'id' | 'at'>): Promise<string>;
  /** The oldest first. `after` is a batch's id. */
  decisions(pair: string, after?: string): Promise<DecisionBatch<Decision>[]>;
}

const isoTime = (time: number): string => new Date(time).toISOString();

export function createHistory<Summary, Body, Decision>(database: Database): History<Summary, Body, Decision> {
  const { now } = database;
  return {
    async addRun({ id, pair, author, summary }, content) {
      const body = (await promisify(gzip)(JSON.stringify(content), { level: 3 })).toString('base64');
      const row = { id, pair, author, at: now, summary: JSON.stringify(summary), body };
      await database.run((db) =>
        db
          .insertInto('runs')
          .values(row)
          .onConflict((conflict) => conflict.doNothing())
          .execute(),
      );
    },
    async runs({ id, pair, before, limit }) {
      const rows = await database.run((db) => {
        let query = db
          .selectFrom('runs')
          .select(['id', 'pair', 'at', 'author', 'summary'])
          .orderBy('seq', 'desc')
          .limit(limit);
        if (id !== undefined) query = query.where('id', '=', id);
        if (pair !== undefined) query = query.where('pair', '=', pair);
        if (before !== undefined)
          query = query.where('seq', '<', db.selectFrom('runs').select('seq').where('id', '=', before));
        return query.execute();
      });
      return rows.map((row) => ({ ...row, at: isoTime(row.at), summary: parseCallersJson<Summary>(row.summary) }));
    },
    async body(id) {
      const row = await database.run((db) =>
        db.selectFrom('runs').select('body').where('id', '=', id).executeTakeFirst(),
      );
      if (row === undefined) return undefined;
      const json = await promisify(gunzip)(Buffer.from(row.body, 'base64'));
      return parseCallersJson<Body>(json.toString());
    },
    async addDecisions(pair, { author, decisions, undoes }) {
      const row = { pair, batch: randomUUID(), author, at: now, undoes, body: JSON.stringify(decisions) };
      await database.run((db) =>
        db
          .insertInto('decisions')
          .values(row)
          .onConflict((conflict) => conflict.doNothing())
          .execute(),
      );
      return row.batch;
    },
    async decisions(pair, after) {
      const rows = await database.run((db) => {
        const all = db.selectFrom('decisions').selectAll().where('pair', '=', pair).orderBy('seq');
        return (
          after === undefined
            ? all
            : all.where('seq', '>', db.selectFrom('decisions').select('seq').where('batch', '=', after))
        ).execute();
      });
      return rows.map(({ batch, at, author, undoes, body }) => ({
        id: batch,
        at: isoTime(at),
        author,
        decisions: parseCallersJson<Decision[]>(body),
        ...(undoes && { undoes }),
      }));
    },
  };
}
