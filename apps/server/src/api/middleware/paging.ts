import { isDeepStrictEqual } from 'node:util';
import { compact } from '@crossledger/core/adapter';
import { z } from 'zod';
import { decodeCursor, encodeCursor } from '../../cursors.js';
import { HttpProblem } from '../../problems.js';
import { isRecord, type Middleware } from '../route.js';

const cursorSchema = z.tuple([z.string(), z.record(z.string(), z.unknown()), z.string()]);

/** A cursor carries its list and its filter. The filter need not be sent again, and cannot be changed. */
export const paging: Middleware = async (exchange, next) => {
  if (!exchange.route.isList || !isRecord(exchange.query)) return next(exchange);
  const { cursor, limit, ...given } = exchange.query;
  const { pathname } = new URL(exchange.request.url);
  const [list, filter, place] = typeof cursor === 'string' ? decodeCursor(cursor, cursorSchema) : [pathname, given];
  if (list !== pathname || (Object.keys(given).length > 0 && !isDeepStrictEqual(given, filter)))
    throw new HttpProblem(400, 'bad-cursor', 'The cursor is not one that this route gave for this filter.');
  const reply = await next({ ...exchange, query: compact({ ...filter, limit, cursor: place }) });
  if (reply instanceof Response) return reply;
  const { nextCursor } = Object(reply.more);
  return { ...reply, more: { ...reply.more, nextCursor: nextCursor && encodeCursor([list, filter, nextCursor]) } };
};
