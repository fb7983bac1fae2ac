import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat, symlink } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { DAY_MS, fieldOf } from '@crossledger/core/adapter';
import type { TableName } from '../tables.js';
import { type Manifest, parseManifest } from './manifest.js';

/** A replaced version stays this long, for those who are still reading it. */
const KEEP_MS = 3_600_000;
const ABANDONED_MS = DAY_MS;

export const PARTED = ['documents', 'journals', 'lines'] as const;
export type StoredTable = TableName | 'documents';

/** One whole state of a copy. It never changes. */
export interface Version {
  readonly number: number;
  readonly folder: string;
  readonly manifest: Manifest;
}

export const partPath = (folder: string, table: StoredTable, part: number): string =>
  join(folder, table, `part-${String(part).padStart(2, '0')}.parquet`);

export function filesOf({ folder, manifest }: Version, table: StoredTable): string[] {
  const count = PARTED.some((one) => one === table) ? manifest.parts : 1;
  return Array.from({ length: count }, (_, part) => partPath(folder, table, part));
}

const versionName = (number: number): string => `v${String(number).padStart(6, '0')}`;

export async function namesIn(folder: string): Promise<string[]> {
  return readdir(folder).catch((error) => (fieldOf(error, 'code') === 'ENOENT' ? [] : Promise.reject(error)));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return fieldOf(error, 'code') === 'EPERM';
  }
}

async function flush(path: string): Promise<void> {
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}

/**
 * The versions of one connection's copy. A version is built in a draft folder and published by one rename, which fails
 * when another sync has taken that number. So there is no lock for a killed process to leave behind.
 */
export class Versions {
  readonly #folder: string;
  readonly #name: string;

  constructor(folder: string, name: string) {
    this.#folder = folder;
    this.#name = name;
  }

  async numbers(): Promise<number[]> {
    return (await namesIn(this.#folder))
      .flatMap((name) => (/^v\d+$/.test(name) ? Number(name.slice(1)) : []))
      .sort((a, b) => a - b);
  }

  /** The latest by default. Nothing when there is no such version. */
  async load(wanted?: number): Promise<Version | undefined> {
    const numbers = await this.numbers();
    const number = wanted ?? numbers.at(-1);
    if (number === undefined || !numbers.includes(number)) return undefined;
    const folder = join(this.#folder, versionName(number));
    return {
      number,
      folder,
      manifest: parseManifest(await readFile(join(folder, 'manifest.json'), 'utf8'), this.#name),
    };
  }

  async startDraft(): Promise<string> {
    const draft = join(this.#folder, `.draft_${encodeURIComponent(hostname())}_${process.pid}_${randomUUID()}`);
    await mkdir(this.#folder, { recursive: true, mode: 0o700 });
    await mkdir(draft);
    return draft;
  }

  /** False when another sync came first. */
  async publish(draft: string, number: number, written: readonly string[]): Promise<boolean> {
    await Promise.all(written.map(flush));
    if (((await this.numbers()).at(-1) ?? 0) >= number) return false;
    try {
      await rename(draft, join(this.#folder, versionName(number)));
      return true;
    } catch (error) {
      if ((await this.numbers()).includes(number)) return false;
      throw error;
    }
  }

  /** Points `current` at the latest version, and removes old versions and the drafts of syncs that died. */
  async tidy(): Promise<void> {
    const numbers = await this.numbers();
    const link = join(this.#folder, `.link_${randomUUID()}`);
    // Only other programs need the link, and Windows may not allow one.
    await symlink(versionName(numbers.at(-1) ?? 0), link, 'dir')
      .then(() => rename(link, join(this.#folder, 'current')))
      .catch(() => rm(link, { force: true }));

    const age = (name: string): Promise<number> =>
      stat(join(this.#folder, name)).then(
        ({ mtimeMs }) => Date.now() - mtimeMs,
        () => 0,
      );
    const remove = (name: string): Promise<void> =>
      rm(join(this.#folder, name), { recursive: true, force: true }).catch(() => undefined);
    for (const [i, number] of numbers.slice(0, -2).entries()) {
      if ((await age(versionName(numbers[i + 1] ?? number))) > KEEP_MS) await remove(versionName(number));
    }
    for (const name of await namesIn(this.#folder)) {
      const [, host, pid] = /^\.draft_(.*)_(\d+)_[^_]+$/.exec(name) ?? [];
      if (host === undefined) continue;
      if ((host === encodeURIComponent(hostname()) && !isRunning(Number(pid))) || (await age(name)) > ABANDONED_MS)
        await remove(name);
    }
  }
}
