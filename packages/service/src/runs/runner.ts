import { randomUUID } from 'node:crypto';
import { CrossledgerError } from '@crossledger/core';
import { parseMapping } from '@crossledger/reconcile';
import type { StoredRun } from '@crossledger/state';
import PQueue from 'p-queue';
import { errorFields, type Log } from '../log.js';
import { currentSummary, localUser, type RunHistory, saveRun } from './history.js';
import { type Comparing, reconcilePair } from './reconciling.js';
import { type Places, type RunRequest, withSides } from './requests.js';
import type { RunInfo, RunSummary } from './run-info.js';

const AT_A_TIME = 2;
const MOST_WAITING = 20;
const MOST_REMEMBERED = 100;

/** Runs reconciliations in the background. Only one that ends well is kept in the state. */
export class Runner {
  readonly #places: Places;
  readonly #history: RunHistory;
  readonly #log: Log;
  readonly #queue = new PQueue({ concurrency: AT_A_TIME });
  readonly #unfinished = new Map<string, { info: RunInfo; readonly cancel: AbortController }>();

  constructor(places: Places, history: RunHistory, log: Log) {
    this.#places = places;
    this.#history = history;
    this.#log = log;
  }

  async start(request: RunRequest): Promise<RunInfo> {
    if (this.#queue.size >= MOST_WAITING)
      throw new CrossledgerError('rate-limited', `${MOST_WAITING} runs are waiting already.`, { retryAfterMs: 10_000 });
    const { left: _, right: __, cached: ___, author = localUser(), mapping, ...settings } = request;
    const nameOf = async (side: RunRequest['left']): Promise<string> =>
      typeof side === 'string' ? side : (await this.#places.uploads.get(side.upload)).name;
    const names = [await nameOf(request.left), await nameOf(request.right)] as const;
    const id = randomUUID();
    const info: RunInfo = {
      id,
      status: 'running',
      at: new Date().toISOString(),
      author,
      left: names[0],
      right: names[1],
    };
    const run = { info, cancel: new AbortController() };
    const { signal } = run.cancel;
    const options: Comparing = {
      ...settings,
      signal,
      mapping: typeof mapping === 'object' ? parseMapping(mapping) : mapping,
    };
    const onProgress = (ledger: number, lines: number): void => {
      run.info = { ...run.info, progress: { source: names[ledger] ?? '', lines } };
    };
    for (const [old, earlier] of this.#unfinished) {
      if (this.#unfinished.size >= MOST_REMEMBERED && earlier.info.status !== 'running') this.#unfinished.delete(old);
    }
    this.#unfinished.set(id, run);

    void this.#queue
      .add(() =>
        withSides(this.#places, request, signal, async (left, right) => {
          const view = await reconcilePair(left, right, { ...options, onProgress });
          signal.throwIfAborted();
          await saveRun(this.#history, { ...view, request }, author, id);
          this.#unfinished.delete(id);
        }),
      )
      .catch((error) => {
        if (signal.aborted) return;
        this.#log('warn', 'run-failed', { run: id, ...errorFields(error) });
        run.info = { ...run.info, status: 'failed', error: { message: error.message, hint: error.hint } };
      });
    return info;
  }

  async #finished(run: StoredRun<RunSummary>): Promise<RunInfo> {
    const { id, at, author } = run;
    return { id, status: 'done', at, author, ...(await currentSummary(this.#history, run)) };
  }

  async info(id: string): Promise<RunInfo> {
    const unfinished = this.#unfinished.get(id)?.info;
    const [stored] = unfinished || !/^[\w-]+$/.test(id) ? [] : await this.#history.runs({ id, limit: 1 });
    const info = unfinished ?? (stored && (await this.#finished(stored)));
    if (info === undefined)
      throw new CrossledgerError('not-found', 'There is no such run.', {
        hint: 'A run that was under way when the server stopped is not kept. Start it again.',
      });
    return info;
  }

  running(): RunInfo[] {
    return [...this.#unfinished.values()].map(({ info }) => info).filter(({ status }) => status === 'running');
  }

  async done(limit: number, before?: string): Promise<RunInfo[]> {
    const infos: RunInfo[] = [];
    for (const run of await this.#history.runs({ limit, before })) infos.push(await this.#finished(run));
    return infos;
  }

  cancel(id: string): void {
    const run = this.#unfinished.get(id);
    if (run?.info.status !== 'running') return;
    run.info = { ...run.info, status: 'cancelled' };
    run.cancel.abort();
  }

  close(): Promise<void> {
    for (const id of this.#unfinished.keys()) this.cancel(id);
    return this.#queue.onIdle();
  }
}
