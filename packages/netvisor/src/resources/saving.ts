import { type CallOptions, CrossledgerError } from '@crossledger/core';
import { parseInput } from '@crossledger/core/adapter';
import { textOf, type XmlElement } from '@crossledger/wire';
import type { z } from 'zod';
import type { Query } from '../auth/resource-url.js';
import type { NetvisorClient } from '../client/client.js';
import { withKnownDimensions } from '../dimensions/known-dimensions.js';
import { keySchema } from './fields.js';
import { sendOnce } from './send-once.js';
import { writeRecord } from './write.js';

/** A resource that takes one record. */
export interface Form<Fields extends z.ZodObject> {
  readonly resource: string;
  /** The record's element. The resource's name by default. */
  readonly record?: string;
  readonly fields: Fields;
  /** For adding. */
  readonly query?: Query;
  /** The keys of the records that look like this one, or nothing when it cannot be looked up. */
  lookUp?(client: NetvisorClient, record: z.output<Fields>, call: CallOptions): Promise<string[]> | undefined;
}

export function keysOf(records: readonly { readonly key: string }[]): string[] {
  return records.map(({ key }) => key);
}

async function prepare<Fields extends z.ZodObject>(
  client: NetvisorClient,
  { resource, record = resource, fields }: Form<Fields>,
  input: z.input<Fields>,
  signal?: AbortSignal,
): Promise<{ readonly checked: z.output<Fields>; readonly body: XmlElement }> {
  const checked = parseInput(fields, input, `Bad data for ${resource}.nv`);
  return { checked, body: await withKnownDimensions(client, writeRecord(record, fields, checked), signal) };
}

/** Adds a record once. Gives its key, where Netvisor tells one. */
export async function sendRecord<Fields extends z.ZodObject>(
  client: NetvisorClient,
  form: Form<Fields>,
  input: z.input<Fields>,
  { signal }: CallOptions = {},
): Promise<string | undefined> {
  const { resource, query } = form;
  const { checked, body } = await prepare(client, form, input, signal);
  return sendOnce(client, {
    resource,
    signal,
    send: async () =>
      textOf(await client.write({ resource, query, signal }, body), 'replies', 'inserteddataidentifier'),
    lookUp: () => form.lookUp?.(client, checked, { signal }),
  });
}

/** Adds a record once, and gives its key. */
export async function addRecord<Fields extends z.ZodObject>(
  client: NetvisorClient,
  form: Form<Fields>,
  input: z.input<Fields>,
  call?: CallOptions,
): Promise<string> {
  const key = await sendRecord(client, form, input, call);
  if (key !== undefined) return key;
  throw new CrossledgerError(
    'outcome-unknown',
    `Netvisor accepted the data for ${form.resource}.nv, but gave no key.`,
    {
      hint: 'Look the record up in Netvisor, and do not send it again.',
    },
  );
}

/** For a write that leaves the same result however often it is made, and can therefore be retried like a read. */
export async function setRecord<Fields extends z.ZodObject>(
  client: NetvisorClient,
  form: Form<Fields>,
  input: z.input<Fields>,
  { signal }: CallOptions = {},
): Promise<void> {
  const { body } = await prepare(client, form, input, signal);
  await client.write({ resource: form.resource, query: form.query, signal, repeatable: true }, body);
}

/** The form for changing the record with this key. */
export function editing<Fields extends z.ZodObject>(form: Form<Fields>, key: string, parameter = 'id'): Form<Fields> {
  const query = { method: 'edit', [parameter]: parseInput(keySchema, key, `Bad key for ${form.resource}.nv`) };
  return { ...form, query, lookUp: undefined };
}
