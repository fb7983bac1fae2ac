import type { Database } from './database.js';

/** When each scheduled job last ran, in milliseconds since 1970. */
export interface LastRuns {
  all(): Promise<Map<string, number>>;
  /** Never moves one back. */
  advance(name: string, time: number): Promise<void>;
}

export function createLastRuns(database: Database): LastRuns {
  return {
    all: async () =>
      new Map(
        (await database.run((db) => db.selectFrom('ticks').selectAll().execute())).map((row) => [
          row.name,
          row.done_at,
        ]),
      ),
    async advance(name, time) {
      await database.run((db) =>
        db
          .insertInto('ticks')
          .values({ name, done_at: time })
          .onConflict((conflict) =>
            conflict.column('name').doUpdateSet({ done_at: time }).where('ticks.done_at', '<', time),
          )
          .execute(),
      );
    },
  };
}
