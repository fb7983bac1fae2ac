import { z } from 'zod';
import { isRecord, type Middleware } from '../route.js';
import { invalid } from './validation.js';

type Path = readonly string[];

function reduce(value: unknown, paths: readonly Path[]): unknown {
  if (Array.isArray(value)) return value.map((item) => reduce(item, paths));
  if (!isRecord(value) || paths.some(({ length }) => length === 0)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => {
      const inner = paths.filter(([first]) => first === key).map((path) => path.slice(1));
      return inner.length === 0 ? [] : [[key, reduce(item, inner)]];
    }),
  );
}

function has(schema: unknown, [first, ...rest]: Path): boolean {
  if (first === undefined || !isRecord(schema)) return true;
  if (schema.items) return has(schema.items, [first, ...rest]);
  if (isRecord(schema.properties) && Object.hasOwn(schema.properties, first))
    return has(schema.properties[first], rest);
  return schema.type === undefined || (schema.type === 'object' && schema.additionalProperties !== false);
}

/** `?fields=code,name,lines.amount` keeps only those. A name that does not exist is refused before any work is done. */
export const fields: Middleware = async (exchange, next) => {
  const { route, version } = exchange;
  const { fields: list, ...query } = Object(exchange.query);
  if (list === undefined || route.response === undefined) return next(exchange);
  const paths = String(list)
    .split(',')
    .map((name) => name.trim().split('.'));
  const schema = version.converters[route.gives ?? '']
    ? undefined
    : z.toJSONSchema(route.response, { unrepresentable: 'any' });
  const unknown = paths.filter((path) => !has(schema, path));
  if (unknown.length > 0)
    throw invalid(
      unknown.map((path) => ({ code: 'invalid', field: 'fields', message: `there is no field "${path.join('.')}"` })),
      400,
    );
  const reply = await next({ ...exchange, query });
  return reply instanceof Response ? reply : { ...reply, data: reduce(reply.data, paths) };
};
