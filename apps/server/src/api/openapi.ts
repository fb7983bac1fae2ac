import { VERSION } from '@crossledger/service/version';
import { z } from 'zod';
import { JSON_PATCH, jsonPatchSchema, MERGE_PATCH } from './middleware/patch.js';
import type { Route } from './route.js';

function schemaOf(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.JSONSchema {
  const { $schema: _, ...json } = z.toJSONSchema(schema, { io, unrepresentable: 'any' });
  return json;
}

const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string(),
  detail: z.string(),
  hint: z.string().optional(),
  vendorText: z.string().optional(),
  errors: z
    .array(
      z.object({
        code: z.string(),
        field: z.string().optional(),
        message: z.string(),
        vendorText: z.string().optional(),
      }),
    )
    .optional(),
});
const TEXT = { type: 'string' };
const FILE = { 'application/octet-stream': {} };

function parametersOf({ path, query, headers = [], response, method }: Route): object[] {
  const { properties = {}, required = [] } = query ? schemaOf(query, 'input') : {};
  return [
    ...[...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({ name, in: 'path', required: true, schema: TEXT })),
    ...[...headers, ...(method === 'patch' ? ['If-Match'] : [])].map((name) => ({
      name,
      in: 'header',
      required: true,
      schema: TEXT,
    })),
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: 'query',
      required: required.includes(name),
      schema,
    })),
    ...(response
      ? [
          {
            name: 'fields',
            in: 'query',
            description: 'Keeps only these fields, as in code,name,lines.amount',
            schema: TEXT,
          },
        ]
      : []),
  ];
}

function requestOf({ method, body, file }: Route): object | undefined {
  if (file === 'request') return FILE;
  if (method === 'patch')
    return {
      [MERGE_PATCH]: { schema: { type: 'object' } },
      [JSON_PATCH]: { schema: schemaOf(jsonPatchSchema, 'input') },
    };
  return body && { 'application/json': { schema: schemaOf(body, 'input') } };
}

function operationOf(route: Route): object {
  const { method, path, summary, response, isList, status = 200 } = route;
  const content = requestOf(route);
  const envelope =
    response &&
    (isList ? z.object({ data: z.array(response), nextCursor: z.string().optional() }) : z.object({ data: response }));
  return {
    operationId: method + path.replace(/\W+(\w)?/g, (_, letter = '') => letter.toUpperCase()),
    summary,
    parameters: parametersOf(route),
    requestBody: content && { required: true, content },
    responses: {
      [status]: {
        description: summary,
        content: envelope ? { 'application/json': { schema: schemaOf(envelope, 'output') } } : FILE,
      },
      default: {
        description: 'A problem',
        content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
      },
    },
  };
}

/** The OpenAPI document, from the same schemas that check the requests. */
export function openApiDocument(routes: readonly Route[], base: string): object {
  const paths: Record<string, object> = {};
  for (const route of routes)
    paths[base + route.path] = { ...paths[base + route.path], [route.method]: operationOf(route) };
  return {
    openapi: '3.1.0',
    info: { title: 'Crossledger', version: VERSION },
    security: [{ bearer: [] }, { basic: [] }],
    paths,
    components: {
      schemas: { Problem: schemaOf(problemSchema, 'output') },
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer' }, basic: { type: 'http', scheme: 'basic' } },
    },
  };
}
