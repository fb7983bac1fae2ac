import type { MiddlewareHandler } from 'hono';
import type { ApiContext, ApiEnv } from '../context.js';
import { isList } from '../json-values.js';
import type { Converter } from '../versions.js';
import { changeAnswerData } from './answer-data.js';

const UNCHANGED: Converter = { up: (value) => value, down: (value) => value };

export const converterOf = (context: ApiContext, resource: string): Converter =>
  context.get('version').converters[resource] ?? UNCHANGED;

/** Brings an older version's body to the current model. A patch is converted where it is applied. */
export function convertBody(resource: string): MiddlewareHandler<ApiEnv> {
  return (context, next) => {
    context.set('body', converterOf(context, resource).up(context.get('body')));
    return next();
  };
}

/** Gives the answer, or each item of a list, in an older version's form. */
export function convertAnswer(resource: string): MiddlewareHandler<ApiEnv> {
  return async (context, next) => {
    await next();
    const converter = converterOf(context, resource);
    if (converter === UNCHANGED) return;
    await changeAnswerData(context, (data) =>
      isList(data) ? data.map((item) => converter.down(item)) : converter.down(data),
    );
  };
}
