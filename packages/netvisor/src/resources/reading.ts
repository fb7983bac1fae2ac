import { type CallOptions, CrossledgerError } from '@crossledger/core';
import { parseInput } from '@crossledger/core/adapter';
import { child, children, type XmlElement } from '@crossledger/wire';
import { z } from 'zod';
import type { Query } from '../auth/resource-url.js';
import type { NetvisorClient } from '../client/client.js';
import { badAnswer } from '../client/failures.js';
import { keySchema } from './fields.js';
import { readRecord } from './read.js';
import { writeQuery } from './write.js';

/** A resource that lists records. */
export interface Listing<Filter extends z.ZodObject, Row extends z.ZodObject> {
  readonly resource: string;
  readonly payload: string;
  readonly record: string;
  readonly query?: Query;
  readonly filter: Filter;
  readonly row: Row;
}

export async function listRecords<Filter extends z.ZodObject, Row extends z.ZodObject>(
  client: NetvisorClient,
  { resource, payload, record, query, filter, row }: Listing<Filter, Row>,
  options?: z.input<Filter> & CallOptions,
): Promise<z.output<Row>[]> {
  const { signal, ...given } = options ?? {};
  const checked = parseInput(filter, given, `Bad filter for ${resource}.nv`);
  const read = { resource, payload, signal, query: { ...query, ...writeQuery(filter, checked) } };
  return client.readRecords(read, record, (one) => readRecord(one, row));
}

/** A resource that gives whole records by their keys. */
export interface Lookup<Details extends z.ZodObject> {
  readonly resource: string;
  readonly record: string;
  /** The parameter for one key. That for several has `list` after it. */
  readonly parameter: string;
  readonly maxKeys: number;
  readonly query?: Query;
  readonly details: Details;
}

/** The records in an answer. One comes without the list's element, and none can be an empty record. */
export function recordsIn(root: XmlElement, resource: string, name: string): XmlElement[] {
  const parent = child(root, `${name}s`) ?? (child(root, name) && root);
  if (parent === undefined) throw badAnswer(`${resource}.nv gave no <${name}>`);
  return children(parent, name).filter((record) => record.children.length > 0);
}

/** The records with these keys, in Netvisor's order. A key that has none is an error. */
export async function getRecords<Details extends z.ZodObject>(
  client: NetvisorClient,
  { resource, record, parameter, maxKeys, query, details }: Lookup<Details>,
  keys: readonly string[],
  { signal }: CallOptions = {},
): Promise<z.output<Details>[]> {
  const wanted = [...new Set(parseInput(z.array(keySchema), keys, `Bad keys for ${resource}.nv`))];
  const found: z.output<Details>[] = [];
  for (let start = 0; start < wanted.length; start += maxKeys) {
    const batch = wanted.slice(start, start + maxKeys);
    const notFound = (cause?: CrossledgerError): never => {
      const message = `${resource}.nv has no record for ${batch.length > 1 ? 'one of the keys' : 'the key'} ${batch.slice(0, 10).join(', ')}.`;
      const hint = 'Give the keys that its list gives.';
      throw new CrossledgerError('not-found', message, { hint, cause, vendorText: cause?.vendorText });
    };
    const named = { [batch.length > 1 ? `${parameter}list` : parameter]: batch.join(',') };
    const { root } = await client.readWhole({ resource, query: { ...named, ...query }, signal }).catch((error) => {
      if (error instanceof CrossledgerError && error.vendorCode === 'INVALID_DATA') notFound(error);
      throw error;
    });
    const records = recordsIn(root, resource, record);
    if (records.length !== batch.length) notFound();
    // Older answers do not repeat the key.
    const key = batch.length === 1 ? { key: batch[0] } : {};
    found.push(...records.map((one) => ({ ...key, ...readRecord(one, details) })));
  }
  return found;
}
