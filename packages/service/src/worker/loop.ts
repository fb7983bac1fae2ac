import { setTimeout as sleep } from 'node:timers/promises';
import { errorFields, type Log } from '../log.js';
import type { JobQueue } from './queues.js';

const POLL_MS = 1000;

/** Offers what is due until the signal fires, and then lets the running jobs end. */
export async function keepOffering(
  queue: JobQueue,
  due: () => Promise<string[]>,
  log: Log,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    await due()
      .then((jobs) => queue.offer(jobs))
      .catch((error) => log('warn', 'state-unavailable', errorFields(error)));
    await sleep(POLL_MS, undefined, { signal }).catch(() => undefined);
  }
  await queue.stop();
}
