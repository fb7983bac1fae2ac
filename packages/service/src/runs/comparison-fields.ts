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
  gross: z.enum(['left', 'right']).optional(),
  equity: z.array(z.string().min(1)).optional(),
  ignoreFindings: z.boolean().optional(),
};
