import type { State } from '@crossledger/state';
import type { Reviews } from '../runs/reviews.js';
import type { Runner } from '../runs/runner.js';
import type { Uploads } from '../runs/uploads.js';
import type { Registry } from '../sources/registry.js';
/** What routes work with. */
import type { Alert } from '../worker/alerts.js';
import type { Readings } from './readings.js';

export interface Services {
  readonly registry: Registry;
  readonly state: State;
  readonly alert: Alert;
  readonly readings: Readings;
  readonly uploads: Uploads;
  readonly runner: Runner;
  readonly reviews: Reviews;
  /** Keeps the server from closing before this work has ended. */
  track<T>(work: Promise<T>): Promise<T>;
}
