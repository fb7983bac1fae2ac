import { STATUS_CODES } from 'node:http';
import { CrossledgerError, type ErrorCode, type Problem } from '@crossledger/core';
import { z } from 'zod';

export const PROBLEM_TYPE = 'application/problem+json';

export const problemBodySchema = z.strictObject({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string(),
  detail: z.string(),
  hint: z.string().optional(),
  vendorText: z.string().optional(),
  errors: z
    .array(
      z.strictObject({
        code: z.string(),
        field: z.string().optional(),
        message: z.string(),
        vendorText: z.string().optional(),
      }),
    )
    .optional(),
});

/** A refusal by the server itself. */
export class HttpProblem extends Error {
  readonly status: number;
  readonly code: string;
  readonly problems: readonly Problem[] | undefined;
  readonly headers: Readonly<Record<string, string>>;

  constructor(
    status: number,
    code: string,
    message: string,
    more: { problems?: readonly Problem[]; headers?: Record<string, string> } = {},
  ) {
    super(message);
    this.status = status;
    this.code = code;
    this.problems = more.problems;
    this.headers = more.headers ?? {};
  }
}

/** What an ERP refuses us is a fault of the gateway, and must not look like a fault in the caller's own token. */
const STATUSES: Readonly<Record<ErrorCode, number>> = {
  'invalid-input': 400,
  'invalid-config': 500,
  authentication: 502,
  permission: 502,
  'not-found': 404,
  refused: 422,
  conflict: 409,
  'period-closed': 422,
  'rate-limited': 429,
  unavailable: 503,
  timeout: 504,
  aborted: 503,
  'outcome-unknown': 502,
  'bad-response': 502,
  'bad-file': 422,
  'limit-exceeded': 413,
  unsupported: 501,
};

export const isExpected = (error: unknown): error is HttpProblem | CrossledgerError =>
  error instanceof HttpProblem || error instanceof CrossledgerError;

/** RFC 9457, or OData's own form for its clients. */
export function problemResponse(thrown: unknown, isOData: boolean): Response {
  const error = isExpected(thrown)
    ? thrown
    : new HttpProblem(500, 'internal', "This is a fault in Crossledger. The server's log has the cause.");
  const { code, message: detail, problems: errors } = error;
  const status = error instanceof HttpProblem ? error.status : STATUSES[error.code];
  const { hint, retryAfterMs, vendorText } =
    error instanceof CrossledgerError ? error : { hint: undefined, retryAfterMs: undefined, vendorText: undefined };
  const headers = {
    'content-type': isOData ? 'application/json' : PROBLEM_TYPE,
    ...(retryAfterMs !== undefined && { 'retry-after': String(Math.ceil(retryAfterMs / 1000)) }),
    ...(error instanceof HttpProblem && error.headers),
  };
  const body = isOData
    ? { error: { code, message: detail } }
    : { type: 'about:blank', title: STATUS_CODES[status], status, code, detail, hint, vendorText, errors };
  return new Response(JSON.stringify(body), { status, headers });
}
