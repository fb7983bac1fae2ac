import { type Clock, systemClock } from '../../clock.js';
import { CrossledgerError } from '../../errors.js';
import type { CallOptions, PostEntry, PostOptions } from '../../ledger.js';
import type { Booked, CheckResult, PostResult, Refused } from '../../results.js';
import { createQueue } from '../queue.js';
import { Delivery, type PreparedEntry } from './delivery.js';
import { type MarkedEntries, markEntries } from './entries.js';
import { markerKey } from './marker.js';
import { MarkerIndex } from './marker-index.js';
import { notSent, outcomeOfFound, refused } from './outcomes.js';
import type { MarkerOf, PostingRoute, ReadMarkers } from './target.js';

export interface PosterOptions<Draft> {
  readonly readMarkers: ReadMarkers<Draft>;
  /** For a system whose searches can lag behind its writes: a journal that was just posted is then asked for by id. */
  readonly markerOf?: MarkerOf | undefined;
  readonly clock?: Clock | undefined;
  /** How long an unanswered write is given to show up in the books before it is sent again. Two minutes by default. */
  readonly settleMs?: number | undefined;
}

interface Plan<Draft, Request> {
  readonly settled: Map<string, Booked | Refused>;
  readonly toSend: PreparedEntry<Draft, Request>[];
}

export const SETTLE_MS = 120_000;

// One entry that the server chokes on must not hold up the rest, but a server that answers nothing should.
const UNANSWERED_BATCHES = 2;

/** Books each key once in one company, on a system that has no idempotency key. Its calls run one at a time. */
export class Poster<Base> {
  readonly #index: MarkerIndex<Base>;
  readonly #clock: Clock;
  readonly #settleMs: number;
  readonly #doubts = new Map<string, number>();
  readonly #queue = createQueue();

  constructor({ readMarkers, markerOf, clock = systemClock, settleMs = SETTLE_MS }: PosterOptions<Base>) {
    this.#index = new MarkerIndex(readMarkers, clock, markerOf);
    this.#clock = clock;
    this.#settleMs = settleMs;
  }

  check<Draft extends Base, Request>(
    entries: readonly PostEntry<Draft>[],
    route: PostingRoute<Draft, Request>,
    { signal }: CallOptions = {},
  ): Promise<CheckResult[]> {
    return this.#queue(async () => {
      const marked = markEntries(entries, route.kind);
      const { settled, toSend } = await this.#plan(marked, route, signal);
      const warnings = new Map(toSend.map((entry) => [entry.key, entry.warnings]));
      return marked.inCallOrder.map((entry): CheckResult => {
        if ('outcome' in entry) return entry;
        const { key, first } = entry;
        return { ...(settled.get(first.key) ?? { outcome: 'ready', warnings: warnings.get(first.key) ?? [] }), key };
      });
    }, signal);
  }

  post<Draft extends Base, Request>(
    entries: readonly PostEntry<Draft>[],
    route: PostingRoute<Draft, Request>,
    options: PostOptions = {},
  ): Promise<PostResult[]> {
    return this.#queue(async () => {
      const marked = markEntries(entries, route.kind);
      await this.#outwaitDoubts(marked, options.signal);
      const { settled, toSend } = await this.#plan(marked, route, options.signal);
      const { results, stoppedBy } = await this.#deliver(toSend, route, options);
      const answered = new Set<string>();
      return marked.inCallOrder.map((entry): PostResult => {
        if ('outcome' in entry) return entry;
        const { key, first } = entry;
        const result = settled.get(first.key) ?? results.get(first.key) ?? notSent(key, stoppedBy);
        const repeat = answered.has(first.key) && result.outcome === 'posted';
        answered.add(first.key);
        return repeat ? { ...result, key, outcome: 'already-posted', warnings: [] } : { ...result, key };
      });
    }, options.signal);
  }

  async postOne<Draft extends Base, Request>(
    entry: PostEntry<Draft>,
    route: PostingRoute<Draft, Request>,
    options?: CallOptions,
  ): Promise<PostResult> {
    const [result] = await this.post([entry], route, options);
    if (result === undefined) throw new Error('Posting must give a result for every entry.');
    return result;
  }

  /** An earlier call may have left one of these keys unanswered, and that write can still be on its way. */
  async #outwaitDoubts({ unique }: MarkedEntries<Base>, signal?: AbortSignal): Promise<void> {
    const until = unique.reduce((last, { marker }) => Math.max(last, this.#doubts.get(markerKey(marker)) ?? 0), 0);
    if (until > this.#clock.now()) await this.#clock.sleep(until - this.#clock.now(), signal);
    for (const [key, time] of this.#doubts) if (time <= this.#clock.now()) this.#doubts.delete(key);
  }

  async #plan<Draft extends Base, Request>(
    { unique }: MarkedEntries<Draft>,
    route: PostingRoute<Draft, Request>,
    signal?: AbortSignal,
  ): Promise<Plan<Draft, Request>> {
    const plan: Plan<Draft, Request> = { settled: new Map(), toSend: [] };
    if (unique.length === 0) return plan;

    // The look-up comes before the checks, so that an entry stays `already-posted` after its period is closed.
    const found = await this.#index.find(unique, signal);
    const fresh = unique.filter(({ key, marker }) => {
      const result = outcomeOfFound(key, marker, found.get(markerKey(marker)));
      if (result !== undefined) plan.settled.set(key, result);
      return result === undefined;
    });

    const preparations = fresh.length === 0 ? [] : await route.prepare(fresh, signal);
    for (const [i, entry] of fresh.entries()) {
      const prepared = preparations[i];
      if (prepared === undefined) throw new Error('A posting route must prepare every draft that it is given.');
      if ('problems' in prepared) plan.settled.set(entry.key, refused(entry.key, prepared.problems));
      else plan.toSend.push({ ...entry, ...prepared });
    }
    return plan;
  }

  async #deliver<Draft extends Base, Request>(
    toSend: readonly PreparedEntry<Draft, Request>[],
    route: PostingRoute<Draft, Request>,
    { signal, onProgress }: PostOptions,
  ): Promise<{ readonly results: ReadonlyMap<string, PostResult>; readonly stoppedBy?: unknown }> {
    const delivery = new Delivery<Base, Request>({
      index: this.#index,
      clock: this.#clock,
      settleMs: this.#settleMs,
      doubts: this.#doubts,
      signal,
      send: (batch) => route.send(batch, signal),
    });
    const { results } = delivery;
    try {
      let unanswered = 0;
      for (let start = 0; start < toSend.length; start += route.batchSize) {
        if (unanswered >= UNANSWERED_BATCHES) {
          throw new CrossledgerError('unavailable', 'The writes before this one were not answered.');
        }
        const batch = toSend.slice(start, start + route.batchSize);
        await delivery.deliver(batch);
        unanswered = batch.every(({ key }) => results.get(key)?.outcome === 'unknown') ? unanswered + 1 : 0;
        onProgress?.(start + batch.length, toSend.length);
      }
      return { results };
    } catch (error) {
      if (!delivery.reached) throw error;
      return { results, stoppedBy: error };
    }
  }
}
