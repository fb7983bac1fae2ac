import { CrossledgerError } from '@crossledger/core';
import { expect, it, vi } from 'vitest';
import { instantClock } from '#fixtures/support';
import { withRetry } from './retry.js';

const failing = (code, details) => vi.fn(() => Promise.reject(new CrossledgerError(code, 'Failed.', details)));

it.each([
  [0, [250, 500, 1000]],
  [1, [500, 1000, 2000]],
])('doubles the delay, with jitter %i', async (jitter, delays) => {
  const clock = instantClock();
  await expect(withRetry(failing('unavailable'), { clock, random: () => jitter })).rejects.toThrow('Failed.');
  expect(clock.slept).toEqual(delays);
});

it('waits at least as long as the server asked', async () => {
  const clock = instantClock();
  const request = vi
    .fn()
    .mockImplementationOnce(failing('rate-limited', { retryAfterMs: 7000 }))
    .mockResolvedValue('ok');
  expect(await withRetry(request, { clock, random: () => 0 })).toBe('ok');
  expect(clock.slept).toEqual([7250]);
});

it.each([
  ['a permanent error', 'authentication', {}, {}, 1],
  ['a write that may have landed', 'timeout', {}, { write: true }, 1],
  ['a write that was not processed', 'rate-limited', { notProcessed: true }, { write: true }, 4],
  ['an hour of maintenance', 'unavailable', { retryAfterMs: 3_600_000 }, {}, 1],
])('decides on %s', async (_, code, details, options, tries) => {
  const request = failing(code, details);
  await expect(withRetry(request, { ...options, clock: instantClock() })).rejects.toMatchObject({ code });
  expect(request).toHaveBeenCalledTimes(tries);
});
