import { OpenAPIHono } from '@hono/zod-openapi';
import type { Services } from '../services.js';
import type { ApiEnv } from './context.js';
import { journalRoutes } from './routes/journals.js';
import { listRoutes } from './routes/lists.js';
import { outboxRoutes } from './routes/outbox.js';
import { partyRoutes } from './routes/parties.js';
import { postingRoutes } from './routes/posting.js';
import { reviewRoutes } from './routes/review.js';
import { runRoutes } from './routes/runs.js';
import { uploadRoutes } from './routes/uploads.js';
import { type ApiVersion, basePathOf } from './versions.js';

/**
 * One version of the API, under its own path. A route lists the middleware it needs in this order, which decides what a
 * caller hears of first: body, fields, paging, versioning, patching, defaults, validation.
 */
export function apiFor(version: ApiVersion, services: Services): OpenAPIHono<ApiEnv> {
  const api = new OpenAPIHono<ApiEnv>();
  api.use((context, next) => {
    context.set('version', version);
    return next();
  });
  api.route('/', listRoutes(services));
  api.route('/', journalRoutes(services));
  api.route('/', postingRoutes(services));
  api.route('/', partyRoutes(services));
  api.route('/', outboxRoutes(services));
  api.route('/', uploadRoutes(services));
  api.route('/', runRoutes(services));
  api.route('/', reviewRoutes(services));
  return new OpenAPIHono<ApiEnv>().route(basePathOf(version), api);
}
