import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Balance, type Journal, parseAmount } from '@crossledger/core';
import { throwIfAborted } from '@crossledger/core/adapter';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { Lists, Manifest } from '../copy/manifest.js';
import type { Version } from '../copy/versions.js';
import { type Precision, TABLE_NAMES } from '../tables.js';
import { countDigits } from './lists.js';
import { ParquetFiles } from './parquet-files.js';
import { BUCKETS, Digits, Staging } from './staging.js';

const LINES_PER_PART = 20_000;

interface Layout {
  readonly parts: number;
  readonly precision: Precision;
}

export interface Update {
  readonly changed: AsyncIterable<Journal>;
  readonly removed: readonly string[];
  readonly full: boolean;
}

const partsFor = (lines: number): number =>
  Math.min(BUCKETS, 2 ** Math.ceil(Math.log2(Math.max(1, lines / LINES_PER_PART))));

/** The next version of a copy while it is being built. */
export class Draft {
  readonly #folder: string;
  readonly #files: ParquetFiles;
  readonly #signal: AbortSignal | undefined;
  #layout: Layout = { parts: 0, precision: [18, 2] };

  constructor(folder: string, connection: DuckDBConnection, signal: AbortSignal | undefined) {
    this.#folder = folder;
    this.#files = new ParquetFiles(connection, folder);
    this.#signal = signal;
  }

  async startFrom({ folder, manifest }: Version): Promise<void> {
    await this.#files.takeOver(folder, manifest.parts);
    this.#layout = manifest;
  }

  /** Gives the number of journals that came, or nothing when their amounts need wider columns than the copy has. */
  async apply({ changed, removed, full }: Update, onProgress?: (lines: number) => void): Promise<number | undefined> {
    const folder = join(this.#folder, 'staging');
    const staging = new Staging(folder);
    try {
      // A number can be used again after its journal was deleted, so removals go first.
      await staging.remove(removed);
      await staging.add(changed, onProgress);
      await staging.finish();
      const precision = staging.digits.precision(full ? undefined : this.#layout.precision);
      if (!full && String(precision) !== String(this.#layout.precision)) return undefined;
      if (full) {
        for (const table of ['documents', 'journals', 'lines'])
          await rm(join(this.#folder, table), { recursive: true, force: true });
        this.#files.written.clear();
        this.#layout = { parts: partsFor(staging.lines), precision };
      }
      for (let part = 0; part < this.#layout.parts; part++) {
        throwIfAborted(this.#signal);
        await this.#files.writePart(part, this.#layout.parts, staging, precision, full);
      }
      return staging.journals;
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  async balances(): Promise<Balance[]> {
    const rows = await this.#files.rows(
      'lines',
      this.#layout.parts,
      'account, sum(amount)',
      'GROUP BY account HAVING sum(amount) <> 0',
    );
    return rows
      .map(([account = '', amount = '']) => ({ account, amount: parseAmount(amount) }))
      .sort((a, b) => (a.account < b.account ? -1 : 1));
  }

  async journalsOn(accounts: readonly string[]): Promise<string[]> {
    const where = `WHERE account IN (SELECT unnest(from_json($1, '["VARCHAR"]')))`;
    return (
      await this.#files.rows('lines', this.#layout.parts, 'DISTINCT journal', where, [JSON.stringify(accounts)])
    ).flat();
  }

  /** Writes the rest, and gives the manifest and the files that have yet to reach the disk. */
  async finish(
    lists: Lists,
    facts: Omit<Manifest, keyof Layout | 'journals' | 'lines'>,
  ): Promise<{ manifest: Manifest; written: string[] }> {
    const digits = new Digits();
    countDigits(lists, digits);
    for (const table of TABLE_NAMES) {
      if (table !== 'journals' && table !== 'lines')
        await this.#files.writeList(table, lists[table] ?? [], digits.precision());
    }
    const { parts, precision } = this.#layout;
    const [[journals, lines] = []] = await this.#files.rows(
      'journals',
      parts,
      'count(*), coalesce(sum("lineCount"), 0)',
      '',
    );
    const manifest = { ...facts, parts, precision, journals: Number(journals), lines: Number(lines) };
    const [listsPath, manifestPath] = [join(this.#folder, 'lists.json'), join(this.#folder, 'manifest.json')];
    await writeFile(listsPath, JSON.stringify(lists));
    await writeFile(manifestPath, `${JSON.stringify(manifest, undefined, 2)}\n`);
    return { manifest, written: [...this.#files.written, listsPath, manifestPath] };
  }
}

/** A copy that began small is laid out anew once its parts have grown far too large. */
export const hasOutgrown = ({ manifest }: Version): boolean => partsFor(manifest.lines) >= 8 * manifest.parts;
