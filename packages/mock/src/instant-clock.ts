import { type Clock, CrossledgerError } from '@crossledger/core';
import { throwIfAborted } from '@crossledger/core/adapter';

/** A clock whose time moves only when something waits on it, or when it is advanced. */
export interface InstantClock extends Clock {
  /** Each wait so far, in milliseconds. */
  readonly slept: readonly number[];
  advance(ms: number): void;
}

const DEFAULT_START = '2026-06-15T12:00:00Z';

/**
 * A clock on which waiting takes no real time. `start` is an ISO time.
 *
 * @example
 * const clock = instantClock('2026-03-01T09:00:00Z');
 * const mock = createMockTwinfield({ ledger: createMockLedger({ clock }) });
 * const ledger = createTwinfield({ ...mock.credentials, fetch: mock.fetch, clock });
 */
export function instantClock(start: string = DEFAULT_START): InstantClock {
  let time = Date.parse(start);
  if (Number.isNaN(time))
    throw new CrossledgerError('invalid-input', `The clock's start must be an ISO time, like ${DEFAULT_START}.`);
  const slept: number[] = [];
  return {
    slept,
    now: () => time,
    advance(ms) {
      time += ms;
    },
    async sleep(ms, signal) {
      throwIfAborted(signal);
      slept.push(ms);
      time += ms;
    },
  };
}
