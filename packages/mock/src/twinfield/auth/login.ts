import { randomUUID } from 'node:crypto';
import type { Clock } from '@crossledger/core';
import { guidOf, USER } from '../office/values.js';
import type { Variants } from '../variants.js';

export const CREDENTIALS = {
  clientId: 'mock-client-id',
  clientSecret: 'mock-client-secret',
  refreshToken: 'mock-refresh-token',
} as const;

const SCOPES = ['openid', 'twf.user', 'twf.organisation', 'twf.organisationUser', 'offline_access'];

const CODE_MS = 300_000;

interface Consent {
  readonly scopes: readonly string[];
  readonly redirectUri: string;
  readonly at: number;
}

function isClient(request: Request): boolean {
  const basic = /^Basic +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1] ?? '';
  return Buffer.from(basic, 'base64').toString() === `${CREDENTIALS.clientId}:${CREDENTIALS.clientSecret}`;
}

function refusal(error: string, status = 400): Response {
  return Response.json({ error }, { status });
}

/** The OpenID Connect server, for one client and one user. */
export class Login {
  readonly #clock: Clock;
  readonly #variants: Variants;
  /** Each token with its scopes. */
  readonly #refreshTokens = new Map<string, readonly string[]>([[CREDENTIALS.refreshToken, SCOPES]]);
  readonly #accessTokens = new Map<string, { readonly at: number; readonly scopes: readonly string[] }>();
  readonly #codes = new Map<string, Consent>();
  #cluster = 1;

  constructor(clock: Clock, variants: Variants) {
    this.#clock = clock;
    this.#variants = variants;
  }

  moveCluster(): void {
    this.#cluster++;
  }

  expireTokens(): void {
    this.#accessTokens.clear();
  }

  /** The cluster for a request: its own origin, unless it came for one of the vendor's hosts. */
  clusterFor(url: URL): string {
    const moved = this.#cluster > 1;
    if (url.hostname.endsWith('.twinfield.com'))
      return `https://api.accounting${moved ? this.#cluster : ''}.twinfield.com`;
    return moved ? `${url.origin}/cluster-${this.#cluster}` : url.origin;
  }

  /** The scopes of an access token that is still good. */
  scopesOf(accessToken: string): readonly string[] | undefined {
    const token = this.#accessTokens.get(accessToken);
    return token && this.#clock.now() < token.at + this.#variants.tokenSeconds * 1000 ? token.scopes : undefined;
  }

  /** The user consents at once. */
  authorize(request: Request): Response {
    const query = new URL(request.url).searchParams;
    const redirectUri = query.get('redirect_uri') ?? '';
    if (query.get('client_id') !== CREDENTIALS.clientId || !URL.canParse(redirectUri)) {
      return new Response('The client or its redirect address is not known.', { status: 400 });
    }
    const scopes = (query.get('scope') ?? '').split(' ');
    const back = new URL(redirectUri);
    if (query.get('response_type') !== 'code') back.searchParams.set('error', 'unsupported_response_type');
    else if (
      !scopes.every((scope) => SCOPES.includes(scope)) ||
      (scopes.includes('twf.user') && !scopes.includes('openid'))
    ) {
      back.searchParams.set('error', 'invalid_scope');
    } else {
      const code = `mock-code-${randomUUID()}`;
      this.#codes.set(code, { scopes, redirectUri, at: this.#clock.now() });
      back.searchParams.set('code', code);
    }
    back.searchParams.set('state', query.get('state') ?? '');
    return new Response(undefined, { status: 302, headers: { location: back.href } });
  }

  async token(request: Request): Promise<Response> {
    if (request.method !== 'POST') return refusal('invalid_request', 405);
    const isForm = /^application\/x-www-form-urlencoded\b/i.test(request.headers.get('content-type') ?? '');
    if (!isForm) return refusal('invalid_request');
    const form = new URLSearchParams(await request.text());
    const [grant, sent] = [form.get('grant_type'), form.get('refresh_token')];
    // Twinfield reports bad client credentials as a bad grant.
    if (!isClient(request)) return refusal('invalid_grant');
    if (grant === 'authorization_code') return this.#exchange(form.get('code') ?? '', form.get('redirect_uri'));
    if (grant !== 'refresh_token') return refusal('unsupported_grant_type');
    if (!sent) return refusal('invalid_request');
    const scopes = this.#refreshTokens.get(sent);
    if (scopes === undefined) return refusal('invalid_grant');
    const policy = this.#variants.refreshToken;
    if (policy === 'single-use') this.#refreshTokens.delete(sent);
    return this.#issue(scopes, policy === 'same' ? sent : undefined);
  }

  #exchange(code: string, redirectUri: string | null): Response {
    const consent = this.#codes.get(code);
    this.#codes.delete(code);
    const valid = consent?.redirectUri === redirectUri && this.#clock.now() < consent.at + CODE_MS;
    return valid ? this.#issue(consent.scopes) : refusal('invalid_grant');
  }

  #issue(scopes: readonly string[], refreshToken = `mock-refresh-${randomUUID()}`): Response {
    const accessToken = `mock-access-${randomUUID()}`;
    const offline = scopes.includes('offline_access');
    this.#accessTokens.set(accessToken, { at: this.#clock.now(), scopes });
    if (offline) this.#refreshTokens.set(refreshToken, scopes);
    return Response.json({
      access_token: accessToken,
      expires_in: this.#variants.tokenSeconds,
      token_type: 'Bearer',
      refresh_token: offline ? refreshToken : undefined,
    });
  }

  validate(request: Request): Response {
    if (request.method !== 'GET') return refusal('invalid_request', 405);
    if (this.#variants.validationNeedsBasic && !isClient(request)) return refusal('invalid_client', 401);
    const url = new URL(request.url);
    const token = url.searchParams.get('token') ?? '';
    const scopes = this.scopesOf(token);
    if (scopes === undefined) {
      return Response.json({ Message: 'invalid_token' }, { status: this.#variants.validationRefusal });
    }
    const issued = Math.floor((this.#accessTokens.get(token)?.at ?? 0) / 1000);
    return Response.json({
      client_id: CREDENTIALS.clientId,
      scope: scopes,
      nbf: String(issued),
      exp: String(issued + this.#variants.tokenSeconds),
      'twf.organisationCode': 'MOCK',
      'twf.organisationId': guidOf('organisation'),
      'twf.organisationUserCode': USER.code,
      'twf.clusterUrl': scopes.includes('twf.organisation') ? this.clusterFor(url) : undefined,
    });
  }
}
