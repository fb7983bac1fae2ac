import { isRecord, type Middleware } from '../route.js';

function fill(value: unknown, [first, ...rest]: readonly string[], fallback: unknown): unknown {
  if (first === undefined) return value === undefined ? fallback : value;
  if (Array.isArray(value))
    return value.map((item, i) => (first === '*' || first === String(i) ? fill(item, rest, fallback) : item));
  if (/^(\*|\d+)$/.test(first)) return value;
  if (value !== undefined && !isRecord(value)) return value;
  const inner = fill(value?.[first], rest, fallback);
  return inner === undefined ? value : { ...value, [first]: inner };
}

/** Fills in what a new resource leaves out, before it is checked. What the caller sent always stands. */
export const defaults: Middleware = async (exchange, next) => {
  const found = isRecord(exchange.body) ? await exchange.route.defaults?.(exchange) : undefined;
  const body = Object.entries(found ?? {}).reduce(
    (filled, [path, fallback]) => fill(filled, path.split('.'), fallback),
    exchange.body,
  );
  return next({ ...exchange, body });
};
