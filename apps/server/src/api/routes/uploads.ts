import { CrossledgerError } from '@crossledger/core';
import { type LedgerFileOptions, openLedgerFile, readTable } from '@crossledger/files';
import { inspectLedger } from '@crossledger/service/inspection';
import { loadMapping } from '@crossledger/service/mapping/mapping-file';
import { fileOptionsSchema } from '@crossledger/service/runs/requests';
import { inTermsOf, type Upload } from '@crossledger/service/runs/uploads';
import type { Inspection } from '@crossledger/web';
import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { z } from 'zod';
import type { Services } from '../../services.js';
import { FILE_BODY, itemAnswer, jsonBody } from '../contents.js';
import type { ApiEnv } from '../context.js';
import { limitedBody, MEGABYTE, readJson } from '../middleware/body.js';
import { fields } from '../middleware/fields.js';
import { validation } from '../middleware/validation.js';
import { documented } from '../openapi.js';

const LARGEST_UPLOAD = 1024 * MEGABYTE;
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
      const { layout, totals } = await inspectLedger(file, { signal: options.signal });
      const rows = layout
        ? await firstRows(upload.path, { ...options, sheet: layout.sheet, separator: layout.separator })
        : [];
      return {
        format: file.format,
        totals,
        balancesOnly: file.capabilities.holdsOnly === 'balances',
        isStatement: file.capabilities.isStatement,
        layout,
        rows,
      };
    });
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
    return { problem: { message: error.message, hint: error.hint }, rows: await firstRows(upload.path, options) };
  }
}

const uploadQuery = z.strictObject({
  name: z
    .string()
    .max(200)
    .regex(/^[^\p{Cc}/\\]+$/u, "must be a file's name, without a folder"),
});
const uploadSchema = z.strictObject({ id: z.string(), name: z.string() });
const inspectionSchema = z.looseObject({ format: z.string().optional() });
const mappingSchema = z.looseObject({});

const addUpload = createRoute({
  method: 'post',
  path: '/uploads',
  summary: 'Takes a ledger file or a mapping, of up to 1 GB',
  request: { query: uploadQuery, body: FILE_BODY },
  responses: { 201: itemAnswer(uploadSchema) },
});

const inspectUpload = createRoute({
  method: 'post',
  path: '/uploads/{id}/inspect',
  summary: 'Reads an upload as a ledger, and tells how it was understood',
  request: { body: jsonBody(fileOptionsSchema) },
  responses: { 200: itemAnswer(inspectionSchema) },
});

const getMapping = createRoute({
  method: 'get',
  path: '/uploads/{id}/mapping',
  summary: 'Reads an upload as a mapping',
  responses: { 200: itemAnswer(mappingSchema) },
});

export function uploadRoutes({ uploads, registry }: Services): OpenAPIHono<ApiEnv> {
  const api = new OpenAPIHono<ApiEnv>();

  api.post(documented(api, addUpload), fields(uploadSchema), validation({ query: uploadQuery }), async (context) => {
    const bytes = limitedBody(context.req.raw, LARGEST_UPLOAD);
    const { id, name } = await uploads.add(context.req.valid('query').name, bytes);
    return context.json({ data: { id, name } }, 201);
  });

  api.post(
    documented(api, inspectUpload),
    readJson(),
    fields(inspectionSchema),
    validation({ body: fileOptionsSchema }),
    async (context) => {
      const upload = await uploads.get(context.req.param('id'));
      const options = { ...context.req.valid('json'), signal: context.req.raw.signal };
      return context.json({ data: await inspect(upload, options) });
    },
  );

  api.get(documented(api, getMapping), fields(mappingSchema), validation(), async (context) => {
    const upload = await uploads.get(context.req.param('id'));
    const mapping = await inTermsOf([upload], () => loadMapping(registry.context, upload.path, upload.name));
    return context.json({ data: mapping });
  });
  return api;
}
