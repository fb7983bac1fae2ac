import { type Amount, amountSchema, type CalendarDate, type CallOptions } from '@crossledger/core';
import { compact, dateSchema, parseInput } from '@crossledger/core/adapter';
import { z } from 'zod';
import { type Mapping, mappingSchema } from './mapping/mapping.js';
import type { Settings } from './report.js';

export interface ReconcileOptions extends CallOptions {
  /** By journal date, both ends included. */
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
  /** From the first ledger's codes to those of the other. */
  readonly mapping?: Mapping;
  /** How many days apart two entries can be paired on their content alone. 5 by default. */
  readonly window?: number;
  /** The difference per account in a pair that still counts as agreement. None by default. */
  readonly tolerance?: Amount;
  /** The same for dates, in days. */
  readonly dateTolerance?: number;
  /** Also compare the balances on the day before `from`. */
  readonly broughtForward?: boolean;
  /** What the report calls the ledgers, in their order. */
  readonly names?: readonly string[];
  /** Called as journals are read, with the ledger's position. */
  readonly onProgress?: (ledger: number, lines: number) => void;
}

const days = z.int().min(0).max(366);
const settingsSchema = z
  .strictObject({
    from: dateSchema.optional(),
    to: dateSchema.optional(),
    window: days.default(5),
    tolerance: amountSchema.refine((amount) => !amount.startsWith('-'), 'must not be negative').default('0.00'),
    dateTolerance: days.default(0),
    broughtForward: z.boolean().default(false),
    mapping: mappingSchema.optional(),
  })
  .refine(({ from, to }) => !from || !to || from <= to, { path: ['to'], error: 'is before "from"' });

export function parseSettings({ signal: _, names: __, onProgress: ___, ...given }: ReconcileOptions): Settings {
  const settings = compact(parseInput(settingsSchema, given, 'Bad reconciliation options'));
  return { ...settings, window: Math.max(settings.window, settings.dateTolerance) };
}
