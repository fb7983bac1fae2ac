import type { Registry } from '@crossledger/service/connections/registry';
import type { Reviews } from '@crossledger/service/runs/reviews';
import type { Runner } from '@crossledger/service/runs/runner';
import type { Uploads } from '@crossledger/service/runs/uploads';
import type { Alert } from '@crossledger/service/worker/alerts';
import type { State } from '@crossledger/state';
import type { Snapshots } from './snapshots.js';

/** What routes work with. */
export interface Services {
  readonly registry: Registry;
  readonly state: State;
  readonly alert: Alert;
  readonly snapshots: Snapshots;
  readonly uploads: Uploads;
  readonly runner: Runner;
  readonly reviews: Reviews;
  /** Keeps the server from closing before this work has ended. */
  track<T>(work: Promise<T>): Promise<T>;
}
