import { z } from 'zod';
import type { CalendarDate } from '../dates.js';
import {
  amountSchema,
  codeSchema,
  dateSchema,
  foreignAmountSchema,
  type Model,
  partyRefSchema,
  partyRoleSchema,
} from './values.js';

export const balanceSchema = z.strictObject({ account: codeSchema, amount: amountSchema });
/** The net movement on an account over the range that was asked for, debit positive. */
export type Balance = Model<typeof balanceSchema>;

export const openingBalanceSchema = balanceSchema.extend({
  date: dateSchema.optional(),
  party: partyRefSchema.optional(),
});
/** A balance brought forward that the source keeps apart from its journals. They need not sum to zero. */
export type OpeningBalance = Model<typeof openingBalanceSchema>;

/** The net movement on an account in one calendar month. */
export interface MonthBalance extends Balance {
  /** `YYYY-MM`. */
  readonly month: string;
}

/**
 * The figures that a source states itself, as a trial balance does. A list is absent where the source does not give
 * it. In a source without journals, any two of `opening`, `movements` and `closing` come with the third, and an account
 * that a list lacks is zero. In a source with journals, such an account is only not stated.
 */
export interface StatedBalances {
  /** The first and the last day that the figures cover, where the source says. */
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
  /** The fiscal year, where the source names it and gives no dates. */
  readonly year?: number;
  readonly opening?: readonly Balance[];
  readonly movements?: readonly Balance[];
  /** With the opening balances in them. */
  readonly closing?: readonly Balance[];
  /** The movements month by month. */
  readonly months?: readonly MonthBalance[];
}

export const openItemSchema = z.strictObject({
  role: partyRoleSchema,
  /** The party's code. Absent where the source gives only a name. */
  party: codeSchema.optional(),
  partyName: z.string().optional(),
  /** Debit positive: a sales invoice is positive, a purchase invoice negative. */
  amount: amountSchema,
  /** The part that is not yet settled, signed the same way. */
  openAmount: amountSchema,
  /** The open part in the invoice's own currency. */
  foreign: foreignAmountSchema.optional(),
  date: dateSchema.optional(),
  dueDate: dateSchema.optional(),
  reference: z.string().optional(),
  account: codeSchema.optional(),
  /** The ids of the journal and the line behind the item. */
  journal: codeSchema.optional(),
  line: codeSchema.optional(),
});
/** An unpaid invoice or an unmatched payment. */
export type OpenItem = Model<typeof openItemSchema>;
