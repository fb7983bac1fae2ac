import { z } from 'zod';
import { parseAmount, parseDecimal } from '../amounts/amount.js';
import { decimalProblem } from '../amounts/decimal.js';
import { isCalendarDate } from '../dates.js';

type Immutable<T> = T extends object ? { readonly [K in keyof T]: Immutable<T[K]> } : T;

/** The read-only type of what a schema gives. */
export type Model<Schema extends z.ZodType> = Immutable<z.output<Schema>>;

function exact(normalise: (text: string) => string): z.ZodString {
  const error = (issue: { readonly input?: unknown }): string | undefined => decimalProblem(issue.input);
  const isDecimal = (text: string): boolean => decimalProblem(text) === undefined;
  return z
    .string({ error })
    .refine(isDecimal, { error, abort: true })
    .overwrite((text) => (isDecimal(text) ? normalise(text) : text));
}

export const amountSchema = exact(parseAmount);
export const decimalSchema = exact(parseDecimal);
export const codeSchema = z
  .string({ error: (issue) => (issue.input === undefined ? 'is required' : 'must be text, so that "0110" stays 0110') })
  .min(1, 'must not be empty');
export const dateSchema = z.string().refine(isCalendarDate, {
  error: (issue) => `${JSON.stringify(String(issue.input).slice(0, 40))} is not a date: write YYYY-MM-DD`,
});
export const currencySchema = z.string().regex(/^[A-Z]{3}$/, 'must be an ISO 4217 code, like EUR');

export const periodRefSchema = z.strictObject({
  /** The fiscal year's name, which need not be the year of its dates. */
  year: z.int().min(1).max(9999),
  number: z.int().min(0).max(999),
});
export type PeriodRef = Model<typeof periodRefSchema>;

/** `other` is for a party that a file names without saying what it is. */
export const partyRoleSchema = z.enum(['customer', 'supplier', 'other']);
export type PartyRole = Model<typeof partyRoleSchema>;

export const partyRefSchema = z.strictObject({ role: partyRoleSchema, code: codeSchema });
export type PartyRef = Model<typeof partyRefSchema>;

export const dimensionRefSchema = z.strictObject({
  /** `cost-centre`, `project`, `asset`, `product`, or the ledger's own name for the dimension. */
  type: codeSchema,
  code: codeSchema,
  /** This value's share, signed like the line, when the line is split over several values of one type. */
  amount: amountSchema.optional(),
});
export type DimensionRef = Model<typeof dimensionRefSchema>;

/** Labels a line. The tax itself is a line of its own. */
export const taxLabelSchema = z.strictObject({
  code: codeSchema.optional(),
  /** Per cent. */
  rate: decimalSchema.optional(),
  /** The tax on this line, signed like the line. Never add it to a total. */
  amount: amountSchema.optional(),
});
export type TaxLabel = Model<typeof taxLabelSchema>;

export const foreignAmountSchema = z.strictObject({ currency: currencySchema, amount: amountSchema });

export const journalKindSchema = z.enum([
  'general',
  'sales',
  'purchase',
  'bank',
  'cash',
  'payroll',
  'opening',
  'closing',
]);
export type JournalKind = Model<typeof journalKindSchema>;

export const journalStatusSchema = z.enum(['provisional', 'final', 'void']);
export type JournalStatus = Model<typeof journalStatusSchema>;
