import { amountSchema } from '@crossledger/core';
import { z } from 'zod';

const days = z.int().min(0).max(366).optional();

/** How a run compares, as both the API and a schedule can say it. */
export const comparisonFields = {
  window: days,
  tolerance: amountSchema.optional(),
  dateTolerance: days,
  broughtForward: z.boolean().optional(),
};
