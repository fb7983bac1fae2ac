// The bodies of requests and answers, as `createRoute` takes them.
import type { RouteConfig } from '@hono/zod-openapi';
import { z } from 'zod';

type RequestBody = NonNullable<NonNullable<RouteConfig['request']>['body']>;
type Answer = RouteConfig['responses'][string];

export const JSON_TYPE = 'application/json';
const FILE = { 'application/octet-stream': {} };

export const warningsSchema = z.array(
  z.strictObject({ code: z.string(), field: z.string().optional(), message: z.string() }),
);

export const FILE_BODY: RequestBody = { required: true, content: FILE };
export const FILE_ANSWER: Answer = { description: 'The file', content: FILE };

export const jsonBody = (schema: z.ZodType): RequestBody => ({ required: true, content: { [JSON_TYPE]: { schema } } });

/** `beside` is what the answer holds beside `data`. */
export const itemAnswer = (item: z.ZodType, beside: z.ZodRawShape = {}): Answer => ({
  description: 'The result, in `data`',
  content: { [JSON_TYPE]: { schema: z.strictObject({ data: item, ...beside }) } },
});

export const listAnswer = (item: z.ZodType, beside: z.ZodRawShape = {}): Answer => ({
  description: 'The list, in `data`',
  content: {
    [JSON_TYPE]: { schema: z.strictObject({ data: z.array(item), nextCursor: z.string().optional(), ...beside }) },
  },
});
