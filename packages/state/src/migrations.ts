import { CrossledgerError } from '@crossledger/core';
import { sql } from 'kysely';
import type { Database } from './database.js';

type Migration = (isPostgres: boolean) => readonly string[];

function onlyAddedTo(table: string, isPostgres: boolean): string[] {
  if (!isPostgres) {
    return ['update', 'delete'].map(
      (verb) =>
        `create trigger ${table}_no_${verb} before ${verb} on ${table} begin select raise(abort, 'the history is only added to'); end`,
    );
  }
  return [
    `create function ${table}_refuse() returns trigger language plpgsql as $$ begin raise exception 'the history is only added to'; end $$`,
    `create trigger ${table}_no_change before update or delete on ${table} for each row execute function ${table}_refuse()`,
  ];
}

/** The format's version is the number of steps. A step that has been released never changes. */
const MIGRATIONS: readonly Migration[] = [
  (isPostgres) => {
    const serial = isPostgres ? 'bigint generated always as identity primary key' : 'integer primary key autoincrement';
    return [
      'create table tokens (name text primary key, value text not null)',
      'create table leases (name text primary key, owner text not null, expires_at bigint not null)',
      'create table ticks (name text primary key, done_at bigint not null)',
      `create table requests (id ${serial}, at bigint not null, connection text not null, event text not null)`,
      'create index requests_at on requests (at)',
      `create table runs (seq ${serial}, id text not null unique, pair text not null, at bigint not null, author text not null, summary text not null, body text not null)`,
      'create index runs_pair on runs (pair, seq)',
      `create table decisions (seq ${serial}, pair text not null, batch text not null unique, at bigint not null, author text not null, undoes text, body text not null)`,
      'create index decisions_pair on decisions (pair, seq)',
      ...onlyAddedTo('decisions', isPostgres),
      `create table outbox (id ${serial}, connection text not null, books text not null, kind text not null, digest text not null,
        key text not null, draft text not null, content text not null, status text not null, attempts integer not null, next_at bigint not null,
        doubt_until bigint not null, sender text, booked text, result text, created_at bigint not null, updated_at bigint not null,
        unique (books, kind, digest))`,
      'create index outbox_status on outbox (status, books, next_at)',
    ];
  },
];

const MIGRATION_LOCK = 4_512_026;

/** Brings a database up to date in one transaction, which processes that start together take turns at. */
export function migrate(database: Database): Promise<void> {
  const { isPostgres } = database;
  return database.run((pool) =>
    pool.connection().execute(async (db) => {
      const run = (statement: string): Promise<unknown> => sql.raw(statement).execute(db);
      if (!isPostgres) await run('pragma journal_mode = wal');
      await run(isPostgres ? `begin; select pg_advisory_xact_lock(${MIGRATION_LOCK})` : 'begin immediate');
      try {
        await run('create table if not exists crossledger_format (version integer not null)');
        const versions = await db.selectFrom('crossledger_format').select('version').execute();
        const version = Math.max(0, ...versions.map((row) => row.version));
        if (version > MIGRATIONS.length) {
          throw new CrossledgerError(
            'unsupported',
            `The state is in format ${version}, and this release knows ${MIGRATIONS.length}.`,
            { hint: 'Upgrade Crossledger.' },
          );
        }
        for (const [i, step] of MIGRATIONS.entries()) {
          if (i < version) continue;
          for (const statement of step(isPostgres)) await run(statement);
          await db
            .insertInto('crossledger_format')
            .values({ version: i + 1 })
            .execute();
        }
        await run('commit');
      } catch (error) {
        await run('rollback').catch(() => undefined);
        throw error;
      }
    }),
  );
}
