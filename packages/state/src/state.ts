import type { TokenStore } from '@crossledger/core/adapter';
import { connect, type Location } from './database.js';
import { createHistory, type History } from './history.js';
import { createLastRuns, type LastRuns } from './last-runs.js';
import { createLeases, type Leases } from './leases.js';
import { migrate } from './migrations.js';
import { createOutbox } from './outbox/outbox.js';
import type { Outbox } from './outbox/types.js';
import { createRequestLog, type RequestLog } from './request-log.js';
import { sealClearTokens, tokenStore } from './tokens.js';

export type StateOptions = Location & {
  /** Encrypts tokens. PostgreSQL requires one before it keeps any. */
  readonly key?: string | undefined;
  /** How long a silent process keeps its leases. 30 s by default. */
  readonly leaseMs?: number | undefined;
};

/** All that Crossledger remembers, beside the local copy. */
export interface State {
  readonly outbox: Outbox;
  readonly leases: Leases;
  readonly requests: RequestLog;
  readonly lastRuns: LastRuns;
  /** @deprecated Use `lastRuns`. */
  readonly ticks: LastRuns;
  tokens(name: string): TokenStore;
  history<Summary, Body, Decision>(): History<Summary, Body, Decision>;
  close(): Promise<void>;
}

/** Opens the state, and makes or migrates its tables. */
export async function openState(options: StateOptions): Promise<State> {
  const database = await connect(options);
  await migrate(database)
    .then(() => (options.key === undefined ? undefined : sealClearTokens(database, options.key)))
    .catch((error) => database.close().then(() => Promise.reject(error)));
  const leases = createLeases(database, options.leaseMs ?? 30_000);
  const lastRuns = createLastRuns(database);
  return {
    outbox: createOutbox(database, leases),
    leases,
    requests: createRequestLog(database),
    lastRuns,
    ticks: lastRuns,
    tokens: (name) => tokenStore(database, options.key, name),
    history: () => createHistory(database),
    close: () => database.close(),
  };
}
