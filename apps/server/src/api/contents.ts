// The bodies of requests and answers, as `createRoute` takes them.
import type { RouteConfig } from '@hono/zod-openapi';
import { z } from 'zod';

type RequestBody = NonNullable<NonNullable<RouteConfig['request']>['body']>;
type Answer = RouteConfig['responses'][string];

export const JSON_TYPE = 'application/json';
const FILE = { 'application/octet-stream': {} };

export const FILE_BODY: RequestBody = { required: true, content: FILE };
export const FILE_ANSWER: Answer = { description: 'The file', content: FILE };

export const jsonBody = (schema: z.ZodType): RequestBody => ({ required: true, content: { [JSON_TYPE]: { schema } } });

export const itemAnswer = (item: z.ZodType): Answer => ({
  description: 'The result, in `data`',
  content: { [JSON_TYPE]: { schema: z.object({ data: item }) } },
});

export const listAnswer = (item: z.ZodType): Answer => ({
  description: 'The list, in `data`',
  content: { [JSON_TYPE]: { schema: z.object({ data: z.array(item), nextCursor: z.string().optional() }) } },
});
