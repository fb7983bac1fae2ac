import { createHash } from 'node:crypto';
import { HttpProblem } from '../../problems.js';
import { isRecord, type Middleware } from '../route.js';

const stamp = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 8);

/** Ties a cursor to its list and its filter. The filter can be left out with a cursor, but not changed. */
export const paging: Middleware = async (exchange, next) => {
  if (!exchange.route.isList || !isRecord(exchange.query)) return next(exchange);
  const { cursor, limit: _, ...filter } = exchange.query;
  const own = [stamp(new URL(exchange.request.url).pathname), stamp(Object.entries(filter).sort())];
  const [list, asked, place] = typeof cursor === 'string' ? cursor.split('.') : own;
  if (list !== own[0] || (asked !== own[1] && Object.keys(filter).length > 0))
    throw new HttpProblem(400, 'bad-cursor', 'The cursor is not one that this route gave for this filter.');
  const reply = await next(
    cursor === undefined ? exchange : { ...exchange, query: { ...exchange.query, cursor: place ?? '' } },
  );
  const following = reply instanceof Response ? undefined : Object(reply.more).nextCursor;
  if (reply instanceof Response || following === undefined) return reply;
  return { ...reply, more: { ...reply.more, nextCursor: [list, asked, following].join('.') } };
};
