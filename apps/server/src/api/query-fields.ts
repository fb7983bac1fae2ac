import { parsePeriod } from '@crossledger/core';
import { dateSchema } from '@crossledger/core/adapter';
import { z } from 'zod';

export const roleSchema = z.enum(['customer', 'supplier']);
export const sourceField = z.enum(['live', 'copy']).default('live').describe('The ERP itself, or the local copy');
export const codesField = z
  .string()
  .transform((text) => text.split(','))
  .optional()
  .describe('Separated by commas');
const periodField = z
  .string()
  .regex(/^\d{4}\/\d{1,3}$/, 'must be a period, like 2026/03')
  .transform(parsePeriod)
  .optional();
export const rangeFields = {
  from: dateSchema.optional(),
  to: dateSchema.optional(),
  fromPeriod: periodField,
  toPeriod: periodField,
  accounts: codesField,
};
