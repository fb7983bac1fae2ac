import { z } from 'zod';
import { comparePeriods } from '../periods.js';
import { codeSchema, dateSchema, journalStatusSchema, type Model, periodRefSchema } from './values.js';

const range = z
  .strictObject({
    /** On the journal's date, both ends included. */
    from: dateSchema.optional(),
    to: dateSchema.optional(),
    /** On the journal's period, both ends included. A journal without one counts in the period of its date. */
    fromPeriod: periodRefSchema.strip().optional(),
    toPeriod: periodRefSchema.strip().optional(),
    /** For journals: those with a line on one of these accounts, with all their lines. */
    accounts: z.array(codeSchema).optional(),
  })
  .refine(({ from, to }) => !from || !to || from <= to, { path: ['to'], error: 'is before "from"' })
  .refine(({ fromPeriod, toPeriod }) => !fromPeriod || !toPeriod || comparePeriods(fromPeriod, toPeriod) <= 0, {
    path: ['toPeriod'],
    error: 'is before "fromPeriod"',
  });

export const balanceFilterSchema = range;
export type BalanceFilter = Model<typeof balanceFilterSchema>;

export const journalFilterSchema = range.safeExtend({
  daybooks: z.array(codeSchema).optional(),
  /** Provisional and final by default. */
  statuses: z.array(journalStatusSchema).optional(),
});
/** All given criteria must hold. An empty list matches nothing. */
export type JournalFilter = Model<typeof journalFilterSchema>;

export const openItemFilterSchema = z.strictObject({
  role: z.enum(['customer', 'supplier']).optional(),
  party: codeSchema.optional(),
});
export type OpenItemFilter = Model<typeof openItemFilterSchema>;
