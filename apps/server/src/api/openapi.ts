import { VERSION } from '@crossledger/service/version';
import type { OpenAPIHono, RouteConfig } from '@hono/zod-openapi';
import { z } from 'zod';
import { PROBLEM_TYPE, problemBodySchema } from '../problems.js';
import { FILE_ANSWER } from './contents.js';
import type { ApiEnv } from './context.js';

const PROBLEM_ANSWER = {
  description: 'A problem',
  content: { [PROBLEM_TYPE]: { schema: problemBodySchema.meta({ id: 'Problem' }) } },
};

const FIELDS_PARAMETER = {
  name: 'fields',
  in: 'query',
  description: 'Keeps only these fields, as in code,name,lines.amount',
  schema: { type: 'string' },
} as const;

function pathParameters(path: string): z.ZodObject {
  const names = path.match(/(?<=\{)\w+/g) ?? [];
  return z.object(Object.fromEntries(names.map((name) => [name, z.string()])));
}

const operationId = ({ method, path }: RouteConfig): string =>
  method + path.replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase());

/**
 * Adds a route to the OpenAPI document, with what all routes share, and gives its path for Hono.
 *
 * `api.openapi` would also add the library's validators. They stop at the first faulty part of a request, and read it
 * as it was sent, without its defaults, its patch or its cursor's filter. So routes use `validation` instead.
 */
export function documented<Path extends string>(
  api: OpenAPIHono<ApiEnv>,
  route: RouteConfig & { getRoutingPath(): Path },
): Path {
  const givesFile = Object.values(route.responses).includes(FILE_ANSWER);
  api.openAPIRegistry.registerPath({
    ...route,
    operationId: operationId(route),
    parameters: givesFile ? [] : [FIELDS_PARAMETER],
    request: { params: pathParameters(route.path), ...route.request },
    responses: { ...route.responses, default: PROBLEM_ANSWER },
  });
  return route.getRoutingPath();
}

/** The generator leaves a regular expression's `u` flag at the end of its pattern, which then matches nothing. */
const withoutRegexFlag = (key: string, value: unknown): unknown =>
  key === 'pattern' && typeof value === 'string' ? value.replace(/\/u$/, '') : value;

/** The OpenAPI document as JSON, from the same schemas that check the requests. */
export function openApiDocument(api: OpenAPIHono<ApiEnv>): string {
  const document = api.getOpenAPI31Document({
    openapi: '3.1.0',
    info: { title: 'Crossledger', version: VERSION },
    security: [{ bearer: [] }, { basic: [] }],
  });
  const securitySchemes = { bearer: { type: 'http', scheme: 'bearer' }, basic: { type: 'http', scheme: 'basic' } };
  return JSON.stringify({ ...document, components: { ...document.components, securitySchemes } }, withoutRegexFlag);
}
