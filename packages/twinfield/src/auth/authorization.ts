import { randomBytes, timingSafeEqual } from 'node:crypto';
import { type CallOptions, CrossledgerError } from '@crossledger/core';
import { parseOptions, schemas, type TwinfieldLoginOptions } from '../options.js';
import { LoginServer } from './login-server.js';
import { storedToken } from './token-store.js';

const SCOPES = 'openid twf.user twf.organisation twf.organisationUser offline_access';

export interface TwinfieldAuthorization {
  /** Send the person here. */
  readonly url: string;
  /** Keep it with the person's session when another process will receive the redirect. */
  readonly state: string;
  /** Takes the address that Twinfield redirected to, checks its `state`, and gives and stores the refresh token. */
  complete(
    redirectedTo: string | URL,
    options?: CallOptions & { readonly state?: string | undefined },
  ): Promise<string>;
}

function same(a: string, b: string): boolean {
  const [left, right] = [Buffer.from(a), Buffer.from(b)];
  return left.length > 0 && left.length === right.length && timingSafeEqual(left, right);
}

/** Starts the one consent that a person has to give. `redirectUri` must be registered with the app. */
export function authorizeTwinfield(
  options: TwinfieldLoginOptions & { readonly redirectUri: string },
): TwinfieldAuthorization {
  const { redirectUri, ...settings } = parseOptions(schemas.authorization, options);
  const server = new LoginServer(settings);
  const state = randomBytes(24).toString('base64url');
  const query = new URLSearchParams({
    client_id: settings.clientId,
    redirect_uri: redirectUri,
    response_type: 'code',
    scope: SCOPES,
    state,
    nonce: randomBytes(24).toString('base64url'),
  });

  return {
    url: `${server.base}authorize?${query}`,
    state,
    async complete(redirectedTo, call = {}) {
      const answer = new URL(redirectedTo, redirectUri).searchParams;
      if (!same(answer.get('state') ?? '', call.state ?? state)) {
        throw new CrossledgerError('invalid-input', 'The redirect belongs to another login: its state differs.', {
          hint: 'Open the link of this login, not an older one.',
        });
      }
      const code = answer.get('code');
      if (!code) {
        const vendorCode = (answer.get('error') ?? 'no code came back').slice(0, 100);
        throw new CrossledgerError('authentication', `Twinfield did not give its consent: ${vendorCode}.`, {
          hint: 'Log in again, and allow the access that is asked for.',
          vendorCode,
        });
      }
      const grant = { grant_type: 'authorization_code', code, redirect_uri: redirectUri };
      const refreshToken = (await server.tokens(grant, call.signal)).refresh_token;
      if (!refreshToken) {
        throw new CrossledgerError('permission', 'Twinfield gave no refresh token.', {
          hint: 'Log in again, and allow offline access (the scope offline_access).',
        });
      }
      await settings.tokenStore?.save(storedToken(refreshToken, settings.refreshToken));
      return refreshToken;
    },
  };
}
