import { CrossledgerError } from '@crossledger/core';
import { type HttpResponse, retryAfterMs } from '@crossledger/wire';

/** The error for an answer that is no SOAP message, such as a gateway's page. */
export function statusError({ status, headers }: HttpResponse, now: number): CrossledgerError {
  const said = { vendorCode: `HTTP ${status}`, retryAfterMs: retryAfterMs(headers, now) };
  const refusal = { ...said, notProcessed: true };
  if (status === 429) {
    return new CrossledgerError('rate-limited', "Twinfield's rate limit is used up (HTTP 429).", {
      ...refusal,
      hint: 'Try again in a minute. A client that Twinfield has not certified gets 25 credits a minute.',
    });
  }
  if (status === 401) {
    const hint = 'Log in again to get a new refreshToken.';
    return new CrossledgerError('authentication', 'Twinfield refused the access token.', { ...refusal, hint });
  }
  if (status === 403) {
    const hint = "Check the user's rights in Twinfield.";
    return new CrossledgerError('permission', 'Twinfield denied access (HTTP 403).', { ...refusal, hint });
  }
  if (status === 400 || status === 413) {
    return new CrossledgerError('refused', `Twinfield refused the request (HTTP ${status}).`, {
      ...refusal,
      hint: 'It is malformed, or a transaction in it has more than 1000 lines.',
    });
  }
  if (status === 408 || status === 504 || status === 524) {
    const hint = 'Try again at a quieter time, or ask for less.';
    return new CrossledgerError('timeout', `Twinfield took too long to answer (HTTP ${status}).`, { ...said, hint });
  }
  if (status >= 500 || status === 200) {
    const what = status === 200 ? 'a web page came in place of an answer' : `HTTP ${status}`;
    return new CrossledgerError('unavailable', `Twinfield is not available: ${what}.`, {
      ...said,
      hint: 'Try again later.',
    });
  }
  return new CrossledgerError('bad-response', `Twinfield's web service answered HTTP ${status}.`, {
    ...said,
    hint: 'Check loginUrl and any proxy on the way.',
  });
}
