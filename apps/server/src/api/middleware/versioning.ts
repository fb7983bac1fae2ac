import type { Converter, Exchange, Middleware } from '../route.js';

const UNCHANGED: Converter = { up: (value) => value, down: (value) => value };

export const converterOf = ({ version }: Exchange, resource = ''): Converter =>
  version.converters[resource] ?? UNCHANGED;

/** Lets an older version be served by the current handlers. A patch is converted where it is applied. */
export const versioning: Middleware = async (exchange, next) => {
  const { route, body } = exchange;
  const reply = await next({
    ...exchange,
    body: route.method === 'post' ? converterOf(exchange, route.takes).up(body) : body,
  });
  if (reply instanceof Response) return reply;
  const { down } = converterOf(exchange, route.gives);
  return {
    ...reply,
    data: route.isList && Array.isArray(reply.data) ? reply.data.map((item) => down(item)) : down(reply.data),
  };
};
