import { errorFields, type Log } from '@crossledger/service/log';
import { Hono } from 'hono';
import { checkHostAndOrigin, requireToken, type Tokens } from './access.js';
import { apiFor } from './api/api.js';
import { JSON_TYPE } from './api/contents.js';
import { openApiDocument } from './api/openapi.js';
import { type ApiVersion, basePathOf, CURRENT } from './api/versions.js';
import { odataFeed } from './odata/feed.js';
import { HttpProblem, isExpected, problemResponse } from './problems.js';
import type { Services } from './services.js';
import { webPage } from './web-page.js';

export interface AppOptions {
  readonly tokens: Tokens;
  readonly hosts: readonly string[];
  readonly log: Log;
  readonly olderVersions?: readonly ApiVersion[];
}

const DOCUMENT_PATH = `${basePathOf(CURRENT)}/openapi.json`;

const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cross-origin-resource-policy': 'same-origin',
  'cache-control': 'no-store',
};

export function createApp(services: Services, { tokens, hosts, log, olderVersions = [] }: AppOptions): Hono {
  const app = new Hono();
  app.use(async (context, next) => {
    const startedAt = performance.now();
    await next();
    for (const [name, value] of Object.entries(HEADERS)) context.res.headers.set(name, value);
    const { method, path } = context.req;
    // The query string is left out: a filter can name people and amounts.
    log('info', 'request', { method, path, status: context.res.status, ms: Math.round(performance.now() - startedAt) });
  });
  app.onError((error, { req }) => {
    if (!isExpected(error)) log('error', 'fault', { ...errorFields(error), stack: error.stack });
    return problemResponse(error, req.path.startsWith('/odata'));
  });
  app.notFound(() =>
    problemResponse(new HttpProblem(404, 'not-found', `There is no such route. ${DOCUMENT_PATH} lists them.`), false),
  );
  app.use(checkHostAndOrigin(hosts));

  const api = apiFor(CURRENT, services);
  app.get('/health', async (context) => {
    await services.state.lastRuns.all();
    return context.json({ status: 'ok' });
  });
  app.on('GET', [DOCUMENT_PATH, '/openapi.json'], (context) =>
    context.body(openApiDocument(api), 200, { 'content-type': JSON_TYPE }),
  );
  app.route('/', webPage());

  // Whatever comes after this needs a token. Power BI has to be asked for Basic, which a browser would open a box for.
  const [forApi, forFeed] = [requireToken(tokens, 'Bearer'), requireToken(tokens, 'Basic')];
  app.use((context, next) => (context.req.path.startsWith('/odata') ? forFeed : forApi)(context, next));
  app.route('/', api);
  for (const version of olderVersions) app.route('/', apiFor(version, services));
  app.route('/odata', odataFeed(services));
  return app;
}
