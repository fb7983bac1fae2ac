import type { CallOptions } from '@crossledger/core';
import { parseInput } from '@crossledger/core/adapter';
import { parseXml, type XmlElement } from '@crossledger/wire';
import { z } from 'zod';
import type { NetvisorClient } from '../client/client.js';
import { sendOnce } from './send-once.js';

const name = z.string().regex(/^\w+$/, 'must be letters and digits');
const callSchema = z.strictObject({
  /** Such as `getemployees`, with or without `.nv`. */
  resource: z.string().regex(/^\w+(\.nv)?$/, 'must be the name of a resource, like "getemployees"'),
  query: z.record(name, z.string()).optional(),
  /** A document that starts at `<root>`. */
  body: z.string().optional(),
  /** POST when there is a body, and else GET. */
  method: z.enum(['GET', 'POST']).optional(),
  /** Allows retries. The verb proves nothing: Netvisor deletes records with GET. */
  repeatable: z.boolean().optional(),
});
export type RawCall = z.input<typeof callSchema>;

export async function rawCall(
  client: NetvisorClient,
  input: RawCall,
  { signal }: CallOptions = {},
): Promise<XmlElement> {
  const {
    query,
    body,
    repeatable,
    method = body ? 'POST' : 'GET',
    ...call
  } = parseInput(callSchema, input, 'Bad call');
  const resource = call.resource.replace('.nv', '');
  const document = body?.replace(/^\s*<\?xml[^>]*>\s*/, '');
  const root = document ? parseXml(document, { name: `The body for ${resource}.nv`, kind: 'file' }) : undefined;
  if (root) parseInput(z.literal('POST', 'must be POST for a call with a body'), method, 'Bad method');
  let answer: XmlElement | undefined;
  const send = async (): Promise<undefined> => {
    answer = await client.send({ resource, query, method, body: document, repeatable, signal });
  };
  await (repeatable ? send() : sendOnce(client, { resource, signal, send }));
  if (answer === undefined) throw new Error('A call that did not throw must have an answer.');
  return answer;
}
