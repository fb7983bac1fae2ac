import { StringDecoder } from 'node:string_decoder';
import { CrossledgerError } from '@crossledger/core';
import { compact, systemClock, throwIfAborted } from '@crossledger/core/adapter';
import type { Agent } from 'undici';
import { shieldHook } from '../events.js';
import type { Redactor } from '../redact.js';
import { networkFailure } from './failures.js';
import type { Fetch, TransportOptions } from './options.js';

export interface HttpRequest {
  /** Names the request in events. */
  readonly operation: string;
  readonly method: 'GET' | 'POST';
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  readonly body?: string | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** An answer of any status. Read its body once, to free the connection. */
export interface HttpResponse {
  readonly status: number;
  readonly headers: Headers;
  /** The body as it arrives. Leaving the loop early closes the connection. */
  chunks(): AsyncGenerator<string>;
  /** The whole body, for answers that are not ledgers. */
  text(): Promise<string>;
}

/** Sends one request, once. */
export type Http = (request: HttpRequest) => Promise<HttpResponse>;

export interface HttpOptions extends TransportOptions {
  /** Names the server in errors. */
  readonly vendor: string;
  readonly redactor: Redactor;
  readonly timeoutMs: number;
}

const MAX_TEXT_LENGTH = 128 * 2 ** 20;

let agent: Promise<Agent> | undefined;

/** undici is slow to load, and a program that only reads files never needs it. */
async function newAgent(): Promise<Agent> {
  const undici = await import('undici');
  // Time-outs are ours. A socket is kept briefly: a write on one that the server just closed has an unknown outcome.
  return new undici.Agent({ headersTimeout: 0, bodyTimeout: 0, keepAliveTimeout: 2000, keepAliveMaxTimeout: 2000 });
}

// msw intercepts only the global fetch, and only when it is looked up at the time of the call.
const defaultFetch: Fetch = async (url, init) => {
  agent ??= newAgent();
  const withAgent: object = { ...init, dispatcher: await agent };
  return globalThis.fetch(url, withAgent);
};

/** Turns a body into text piece by piece. The last call has no bytes. */
function decoderFor(headers: Headers): (bytes: Uint8Array | undefined) => string {
  const charset = /charset="?(iso-8859-15?|windows-1252|utf-16)\b/i.exec(headers.get('content-type') ?? '')?.[1];
  if (charset !== undefined) {
    const decoder = new TextDecoder(charset);
    return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
  }
  // Several times as fast as a TextDecoder that streams.
  const utf8 = new StringDecoder();
  let started = false;
  return (bytes) => {
    const text = bytes === undefined ? utf8.end() : utf8.write(bytes);
    if (started || text === '') return text;
    started = true;
    return text.replace(/^\ufeff/, '');
  };
}

export function createHttp(options: HttpOptions): Http {
  const { vendor, redactor, timeoutMs, fetch = defaultFetch, clock = systemClock } = options;
  const onEvent = shieldHook(options.onEvent);

  return async ({ operation, method, url, headers, body, signal }) => {
    throwIfAborted(signal);
    const { origin, pathname } = new URL(url);
    const server = `${vendor} at ${origin}`;
    const connection = new AbortController();

    /** Waits for the server, until the time-out or the caller's signal. Time spent by the caller is not counted. */
    const waitFor = <T>(step: () => Promise<T>): Promise<T> =>
      new Promise<T>((resolve, reject) => {
        const release = (): void => {
          clearTimeout(timer);
          signal?.removeEventListener('abort', cancel);
        };
        const fail = (error: CrossledgerError): void => {
          release();
          reject(error);
          connection.abort();
        };
        const cancel = (): void =>
          fail(new CrossledgerError('aborted', 'The call was cancelled.', { cause: signal?.reason }));
        const timer = setTimeout(() => {
          const hint = 'Try again, or raise timeoutMs.';
          fail(new CrossledgerError('timeout', `${server} was silent for ${timeoutMs / 1000} s.`, { hint }));
        }, timeoutMs);
        if (signal?.aborted) return cancel();
        signal?.addEventListener('abort', cancel);
        Promise.resolve()
          .then(step)
          .then(resolve, (error: unknown) => fail(networkFailure(error, server, redactor)))
          .finally(release);
      });

    const startedAt = clock.now();
    const report = (outcome: { status?: number; error?: string }): void =>
      onEvent(
        compact({
          type: 'request',
          operation,
          method,
          url: origin + pathname,
          ...outcome,
          ms: clock.now() - startedAt,
        }),
      );

    // A redirect is never followed: it would carry the credentials to an address that nobody checked.
    const init: RequestInit = { method, headers, body, redirect: 'manual', signal: connection.signal };
    const response = await waitFor(() => fetch(url, init)).catch((error: CrossledgerError) => {
      report({ error: error.code });
      throw error;
    });
    report({ status: response.status });

    async function* chunks(): AsyncGenerator<string> {
      if (response.body === null) return;
      const reader = response.body.getReader();
      const decode = decoderFor(response.headers);
      try {
        for (;;) {
          const { done, value } = await waitFor(() => reader.read());
          const text = decode(value);
          if (text !== '') yield text;
          if (done) return;
        }
      } finally {
        reader.cancel().catch(() => undefined);
      }
    }

    async function text(): Promise<string> {
      let whole = '';
      for await (const chunk of chunks()) {
        whole += chunk;
        if (whole.length > MAX_TEXT_LENGTH) {
          throw new CrossledgerError('limit-exceeded', `The answer of ${server} to ${operation} is over 128 MB.`);
        }
      }
      return whole;
    }

    return { status: response.status, headers: response.headers, chunks, text };
  };
}
