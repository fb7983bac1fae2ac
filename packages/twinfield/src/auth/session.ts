import { type Clock, CrossledgerError } from '@crossledger/core';
import { throwIfAborted } from '@crossledger/core/adapter';
import { type LoginSettings, NO_CLIENT_CREDENTIALS } from '../options.js';
import type { LoginServer, Tokens } from './login-server.js';
import { storedToken } from './token-store.js';

export interface Access {
  readonly token: string;
  readonly cluster: string;
}

// A request must not leave with a token that expires on the way.
const EARLY_MS = 300_000;

function noRefreshToken(): CrossledgerError {
  return new CrossledgerError('invalid-config', 'There is no refreshToken for Twinfield.', {
    hint: NO_CLIENT_CREDENTIALS,
    notProcessed: true,
  });
}

/** Keeps an access token and the cluster at hand, with one renewal at a time. */
export class Session {
  readonly #server: LoginServer;
  readonly #settings: LoginSettings;
  readonly #clock: Clock;
  #token: { readonly value: string; readonly renewAt: number } | undefined;
  #cluster: string | undefined;
  #renewal: Promise<Access> | undefined;
  /** A new refresh token that no store holds yet. */
  #unsaved: string | undefined;

  constructor(server: LoginServer, settings: LoginSettings, clock: Clock) {
    if (settings.refreshToken === undefined && settings.tokenStore === undefined) throw noRefreshToken();
    this.#server = server;
    this.#settings = settings;
    this.#clock = clock;
  }

  /** A cancelled caller leaves at once. The renewal goes on, since it may bring the only copy of a new token. */
  async access(signal?: AbortSignal): Promise<Access> {
    throwIfAborted(signal);
    this.#renewal ??= this.#renew().finally(() => {
      this.#renewal = undefined;
    });
    const renewal = this.#renewal;
    await new Promise<void>((resolve) => {
      const leave = (): void => {
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      signal?.addEventListener('abort', leave);
      renewal.then(leave, leave);
    });
    throwIfAborted(signal);
    return renewal;
  }

  forget(what: 'token' | 'cluster'): void {
    if (what === 'token') this.#token = undefined;
    else this.#cluster = undefined;
  }

  async #renew(): Promise<Access> {
    for (const last of [false, true]) {
      if (this.#token === undefined || this.#token.renewAt <= this.#clock.now()) {
        const askedAt = this.#clock.now();
        const { access_token: value, expires_in: seconds } = await this.#refresh();
        this.#token = { value, renewAt: askedAt + seconds * 1000 - Math.min(EARLY_MS, seconds * 250) };
      }
      const token = this.#token.value;
      await this.#save();
      this.#cluster ??= await this.#server.cluster(token);
      if (this.#cluster !== undefined) return { token, cluster: this.#cluster };
      if (!last) this.#token = undefined;
    }
    throw new CrossledgerError('authentication', 'Twinfield does not accept the access token that it just gave.', {
      hint: 'Log in again, and grant every scope that is asked for.',
    });
  }

  /** The store is read each time, because another process may have been given a newer token. */
  async #refreshToken(): Promise<string> {
    const { refreshToken: configured, tokenStore } = this.#settings;
    if (this.#unsaved !== undefined) return this.#unsaved;
    const stored = await tokenStore?.load();
    const current = stored && (!configured || stored.replaces === storedToken('', configured).replaces);
    const token = current ? stored.refreshToken : configured;
    if (token === undefined) throw noRefreshToken();
    return token;
  }

  async #refresh(): Promise<Tokens> {
    const redeem = async (token: string): Promise<Tokens> => {
      const tokens = await this.#server.tokens({ grant_type: 'refresh_token', refresh_token: token });
      if (tokens.refresh_token && tokens.refresh_token !== token) this.#unsaved = tokens.refresh_token;
      return tokens;
    };
    const token = await this.#refreshToken();
    return redeem(token).catch(async (error: unknown) => {
      const refused = error instanceof CrossledgerError && error.code === 'authentication';
      const newer = refused ? await this.#refreshToken() : token;
      if (newer === token) throw error;
      return redeem(newer);
    });
  }

  async #save(): Promise<void> {
    const { refreshToken: configured, tokenStore } = this.#settings;
    if (this.#unsaved === undefined || tokenStore === undefined) return;
    await tokenStore.save(storedToken(this.#unsaved, configured));
    this.#unsaved = undefined;
  }
}
