import { createHash } from 'node:crypto';
import type { State } from '@crossledger/state';
import type { MiddlewareHandler } from 'hono';
import { z } from 'zod';
import { HttpProblem } from '../../problems.js';
import type { ApiContext, ApiEnv } from '../context.js';
import { applyJsonPatch, applyMergePatch, jsonPatchSchema } from '../patch-formats.js';
import { mediaTypeOf, readJson } from './body.js';
import { converterOf } from './versioning.js';

const MERGE_PATCH = 'application/merge-patch+json';
const JSON_PATCH = 'application/json-patch+json';
const ETAG_LENGTH = 22;

/** What a PATCH takes, for `createRoute`. */
export const PATCH_REQUEST = {
  headers: z.object({ 'If-Match': z.string() }),
  body: {
    required: true,
    content: { [MERGE_PATCH]: { schema: z.looseObject({}) }, [JSON_PATCH]: { schema: jsonPatchSchema } },
  },
};

export const readPatch = readJson({ types: [MERGE_PATCH, JSON_PATCH] });

export const etagOf = (resource: unknown): string =>
  `"${createHash('sha256').update(JSON.stringify(resource)).digest('base64url').slice(0, ETAG_LENGTH)}"`;

function requireMatch(ifMatch: string | undefined, current: object): void {
  if (ifMatch === undefined)
    throw new HttpProblem(
      428,
      'if-match-required',
      "Send the resource's ETag in If-Match, or * to change it whatever it is.",
    );
  const expected = ifMatch.split(',').map((tag) => tag.trim());
  if (!expected.includes('*') && !expected.includes(etagOf(current)))
    throw new HttpProblem(412, 'changed', 'The resource has changed since that ETag. Read it again.');
}

/** Turns either kind of patch into the whole new resource, which is then checked like any other. */
export function patching(
  leases: State['leases'],
  resource: string,
  readCurrent: (context: ApiContext) => Promise<object>,
): MiddlewareHandler<ApiEnv> {
  return async (context, next) => {
    const request = context.req.raw;
    const patch = async (): Promise<void> => {
      const current = await readCurrent(context);
      requireMatch(context.req.header('if-match'), current);
      const { up, down } = converterOf(context, resource);
      const apply = mediaTypeOf(request) === JSON_PATCH ? applyJsonPatch : applyMergePatch;
      context.set('body', up(apply(down(current), context.get('body'))));
      await next();
    };
    // The ERPs have no ETags of their own, so our own patches at least take turns.
    const path = Object.values<string>(context.req.param()).map(encodeURIComponent).join('/');
    await leases.hold(`patch ${path}`, patch, { signal: request.signal });
  };
}
