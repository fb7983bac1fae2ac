import type { Clock } from '@crossledger/core';
import type { Books } from '../ledger/books.js';
import type { Fault, Occurrence } from './faults.js';

/** What `fetch` throws for a connection that breaks. msw and the HTTP server turn it into a real one. */
export class DroppedConnection extends TypeError {
  constructor() {
    super('fetch failed', {
      cause: Object.assign(new Error('the mock dropped the connection'), { code: 'ECONNRESET' }),
    });
  }
}

export function errorPage(status: number, text: string): Response {
  const page = `<!DOCTYPE html><html><head><title>${text}</title></head><body><h1>${text}</h1><hr></body></html>`;
  return new Response(page, { status, headers: { 'content-type': 'text/html' } });
}

/** A request on its way, which can be served now or later. */
export interface Exchange {
  serve(): Promise<Response>;
  /** The vendor's own way to fail. */
  serveWith(fault: Extract<Fault, 'expired-token' | 'maintenance'>): Promise<Response>;
}

const SLOW_PIECES = 5;

/** What can go wrong between a client and a service. */
export class Network {
  readonly #books: Books;
  readonly #clock: Clock;
  #late: { readonly at: number; readonly exchange: Exchange }[] = [];

  constructor(books: Books) {
    this.#books = books;
    this.#clock = books.clock;
  }

  /** Serves the requests that were held back, up to this moment. Their answers reach nobody. */
  async commitLate(until = this.#clock.now()): Promise<void> {
    const due = this.#late.filter(({ at }) => at <= until);
    this.#late = this.#late.filter(({ at }) => at > until);
    for (const { exchange, at } of due) {
      const firstKey = this.#books.nextKey;
      await (await exchange.serve()).arrayBuffer();
      // A test's clock jumps, so the moment of the commit may be well past by now.
      const time = Math.min(at, this.#clock.now());
      for (const entry of this.#books.entries())
        if (entry.key >= firstKey) Object.assign(entry, { createdAt: time, modifiedAt: time });
    }
  }

  async carry(exchange: Exchange, { fault, delayMs, draw }: Occurrence): Promise<Response> {
    switch (fault) {
      case 'refused-before-commit':
        throw new DroppedConnection();
      case 'answer-lost':
        await (await exchange.serve()).arrayBuffer();
        throw new DroppedConnection();
      case 'committed-late':
        return this.#holdBack(exchange, delayMs ?? 30_000);
      case 'cut-off-body':
        return this.#cut(await exchange.serve(), draw);
      case 'slow-body':
        return this.#slow(await exchange.serve(), delayMs ?? 1000);
      case 'rate-limited':
        return new Response('Too many requests.', { status: 429, headers: { 'retry-after': '1' } });
      case 'server-error':
        return new Response('Server error.', { status: [502, 500, 503][Math.floor(draw * 3)] });
      case 'html-page':
        return errorPage(200, 'Something went wrong');
      default:
        return exchange.serveWith(fault);
    }
  }

  /** The gateway gives up, while the service behind it works on. */
  #holdBack(exchange: Exchange, delayMs: number): Response {
    this.#late.push({ at: this.#clock.now() + delayMs, exchange });
    // On a test's clock, the next request commits it. On the real one it must not wait for that.
    setTimeout(() => void this.commitLate(), delayMs + 1).unref();
    return errorPage(504, 'Gateway time-out');
  }

  /** The body ends early and cleanly, so that only its content shows it. */
  async #cut(response: Response, share: number): Promise<Response> {
    const bytes = await response.arrayBuffer();
    return new Response(bytes.slice(0, Math.floor(bytes.byteLength * share)), response);
  }

  async #slow(response: Response, delayMs: number): Promise<Response> {
    const bytes = new Uint8Array(await response.arrayBuffer());
    const size = Math.ceil(bytes.length / SLOW_PIECES);
    let sent = 0;
    const pull = async (stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      await this.#clock.sleep(delayMs / SLOW_PIECES);
      stream.enqueue(bytes.subarray(sent, sent + size));
      sent += size;
      if (sent >= bytes.length) stream.close();
    };
    return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), response);
  }
}
