import { throwIfAborted } from '../errors.js';

/** Runs a task after those before it have ended. A task that is cancelled while it waits leaves at once. */
export type Queue = <T>(task: () => Promise<T>, signal?: AbortSignal) => Promise<T>;

export function createQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return (task, signal) => {
    const before = last;
    const mayStart = new Promise<void>((resolve) => {
      const go = (): void => {
        signal?.removeEventListener('abort', go);
        resolve();
      };
      if (signal?.aborted) return go();
      signal?.addEventListener('abort', go);
      void before.then(go);
    });
    const result = mayStart.then(() => {
      throwIfAborted(signal);
      return task();
    });
    last = Promise.allSettled([before, result]).then(() => undefined);
    return result;
  };
}
