import { CrossledgerError } from '@crossledger/core';
import type { Redactor } from '../redact.js';

// These come before a single byte of the request has left, so even a write may be repeated.
const BEFORE_SENDING = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$/;
const CERTIFICATE = /CERT|^UNABLE_TO_VERIFY/;

function innermost(error: unknown): unknown {
  let inner = error;
  for (let depth = 0; depth < 8 && inner instanceof Error && inner.cause !== undefined; depth++) inner = inner.cause;
  return inner;
}

/** The typed error for whatever `fetch` threw. */
export function networkFailure(error: unknown, server: string, redactor: Redactor): CrossledgerError {
  const inner = innermost(error);
  const code = inner instanceof Error && 'code' in inner && typeof inner.code === 'string' ? inner.code : undefined;
  const text = redactor.redact(inner instanceof Error ? inner.message : String(inner));
  // The original can hold the URL or the headers, so the cause is a redacted copy.
  const cause = Object.assign(new Error(text), { code });

  if (code !== undefined && CERTIFICATE.test(code)) {
    return new CrossledgerError('unavailable', `The certificate of ${server} is not trusted (${code}).`, {
      hint: "Check the address. Behind a company proxy, name the proxy's certificate in NODE_EXTRA_CA_CERTS.",
      retryable: false,
      notProcessed: true,
      cause,
    });
  }
  const hint = 'Check the address and that the server is running, then try again.';
  if (text === 'bad port' || (code !== undefined && BEFORE_SENDING.test(code))) {
    const reason = code === 'ECONNREFUSED' ? 'the connection was refused' : text || code;
    return new CrossledgerError('unavailable', `Cannot reach ${server}: ${reason}.`, {
      hint,
      notProcessed: true,
      cause,
    });
  }
  return new CrossledgerError('unavailable', `The connection to ${server} broke: ${text || code}.`, { hint, cause });
}

/** `Retry-After` in milliseconds, from seconds or from a date. */
export function retryAfterMs(headers: Headers, now: number): number | undefined {
  const value = headers.get('retry-after')?.trim();
  if (!value) return undefined;
  const ms = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}
