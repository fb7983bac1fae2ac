import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CrossledgerError } from '@crossledger/core';

const KEEP_MS = 30 * 86_400_000;
const ID = /^[0-9a-f-]{36}$/;

export interface Upload {
  readonly id: string;
  /** As its owner calls it. It is never part of a path. */
  readonly name: string;
  readonly path: string;
}

/** Files that callers have sent. Each is known by a random id. */
export class Uploads {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  async add(name: string, bytes: AsyncIterable<Uint8Array>): Promise<Upload> {
    await this.#tidy();
    const id = randomUUID();
    const path = join(this.#folder, id);
    await mkdir(this.#folder, { recursive: true, mode: 0o700 });
    try {
      await pipeline(bytes, createWriteStream(path));
      await writeFile(`${path}.json`, JSON.stringify({ version: 1, name }));
    } catch (error) {
      await rm(path, { force: true });
      throw error;
    }
    return { id, name, path };
  }

  async get(id: string): Promise<Upload> {
    const path = join(this.#folder, id);
    const text = ID.test(id) ? await readFile(`${path}.json`, 'utf8').catch(() => undefined) : undefined;
    if (text === undefined)
      throw new CrossledgerError('not-found', 'That file is not here. Uploads are kept for 30 days.', {
        hint: 'Send it again.',
      });
    return { id, name: JSON.parse(text).name, path };
  }

  async #tidy(): Promise<void> {
    for (const name of await readdir(this.#folder).catch(() => [])) {
      const path = join(this.#folder, name);
      const { mtimeMs = Infinity } = (await stat(path).catch(() => undefined)) ?? {};
      if (Date.now() - mtimeMs > KEEP_MS) await rm(path, { force: true });
    }
  }
}

/** Runs work on uploads, whose errors then name them as their owner does, and not by their place on the server. */
export async function inTermsOf<T>(uploads: readonly Upload[], work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
    const message = uploads.reduce((text, { path, name }) => text.replaceAll(path, () => name), error.message);
    throw new CrossledgerError(error.code, message, {
      hint: error.hint,
      problems: error.problems,
      retryAfterMs: error.retryAfterMs,
    });
  }
}
