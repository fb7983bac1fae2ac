import { z } from 'zod';
import {
  amountSchema,
  codeSchema,
  currencySchema,
  dateSchema,
  decimalSchema,
  journalKindSchema,
  type Model,
  partyRefSchema,
  periodRefSchema,
} from './values.js';

const text = z.string().optional();

export const companySchema = z.strictObject({
  code: codeSchema.optional(),
  name: text,
  currency: currencySchema.optional(),
});
export type Company = Model<typeof companySchema>;

export const accountSchema = z.strictObject({
  code: codeSchema,
  name: text,
  type: z.enum(['balance-sheet', 'profit-and-loss']).optional(),
  /** The headings above the account in the chart, outermost first. */
  path: z.array(z.string()).optional(),
  active: z.boolean().optional(),
});
/** An account that lines can be booked to. */
export type Account = Model<typeof accountSchema>;

export const partySchema = partyRefSchema.extend({
  name: text,
  active: z.boolean().optional(),
  contact: text,
  email: text,
  phone: text,
  taxNumber: text,
  /** The number in the business register. For a private person it can be an identity number. */
  registrationNumber: text,
  address: z
    .strictObject({ lines: z.array(z.string()).optional(), postcode: text, city: text, country: text })
    .optional(),
  bankAccounts: z.array(z.strictObject({ iban: text, number: text, bic: text, holder: text })).optional(),
  creditLimit: amountSchema.optional(),
  paymentTermDays: z.int().min(0).optional(),
  controlAccount: codeSchema.optional(),
  taxCode: codeSchema.optional(),
});
/** A customer or a supplier. Its key is role and code together. */
export type Party = Model<typeof partySchema>;

export const dimensionSchema = z.strictObject({
  type: codeSchema,
  code: codeSchema,
  name: text,
  /** The code of the value above it, of the same type. */
  parent: codeSchema.optional(),
  active: z.boolean().optional(),
});
/** One value of a dimension, such as one cost centre. Its key is type and code together. */
export type Dimension = Model<typeof dimensionSchema>;

export const periodSchema = periodRefSchema.extend({
  name: text,
  /** Opening and year-end periods can be without dates. */
  start: dateSchema.optional(),
  end: dateSchema.optional(),
  status: z.enum(['open', 'closed']).optional(),
  /** On an open period whose first days are closed: the last closed day. */
  closedThrough: dateSchema.optional(),
});
export type Period = Model<typeof periodSchema>;

export const daybookSchema = z.strictObject({ code: codeSchema, name: text, kind: journalKindSchema.optional() });
/** A series that journals are booked in. */
export type Daybook = Model<typeof daybookSchema>;

export const taxCodeSchema = z.strictObject({
  code: codeSchema,
  name: text,
  kind: z.enum(['sales', 'purchase']).optional(),
  /** Per cent, oldest first. Several without `from` are alternatives that the line chooses between. */
  rates: z.array(z.strictObject({ from: dateSchema.optional(), rate: decimalSchema })).optional(),
  /** Where the tax is booked. */
  accounts: z.array(codeSchema).optional(),
});
export type TaxCode = Model<typeof taxCodeSchema>;
