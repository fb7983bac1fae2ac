import { CrossledgerError, type ErrorCode, type ErrorDetails } from '@crossledger/core';
import { shortenText } from '@crossledger/core/adapter';

interface Meaning extends ErrorDetails {
  readonly code: ErrorCode;
  /** Follows "Netvisor", with the resource's name in place of `%`. */
  readonly says: string;
}

const MAINTENANCE: Meaning = {
  code: 'unavailable',
  says: 'is closed for maintenance',
  hint: 'Try again when the maintenance break is over.',
  retryAfterMs: 30_000,
  notProcessed: true,
};

const CATEGORIES: ReadonlyMap<string, Meaning> = new Map(
  Object.entries<Meaning>({
    AUTHENTICATION_FAILED: {
      code: 'authentication',
      says: 'refused the credentials',
      hint: 'Check customerId, customerKey, partnerId, partnerKey and organisationId, and that they are for this baseUrl.',
      notProcessed: true,
    },
    INVALID_DATA: {
      code: 'refused',
      says: 'refused the data sent to %',
      hint: "Mend what Netvisor's text names.",
      notProcessed: true,
    },
    INVALID_DATA_SIZE: {
      code: 'limit-exceeded',
      says: 'found the data for % too large',
      hint: 'Ask for less, or send less, at a time.',
      notProcessed: true,
    },
    DUPLICATE_DATA: {
      code: 'conflict',
      says: 'already has the record sent to %',
      hint: 'Look the record up in Netvisor.',
      notProcessed: true,
    },
    // This proves that an earlier copy of the request arrived, and that one may have been booked.
    REQUEST_NOT_UNIQUE: {
      code: 'conflict',
      says: 'has seen this request to % before',
      hint: 'Check that no proxy or custom fetch repeats requests.',
      retryable: true,
    },
    PERIOD_LOCK: {
      code: 'period-closed',
      says: 'has locked the period',
      hint: 'Unlock the period in Netvisor, or use a later date.',
      notProcessed: true,
    },
    SERVICE_ACCESS_ERROR: {
      code: 'permission',
      says: 'denied access to %',
      hint: "Grant the integration this resource in the company's API resource rights in Netvisor.",
      notProcessed: true,
    },
    SYSTEM_MAINTENANCE: MAINTENANCE,
    SYSTEM_MAINTANANCE: MAINTENANCE,
    TECHNICAL_ERROR: {
      code: 'unavailable',
      says: 'had a technical error in %',
      hint: "Try again. If it stays, give Netvisor's support the id in this text.",
    },
  }),
);

const UNKNOWN_CATEGORY: Meaning = {
  code: 'refused',
  says: 'reported a failure in %',
  hint: "Ask Netvisor's support what this text means.",
};

/** The error for a FAILED envelope. `status` is `CATEGORY :: text`, already redacted. */
export function vendorFailure(resource: string, status: string, retryAfterMs?: number): CrossledgerError {
  const category = /^([A-Z_]+)(?:\s*::\s*|$)/.exec(status);
  const vendorCode = category?.[1];
  const vendorText = status.slice(category?.[0].length ?? 0) || undefined;
  const known = CATEGORIES.get(vendorCode ?? '');
  const { code, says, ...details } = known ?? UNKNOWN_CATEGORY;
  const told = shortenText(((known ? vendorText : status) ?? '').replace(/\s+/g, ' '), 300);
  return new CrossledgerError(code, `Netvisor ${says.replace('%', `${resource}.nv`)}${told ? `: ${told}` : '.'}`, {
    ...details,
    retryAfterMs: retryAfterMs ?? details.retryAfterMs,
    vendorCode,
    vendorText,
  });
}

/** The error for an answer without Netvisor's envelope. It comes from something in between, and proves little. */
export function httpFailure(resource: string, status: number, retryAfterMs?: number): CrossledgerError {
  const message = `The call to Netvisor's ${resource}.nv got HTTP ${status} without an answer from the web service.`;
  const later = { hint: 'Try again later.', retryAfterMs };
  if (status === 429) {
    const limited = `Netvisor limits the rate of calls (HTTP 429 for ${resource}.nv).`;
    return new CrossledgerError('rate-limited', limited, { ...later, notProcessed: true });
  }
  if (status === 408 || status === 504) return new CrossledgerError('timeout', message, later);
  if (status >= 500) return new CrossledgerError('unavailable', message, later);
  if (status === 401 || status === 403) {
    const hint = 'Check baseUrl and the credentials, and whether a proxy stands in the way.';
    return new CrossledgerError(status === 401 ? 'authentication' : 'permission', message, { hint });
  }
  return new CrossledgerError('bad-response', message, { hint: "Check that baseUrl is Netvisor's web service." });
}

/** A gateway in trouble sends its error page with HTTP 200, and the next call may well get through. */
export function webPage(resource: string, retryAfterMs?: number): CrossledgerError {
  return new CrossledgerError('bad-response', `A web page came in place of Netvisor's answer from ${resource}.nv.`, {
    hint: "Try again later. If it stays, check that baseUrl is Netvisor's web service, and that no proxy asks to sign in.",
    retryable: true,
    retryAfterMs,
  });
}

/** The error for an answer that is whole, and yet cannot be understood. */
export function badAnswer(problem: string): CrossledgerError {
  return new CrossledgerError('bad-response', `Netvisor's answer cannot be read: ${problem}.`, {
    hint: 'Look at the record in Netvisor. If it is sound there, report this as a fault in Crossledger.',
  });
}

/** True when asking for less may succeed. */
export function isTooMuch(error: unknown): boolean {
  return error instanceof CrossledgerError && (error.code === 'timeout' || error.code === 'limit-exceeded');
}
