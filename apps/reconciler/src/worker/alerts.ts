import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../log.js';

export type Alert = (event: 'job-failed' | 'entry-refused' | 'new-differences', fields: object) => Promise<void>;

const TRIES = 3;

/** Logs what needs a person, and posts it to the webhook. Its address can be a secret, so it is never logged. */
export function createAlert(log: Log, webhook: string | undefined, signal: AbortSignal): Alert {
  return async (event, fields) => {
    log(event === 'job-failed' ? 'error' : 'warn', event, fields);
    if (webhook === undefined) return;
    const body = JSON.stringify({ version: 1, event, time: new Date().toISOString(), ...fields });
    let status: number | undefined;
    for (let attempt = 1; attempt <= TRIES; attempt++) {
      const request = {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/json' },
        signal: AbortSignal.timeout(10_000),
      };
      const answer = await fetch(webhook, { ...request, redirect: 'manual' }).catch(() => undefined);
      await answer?.body?.cancel();
      if (answer?.ok) return;
      status = answer?.status;
      if (attempt === TRIES || signal.aborted) break;
      await sleep(1000 * attempt);
    }
    log('error', 'webhook-failed', { about: event, status });
  };
}
