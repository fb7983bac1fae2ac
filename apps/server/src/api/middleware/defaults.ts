import type { MiddlewareHandler } from 'hono';
import type { ApiContext, ApiEnv } from '../context.js';
import { isList, isRecord } from '../json-values.js';

/** Values by their paths, such as `address.country`. `*` stands for each item of a list. */
export type Defaults = Readonly<Record<string, unknown>>;

function fill(value: unknown, [first, ...rest]: readonly string[], fallback: unknown): unknown {
  if (first === undefined) return value === undefined ? fallback : value;
  if (isList(value))
    return value.map((item, i) => (first === '*' || first === String(i) ? fill(item, rest, fallback) : item));
  if (/^(\*|\d+)$/.test(first)) return value;
  if (value !== undefined && !isRecord(value)) return value;
  const inner = fill(value?.[first], rest, fallback);
  return inner === undefined ? value : { ...value, [first]: inner };
}

/** Fills in what a new resource leaves out, before it is checked. What the caller sent always stands. */
export function defaults(find: (context: ApiContext) => Defaults | Promise<Defaults>): MiddlewareHandler<ApiEnv> {
  return async (context, next) => {
    let body = context.get('body');
    const found = isRecord(body) ? await find(context) : {};
    for (const [path, fallback] of Object.entries(found)) body = fill(body, path.split('.'), fallback);
    context.set('body', body);
    await next();
  };
}
