import { appendFile, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { CrossledgerError, type Journal } from '@crossledger/core';
import type { Precision } from '../tables.js';

/** A journal's bucket follows from its id alone, so a change rewrites one part whatever became of its date. */
export const BUCKETS = 64;
const FLUSH_AT_LENGTH = 2 ** 17;

/** Finds the decimal type that holds every amount exactly. */
export class Digits {
  #whole = 0;
  #decimals = 2;

  add(amount: string | undefined): void {
    if (amount === undefined) return;
    const point = amount.indexOf('.');
    this.#whole = Math.max(this.#whole, point);
    this.#decimals = Math.max(this.#decimals, amount.length - point - 1);
  }

  /** Two digits are left for a journal's totals. */
  precision([digits, decimals]: Precision = [18, 2]): Precision {
    const scale = Math.max(decimals, this.#decimals);
    const needed = this.#whole + 2 + scale;
    if (needed > 38)
      throw new CrossledgerError(
        'limit-exceeded',
        'An amount has more than the 36 digits that the copy holds exactly.',
      );
    return [needed > 18 || digits > 18 || scale > decimals ? 38 : 18, scale];
  }
}

/** Journals on their way into a copy, as NDJSON in one file per bucket. Of two rows with one id the later counts. */
export class Staging {
  readonly digits = new Digits();
  /** The buckets that have a file. */
  readonly buckets = new Set<number>();
  journals = 0;
  lines = 0;
  longest = 0;
  readonly #folder: string;
  readonly #pending = new Map<number, string>();
  #sequence = 0;

  constructor(folder: string) {
    this.#folder = folder;
  }

  path(bucket: number): string {
    return join(this.#folder, `${bucket}.ndjson`);
  }

  async #flush(bucket: number): Promise<void> {
    if (this.buckets.size === 0) await mkdir(this.#folder, { recursive: true });
    this.buckets.add(bucket);
    await appendFile(this.path(bucket), this.#pending.get(bucket) ?? '');
    this.#pending.delete(bucket);
  }

  #write(id: string, document: string): Promise<void> | undefined {
    const bucket = crc32(id) % BUCKETS;
    const text = `${this.#pending.get(bucket) ?? ''}{"sequence":${this.#sequence++},"id":${JSON.stringify(id)},"document":${document}}\n`;
    this.longest = Math.max(this.longest, document.length);
    this.#pending.set(bucket, text);
    return text.length > FLUSH_AT_LENGTH ? this.#flush(bucket) : undefined;
  }

  async remove(ids: Iterable<string>): Promise<void> {
    for (const id of ids) await this.#write(id, 'null');
  }

  async add(journals: AsyncIterable<Journal>, onProgress?: (lines: number) => void): Promise<void> {
    for await (const journal of journals) {
      for (const { amount, tax, foreign } of journal.lines)
        for (const one of [amount, tax?.amount, foreign?.amount]) this.digits.add(one);
      this.lines += journal.lines.length;
      if (++this.journals % 1000 === 0) onProgress?.(this.lines);
      const flushing = this.#write(journal.id, journal.status === 'void' ? 'null' : JSON.stringify(journal));
      if (flushing) await flushing;
    }
  }

  async finish(): Promise<void> {
    for (const bucket of [...this.#pending.keys()]) await this.#flush(bucket);
  }
}
