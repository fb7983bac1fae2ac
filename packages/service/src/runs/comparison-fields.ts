import { amountSchema } from '@crossledger/core';
import { z } from 'zod';

const days = z.int().min(0).max(366).optional();

/** How a run compares, as the command, the API and a schedule can all say it. */
export const comparisonFields = {
  window: days,
  tolerance: amountSchema.optional(),
  toleranceTotal: amountSchema.optional(),
  dateTolerance: days,
  broughtForward: z.boolean().optional(),
  movementsOnly: z.boolean().optional(),
  accounts: z.array(z.string().min(1)).min(1).optional(),
  mirror: z.boolean().optional(),
  currency: z
    .string()
    .regex(/^[A-Za-z]{3}$/, 'must be a code such as EUR')
    .optional(),
  gross: z.enum(['left', 'right']).optional(),
  equity: z.array(z.string().min(1)).optional(),
  ignoreFindings: z.boolean().optional(),
};
