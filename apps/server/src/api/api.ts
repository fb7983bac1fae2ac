import { Hono } from 'hono';
import { HttpProblem } from '../problems.js';
import type { Services } from '../services.js';
import { jsonBody } from './bodies.js';
import { defaults } from './middleware/defaults.js';
import { fields } from './middleware/fields.js';
import { paging } from './middleware/paging.js';
import { patching } from './middleware/patch.js';
import { validation } from './middleware/validation.js';
import { versioning } from './middleware/versioning.js';
import type { ApiVersion, Next, Route } from './route.js';
import { journalRoutes } from './routes/journals.js';
import { listRoutes } from './routes/lists.js';
import { outboxRoutes } from './routes/outbox.js';
import { partyRoutes } from './routes/parties.js';
import { postingRoutes } from './routes/posting.js';
import { reviewRoutes } from './routes/review.js';
import { runRoutes } from './routes/runs.js';
import { uploadRoutes } from './routes/uploads.js';

export const CURRENT: ApiVersion = { name: 'v1', converters: {} };

export function allRoutes(services: Services): Route[] {
  return [
    listRoutes,
    journalRoutes,
    postingRoutes,
    partyRoutes,
    outboxRoutes,
    uploadRoutes,
    runRoutes,
    reviewRoutes,
  ].flatMap((routes) => routes(services));
}

export function singleValued(url: string): Record<string, string> {
  const { searchParams } = new URL(url);
  const repeated = [...searchParams.keys()].find((name) => searchParams.getAll(name).length > 1);
  if (repeated !== undefined) throw new HttpProblem(400, 'invalid', `The parameter ${repeated} is given twice.`);
  return Object.fromEntries(searchParams);
}

/** One version of the API. Every route goes through the same middleware, outermost first. */
export function apiFor(routes: readonly Route[], version: ApiVersion, { state }: Services): Hono {
  const pipeline = [fields, paging, versioning, patching(state), defaults, validation].reduceRight<Next>(
    (next, middleware) => (exchange) => middleware(exchange, next),
    (exchange) => exchange.route.handle(exchange),
  );
  const api = new Hono();
  for (const route of routes) {
    api.on(route.method, route.path.replace(/\{(\w+)\}/g, ':$1'), async ({ req }) => {
      const body = route.body && (await jsonBody(req.raw, route.largestBody));
      const reply = await pipeline({
        route,
        version,
        request: req.raw,
        body,
        query: singleValued(req.url),
        param: (name) => req.param(name) ?? '',
      });
      if (reply instanceof Response) return reply;
      return Response.json(
        { data: reply.data, ...reply.more },
        { status: reply.status ?? route.status ?? 200, headers: reply.headers },
      );
    });
  }
  return api;
}
