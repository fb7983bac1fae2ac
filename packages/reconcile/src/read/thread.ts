import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { CallOptions, Ledger } from '@crossledger/core';
import { throwIfAborted } from '@crossledger/core/adapter';
import { type Recipe, recipeOf } from './recipe.js';
import type { Scan } from './scan.js';
import { type Task, type ThreadData, type ThreadMessage, unpackError } from './thread-messages.js';

/** A smaller file is read in about the time that a thread takes to start. */
const SMALLEST_BYTES = 2 ** 23;

/** Nothing for a ledger that is better read in this thread, or has to be. */
export function threadRecipe(ledger: Ledger): Recipe | undefined {
  const recipe = recipeOf(ledger);
  return recipe && recipe.bytes >= SMALLEST_BYTES ? recipe : undefined;
}

/** Nothing where no thread can start, as in a bundle that lacks the thread's modules. */
export async function scanInThread(
  { module, source, bytes, adopt }: Recipe,
  task: Task,
  { signal, onProgress }: CallOptions & { onProgress(lines: number): void },
): Promise<Scan | undefined> {
  throwIfAborted(signal);
  const workerData: ThreadData = { ...task, module, source, bytes };
  let worker: Worker | undefined;
  let hasStarted = false;
  try {
    worker = new Worker(new URL('./scan-worker.js', import.meta.url), { workerData });
    // Otherwise a thread that ends without an answer would be waited for without end.
    worker.once('exit', () => worker?.emit('message', undefined));
    for await (const [received] of on(worker, 'message', { signal })) {
      const message: ThreadMessage | undefined = received;
      throwIfAborted(signal);
      if (message === undefined) break;
      hasStarted = true;
      if (message.kind === 'progress') onProgress(message.lines);
      if (message.kind === 'failed') throw unpackError(message.error);
      if (message.kind !== 'done') continue;
      adopt(message.learnt);
      return message.scan;
    }
    throw new Error('The thread that read the journals ended without an answer.');
  } catch (error) {
    throwIfAborted(signal);
    if (hasStarted) throw error;
    return undefined;
  } finally {
    await worker?.on('error', () => undefined).terminate();
  }
}
