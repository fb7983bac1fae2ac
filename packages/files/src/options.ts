import type { CallOptions } from '@crossledger/core';
import { compact, parseInput } from '@crossledger/core/adapter';
import { z } from 'zod';
import { checkEncodingName } from './input/encoding.js';
import { type ColumnRole, ROLES } from './table/roles.js';
import { BALANCE_ROLES, type BalanceRole } from './trial-balance/roles.js';

const ALL_ROLES = [...ROLES, ...BALANCE_ROLES];

/** Every option but `signal` overrides what is otherwise told from the file. */
export interface LedgerFileOptions extends CallOptions {
  /** Such as `iso-8859-15`, for a file that declares none or the wrong one. A byte-order mark still wins. */
  readonly encoding?: string | undefined;
  /** The file to read in a zip archive that holds several. */
  readonly entry?: string | undefined;
  /** The sheet to read in a workbook that holds several. */
  readonly sheet?: string | undefined;
  /** The account or the currency to read in a bank statement that holds several. */
  readonly bankAccount?: string | undefined;
  readonly separator?: string | undefined;
  readonly decimal?: '.' | ',' | undefined;
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd' | undefined;
  /** What a positive number means in a table with one column of amounts. */
  readonly plus?: 'debit' | 'credit' | undefined;
  /** The header or the position (from 1) of the column for each role. An empty text leaves a role without one. */
  readonly columns?: Readonly<Partial<Record<ColumnRole | BalanceRole, string | number | undefined>>> | undefined;
}

const optionsSchema = z.strictObject({
  encoding: z.string().optional(),
  entry: z.string().optional(),
  sheet: z.string().optional(),
  bankAccount: z.string().optional(),
  separator: z
    .string()
    .transform((text) => (/^(tab|\\t)$/i.test(text) ? '\t' : text))
    .refine((text) => /^[^"\r\n]$/.test(text), 'must be one character, or "tab"')
    .optional(),
  decimal: z.enum(['.', ',']).optional(),
  dateOrder: z.enum(['dmy', 'mdy', 'ymd']).optional(),
  plus: z.enum(['debit', 'credit']).optional(),
  columns: z
    .record(z.string(), z.union([z.string(), z.int().min(1)]).optional())
    .transform(compact)
    .refine((columns) => Object.keys(columns).every((role) => ALL_ROLES.some((known) => known === role)), {
      error: `the roles are ${ALL_ROLES.join(', ')}`,
    })
    .optional(),
});

export function parseFileOptions({ signal, ...rest }: LedgerFileOptions): LedgerFileOptions {
  const options = parseInput(optionsSchema, rest, 'Bad file options');
  if (options.encoding !== undefined) checkEncodingName(options.encoding);
  return { ...options, signal };
}
