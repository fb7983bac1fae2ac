import { existsSync } from 'node:fs';
import { CrossledgerError } from '@crossledger/core';
import type { LoggedRequest, State } from '@crossledger/state';

const FLUSH_MS = 2000;

/** The state for one command. It is opened when first needed, so that reading a file leaves nothing behind. */
export class LazyState {
  readonly #env: NodeJS.ProcessEnv;
  readonly #warn: (line: string) => void;
  readonly #file: string;
  #opened: Promise<State> | undefined;
  #requests: LoggedRequest[] = [];
  #timer: NodeJS.Timeout | undefined;
  #flushed: Promise<void> = Promise.resolve();

  constructor(file: string, env: NodeJS.ProcessEnv, warn: (line: string) => void) {
    this.#env = env;
    this.#warn = warn;
    this.#file = file;
  }

  get databaseUrl(): string | undefined {
    return this.#env.CROSSLEDGER_DATABASE_URL?.trim() || undefined;
  }

  open(): Promise<State> {
    const { CROSSLEDGER_KEY: key, CROSSLEDGER_LEASE_SECONDS: seconds } = this.#env;
    const location = this.databaseUrl ? { url: this.databaseUrl } : { file: this.#file };
    const leaseMs = Number(seconds) >= 1 ? 1000 * Number(seconds) : undefined;
    this.#opened ??= import('@crossledger/state')
      .then(async ({ openState }) => {
        if (this.databaseUrl && existsSync(this.#file))
          await this.#refuseToAbandon(await openState({ file: this.#file }));
        return openState({ ...location, key: key || undefined, leaseMs });
      })
      .catch((error) => {
        this.#opened = undefined;
        throw error;
      });
    return this.#opened;
  }

  /** Entries that wait in the file would never be sent, and their keys could be booked twice from PostgreSQL. */
  async #refuseToAbandon(local: State): Promise<void> {
    const open = await local.outbox
      .list({ statuses: ['pending', 'sending', 'unknown'], limit: 1 })
      .finally(local.close);
    if (open.length === 0) return;
    throw new CrossledgerError('conflict', `The outbox in ${this.#file} still has entries to send.`, {
      hint: 'Without CROSSLEDGER_DATABASE_URL, run `crossledger worker --once` or drop them. Then set it again.',
    });
  }

  /** For what only reads. */
  async openIfThere(): Promise<State | undefined> {
    return this.#opened || this.databaseUrl || existsSync(this.#file) ? this.open() : undefined;
  }

  logRequest(connection: string, event: object): void {
    this.#requests.push({ at: new Date().toISOString(), connection, event });
    this.#timer ??= setTimeout(() => this.#flush(), FLUSH_MS).unref();
  }

  /** A log that cannot be kept must not fail the work that it is about. */
  #flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const requests = this.#requests.splice(0);
    this.#flushed = this.#flushed
      .then(async () => (requests.length > 0 ? (await this.open()).requests.add(requests) : undefined))
      .catch((error: Error) => this.#warn(`Warning: the log of requests was not kept. ${error.message}`));
    return this.#flushed;
  }

  async close(): Promise<void> {
    await this.#flush();
    await (await this.#opened?.catch(() => undefined))?.close();
  }
}
