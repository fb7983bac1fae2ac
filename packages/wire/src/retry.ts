import { type Clock, CrossledgerError } from '@crossledger/core';
import { systemClock, throwIfAborted } from '@crossledger/core/adapter';
import type { EventHook } from './events.js';

export interface RetryOptions {
  /** Tries in all, the first included. */
  readonly attempts?: number | undefined;
  /** A write is repeated only after an error that says it was not processed. */
  readonly write?: boolean | undefined;
  /** Narrows what is retried, such as a time-out that the caller answers by asking for less. */
  readonly unless?: ((error: CrossledgerError) => boolean) | undefined;
  readonly clock?: Clock | undefined;
  readonly random?: (() => number) | undefined;
  readonly onEvent?: EventHook | undefined;
  readonly signal?: AbortSignal | undefined;
}

const FIRST_DELAY_MS = 500;
const LONGEST_DELAY_MS = 30_000;
// A longer wait than this is the caller's to schedule: the error carries `retryAfterMs`.
const LONGEST_RETRY_AFTER_MS = 300_000;

/** Runs a request again after passing faults, with exponential back-off and jitter. */
export async function withRetry<T>(request: () => Promise<T>, options: RetryOptions = {}): Promise<T> {
  const { attempts = 4, write, unless, clock = systemClock, random = Math.random, onEvent, signal } = options;
  for (let attempt = 1; ; attempt++) {
    throwIfAborted(signal);
    try {
      return await request();
    } catch (error) {
      if (!(error instanceof CrossledgerError) || !error.retryable || attempt >= attempts || unless?.(error))
        throw error;
      // Neither ERP has an idempotency key: repeating a write that may have landed books it twice.
      if (write && !error.notProcessed) throw error;
      const asked = error.retryAfterMs ?? 0;
      if (asked > LONGEST_RETRY_AFTER_MS) throw error;

      // Half of the delay is random, so that clients that failed together do not return together.
      const backOff = Math.min(FIRST_DELAY_MS * 2 ** (attempt - 1), LONGEST_DELAY_MS);
      const ms = asked + Math.round((backOff * (1 + random())) / 2);
      onEvent?.({ type: 'wait', ms, reason: error.code });
      await clock.sleep(ms, signal);
    }
  }
}
