import { Readable } from 'node:stream';
import { journalSchema } from '@crossledger/core';
import { REPORT_FORMATS, reportChunks } from '@crossledger/reports/internal/formats';
import type { Chunks } from '@crossledger/reports/internal/sheets/sheet';
import { localUser } from '@crossledger/service/runs/history';
import { filteredPoints, pointFilterSchema } from '@crossledger/service/runs/point-filter';
import { authorSchema } from '@crossledger/service/runs/requests';
import { decisionsOn } from '@crossledger/service/runs/reviews';
import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { z } from 'zod';
import { decodeCursor } from '../../cursors.js';
import { correctionsOf, detailOf, historyRows, overviewOf, rowOf } from '../../page-views.js';
import { HttpProblem } from '../../problems.js';
import type { Services } from '../../services.js';
import { FILE_ANSWER, itemAnswer, jsonBody, listAnswer } from '../contents.js';
import type { ApiContext, ApiEnv } from '../context.js';
import { LARGE_BODY, readJson } from '../middleware/body.js';
import { fields } from '../middleware/fields.js';
import { cursorTo, type PagingQuery, paging, pagingFields, pagingQuery } from '../middleware/paging.js';
import { validation } from '../middleware/validation.js';
import { documented } from '../openapi.js';

const TYPES = {
  json: 'application/json',
  csv: 'text/csv; charset=utf-8',
  html: 'text/html; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

const rowSchema = z.looseObject({
  key: z.string(),
  status: z.string(),
  headline: z.string(),
  amount: z.string(),
  isNew: z.boolean(),
});
const ids = z.array(z.string()).optional();
const decisionSchema = z
  .strictObject({
    action: z
      .enum(['accept', 'unlink', 'link', 'explain', 'undo'])
      .describe('unlink also rejects a suggestion, and undo takes back the last request'),
    keys: ids,
    filter: pointFilterSchema.optional().describe('In place of keys: all that it selects'),
    left: ids.describe('For a link, in place of keys'),
    right: ids,
    note: z.string().trim().max(2000).optional(),
    author: authorSchema,
  })
  .refine(({ action, note }) => action !== 'explain' || note, {
    path: ['note'],
    error: 'is needed to explain a difference',
  })
  .refine(
    ({ action, keys, filter, left, right }) =>
      action === 'undo' || keys || (action === 'link' ? (left ?? right) : filter),
    { path: ['keys'], error: 'is required' },
  );
const overviewSchema = z.looseObject({
  verdict: z.string().describe('The headline'),
  verdictCode: z.string(),
  agrees: z.boolean(),
  gap: z.string(),
});
// Coercion takes `null` as 0, for which the document would list `null` as a type.
const offsetField = z.coerce.number().int().min(0).optional().meta({ type: 'integer', minimum: 0 });
const decidedSchema = z.strictObject({ decided: z.int() });
const historyRowSchema = z.looseObject({ id: z.string(), at: z.string(), author: z.string(), text: z.string() });

const getReport = createRoute({
  method: 'get',
  path: '/reconciliations/{id}/report',
  summary: 'The whole report, with the decisions applied',
  request: { query: z.strictObject({ format: z.enum(REPORT_FORMATS).default('json') }) },
  responses: { 200: FILE_ANSWER },
});

const getOverview = createRoute({
  method: 'get',
  path: '/reconciliations/{id}/overview',
  summary: 'The verdict, the causes and the balances',
  responses: { 200: itemAnswer(overviewSchema) },
});

const listEntries = createRoute({
  method: 'get',
  path: '/reconciliations/{id}/entries',
  summary: 'The entries to look at, with their total',
  request: { query: pointFilterSchema.extend({ ...pagingFields, offset: offsetField }) },
  responses: { 200: listAnswer(rowSchema, { total: z.int() }) },
});

const getEntry = createRoute({
  method: 'get',
  path: '/reconciliations/{id}/entry',
  summary: 'One entry, with the journals of both sides',
  request: { query: z.strictObject({ key: z.string() }) },
  responses: { 200: itemAnswer(rowSchema) },
});

const decide = createRoute({
  method: 'post',
  path: '/reconciliations/{id}/decisions',
  summary: 'Decides on entries, for this run and for later ones of the same pair',
  request: { body: jsonBody(decisionSchema) },
  responses: { 200: itemAnswer(decidedSchema) },
});

const listDecisions = createRoute({
  method: 'get',
  path: '/reconciliations/{id}/decisions',
  summary: "The history of the pair's decisions, the newest first",
  request: { query: pagingQuery },
  responses: { 200: listAnswer(historyRowSchema, { total: z.int() }) },
});

const listCorrections = createRoute({
  method: 'get',
  path: '/reconciliations/{id}/corrections',
  summary: "Draft journals that give the right side the left side's balances",
  request: {
    query: z.strictObject({ suspenseAccount: z.string().min(1).optional(), skipExplained: z.stringbool().optional() }),
  },
  responses: { 200: listAnswer(journalSchema, { leftOut: z.record(z.string(), z.int()) }) },
});

function pageByOffset<T>(
  context: ApiContext,
  items: readonly T[],
  { limit, cursor, offset = 0 }: PagingQuery & { offset?: number },
): { data: T[]; total: number; nextCursor: string | undefined } {
  const from = cursor === undefined ? offset : decodeCursor(cursor, z.int().min(0));
  const nextCursor = from + limit < items.length ? cursorTo(context, from + limit) : undefined;
  return { data: items.slice(from, from + limit), total: items.length, nextCursor };
}

function download(chunks: Chunks, format: keyof typeof TYPES): Response {
  const headers = {
    'content-type': TYPES[format],
    'content-disposition': `attachment; filename="reconciliation.${format}"`,
  };
  return new Response(Readable.from(chunks, { objectMode: false }), { headers });
}

const noSuchPoint = (): Error =>
  new HttpProblem(409, 'changed', 'That entry is no longer in the list: a decision has changed it.');

export function reviewRoutes({ reviews }: Services): OpenAPIHono<ApiEnv> {
  const api = new OpenAPIHono<ApiEnv>();

  api.get(documented(api, getReport), validation(getReport.request), async (context) => {
    const { format } = context.req.valid('query');
    const review = await reviews.get(context.req.param('id'));
    return download(await reportChunks([review], format), format);
  });

  api.get(documented(api, getOverview), fields(overviewSchema), validation(), async (context) => {
    const review = await reviews.get(context.req.param('id'));
    return context.json({ data: overviewOf(review) });
  });

  api.get(documented(api, listEntries), fields(rowSchema), paging, validation(listEntries.request), async (context) => {
    const { limit, cursor, offset, ...filter } = context.req.valid('query');
    const review = await reviews.get(context.req.param('id'));
    const page = pageByOffset(context, filteredPoints(review, filter), { limit, cursor, offset });
    return context.json({ ...page, data: page.data.map((point) => rowOf(point, review)) });
  });

  api.get(documented(api, getEntry), fields(rowSchema), validation(getEntry.request), async (context) => {
    const { key } = context.req.valid('query');
    const review = await reviews.get(context.req.param('id'));
    const point = review.points.find((one) => one.key === key);
    if (point === undefined) throw noSuchPoint();
    return context.json({ data: detailOf(point, review) });
  });

  api.post(
    documented(api, decide),
    readJson({ limit: LARGE_BODY }),
    fields(decidedSchema),
    validation({ body: decisionSchema }),
    async (context) => {
      const { action, keys, filter, left = [], right = [], note, author = localUser() } = context.req.valid('json');
      const review = await reviews.get(context.req.param('id'));
      if (action === 'undo') return context.json({ data: { decided: await reviews.undo(review, author) } });
      const wanted = new Set(keys);
      const named = keys && review.points.filter(({ key }) => wanted.has(key));
      if (named && named.length < wanted.size) throw noSuchPoint();
      const points =
        named ??
        (filter && action !== 'link'
          ? filteredPoints(review, filter)
          : [{ left, right, status: 'unmatched' as const }]);
      const decisions = decisionsOn(review.report, action, points, note);
      await reviews.add(review, author, decisions);
      return context.json({ data: { decided: decisions.length } });
    },
  );

  api.get(
    documented(api, listDecisions),
    fields(historyRowSchema),
    paging,
    validation(listDecisions.request),
    async (context) => {
      const review = await reviews.get(context.req.param('id'));
      return context.json(pageByOffset(context, historyRows(review), context.req.valid('query')));
    },
  );

  api.get(
    documented(api, listCorrections),
    fields(journalSchema),
    paging,
    validation(listCorrections.request),
    async (context) => {
      const review = await reviews.get(context.req.param('id'));
      const { journals, leftOut } = correctionsOf(review, context.req.valid('query'));
      return context.json({ data: journals, leftOut });
    },
  );
  return api;
}
