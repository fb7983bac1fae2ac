import { join, resolve } from 'node:path';
import { CrossledgerError, type Ledger } from '@crossledger/core';
import type { DuckDBInstance } from '@duckdb/node-api';
import { type Copy, copyOf } from './copy/copy.js';
import { namesIn, type Version, Versions } from './copy/versions.js';
import { openDatabase, storageError } from './duckdb.js';
import { type Query, type QueryOptions, withQuery } from './query/query.js';
import { type SyncOptions, type SyncResult, sync } from './sync/sync.js';

/** A folder with a copy of each ledger that has been synced into it. */
export interface Warehouse {
  /** Brings a copy up to date. Until it has succeeded, everyone reads the version before. */
  sync(name: string, ledger: Ledger, options?: SyncOptions): Promise<SyncResult>;
  /** The latest version by default. Nothing when there is none, or when that one has been removed. */
  copy(name: string, version?: number): Promise<Copy | undefined>;
  /** Checks one SELECT over the latest versions, and lends it to `use`. */
  query<T>(sql: string, use: (query: Query) => Promise<T>, options?: QueryOptions): Promise<T>;
  close(): Promise<void>;
}

/** A name cannot lead out of the folder, or meet another on a disk that ignores case. */
const folderName = (name: string): string =>
  name.replace(/[^a-z0-9_-]/gu, (character) => `~${character.codePointAt(0)?.toString(16)}~`);

export function openWarehouse(folder: string): Warehouse {
  const root = resolve(folder);
  let shared: Promise<DuckDBInstance> | undefined;
  const database = (): Promise<DuckDBInstance> => {
    shared ??= openDatabase({
      memory_limit: '512MB',
      temp_directory: join(root, `.spill_${process.pid}`),
      enable_external_file_cache: 'false',
    });
    return shared;
  };
  async function guarded<T>(
    name: string,
    work: (versions: Versions) => Promise<T>,
    inFolder = folderName(name),
  ): Promise<T> {
    if (name === '') throw new CrossledgerError('invalid-input', 'A copy needs a name.');
    return work(new Versions(join(root, inFolder), name)).catch((error) => Promise.reject(storageError(name, error)));
  }

  return {
    sync: (name, ledger, options = {}) => guarded(name, (versions) => sync(versions, name, ledger, options)),
    async copy(name, number) {
      const version = await guarded(name, (versions) => versions.load(number));
      return version && copyOf(version, database);
    },
    async query(sql, use, options = {}) {
      const latest: (Version | undefined)[] = [];
      for (const name of (await namesIn(root)).filter((one) => /^[a-z0-9_~-]+$/.test(one)).sort()) {
        latest.push(await guarded(name, (versions) => versions.load(), name));
      }
      return withQuery(
        latest.flatMap((version) => (version && (options.include?.(version.manifest) ?? true) ? version : [])),
        sql,
        options,
        use,
      );
    },
    async close() {
      (await shared)?.closeSync();
      shared = undefined;
    },
  };
}
