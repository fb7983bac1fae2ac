import { CrossledgerError } from '@crossledger/core';
import { type LedgerFileOptions, openLedgerFile, readTable } from '@crossledger/files';
import { inspectLedger } from '@crossledger/service/inspection';
import { loadMapping } from '@crossledger/service/mapping/mapping-file';
import { fileOptionsSchema } from '@crossledger/service/runs/requests';
import { inTermsOf, type Upload } from '@crossledger/service/runs/uploads';
import type { Inspection } from '@crossledger/web';
import { z } from 'zod';
import type { Services } from '../../services.js';
import { limitedBody } from '../bodies.js';
import { type Route, route } from '../route.js';

const LARGEST_UPLOAD = 2 ** 30;
const ROWS_SHOWN = 40;

async function firstRows(
  path: string,
  { encoding, separator, sheet, signal }: LedgerFileOptions,
): Promise<Inspection['rows']> {
  const rows: { line: number; cells: string[] }[] = [];
  try {
    for await (const { line, cells } of readTable(path, { encoding, separator, sheet, signal })) {
      if (rows.push({ line, cells: cells.slice(0, 60).map((cell) => cell.slice(0, 80)) }) === ROWS_SHOWN) break;
    }
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
  }
  return rows.some(({ cells }) => cells.length > 2) && !/^[<#{[]/.test(rows[0]?.cells[0] ?? '') ? rows : [];
}

/** A file that cannot be read yet is an answer too, with what a person needs to choose its options. */
async function inspect(upload: Upload, options: LedgerFileOptions): Promise<Inspection> {
  try {
    return await inTermsOf([upload], async () => {
      const file = await openLedgerFile(upload.path, options);
      const { layout, totals, balances } = await inspectLedger(file, { signal: options.signal });
      const rows = layout
        ? await firstRows(upload.path, { ...options, sheet: layout.sheet, separator: layout.separator })
        : [];
      return {
        format: file.format,
        totals,
        balancesOnly: balances !== undefined,
        layout,
        rows,
      };
    });
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
    return { problem: { message: error.message, hint: error.hint }, rows: await firstRows(upload.path, options) };
  }
}

export function uploadRoutes({ uploads, registry }: Services): Route[] {
  return [
    route({
      method: 'post',
      path: '/uploads',
      summary: 'Takes a ledger file or a mapping, of up to 1 GB',
      query: z.strictObject({
        name: z
          .string()
          .max(200)
          .regex(/^[^\p{Cc}/\\]+$/u, "must be a file's name, without a folder"),
      }),
      file: 'request',
      response: z.strictObject({ id: z.string(), name: z.string() }),
      status: 201,
      async handle({ query, request }) {
        const { id, name } = await uploads.add(query.name, limitedBody(request, LARGEST_UPLOAD));
        return { data: { id, name } };
      },
    }),
    route({
      method: 'post',
      path: '/uploads/{id}/inspect',
      summary: 'Reads an upload as a ledger, and tells how it was understood',
      body: fileOptionsSchema,
      response: z.looseObject({ format: z.string().optional() }),
      handle: async ({ param, body, request: { signal } }) => ({
        data: await inspect(await uploads.get(param('id')), { ...body, signal }),
      }),
    }),
    route({
      method: 'get',
      path: '/uploads/{id}/mapping',
      summary: 'Reads an upload as a mapping',
      response: z.looseObject({}),
      async handle({ param }) {
        const upload = await uploads.get(param('id'));
        return { data: await inTermsOf([upload], () => loadMapping(registry.context, upload.path, upload.name)) };
      },
    }),
  ];
}
