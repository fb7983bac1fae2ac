import { z } from 'zod';
import { decodeCursor, encodeCursor } from '../../cursors.js';
import { HttpProblem } from '../../problems.js';
import type { Services } from '../../services.js';
import { type Route, route } from '../route.js';
import { pagingFields } from './lists.js';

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

export function outboxRoutes({ state: { outbox } }: Services): Route[] {
  return [
    route({
      method: 'get',
      path: '/outbox',
      summary: 'The entries that are not booked yet, or the entry with a key',
      query: z.strictObject({
        ...pagingFields,
        connection: z
          .string()
          .regex(/^[^\0]*$/)
          .optional(),
        key: z.string().optional(),
      }),
      response: entrySchema,
      isList: true,
      async handle({ query: { limit, cursor, connection, key } }) {
        const after = cursor === undefined ? 0 : decodeCursor(cursor, z.int());
        const entries = await outbox.list({
          connection,
          key,
          after,
          limit: limit + 1,
          statuses: key === undefined ? undefined : statusSchema.options,
        });
        return {
          data: entries.slice(0, limit),
          more: { nextCursor: entries.length > limit ? encodeCursor(entries[limit - 1]?.id) : undefined },
        };
      },
    }),
    ...(['retry', 'drop'] as const).map((action) =>
      route({
        method: 'post',
        path: `/outbox/{id}/${action}`,
        summary: action === 'retry' ? 'Makes an entry due again' : 'Gives an entry up',
        response: entrySchema,
        async handle({ param }) {
          if (!/^\d{1,15}$/.test(param('id'))) throw new HttpProblem(404, 'not-found', 'The outbox has no such entry.');
          return { data: await outbox[action](Number(param('id'))) };
        },
      }),
    ),
  ];
}
