import { CrossledgerError } from '@crossledger/core';
import { LOOK_UP_SHARES, MAX_SENDS, messageOf } from '@crossledger/core/adapter';
import type { NetvisorClient } from '../client/client.js';

interface Write {
  readonly resource: string;
  readonly signal?: AbortSignal;
  send(): Promise<string | undefined>;
  /** The keys of the records that look like this one. Nothing when there is no way to look. */
  lookUp?(): Promise<string[]> | undefined;
}

/** Goes before the key of a record that may be ours. It neither confirms a write nor allows a resend. */
export const UNSURE = '?';

function unknownOutcome(resource: string, cause: unknown): CrossledgerError {
  const known = cause instanceof CrossledgerError ? cause : undefined;
  const message = messageOf(cause);
  return new CrossledgerError('outcome-unknown', `The data for ${resource}.nv may or may not be saved. ${message}`, {
    hint: 'Look in Netvisor before you send it again.',
    vendorCode: known?.vendorCode,
    vendorText: known?.vendorText,
    cause,
  });
}

/** The keys that have appeared since `before`, as soon as there are any. */
async function awaitNewKeys(client: NetvisorClient, write: Write, before: ReadonlySet<string>): Promise<string[]> {
  const { clock } = client;
  const { settleMs } = client.settings;
  const sentAt = clock.now();
  for (const share of LOOK_UP_SHARES) {
    await clock.sleep(Math.max(0, sentAt + Math.ceil(settleMs * share) - clock.now()), write.signal);
    const fresh = (await write.lookUp?.())?.filter((key) => !before.has(key)) ?? [];
    if (fresh.length > 0) return fresh;
  }
  return [];
}

/**
 * Makes a write that has no marker. After a lost answer it is sent again only if a look-up shows that no record like it
 * has appeared. Without a look-up, or without the right to one, it is never sent again.
 */
export function sendOnce(client: NetvisorClient, write: Write): Promise<string | undefined> {
  // One at a time, or a look-up could take the record of another write for this one's.
  return client.writes(() => sendAndSettle(client, write), write.signal);
}

async function sendAndSettle(client: NetvisorClient, write: Write): Promise<string | undefined> {
  const before = await write.lookUp?.()?.catch((error: unknown) => {
    if (error instanceof CrossledgerError && error.code === 'permission') return undefined;
    throw error;
  });
  let doubt: unknown;
  for (let send = 1; send <= MAX_SENDS; send++) {
    try {
      return await write.send();
    } catch (error) {
      // A refusal of the second copy can mean that the first one did arrive.
      if (error instanceof CrossledgerError && error.notProcessed && doubt === undefined) throw error;
      doubt ??= error;
    }
    const fresh = before && (await awaitNewKeys(client, write, new Set(before)).catch(() => undefined));
    if (fresh?.length === 1 && !fresh[0]?.startsWith(UNSURE)) return fresh[0];
    if (fresh?.length !== 0) break;
  }
  throw unknownOutcome(write.resource, doubt);
}
