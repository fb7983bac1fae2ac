import { CrossledgerError, type Problem } from '@crossledger/core';
import { messageOf } from '@crossledger/core/adapter';
import { draftMapping, parseMapping } from '@crossledger/reconcile';
import { runRequestSchema, sidesSchema, withSides } from '@crossledger/service/runs/requests';
import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { z } from 'zod';
import { decodeCursor } from '../../cursors.js';
import type { Services } from '../../services.js';
import { itemAnswer, jsonBody, listAnswer } from '../contents.js';
import type { ApiContext, ApiEnv } from '../context.js';
import { isRecord } from '../json-values.js';
import { LARGE_BODY, readJson } from '../middleware/body.js';
import { fields } from '../middleware/fields.js';
import { cursorTo, paging, pagingQuery } from '../middleware/paging.js';
import { validation } from '../middleware/validation.js';
import { documented } from '../openapi.js';

const text = z.string().optional();
const runSchema = z.strictObject({
  id: z.string(),
  status: z.enum(['running', 'done', 'failed', 'cancelled']),
  at: z.string(),
  author: z.string(),
  left: z.string(),
  right: z.string(),
  from: text,
  to: text,
  currency: text,
  verdict: z
    .enum(['agree', 'agree-within-tolerance', 'empty', 'differ', 'inconclusive'])
    .optional()
    .describe('This and the next four are as the run found them, before any decision'),
  label: text.describe('The verdict in a word or two'),
  agrees: z.boolean().optional(),
  gap: text,
  differences: z.int().optional(),
  progress: z.strictObject({ source: z.string(), lines: z.int() }).optional(),
  error: z.strictObject({ message: z.string(), hint: text }).optional(),
});
const draftRuleSchema = z.strictObject({
  kind: z.string(),
  from: z.string(),
  fromName: text,
  to: text,
  toName: text,
  basis: z.string(),
  whenDimension: text,
  conflict: text,
});

const startRun = createRoute({
  method: 'post',
  path: '/reconciliations',
  summary: 'Starts a run',
  request: { body: jsonBody(runRequestSchema) },
  responses: { 202: itemAnswer(runSchema) },
});

const listRuns = createRoute({
  method: 'get',
  path: '/reconciliations',
  summary: 'The runs, the newest first',
  request: { query: pagingQuery },
  responses: { 200: listAnswer(runSchema) },
});

const getRun = createRoute({
  method: 'get',
  path: '/reconciliations/{id}',
  summary: 'How far a run is, or how it ended',
  responses: { 200: itemAnswer(runSchema) },
});

const cancelRun = createRoute({
  method: 'post',
  path: '/reconciliations/{id}/cancel',
  summary: 'Cancels a run',
  responses: { 200: itemAnswer(runSchema) },
});

const createMappingDraft = createRoute({
  method: 'post',
  path: '/mapping-drafts',
  summary: 'Drafts a mapping between two ledgers',
  request: { body: jsonBody(sidesSchema) },
  responses: { 200: listAnswer(draftRuleSchema) },
});

export function runRoutes(services: Services): OpenAPIHono<ApiEnv> {
  const { runner, registry, uploads } = services;
  const api = new OpenAPIHono<ApiEnv>();

  async function rules(context: ApiContext): Promise<Problem[]> {
    const body = context.get('body');
    const given = isRecord(body) ? body : {};
    const problems: Problem[] = [];
    const add = (field: string, message: string): number => problems.push({ code: 'invalid', field, message });
    for (const field of ['left', 'right']) {
      const side = given[field];
      if (typeof side === 'string' && !registry.names.includes(side)) add(field, 'is not the name of a connection');
      if (isRecord(side) && typeof side.upload === 'string')
        await uploads.get(side.upload).catch((error: unknown) => add(field, messageOf(error)));
    }
    if (typeof given.from === 'string' && typeof given.to === 'string' && given.to < given.from)
      add('to', 'is before "from"');
    for (const field of ['tolerance', 'toleranceTotal'])
      if (String(given[field]).startsWith('-')) add(field, 'must not be negative');
    if (given.movementsOnly === true && given.broughtForward === true)
      add('movementsOnly', 'leaves out the balances that "broughtForward" asks for');
    try {
      if (isRecord(given.mapping)) parseMapping(given.mapping);
    } catch (error) {
      if (!(error instanceof CrossledgerError)) throw error;
      for (const { field, message } of error.problems ?? []) add(field ? `mapping.${field}` : 'mapping', message);
    }
    return problems;
  }

  api.post(
    documented(api, startRun),
    readJson({ limit: LARGE_BODY }),
    fields(runSchema),
    validation({ body: runRequestSchema, rules }),
    async (context) => {
      const run = await runner.start(context.req.valid('json'));
      return context.json({ data: run }, 202, { location: `${new URL(context.req.url).pathname}/${run.id}` });
    },
  );

  api.get(documented(api, listRuns), fields(runSchema), paging, validation(listRuns.request), async (context) => {
    const { limit, cursor } = context.req.valid('query');
    const done = await runner.done(limit + 1, cursor && decodeCursor(cursor, z.uuid()));
    const running = cursor ? [] : runner.running();
    const nextCursor = done.length > limit ? cursorTo(context, done[limit - 1]?.id) : undefined;
    return context.json({ data: [...running, ...done.slice(0, limit)], nextCursor });
  });

  api.get(documented(api, getRun), fields(runSchema), validation(), async (context) =>
    context.json({ data: await runner.info(context.req.param('id')) }),
  );

  api.post(documented(api, cancelRun), fields(runSchema), validation(), async (context) => {
    const id = context.req.param('id');
    runner.cancel(id);
    return context.json({ data: await runner.info(id) });
  });

  api.post(
    documented(api, createMappingDraft),
    readJson(),
    fields(draftRuleSchema),
    paging,
    validation({ body: sidesSchema, rules }),
    async (context) => {
      const sides = context.req.valid('json');
      const { signal } = context.req.raw;
      const draft = await withSides(services, sides, signal, (left, right) =>
        draftMapping(left.ledger, right.ledger, { from: sides.from, to: sides.to, signal }),
      );
      return context.json({ data: draft });
    },
  );
  return api;
}
