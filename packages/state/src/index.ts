export type { DecisionBatch, History, StoredRun } from './history.js';
export type { Outbox, OutboxEntry, OutboxPostOptions, OutboxTarget } from './outbox/types.js';
export type { LoggedRequest } from './request-log.js';
export { openState, type State, type StateOptions } from './state.js';
