import { Readable } from 'node:stream';
import { journalSchema } from '@crossledger/core';
import { REPORT_FORMATS, reportChunks } from '@crossledger/reports/internal/formats';
import type { Chunks } from '@crossledger/reports/internal/sheets/sheet';
import { localUser } from '@crossledger/service/runs/history';
import { filteredPoints, pointFilterSchema } from '@crossledger/service/runs/point-filter';
import { authorSchema } from '@crossledger/service/runs/requests';
import { decisionsOn } from '@crossledger/service/runs/reviews';
import { z } from 'zod';
import { decodeCursor, encodeCursor } from '../../cursors.js';
import { correctionsOf, detailOf, historyRows, overviewOf, rowOf } from '../../page-views.js';
import { HttpProblem } from '../../problems.js';
import type { Services } from '../../services.js';
import { type Reply, type Route, route } from '../route.js';
import { pagingFields } from './lists.js';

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

function slice<T>(
  items: readonly T[],
  { limit, cursor, offset = 0 }: { limit: number; cursor?: string; offset?: number },
  view: (item: T) => unknown,
): Reply {
  const from = cursor === undefined ? offset : decodeCursor(cursor, z.int().min(0));
  const nextCursor = from + limit < items.length ? encodeCursor(from + limit) : undefined;
  return { data: items.slice(from, from + limit).map(view), more: { total: items.length, nextCursor } };
}

function download(chunks: Chunks, format: keyof typeof TYPES): Response {
  const headers = {
    'content-type': TYPES[format],
    'content-disposition': `attachment; filename="reconciliation.${format}"`,
  };
  return new Response(Readable.from(chunks, { objectMode: false }), { headers });
}

export function reviewRoutes({ reviews }: Services): Route[] {
  const noSuchPoint = (): Error =>
    new HttpProblem(409, 'changed', 'That entry is no longer in the list: a decision has changed it.');
  return [
    route({
      method: 'get',
      path: '/reconciliations/{id}/report',
      summary: 'The whole report, with the decisions applied',
      query: z.strictObject({ format: z.enum(REPORT_FORMATS).default('json') }),
      file: 'response',
      handle: async ({ param, query: { format } }) =>
        download(await reportChunks([await reviews.get(param('id'))], format), format),
    }),
    route({
      method: 'get',
      path: '/reconciliations/{id}/overview',
      summary: 'The verdict, the causes and the balances',
      response: z.looseObject({
        verdict: z.string().describe('The headline'),
        verdictCode: z.string(),
        agrees: z.boolean(),
        gap: z.string(),
      }),
      handle: async ({ param }) => ({ data: overviewOf(await reviews.get(param('id'))) }),
    }),
    route({
      method: 'get',
      path: '/reconciliations/{id}/entries',
      summary: 'The entries to look at, with their total',
      query: pointFilterSchema.extend({ ...pagingFields, offset: z.coerce.number().int().min(0).optional() }),
      response: rowSchema,
      isList: true,
      async handle({ param, query: { limit, cursor, offset, ...filter } }) {
        const review = await reviews.get(param('id'));
        return slice(filteredPoints(review, filter), { limit, cursor, offset }, (point) => rowOf(point, review));
      },
    }),
    route({
      method: 'get',
      path: '/reconciliations/{id}/entry',
      summary: 'One entry, with the journals of both sides',
      query: z.strictObject({ key: z.string() }),
      response: rowSchema,
      async handle({ param, query }) {
        const review = await reviews.get(param('id'));
        const point = review.points.find(({ key }) => key === query.key);
        if (point === undefined) throw noSuchPoint();
        return { data: detailOf(point, review) };
      },
    }),
    route({
      method: 'post',
      path: '/reconciliations/{id}/decisions',
      summary: 'Decides on entries, for this run and for later ones of the same pair',
      body: decisionSchema,
      largestBody: 16 * 2 ** 20,
      response: z.strictObject({ decided: z.int() }),
      async handle({ param, body: { action, keys, filter, left = [], right = [], note, author = localUser() } }) {
        const review = await reviews.get(param('id'));
        if (action === 'undo') return { data: { decided: await reviews.undo(review, author) } };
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
        return { data: { decided: decisions.length } };
      },
    }),
    route({
      method: 'get',
      path: '/reconciliations/{id}/decisions',
      summary: "The history of the pair's decisions, the newest first",
      query: z.strictObject(pagingFields),
      response: z.looseObject({ id: z.string(), at: z.string(), author: z.string(), text: z.string() }),
      isList: true,
      handle: async ({ param, query }) => slice(historyRows(await reviews.get(param('id'))), query, (row) => row),
    }),
    route({
      method: 'get',
      path: '/reconciliations/{id}/corrections',
      summary: "Draft journals that give the right side the left side's balances",
      query: z.strictObject({
        suspenseAccount: z.string().min(1).optional(),
        skipExplained: z.stringbool().optional(),
      }),
      response: journalSchema,
      isList: true,
      async handle({ param, query }) {
        const { journals, leftOut } = correctionsOf(await reviews.get(param('id')), query);
        return { data: journals, more: { leftOut } };
      },
    }),
  ];
}
