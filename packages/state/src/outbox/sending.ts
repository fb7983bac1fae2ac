import { randomUUID } from 'node:crypto';
import {
  CrossledgerError,
  type Invoice,
  type JournalDraft,
  type PostOptions,
  type PostResult,
} from '@crossledger/core';
import { messageOf, SETTLE_MS } from '@crossledger/core/adapter';
import { bookingOf, entryOf, keyOf } from './columns.js';
import type { Row, Rows, TimedRow } from './rows.js';
import type { OutboxTarget } from './types.js';

export function notSent(key: string, error: unknown): PostResult {
  const { code, vendorText } = error instanceof CrossledgerError ? error : { code: 'failed', vendorText: undefined };
  const problem = {
    code,
    message: messageOf(error),
    ...(vendorText && { vendorText }),
  };
  return { key, outcome: 'refused', problems: [problem], retryable: true, warnings: [] };
}

export function keyConflict(key: string): PostResult {
  const problem = { code: 'key-conflict', message: 'The outbox has this key with other content.' };
  return { key, outcome: 'refused', problems: [problem], retryable: false, warnings: [] };
}

/** For a key that is not booked yet, so that nobody takes another key for what is only a correction. */
export function keyWaiting(key: string, { id }: Row): PostResult {
  const message = `Entry ${id} of the outbox waits under this key with other content. If this one replaces it, drop that first.`;
  return { key, outcome: 'refused', problems: [{ code: 'key-waiting', message }], retryable: false, warnings: [] };
}

/** A login that fails halfway says nothing about the entries, so they wait like those of one that fails at once. */
function retryFailedLogin(result: PostResult): PostResult {
  const isLogin = result.outcome === 'refused' && result.problems.every(({ code }) => code === 'authentication');
  return isLogin ? { ...result, retryable: true } : result;
}

/** Invoices have no look-up of their own, but a booking that was confirmed a moment ago needs none. */
function fromBooking(row: Row): PostResult | undefined {
  const booking = bookingOf(row);
  if (booking === undefined) return undefined;
  const { content, id, marker } = booking;
  const key = keyOf(row);
  return content === row.content ? { key, outcome: 'already-posted', id, marker, warnings: [] } : keyConflict(key);
}

/** Sends to a target's books while their lease is held. All rows of one call are of one kind. */
export class Sending {
  readonly results = new Map<number, PostResult>();
  readonly #rows: Rows;
  readonly #target: OutboxTarget;
  readonly #options: PostOptions;
  readonly #sender = randomUUID();

  constructor(rows: Rows, target: OutboxTarget, options: PostOptions) {
    this.#rows = rows;
    this.#target = target;
    this.#options = options;
  }

  get settleMs(): number {
    return this.#target.ledger.settleMs ?? SETTLE_MS;
  }

  async #record(outcomes: readonly (readonly [Row, PostResult])[]): Promise<void> {
    for (const [{ id }, result] of outcomes) this.results.set(id, result);
    await this.#rows.record(outcomes, this.#sender, this.settleMs);
  }

  /** Settles by look-up what can be, without sending. */
  async #lookUp(rows: readonly Row[]): Promise<void> {
    const { ledger } = this.#target;
    if (rows.length === 0) return;
    const answers =
      rows[0]?.kind === 'journal'
        ? await ledger.check(rows.map(entryOf<JournalDraft>), { signal: this.#options.signal })
        : rows.map(fromBooking);
    const found = rows.flatMap((row, i): [Row, PostResult][] => {
      const answer = answers[i];
      if (answer?.outcome === 'refused')
        return answer.problems.some(({ code }) => code === 'key-conflict') ? [[row, answer]] : [];
      return answer?.outcome === 'already-posted' ? [[row, answer]] : [];
    });
    const claimed = await this.#rows.claim(
      found.map(([row]) => row),
      this.#sender,
    );
    await this.#record(found.filter(([{ id }]) => claimed.has(id)));
  }

  async #send(candidates: readonly Row[]): Promise<void> {
    const claimed = await this.#rows.claim(candidates, this.#sender);
    const rows = candidates.filter(({ id }) => claimed.has(id));
    if (rows.length === 0) return;
    const { ledger } = this.#target;
    let results: readonly PostResult[];
    try {
      results = await (rows[0]?.kind === 'invoice'
        ? ledger.postInvoices(rows.map(entryOf<Invoice>), this.#options)
        : ledger.post(rows.map(entryOf<JournalDraft>), this.#options));
    } catch (error) {
      // A ledger throws only while nothing has been sent.
      await this.#record(rows.map((row) => [row, notSent(keyOf(row), error)]));
      throw error;
    }
    await this.#record(rows.flatMap((row, i) => (results[i] ? [[row, retryFailedLogin(results[i])] as const] : [])));
  }

  /** Sends what is safe to send. Gives the rows that must wait, because an earlier write of theirs may yet show up. */
  async advance(rows: readonly TimedRow[]): Promise<TimedRow[]> {
    const doubted = rows.filter((row) => row.doubt_until > row.now);
    await this.#rows.postpone(doubted);
    await this.#lookUp(doubted);
    await this.#send(rows.filter((row) => row.doubt_until <= row.now));
    return doubted.filter(({ id }) => !this.results.has(id));
  }
}
