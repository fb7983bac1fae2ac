import { CrossledgerError } from '@crossledger/core';
import { systemClock } from '@crossledger/core/adapter';
import { createHttp, type Http, type HttpRequest, Redactor, shieldHook, withRetry } from '@crossledger/wire';
import { z } from 'zod';
import { statusError } from '../client/statuses.js';
import { type LoginSettings, NO_CLIENT_CREDENTIALS } from '../options.js';
import { loginBase, trustedCluster } from './addresses.js';

const tokensSchema = z.object({
  access_token: z.string().min(1),
  expires_in: z.coerce.number().positive().default(3600),
  refresh_token: z.string().nullish(),
});
export type Tokens = z.output<typeof tokensSchema>;

const refusalSchema = z.object({ error: z.string(), error_description: z.string().optional() });
const claimsSchema = z.object({ 'twf.clusterUrl': z.string() });

const HINTS: Readonly<Record<string, string>> = {
  invalid_client: 'Check clientId and clientSecret.',
  invalid_grant:
    'Check clientId, clientSecret and refreshToken: the token must come from this client. Logging in again gives a new one.',
  invalid_request: 'Check that the organisation is active and that the user is not locked, disabled or expired.',
  unsupported_grant_type: NO_CLIENT_CREDENTIALS,
};

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The two calls to Twinfield's OAuth server. */
export class LoginServer {
  readonly base: string;
  readonly http: Http;
  readonly redactor: Redactor;
  readonly #settings: LoginSettings;
  readonly #basic: string;

  constructor(settings: LoginSettings) {
    this.#settings = settings;
    this.base = loginBase(settings.loginUrl);
    this.#basic = Buffer.from(`${settings.clientId}:${settings.clientSecret}`).toString('base64');
    this.redactor = new Redactor([settings.clientSecret, settings.refreshToken, this.#basic]);
    this.http = createHttp({ ...settings, vendor: 'Twinfield', redactor: this.redactor });
  }

  async tokens(grant: Readonly<Record<string, string>>, signal?: AbortSignal): Promise<Tokens> {
    this.redactor.add(grant.refresh_token ?? grant.code);
    const { status, json } = await this.#ask({
      operation: 'token',
      method: 'POST',
      url: `${this.base}token`,
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: new URLSearchParams(grant).toString(),
      signal,
    });
    const tokens = status === 200 ? tokensSchema.safeParse(json).data : undefined;
    if (tokens === undefined) throw this.#refusal(status, json);
    this.redactor.add(tokens.access_token);
    this.redactor.add(tokens.refresh_token ?? undefined);
    return tokens;
  }

  /** Nothing when the access token is not accepted. */
  async cluster(accessToken: string): Promise<string | undefined> {
    const url = `${this.base}accesstokenvalidation?token=${encodeURIComponent(accessToken)}`;
    const { status, json } = await this.#ask({ operation: 'accesstokenvalidation', method: 'GET', url });
    if (status === 400 || status === 401) return undefined;
    if (status !== 200 || json === undefined) throw this.#refusal(status, json);
    const claim = claimsSchema.safeParse(json).data?.['twf.clusterUrl'];
    if (claim !== undefined) return trustedCluster(claim, this.#settings.loginUrl);
    throw new CrossledgerError('permission', 'Twinfield did not say which cluster holds the organisation.', {
      hint: 'Log in again, and grant the scope twf.organisation.',
    });
  }

  #ask(request: HttpRequest): Promise<{ readonly status: number; readonly json: unknown }> {
    const { attempts, clock = systemClock, random, onEvent } = this.#settings;
    const headers = { ...request.headers, authorization: `Basic ${this.#basic}`, accept: 'application/json' };
    return withRetry(
      async () => {
        const response = await this.http({ ...request, headers });
        const text = await response.text();
        if (response.status === 429 || response.status >= 500) throw statusError(response, clock.now());
        return { status: response.status, json: parseJson(text) };
      },
      { attempts, clock, random, onEvent: shieldHook(onEvent), signal: request.signal },
    );
  }

  #refusal(status: number, json: unknown): CrossledgerError {
    const refusal = refusalSchema.safeParse(json).data;
    if (refusal === undefined && status !== 400 && status !== 401) {
      const message = `${new URL(this.base).origin} did not answer as Twinfield's login server does (HTTP ${status}).`;
      return new CrossledgerError('bad-response', message, { hint: 'Check loginUrl, or try again later.' });
    }
    const vendorCode = this.redactor.redact(refusal?.error ?? `HTTP ${status}`);
    return new CrossledgerError('authentication', `Twinfield refused the login: ${vendorCode}.`, {
      hint: HINTS[vendorCode] ?? HINTS.invalid_grant,
      vendorCode,
      vendorText: refusal?.error_description && this.redactor.redact(refusal.error_description),
    });
  }
}
