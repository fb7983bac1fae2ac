import { CrossledgerError } from '@crossledger/core';
import { dateSchema } from '@crossledger/core/adapter';
import { openLedgerFile } from '@crossledger/files';
import { z } from 'zod';
import type { Registry } from '../connections/registry.js';
import type { Source } from '../connections/source.js';
import { AUTO } from '../mapping/auto.js';
import { comparisonFields } from './comparison-fields.js';
import { inTermsOf, type Upload, type Uploads } from './uploads.js';

export const fileOptionsSchema = z.strictObject({
  encoding: z.string().optional(),
  entry: z.string().optional(),
  sheet: z.string().optional(),
  bankAccount: z.string().optional(),
  separator: z.string().optional(),
  decimal: z.enum(['.', ',']).optional(),
  dateOrder: z.enum(['dmy', 'mdy', 'ymd']).optional(),
  plus: z.enum(['debit', 'credit']).optional(),
  columns: z.record(z.string(), z.union([z.string(), z.int()])).optional(),
});

const sideSchema = z.union(
  [z.string(), z.strictObject({ upload: z.string(), options: fileOptionsSchema.optional() })],
  "must be a connection's name, or { upload: ID }",
);
export const authorSchema = z
  .string()
  .trim()
  .min(1)
  .max(80)
  .regex(/^\P{Cc}*$/u)
  .optional();

export const sidesSchema = z.strictObject({
  left: sideSchema,
  right: sideSchema,
  from: dateSchema.optional(),
  to: dateSchema.optional(),
  cached: z.boolean().optional().describe('Read connections from their local copy'),
});
export const runRequestSchema = sidesSchema.extend({
  mapping: z
    .union([z.looseObject({}), z.literal(AUTO)], 'must be an object, or "auto"')
    .optional()
    .describe('As in a mapping file in JSON, or "auto" to use a draft that nobody has checked'),
  ...comparisonFields,
  author: authorSchema,
});
export type SidesRequest = z.output<typeof sidesSchema>;
export type RunRequest = z.output<typeof runRequestSchema>;

export interface Places {
  readonly registry: Registry;
  readonly uploads: Uploads;
}

/** Opens both sides for some work. Callers name connections and uploads, never a path. */
export async function withSides<T>(
  { registry, uploads }: Places,
  request: SidesRequest,
  signal: AbortSignal,
  work: (left: Source, right: Source) => Promise<T>,
): Promise<T> {
  const files: Upload[] = [];
  async function open(side: SidesRequest['left']): Promise<Source> {
    if (typeof side !== 'string') {
      const upload = await uploads.get(side.upload);
      files.push(upload);
      const ledger = await openLedgerFile(upload.path, { ...side.options, signal });
      return { name: upload.name, format: ledger.format, ledger };
    }
    if (!request.cached) return registry.source(side);
    const copy = await registry.copy(side);
    if (copy === undefined)
      throw new CrossledgerError('not-found', `There is no local copy of ${side}.`, {
        hint: `Run \`crossledger sync ${side}\`.`,
      });
    return { name: side, format: 'copy', ledger: copy.ledger, syncedAt: copy.syncedAt };
  }
  return inTermsOf(files, async () => work(await open(request.left), await open(request.right)));
}
