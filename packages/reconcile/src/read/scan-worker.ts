// The other end of `scanInThread`.
import { parentPort, workerData } from 'node:worker_threads';
import { CrossledgerError } from '@crossledger/core';
import { buffersOf } from './entry-table.js';
import type { Reopener } from './recipe.js';
import { mapperOf, scanJournals } from './scan.js';
import { packError, type ThreadData, type ThreadMessage } from './thread-messages.js';

const SMALL_JOURNAL_BYTES = 150;
const PROGRESS_MS = 200;
const MOST_EXPECTED = 2 ** 22;

const send = (message: ThreadMessage, buffers: ArrayBuffer[] = []): void => parentPort?.postMessage(message, buffers);

let toldAt = -Infinity;

/** Each message wakes the main thread, which takes a core from the reading. */
function tellProgress(lines: number): void {
  if (performance.now() - toldAt < PROGRESS_MS) return;
  toldAt = performance.now();
  send({ kind: 'progress', lines });
}

const { module, source, bytes, side, settings, range }: ThreadData = workerData;
const { reopen }: Reopener = await import(module);
send({ kind: 'started' });
try {
  const { ledger, learnt } = await reopen(source);
  const scan = await scanJournals(ledger.journals(range), settings, {
    side,
    mapper: mapperOf(settings, side),
    expectedJournals: Math.min(MOST_EXPECTED, Math.ceil(bytes / SMALL_JOURNAL_BYTES)),
    onProgress: tellProgress,
  });
  send({ kind: 'done', scan, learnt: learnt() }, buffersOf(scan.table));
} catch (error) {
  if (!(error instanceof CrossledgerError)) throw error;
  send({ kind: 'failed', error: packError(error) });
}
