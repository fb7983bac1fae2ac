import { isDeepStrictEqual } from 'node:util';
import { compact } from '@crossledger/core/adapter';
import type { MiddlewareHandler } from 'hono';
import { z } from 'zod';
import { decodeCursor, encodeCursor, LARGEST_PAGE, PAGE_SIZE } from '../../cursors.js';
import { HttpProblem } from '../../problems.js';
import { type ApiContext, type ApiEnv, type Query, queryOf } from '../context.js';

export const pagingFields = {
  limit: z.coerce.number().int().min(1).max(LARGEST_PAGE).default(PAGE_SIZE),
  cursor: z.string().optional(),
};
export const pagingQuery = z.strictObject(pagingFields);
export type PagingQuery = z.output<typeof pagingQuery>;

/** The list's path, its filter, and the place in it, which only the handler understands. */
const cursorSchema = z.tuple([z.string(), z.record(z.string(), z.unknown()), z.string()]);

const listOf = (context: ApiContext): string => new URL(context.req.url).pathname;

function filterIn({ cursor: _cursor, limit: _limit, ...filter }: Query): Query {
  return filter;
}

/** A cursor carries its list and its filter. The filter need not be sent again, and cannot be changed. */
export const paging: MiddlewareHandler<ApiEnv> = async (context, next) => {
  const query = queryOf(context);
  if (typeof query.cursor !== 'string') return next();
  const [list, filter, place] = decodeCursor(query.cursor, cursorSchema);
  const given = filterIn(query);
  const isOtherFilter = Object.keys(given).length > 0 && !isDeepStrictEqual(given, filter);
  if (list !== listOf(context) || isOtherFilter)
    throw new HttpProblem(400, 'bad-cursor', 'The cursor is not one that this route gave for this filter.');
  context.set('query', compact({ ...filter, limit: query.limit, cursor: place }));
  await next();
};

/** The cursor that goes on from a place in this list. Nothing where there is no such place. */
export function cursorTo(context: ApiContext, place: unknown): string | undefined {
  if (place === undefined) return undefined;
  return encodeCursor([listOf(context), filterIn(queryOf(context)), encodeCursor(place)]);
}
