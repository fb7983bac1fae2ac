import { type Clock, CrossledgerError } from '@crossledger/core';
import { fieldOf } from '@crossledger/core/adapter';
import { z } from 'zod';
import type { EventHook } from '../events.js';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** The options that every adapter takes beside its credentials. */
export interface TransportOptions {
  /** Replaces the global `fetch`. It must not repeat requests by itself. */
  readonly fetch?: Fetch | undefined;
  /** Told of every request, every wait, and the progress of long reads. */
  readonly onEvent?: EventHook | undefined;
  /** How long the server may stay silent, before its answer or within it. */
  readonly timeoutMs?: number | undefined;
  /** Tries per request, the first included. */
  readonly attempts?: number | undefined;
  /** How long an unanswered write is given to show up in the books before it is sent again. */
  readonly settleMs?: number | undefined;
  readonly clock?: Clock | undefined;
  /** For jitter: a number from 0 up to 1. */
  readonly random?: (() => number) | undefined;
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

function callback<T>(): z.ZodOptional<z.ZodType<T>> {
  return z.custom<T>((value) => typeof value === 'function', 'must be a function').optional();
}

/** An option that is an object with these functions. */
export function withMethods<T>(...names: readonly string[]): z.ZodOptional<z.ZodType<T>> {
  const fits = (value: unknown): boolean => names.every((name) => typeof fieldOf(value, name) === 'function');
  return z.custom<T>(fits, `must have the functions ${names.join(' and ')}`).optional();
}

/** The fields of `TransportOptions`, to spread into an adapter's schema. */
export const transportFields = {
  fetch: callback<Fetch>(),
  onEvent: callback<EventHook>(),
  random: callback<() => number>(),
  clock: withMethods<Clock>('now', 'sleep'),
  // Visma asks for at least 120 s, and Twinfield's gateway gives up before that.
  timeoutMs: z.int().min(1).max(LONGEST_TIMER_MS).default(120_000),
  attempts: z.int().min(1).max(100).optional(),
  settleMs: z.int().min(0).max(LONGEST_TIMER_MS).optional(),
};

/** Checks an address that credentials will be sent to: HTTPS, or plain HTTP on this machine. */
export function parseServerUrl(text: string, option: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const local = url?.protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (url === undefined || !(url.protocol === 'https:' || local) || url.username || url.password || url.search) {
    throw new CrossledgerError('invalid-config', `${option} is not a usable address.`, {
      hint: 'Give an https:// URL without a user name or a query; http:// is for loopback only.',
    });
  }
  return url;
}
