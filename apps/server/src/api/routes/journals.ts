import { type JournalFilter, journalSchema } from '@crossledger/core';
import { parseJournalFilter } from '@crossledger/core/adapter';
import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { z } from 'zod';
import { decodeCursor } from '../../cursors.js';
import type { Services } from '../../services.js';
import { bookmarkSchema, type Snapshot } from '../../snapshots.js';
import { listAnswer } from '../contents.js';
import { type ApiEnv, connectionName } from '../context.js';
import { fields } from '../middleware/fields.js';
import { cursorTo, paging, pagingFields } from '../middleware/paging.js';
import { validation } from '../middleware/validation.js';
import { convertAnswer } from '../middleware/versioning.js';
import { documented } from '../openapi.js';
import { codesField, rangeFields, sourceField } from '../query-fields.js';

const listJournals = createRoute({
  method: 'get',
  path: '/connections/{name}/journals',
  summary: 'The journals with their lines. All pages are of the moment of the first',
  request: {
    query: z.strictObject({
      ...pagingFields,
      source: sourceField,
      ...rangeFields,
      daybooks: codesField,
      status: z.enum(['provisional', 'final']).optional(),
    }),
  },
  responses: { 200: listAnswer(journalSchema) },
});

export function journalRoutes({ snapshots }: Services): OpenAPIHono<ApiEnv> {
  const api = new OpenAPIHono<ApiEnv>();

  async function open(
    name: string,
    source: 'live' | 'copy',
    filter: JournalFilter,
    signal: AbortSignal,
  ): Promise<Snapshot> {
    return source === 'copy' ? snapshots.requireLocal(name) : snapshots.live(name, [], filter, signal);
  }

  api.get(
    documented(api, listJournals),
    fields(journalSchema, 'journals'),
    paging,
    convertAnswer('journals'),
    validation(listJournals.request),
    async (context) => {
      const { limit, cursor, source, status, ...given } = context.req.valid('query');
      const { signal } = context.req.raw;
      const name = connectionName(context);
      const [pin, after] = cursor === undefined ? [] : decodeCursor(cursor, bookmarkSchema);
      const asked = parseJournalFilter({ ...given, statuses: status && [status] });
      const snapshot = pin === undefined ? await open(name, source, asked, signal) : await snapshots.resume(name, pin);

      // A live snapshot holds only what was asked for.
      const filter = typeof snapshot.pin === 'string' ? {} : asked;
      const { journals, next } = await snapshot.copy.journalPage({ ...filter, signal }, limit, after);
      if (next === undefined && pin === undefined) await snapshots.release(snapshot.pin);
      return context.json({ data: journals, nextCursor: next && cursorTo(context, [snapshot.pin, next]) });
    },
  );
  return api;
}
