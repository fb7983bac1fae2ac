import { messageOf } from '@crossledger/core/adapter';
import type { MiddlewareHandler } from 'hono';
import { HttpProblem } from '../../problems.js';
import { JSON_TYPE } from '../contents.js';
import type { ApiEnv } from '../context.js';

export const MEGABYTE = 2 ** 20;
/** For a body that holds a mapping or decisions. */
export const LARGE_BODY = 16 * MEGABYTE;
const DEEPEST = 32;

/** A request's bytes, refused as soon as they are known to be too many. Hono's `bodyLimit` would buffer an upload. */
export async function* limitedBody({ body, headers }: Request, limit: number): AsyncGenerator<Uint8Array> {
  const tooLarge = (): Error =>
    new HttpProblem(413, 'limit-exceeded', `The body is over ${limit / MEGABYTE} MB.`, {
      headers: { connection: 'close' },
    });
  if (Number(headers.get('content-length')) > limit) throw tooLarge();
  const chunks: AsyncIterable<Uint8Array> | [] = body?.values({ preventCancel: true }) ?? [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) throw tooLarge();
    yield chunk;
  }
}

export const mediaTypeOf = ({ headers }: Request): string =>
  headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? '';

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth >= DEEPEST || Object.values(value).some((item: unknown) => isTooDeep(item, depth + 1));
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw new HttpProblem(400, 'bad-json', `The body is not JSON in UTF-8: ${messageOf(error)}`);
  }
}

/** Reads the body as JSON, within the limits. */
export function readJson({ limit = MEGABYTE, types = [JSON_TYPE] } = {}): MiddlewareHandler<ApiEnv> {
  return async (context, next) => {
    const request = context.req.raw;
    if (!types.includes(mediaTypeOf(request)))
      throw new HttpProblem(415, 'wrong-type', `Send the body as ${types.join(' or ')}.`);
    const chunks: Uint8Array[] = [];
    for await (const chunk of limitedBody(request, limit)) chunks.push(chunk);
    const body = parseJson(Buffer.concat(chunks));
    if (isTooDeep(body)) throw new HttpProblem(400, 'limit-exceeded', `The body is nested over ${DEEPEST} deep.`);
    context.set('body', body);
    await next();
  };
}
