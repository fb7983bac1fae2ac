import { CrossledgerError, type Problem } from '@crossledger/core';
import { draftMapping, parseMapping } from '@crossledger/reconcile';
import { runRequestSchema, sidesSchema, withSides } from '@crossledger/service/runs/requests';
import { z } from 'zod';
import { decodeCursor, encodeCursor } from '../../cursors.js';
import type { Services } from '../../services.js';
import { type Call, isRecord, type Route, route } from '../route.js';
import { pagingFields } from './lists.js';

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
  progress: z.object({ source: z.string(), lines: z.int() }).optional(),
  error: z.object({ message: z.string(), hint: text }).optional(),
});

export function runRoutes(services: Services): Route[] {
  const { runner, registry, uploads } = services;

  async function rules({ body }: Call): Promise<Problem[]> {
    const given = isRecord(body) ? body : {};
    const problems: Problem[] = [];
    const add = (field: string, message: string): number => problems.push({ code: 'invalid', field, message });
    for (const field of ['left', 'right']) {
      const side = given[field];
      if (typeof side === 'string' && !registry.names.includes(side)) add(field, 'is not the name of a connection');
      if (isRecord(side) && typeof side.upload === 'string')
        await uploads.get(side.upload).catch((error) => add(field, error.message));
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

  return [
    route({
      method: 'post',
      path: '/reconciliations',
      summary: 'Starts a run',
      body: runRequestSchema,
      largestBody: 16 * 2 ** 20,
      response: runSchema,
      status: 202,
      rules,
      async handle({ body, request }) {
        const data = await runner.start(body);
        return { data, headers: { location: `${new URL(request.url).pathname}/${data.id}` } };
      },
    }),
    route({
      method: 'get',
      path: '/reconciliations',
      summary: 'The runs, the newest first',
      query: z.strictObject(pagingFields),
      response: runSchema,
      isList: true,
      async handle({ query: { limit, cursor } }) {
        const done = await runner.done(limit + 1, cursor && decodeCursor(cursor, z.uuid()));
        const nextCursor = done.length > limit ? encodeCursor(done[limit - 1]?.id) : undefined;
        return { data: [...(cursor ? [] : runner.running()), ...done.slice(0, limit)], more: { nextCursor } };
      },
    }),
    route({
      method: 'get',
      path: '/reconciliations/{id}',
      summary: 'How far a run is, or how it ended',
      response: runSchema,
      handle: async ({ param }) => ({ data: await runner.info(param('id')) }),
    }),
    route({
      method: 'post',
      path: '/reconciliations/{id}/cancel',
      summary: 'Cancels a run',
      response: runSchema,
      async handle({ param }) {
        runner.cancel(param('id'));
        return { data: await runner.info(param('id')) };
      },
    }),
    route({
      method: 'post',
      path: '/mapping-drafts',
      summary: 'Drafts a mapping between two ledgers',
      body: sidesSchema,
      response: z.strictObject({
        kind: z.string(),
        from: z.string(),
        fromName: text,
        to: text,
        toName: text,
        basis: z.string(),
        conflict: text,
      }),
      isList: true,
      rules,
      handle: async ({ body, request: { signal } }) => ({
        data: await withSides(services, body, signal, (left, right) =>
          draftMapping(left.ledger, right.ledger, { from: body.from, to: body.to, signal }),
        ),
      }),
    }),
  ];
}
