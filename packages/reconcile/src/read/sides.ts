import type { CallOptions } from '@crossledger/core';
import type { Sides } from '../sides.js';

type Read<T> = (call: CallOptions) => Promise<T>;

/** Reads the sides in turn, or at once. Where both fail, the left side's error is thrown, whichever came first. */
export async function readSides<T>(
  read: Sides<Read<T>>,
  { signal, atOnce }: CallOptions & { readonly atOnce: boolean },
): Promise<Sides<T>> {
  if (!atOnce) return { left: await read.left({ signal }), right: await read.right({ signal }) };
  const leftFailed = new AbortController();
  const [left, right] = await Promise.allSettled([
    read.left({ signal }).catch((error: unknown) => {
      leftFailed.abort();
      throw error;
    }),
    read.right({ signal: signal ? AbortSignal.any([signal, leftFailed.signal]) : leftFailed.signal }),
  ]);
  if (left.status === 'rejected') throw left.reason;
  if (right.status === 'rejected') throw right.reason;
  return { left: left.value, right: right.value };
}
