import type { Context } from 'hono';
import { singleValued } from '../query-string.js';
import type { ApiVersion } from './versions.js';

export type Query = Readonly<Record<string, unknown>>;

/** What middleware hands on. The query and the body are not checked yet: handlers read `req.valid` instead. */
export interface ApiEnv {
  Variables: {
    version: ApiVersion;
    query: Query | undefined;
    body: unknown;
  };
}

export type ApiContext = Context<ApiEnv>;

/** The query, as earlier middleware has left it. */
export const queryOf = (context: ApiContext): Query => context.get('query') ?? singleValued(context.req.url);

export const connectionName = (context: ApiContext): string => context.req.param('name') ?? '';
