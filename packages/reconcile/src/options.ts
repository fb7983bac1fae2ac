import { type Amount, amountSchema, type CalendarDate, type CallOptions } from '@crossledger/core';
import { compact, dateSchema, parseInput } from '@crossledger/core/adapter';
import { z } from 'zod';
import { type Mapping, mappingSchema } from './align/mapping/mapping.js';
import type { Settings } from './report.js';

export interface ReconcileOptions extends CallOptions {
  /** By journal date, both ends included. */
  readonly from?: CalendarDate | undefined;
  readonly to?: CalendarDate | undefined;
  /** From the first ledger's codes to those of the other. */
  readonly mapping?: Mapping | undefined;
  /** The mapping is a draft that nobody has checked, so the verdict is at best `inconclusive`. */
  readonly mappingUnchecked?: boolean | undefined;
  /** How many days apart two entries can be paired on their content alone. 5 by default. */
  readonly window?: number | undefined;
  /** The difference per account in a pair that still counts as agreement. None by default. */
  readonly tolerance?: Amount | undefined;
  /** The most that `tolerance` may absorb in all. Past it, no amount is tolerated. */
  readonly toleranceTotal?: Amount | undefined;
  /** How many days apart a pair still counts as agreement, within one fiscal year. */
  readonly dateTolerance?: number | undefined;
  /** Also compare the balances on the day before `from`. */
  readonly broughtForward?: boolean | undefined;
  /** Leave the opening and closing balances out. */
  readonly movementsOnly?: boolean | undefined;
  /** Compares only the lines on these accounts. Each is a code, or `LEFT=RIGHT` where the sides have different ones. */
  readonly accounts?: readonly string[] | undefined;
  /** The right side's signs are the opposite of the left's, as between two companies. */
  readonly mirror?: boolean | undefined;
  /** Compares in this currency, through the foreign amounts of a side that is kept in another. */
  readonly currency?: string | undefined;
  /** The side whose lines include the tax that they state. It is compared with that tax on a line of its own. */
  readonly gross?: 'left' | 'right' | undefined;
  /** Accounts, after mapping, that are equity although no chart says so. A year's closing may take the result there. */
  readonly equity?: readonly string[] | undefined;
  /** Give a verdict although a file misses its own totals. A short read from an ERP is never accepted. */
  readonly ignoreFindings?: boolean | undefined;
  /** For each ledger that is a copy: when it was made, as an ISO time. Open items are compared within one day only. */
  readonly copiedAt?: readonly (string | undefined)[] | undefined;
  /** What the report calls the ledgers, in their order. */
  readonly names?: readonly string[] | undefined;
  /** Called as journals are read, with the ledger's position. */
  readonly onProgress?: ((ledger: number, lines: number) => void) | undefined;
}

const days = z.int().min(0).max(366);
const limit = amountSchema.refine((amount) => !amount.startsWith('-'), 'must not be negative');
const settingsSchema = z
  .strictObject({
    from: dateSchema.optional(),
    to: dateSchema.optional(),
    window: days.default(5),
    tolerance: limit.default('0.00'),
    toleranceTotal: limit.optional(),
    dateTolerance: days.default(0),
    broughtForward: z.boolean().default(false),
    movementsOnly: z.boolean().optional(),
    accounts: z
      .array(
        z
          .string()
          .regex(/^[^=]*[^=\s][^=]*(=[^=]*[^=\s][^=]*)?$/, 'must be a code, or LEFT=RIGHT')
          .max(200),
      )
      .min(1)
      .optional(),
    mirror: z.boolean().optional(),
    currency: z
      .string()
      .toUpperCase()
      .regex(/^[A-Z]{3}$/, 'must be a code such as EUR')
      .optional(),
    gross: z.enum(['left', 'right']).optional(),
    equity: z.array(z.string().min(1)).optional(),
    ignoreFindings: z.boolean().optional(),
    mapping: mappingSchema.optional(),
    mappingUnchecked: z.boolean().optional(),
  })
  .refine(({ from, to }) => !from || !to || from <= to, { path: ['to'], error: 'is before "from"' })
  .refine(({ broughtForward, movementsOnly }) => !(broughtForward && movementsOnly), {
    path: ['movementsOnly'],
    error: 'leaves out the balances that "broughtForward" asks for',
  });

export function parseSettings(options: ReconcileOptions): Settings {
  const { signal: _signal, names: _names, copiedAt: _copiedAt, onProgress: _onProgress, ...given } = options;
  const settings = compact(parseInput(settingsSchema, given, 'Bad reconciliation options'));
  return { ...settings, window: Math.max(settings.window, settings.dateTolerance) };
}
