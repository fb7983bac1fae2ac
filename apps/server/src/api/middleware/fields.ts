import type { MiddlewareHandler } from 'hono';
import { z } from 'zod';
import { type ApiEnv, queryOf } from '../context.js';
import { isList, isRecord } from '../json-values.js';
import { changeAnswerData } from './answer-data.js';
import { invalid } from './validation.js';

type Path = readonly string[];

function reduce(value: unknown, paths: readonly Path[]): unknown {
  if (isList(value)) return value.map((item) => reduce(item, paths));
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

function requireFields(item: z.ZodType, paths: readonly Path[]): void {
  const schema = z.toJSONSchema(item, { unrepresentable: 'any' });
  const problems = paths
    .filter((path) => !has(schema, path))
    .map((path) => ({ code: 'invalid', field: 'fields', message: `there is no field "${path.join('.')}"` }));
  if (problems.length > 0) throw invalid(problems, 400);
}

/**
 * `?fields=code,name,lines.amount` keeps only those. A name that `item` lacks is refused before any work is done,
 * except in a version that converts `resource`, and so has other names.
 */
export function fields(item: z.ZodType, resource?: string): MiddlewareHandler<ApiEnv> {
  return async (context, next) => {
    const { fields: names, ...query } = queryOf(context);
    context.set('query', query);
    if (typeof names !== 'string') return next();
    const paths = names.split(',').map((name) => name.trim().split('.'));
    const isConverted = resource !== undefined && resource in context.get('version').converters;
    if (!isConverted) requireFields(item, paths);
    await next();
    await changeAnswerData(context, (data) => reduce(data, paths));
  };
}
