import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { z } from 'zod';
import { decodeCursor } from '../../cursors.js';
import { HttpProblem } from '../../problems.js';
import type { Services } from '../../services.js';
import { itemAnswer, listAnswer } from '../contents.js';
import type { ApiEnv } from '../context.js';
import { fields } from '../middleware/fields.js';
import { cursorTo, paging, pagingFields } from '../middleware/paging.js';
import { validation } from '../middleware/validation.js';
import { documented } from '../openapi.js';

const statusSchema = z.enum(['pending', 'sending', 'unknown', 'posted', 'refused', 'dropped']);
const entrySchema = z.strictObject({
  id: z.int(),
  connection: z.string(),
  kind: z.enum(['journal', 'invoice']),
  key: z.string(),
  status: statusSchema,
  attempts: z.int(),
  createdAt: z.string(),
  nextAttemptAt: z.string().optional(),
  bookedAs: z.string().optional(),
  problems: z.array(z.looseObject({ code: z.string(), message: z.string() })),
});

const listEntries = createRoute({
  method: 'get',
  path: '/outbox',
  summary: 'The entries that are not booked yet, or the entry with a key',
  request: {
    query: z.strictObject({
      ...pagingFields,
      connection: z
        .string()
        .regex(/^[^\0]*$/)
        .optional(),
      key: z.string().optional(),
    }),
  },
  responses: { 200: listAnswer(entrySchema) },
});

export function outboxRoutes({ state: { outbox } }: Services): OpenAPIHono<ApiEnv> {
  const api = new OpenAPIHono<ApiEnv>();

  api.get(
    documented(api, listEntries),
    fields(entrySchema),
    paging,
    validation(listEntries.request),
    async (context) => {
      const { limit, cursor, connection, key } = context.req.valid('query');
      const after = cursor === undefined ? 0 : decodeCursor(cursor, z.int());
      const entries = await outbox.list({
        connection,
        key,
        after,
        limit: limit + 1,
        statuses: key === undefined ? undefined : statusSchema.options,
      });
      const nextCursor = entries.length > limit ? cursorTo(context, entries[limit - 1]?.id) : undefined;
      return context.json({ data: entries.slice(0, limit), nextCursor });
    },
  );

  function addAction(action: 'retry' | 'drop', summary: string): void {
    const route = createRoute({
      method: 'post',
      path: `/outbox/{id}/${action}`,
      summary,
      responses: { 200: itemAnswer(entrySchema) },
    });
    api.post(documented(api, route), fields(entrySchema), validation(), async (context) => {
      const id = context.req.param('id');
      if (!/^\d{1,15}$/.test(id)) throw new HttpProblem(404, 'not-found', 'The outbox has no such entry.');
      return context.json({ data: await outbox[action](Number(id)) });
    });
  }
  addAction('retry', 'Makes an entry due again');
  addAction('drop', 'Gives an entry up');
  return api;
}
