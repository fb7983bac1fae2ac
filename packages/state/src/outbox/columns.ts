// The outbox's columns of JSON. Objects are loose, so that whatever else an adapter reports is kept.
import type { PostEntry, PostResult } from '@crossledger/core';
import { z } from 'zod';
import { parseCallersJson, parseStored } from '../stored-json.js';
import type { Row } from './rows.js';

const remarks = z.array(z.looseObject({ code: z.string(), field: z.string().optional(), message: z.string() }));
const key = z.string();
const warnings = remarks.default([]);

const resultSchema = z.discriminatedUnion('outcome', [
  z.looseObject({ key, outcome: z.enum(['posted', 'already-posted']), id: z.string(), marker: z.string(), warnings }),
  z.looseObject({ key, outcome: z.literal('refused'), problems: remarks, retryable: z.boolean(), warnings }),
  z.looseObject({ key, outcome: z.literal('unknown'), marker: z.string(), message: z.string(), warnings }),
]);
const bookingSchema = z.object({ id: z.string(), marker: z.string(), content: z.string() });

export const keyOf = (row: Row): string => parseStored(key, row.key, 'outbox key');

/** The draft is left unchecked: the ledger refuses a bad one, and says what is wrong with it. */
export function entryOf<Draft>(row: Row): PostEntry<Draft> {
  return { key: keyOf(row), draft: parseCallersJson<Draft>(row.draft) };
}

/** What the last try gave, if there was one. */
export function lastResultOf({ result }: Row): PostResult | undefined {
  return result === null ? undefined : parseStored(resultSchema, result, 'outbox result');
}

/** Where the entry is in the books, and with which content, if it was booked. */
export function bookingOf({ booked }: Row): z.output<typeof bookingSchema> | undefined {
  return booked === null ? undefined : parseStored(bookingSchema, booked, 'outbox booking');
}
