import { createHash } from 'node:crypto';
import type { State } from '@crossledger/state';
import { applyPatch, type Operation } from 'rfc6902';
import { z } from 'zod';
import { HttpProblem } from '../../problems.js';
import { type Exchange, isRecord, type Middleware, type Next, type Reply } from '../route.js';
import { converterOf } from './versioning.js';

export const MERGE_PATCH = 'application/merge-patch+json';
export const JSON_PATCH = 'application/json-patch+json';
const LARGEST_RESULT = 2 ** 20;

const pointer = z
  .string()
  .regex(/^(\/|$)/)
  .refine((path) => !/\/(__proto__|constructor|prototype)(\/|$)/.test(path));
export const jsonPatchSchema = z
  .array(
    z.union([
      z.object({
        op: z.enum(['add', 'replace', 'test']),
        path: pointer,
        value: z.unknown().refine((value) => value !== undefined),
      }),
      z.object({ op: z.enum(['move', 'copy']), path: pointer, from: pointer }),
      z.object({ op: z.literal('remove'), path: pointer }),
    ]),
  )
  .max(200);

const etagOf = (resource: unknown): string =>
  `"${createHash('sha256').update(JSON.stringify(resource)).digest('base64url').slice(0, 22)}"`;

/** RFC 7386. */
function merged(target: unknown, change: unknown): unknown {
  if (!isRecord(change)) return change;
  const result = new Map(Object.entries(isRecord(target) ? target : {}));
  for (const [key, value] of Object.entries(change)) {
    if (value === null) result.delete(key);
    else result.set(key, merged(result.get(key), value));
  }
  return Object.fromEntries(result);
}

function applies(holder: object, operation: Operation): boolean {
  const from = 'from' in operation && { from: `/root${operation.from}` };
  try {
    return !applyPatch(holder, [{ ...operation, path: `/root${operation.path}`, ...from }])[0];
  } catch {
    // The library throws where a path leads into a text or a number.
    return false;
  }
}

/** RFC 6902. */
function patched(target: unknown, body: unknown): unknown {
  const operations: Operation[] | undefined = jsonPatchSchema.safeParse(body).data;
  if (operations === undefined)
    throw new HttpProblem(400, 'bad-patch', 'A JSON Patch is a list of at most 200 operations, each with op and path.');
  // The wrapper lets an operation replace the whole.
  const holder = { root: structuredClone(target) };
  for (const [i, operation] of operations.entries()) {
    if (!applies(holder, operation))
      throw new HttpProblem(
        operation.op === 'test' ? 409 : 422,
        'bad-patch',
        `Operation ${i + 1} (${operation.op} ${operation.path}) does not fit the resource.`,
      );
    if (JSON.stringify(holder).length > LARGEST_RESULT)
      throw new HttpProblem(413, 'limit-exceeded', 'The patched resource is over 1 MB.');
  }
  return holder.root;
}

async function applyTo(exchange: Exchange, next: Next): Promise<Reply | Response> {
  const { route, request } = exchange;
  const current = await route.current?.(exchange);
  const expected = request.headers
    .get('if-match')
    ?.split(',')
    .map((tag) => tag.trim());
  if (expected === undefined)
    throw new HttpProblem(
      428,
      'if-match-required',
      "Send the resource's ETag in If-Match, or * to change it whatever it is.",
    );
  if (!expected.includes('*') && !expected.includes(etagOf(current)))
    throw new HttpProblem(412, 'changed', 'The resource has changed since that ETag. Read it again.');
  const { up, down } = converterOf(exchange, route.takes);
  const apply = request.headers.get('content-type')?.toLowerCase().startsWith(JSON_PATCH) ? patched : merged;
  return next({ ...exchange, body: up(apply(down(current), exchange.body)) });
}

/** Turns either kind of patch into the whole new resource, which is then checked like any other, and adds ETags. */
export function patching({ leases }: State): Middleware {
  return async (exchange, next) => {
    const { route, request } = exchange;
    if (route.current === undefined) return next(exchange);
    // The ERPs have no ETags of their own, so our own patches at least take turns.
    const turn = `patch ${[...route.path.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => encodeURIComponent(exchange.param(name))).join('/')}`;
    const reply =
      route.method === 'patch'
        ? await leases.hold(turn, () => applyTo(exchange, next), { signal: request.signal })
        : await next(exchange);
    if (reply === undefined) throw new Error('A lease that is waited for is always had.');
    return reply instanceof Response ? reply : { ...reply, headers: { ...reply.headers, etag: etagOf(reply.data) } };
  };
}
