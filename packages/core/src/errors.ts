/** Each code stands for one thing that the caller can do about it. Codes are stable; messages are not. */
export type ErrorCode =
  | 'invalid-input'
  | 'invalid-config'
  | 'authentication'
  | 'permission'
  | 'not-found'
  | 'refused'
  | 'conflict'
  | 'period-closed'
  | 'rate-limited'
  | 'unavailable'
  | 'timeout'
  | 'aborted'
  | 'outcome-unknown'
  | 'bad-response'
  | 'bad-file'
  | 'limit-exceeded'
  | 'unsupported';

/** One reason why an entry or a value was refused. */
export interface Problem {
  /** Such as `unbalanced`, `unknown-account`, `period-closed` or `key-conflict`. */
  readonly code: string;
  /** The place in the neutral input, such as `lines[1].account`. */
  readonly field?: string;
  readonly message: string;
  /** What the ERP said, unchanged, in the language of its user. */
  readonly vendorText?: string;
}

export interface ErrorDetails {
  readonly hint?: string | undefined;
  readonly retryable?: boolean | undefined;
  readonly retryAfterMs?: number | undefined;
  readonly notProcessed?: boolean | undefined;
  readonly vendorCode?: string | undefined;
  readonly vendorText?: string | undefined;
  readonly problems?: readonly Problem[] | undefined;
  readonly cause?: unknown;
}

const BRAND = Symbol.for('crossledger.error');
const RETRYABLE_CODES: ReadonlySet<ErrorCode> = new Set(['rate-limited', 'unavailable', 'timeout']);

/** The one error type that Crossledger throws. It never holds a secret. */
export class CrossledgerError extends Error {
  override readonly name: string = 'CrossledgerError';
  readonly code: ErrorCode;
  /** The same call may succeed later. A write is safe to repeat only under the same key. */
  readonly retryable: boolean;
  /** What to do about it, in one sentence. */
  declare readonly hint?: string;
  /** How long the server asked us to wait. */
  declare readonly retryAfterMs?: number;
  /** True only when it is certain that the server changed nothing. */
  declare readonly notProcessed?: boolean;
  declare readonly vendorCode?: string;
  declare readonly vendorText?: string;
  declare readonly problems?: readonly Problem[];

  /** A connector of someone else's may bring its own copy of this package, and its errors count as ours. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and must keep its own test.
    if (this !== CrossledgerError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof Error && BRAND in value;
  }

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    const { cause, retryable, ...rest } = details;
    super(message, cause === undefined ? undefined : { cause });
    Object.defineProperty(this, BRAND, { value: true });
    this.code = code;
    this.retryable = retryable ?? RETRYABLE_CODES.has(code);
    Object.assign(this, Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)));
  }
}

/** Throws `aborted` when the signal has fired. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) {
    throw new CrossledgerError('aborted', 'The call was cancelled.', { cause: signal.reason, notProcessed: true });
  }
}

/** The error for a call that a ledger's capabilities do not list. */
export function unsupported(ledger: string, what: string): CrossledgerError {
  return new CrossledgerError('unsupported', `${ledger} does not offer ${what}.`, { notProcessed: true });
}
