import { journalSchema } from '@crossledger/core';
import { parseJournalFilter } from '@crossledger/core/adapter';
import { z } from 'zod';
import { decodeCursor, encodeCursor } from '../../cursors.js';
import type { Services } from '../../services.js';
import { pinSchema, positionSchema, type Snapshot } from '../../snapshots.js';
import { type Route, route } from '../route.js';
import { codesField, noCopy, pagingFields, rangeFields, sourceField } from './lists.js';

const cursorSchema = z.tuple([pinSchema, positionSchema]);

export function journalRoutes({ snapshots }: Services): Route[] {
  return [
    route({
      method: 'get',
      path: '/connections/{name}/journals',
      summary: 'The journals with their lines. All pages are of the moment of the first',
      query: z.strictObject({
        ...pagingFields,
        source: sourceField,
        ...rangeFields,
        daybooks: codesField,
        status: z.enum(['provisional', 'final']).optional(),
      }),
      response: journalSchema,
      isList: true,
      gives: 'journals',
      async handle({ param, request: { signal }, query: { limit, cursor, source, status, ...given } }) {
        const name = param('name');
        const [pin, after] = cursor === undefined ? [] : decodeCursor(cursor, cursorSchema);
        const asked = parseJournalFilter({ ...given, statuses: status && [status] });
        let reading: Snapshot | undefined;
        if (pin !== undefined) reading = await snapshots.resume(name, pin);
        else reading = await (source === 'copy' ? snapshots.local(name) : snapshots.live(name, [], asked, signal));
        if (reading === undefined) throw noCopy(name);

        // A snapshot holds only what was asked for.
        const filter = typeof reading.pin === 'string' ? {} : asked;
        const { journals, next } = await reading.copy.journalPage({ ...filter, signal }, limit, after);
        if (next === undefined && pin === undefined) await snapshots.release(reading.pin);
        return { data: journals, more: { nextCursor: next && encodeCursor([reading.pin, next]) } };
      },
    }),
  ];
}
