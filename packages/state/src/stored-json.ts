import { CrossledgerError } from '@crossledger/core';
import type { z } from 'zod';

function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads a column of JSON. The error does not quote the text, which can be a secret. */
export function parseStored<T>(schema: z.ZodType<T>, text: string, what: string): T {
  const checked = schema.safeParse(parseOrNothing(text));
  if (checked.success) return checked.data;
  throw new CrossledgerError('unavailable', `The state holds a damaged ${what}.`, {
    hint: 'Restore the state from a backup.',
    retryable: false,
  });
}

/** Gives back JSON whose shape only the caller knows, as the type that it was stored as. */
export function parseCallersJson<T>(text: string): T {
  return JSON.parse(text);
}
