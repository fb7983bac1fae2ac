import type { Clock } from '../../clock.js';
import { CrossledgerError, throwIfAborted } from '../../errors.js';
import type { PostResult, Warning } from '../../results.js';
import { messageOf } from '../unknown-values.js';
import { describeProblems } from '../validate.js';
import { markerKey } from './marker.js';
import type { MarkerIndex } from './marker-index.js';
import { notSent, outcomeOfFound, refused } from './outcomes.js';
import { LOOK_UP_SHARES, MAX_SENDS } from './resending.js';
import type { MarkedDraft, SendResult } from './target.js';

/** A checked entry that is not in the books yet. */
export interface PreparedEntry<Draft, Request> extends MarkedDraft<Draft> {
  readonly key: string;
  readonly request: Request;
  readonly warnings: readonly Warning[];
}

export interface DeliveryContext<Draft, Request> {
  readonly index: MarkerIndex<Draft>;
  readonly clock: Clock;
  readonly settleMs: number;
  /** By marker key: until when an unanswered write may still be committed. */
  readonly doubts: Map<string, number>;
  readonly signal?: AbortSignal;
  send(batch: readonly Request[], signal?: AbortSignal): Promise<readonly SendResult[]>;
}

/** Takes one batch into the books: sends it, and after an unknown outcome waits and looks before it sends again. */
export class Delivery<Draft, Request> {
  readonly #context: DeliveryContext<Draft, Request>;
  readonly results = new Map<string, PostResult>();
  /** Whether the target may have processed anything. */
  reached = false;

  constructor(context: DeliveryContext<Draft, Request>) {
    this.#context = context;
  }

  /** Records a result for every entry, also when it throws because posting cannot go on. */
  async deliver(batch: readonly PreparedEntry<Draft, Request>[]): Promise<void> {
    let open = batch;
    try {
      for (let send = 1; send <= MAX_SENDS && open.length > 0; send++)
        open = await this.#settle(await this.#send(open));
    } catch (error) {
      for (const { key } of batch) if (!this.results.has(key)) this.results.set(key, notSent(key, error));
      throw error;
    }
  }

  /** Gives the entries whose outcome is unknown. */
  async #send(batch: readonly PreparedEntry<Draft, Request>[]): Promise<PreparedEntry<Draft, Request>[]> {
    const { clock, doubts, index, settleMs, signal } = this.#context;
    throwIfAborted(signal);
    let answers: readonly SendResult[] = [];
    let failure = 'The answer did not mention this entry.';
    try {
      answers = await this.#context.send(
        batch.map(({ request }) => request),
        signal,
      );
    } catch (error) {
      if (error instanceof CrossledgerError && error.notProcessed) throw error;
      failure = messageOf(error);
    }
    this.reached = true;

    const unknown: PreparedEntry<Draft, Request>[] = [];
    for (const [i, entry] of batch.entries()) {
      const { key, marker, warnings } = entry;
      // With an answer missing, positions prove nothing about the others.
      const answer = answers.length === batch.length ? answers[i] : undefined;
      if (answer?.outcome === 'posted') {
        index.remember(marker, answer.id);
        const all = [...warnings, ...(answer.warnings ?? [])];
        this.results.set(key, { key, outcome: 'posted', id: answer.id, marker, warnings: all });
      } else if (answer?.outcome === 'refused' && this.results.has(key)) {
        // The first copy may be why the second is refused, so the doubt stays.
        const message = `A first try was not answered, and a second was refused: ${describeProblems(answer.problems)}.`;
        this.results.set(key, { key, outcome: 'unknown', marker, message, warnings });
        unknown.push(entry);
      } else if (answer?.outcome === 'refused') {
        this.results.set(key, refused(key, answer.problems));
      } else {
        doubts.set(markerKey(marker), clock.now() + settleMs);
        this.results.set(key, { key, outcome: 'unknown', marker, message: answer?.message ?? failure, warnings });
        unknown.push(entry);
      }
    }
    return unknown;
  }

  /** Gives the entries that are still not in the books when the waiting time is over. */
  async #settle(unknown: PreparedEntry<Draft, Request>[]): Promise<PreparedEntry<Draft, Request>[]> {
    const { clock, index, settleMs, signal } = this.#context;
    const sentAt = clock.now();
    let missing = unknown;
    for (const share of LOOK_UP_SHARES) {
      if (missing.length === 0) break;
      await clock.sleep(Math.max(0, sentAt + Math.ceil(settleMs * share) - clock.now()), signal);
      try {
        const found = await index.find(missing, signal);
        missing = missing.filter(({ key, marker, warnings }) => {
          const result = outcomeOfFound(key, marker, found.get(markerKey(marker)));
          if (result === undefined) return true;
          this.#context.doubts.delete(markerKey(marker));
          if (result.outcome === 'refused') this.results.set(key, result);
          else this.results.set(key, { ...result, outcome: 'posted', warnings: [...warnings, ...result.warnings] });
          return false;
        });
      } catch (error) {
        if (share === 1 || !(error instanceof CrossledgerError && error.retryable)) throw error;
      }
    }
    return missing;
  }
}
