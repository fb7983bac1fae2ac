import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Clock } from '@crossledger/core';
import type { Variants } from './variants.js';

export interface FairUseLimits {
  /** Per minute. Twinfield gives a new client 25, and a certified one 500. */
  readonly credits?: number | undefined;
  /** Requests at once. Twinfield allows 10. */
  readonly concurrency?: number | undefined;
}

const MINUTE_MS = 60_000;
const QUERY_ACTION = /\/(Get|Query|Search|Load)\w*"?$/;
const QUERY_ROOT =
  /xmlRequest[^>]*>\s*(<!\[CDATA\[)?\s*((&lt;|<)\?xml.*?(&gt;|>)\s*)?(&lt;|<)(list|read|columns|accountcodes?)\b/;

export function isQuery(request: Request, body: string): boolean {
  return QUERY_ACTION.test(request.headers.get('soapaction') ?? '') || QUERY_ROOT.test(body);
}

/** Counts credits as Twinfield does: one for a query, three for anything else. */
export class FairUse {
  readonly #limits: FairUseLimits;
  readonly #clock: Clock;
  readonly #fixed: boolean;
  #spent: { readonly until: number; readonly credits: number }[] = [];
  #running = 0;

  constructor(limits: FairUseLimits, clock: Clock, variants: Variants) {
    this.#limits = limits;
    this.#clock = clock;
    this.#fixed = variants.rateWindow === 'fixed';
  }

  async guard(request: Request, answer: (body: string) => Response): Promise<Response> {
    const { concurrency = Infinity } = this.#limits;
    const crowded = ++this.#running > concurrency;
    try {
      const body = await request.text();
      // A call has to last a moment for another to overlap it.
      if (concurrency < Infinity) await letOthersRun();
      if (crowded) return new Response('Concurrency limit exceeded.', { status: 429 });
      return this.#charge(isQuery(request, body) ? 1 : 3, () => answer(body));
    } finally {
      this.#running--;
    }
  }

  #charge(credits: number, answer: () => Response): Response {
    const now = this.#clock.now();
    const limit = this.#limits.credits;
    this.#spent = this.#spent.filter(({ until }) => until > now);
    // Without a limit the bucket always shows as full, so that no client slows down.
    let remaining = limit === undefined ? 500 + credits : this.#spent.reduce((left, one) => left - one.credits, limit);
    const refused = remaining < credits;
    const response = refused ? new Response('Rate limit exceeded.', { status: 429 }) : answer();
    if (refused) {
      let [freed, until] = [remaining, now + MINUTE_MS];
      for (const one of this.#spent) if (freed < credits) [freed, until] = [freed + one.credits, one.until];
      response.headers.set('retry-after', String(Math.ceil((until - now) / 1000)));
    } else {
      remaining -= credits;
      const from = this.#fixed ? now - (now % MINUTE_MS) : now;
      if (limit !== undefined) this.#spent.push({ until: from + MINUTE_MS, credits });
    }
    const counts = {
      limit: limit ?? 500,
      remaining,
      'clientid-limit': 2 * (limit ?? 500),
      'clientid-remaining': remaining + (limit ?? 500),
      credited: refused ? 0 : credits,
    };
    for (const [name, count] of Object.entries(counts)) response.headers.set(`x-ratelimit-${name}`, String(count));
    return response;
  }
}
