import { expect, it } from 'vitest';
import { instantClock } from './index.js';

it('moves by each wait and each advance, and lists only the waits', async () => {
  const clock = instantClock('2026-03-01T09:00:00Z');
  await clock.sleep(3_600_000);
  clock.advance(60_000);
  expect(clock.now()).toBe(Date.parse('2026-03-01T10:01:00Z'));
  expect(clock.slept).toEqual([3_600_000]);
});

it('rejects a cancelled wait as the real clock does', async () => {
  await expect(instantClock().sleep(1, AbortSignal.abort())).rejects.toMatchObject({ code: 'aborted' });
});

it('refuses a start that is no time', () => {
  expect(() => instantClock('soon')).toThrow('must be an ISO time');
});
