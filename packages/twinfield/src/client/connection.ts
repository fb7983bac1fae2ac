import { type Clock, CrossledgerError } from '@crossledger/core';
import { createQueue, systemClock } from '@crossledger/core/adapter';
import { type EventHook, type HttpResponse, type Redactor, shieldHook, withRetry } from '@crossledger/wire';
import { LoginServer } from '../auth/login-server.js';
import { type Access, Session } from '../auth/session.js';
import type { LoginSettings } from '../options.js';
import { refuseFailure } from './answer.js';
import { Budget } from './budget.js';
import { envelope, type Operation, TWINFIELD } from './envelope.js';
import { staleCredential } from './faults.js';

export interface Call {
  /** Names the request in events. */
  readonly name: string;
  readonly operation: Operation;
  readonly company: string | undefined;
  readonly credits: 1 | 3;
  /** A write is repeated only when it certainly was not processed. */
  readonly write?: boolean;
  /** Errors that the caller answers in another way than by repeating. */
  readonly unless?: (error: CrossledgerError) => boolean;
  readonly signal?: AbortSignal;
}

/** What the companies of one login share: the token, the cluster, the rate budget, and one request at a time. */
export class Connection {
  readonly clock: Clock;
  readonly onEvent: EventHook;
  readonly settings: LoginSettings;
  /** The server's clock minus ours, by the last answer that had a date. */
  skewMs = 0;
  readonly #server: LoginServer;
  readonly #session: Session;
  readonly #budget = new Budget();
  readonly #queue = createQueue();

  constructor(settings: LoginSettings) {
    this.settings = settings;
    this.clock = settings.clock ?? systemClock;
    this.onEvent = shieldHook(settings.onEvent);
    this.#server = new LoginServer(settings);
    this.#session = new Session(this.#server, settings, this.clock);
  }

  get redactor(): Redactor {
    return this.#server.redactor;
  }

  /** `read` runs anew for each try, so it must start from nothing. */
  send<T>(call: Call, read: (response: HttpResponse) => Promise<T>): Promise<T> {
    const { clock, onEvent } = this;
    const { attempts = 5, random } = this.settings;
    const { write, signal } = call;
    const renewed = new Set<string>();
    let loggingIn = false;

    const attempt = async (): Promise<T> => {
      await this.#pace(call);
      loggingIn = true;
      const access = await this.#session.access(signal).catch((error: unknown) => {
        throw beforeSending(error);
      });
      loggingIn = false;
      try {
        return await read(await this.#post(call, access));
      } catch (error) {
        const stale = staleCredential(error);
        if (stale === undefined) throw error;
        this.#session.forget(stale);
        if (renewed.has(stale)) throw error;
        renewed.add(stale);
        return attempt();
      }
    };
    // The login has had its own tries.
    const unless = (error: CrossledgerError): boolean => loggingIn || (call.unless?.(error) ?? false);
    return this.#queue(() => withRetry(attempt, { attempts, write, unless, clock, random, onEvent, signal }), signal);
  }

  async #pace({ credits, signal }: Call): Promise<void> {
    const ms = this.#budget.waitMs(credits, this.clock.now());
    if (ms === 0) return;
    this.onEvent({ type: 'wait', ms, reason: 'rate-limited' });
    await this.clock.sleep(ms, signal);
  }

  async #post({ name, operation, company, credits, signal }: Call, { token, cluster }: Access): Promise<HttpResponse> {
    const response = await this.#server.http({
      operation: name,
      method: 'POST',
      url: `${cluster}/webservices/${operation.path}`,
      headers: { 'content-type': 'text/xml; charset=utf-8', soapaction: `"${TWINFIELD}${operation.action}"` },
      body: envelope(operation, token, company),
      signal,
    });
    const now = this.clock.now();
    this.#budget.record(credits, response, now);
    const serverTime = Date.parse(response.headers.get('date') ?? '');
    if (!Number.isNaN(serverTime)) this.skewMs = serverTime - now;
    await refuseFailure(response, this.redactor, now);
    return response;
  }
}

/** Whatever goes wrong in the login, the request itself has not left. */
function beforeSending(error: unknown): CrossledgerError {
  if (!(error instanceof CrossledgerError)) {
    const details = { notProcessed: true, cause: error, hint: 'Check the tokenStore.' };
    return new CrossledgerError('invalid-config', 'The refresh token could not be loaded or saved.', details);
  }
  return new CrossledgerError(error.code, error.message, { ...error, cause: error.cause, notProcessed: true });
}
