import { unescape as unescapeUrl } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import type { PostResult } from '@crossledger/core';
import type { Log } from '../log.js';

type AlertEvent = 'job-failed' | 'entry-refused' | 'entry-stuck' | 'new-differences' | 'no-verdict';
export type Alert = (event: AlertEvent, fields: object) => Promise<void>;

const TRIES = 3;

/** Gives the cause when the call failed. */
async function callWebhook(webhook: string, body: string): Promise<string | undefined> {
  const url = new URL(webhook);
  const headers = new Headers({ 'content-type': 'application/json' });
  // `fetch` refuses an address with a password in it.
  if (url.username || url.password) {
    const login = unescapeUrl(`${url.username}:${url.password}`);
    headers.set('authorization', `Basic ${Buffer.from(login).toString('base64')}`);
    [url.username, url.password] = ['', ''];
  }
  try {
    const answer = await fetch(url, {
      method: 'POST',
      body,
      headers,
      redirect: 'manual',
      signal: AbortSignal.timeout(10_000),
    });
    await answer.body?.cancel();
    return answer.ok ? undefined : `HTTP ${answer.status}`;
  } catch (error) {
    if (!(error instanceof Error)) return 'unknown';
    return error.cause instanceof Error && 'code' in error.cause ? String(error.cause.code) : error.name;
  }
}

/** Logs what needs a person, and posts it to the webhook. Its address can be a secret, so it is never logged. */
export function createAlert(log: Log, webhook: string | undefined, signal: AbortSignal): Alert {
  return async (event, fields) => {
    log(event === 'job-failed' ? 'error' : 'warn', event, fields);
    if (webhook === undefined) return;
    const body = JSON.stringify({ version: 1, event, time: new Date().toISOString(), ...fields });
    let cause = await callWebhook(webhook, body);
    for (let attempt = 1; cause && attempt < TRIES && !signal.aborted; attempt++) {
      await sleep(1000 * attempt);
      cause = await callWebhook(webhook, body);
    }
    if (cause) log('error', 'webhook-failed', { about: event, cause });
  };
}

/** Gives how many were refused for good. */
export async function alertRefusals(alert: Alert, connection: string, results: readonly PostResult[]): Promise<number> {
  const refusals = results.flatMap((result) =>
    result.outcome === 'refused' && !result.retryable ? { key: result.key, problems: result.problems } : [],
  );
  if (refusals.length > 0)
    await alert('entry-refused', { connection, count: refusals.length, entries: refusals.slice(0, 20) });
  return refusals.length;
}
