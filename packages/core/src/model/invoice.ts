import { z } from 'zod';
import {
  amountSchema,
  codeSchema,
  currencySchema,
  dateSchema,
  decimalSchema,
  dimensionRefSchema,
  type Model,
  periodRefSchema,
  taxLabelSchema,
} from './values.js';

const invoiceLineSchema = z.strictObject({
  /** The revenue or cost account. */
  account: codeSchema,
  /** Net of tax, in the company's currency, as printed: positive on an invoice, negative on a credit note. */
  amount: amountSchema,
  /** The same in the invoice's `foreignCurrency`. */
  foreignAmount: amountSchema.optional(),
  description: z.string().optional(),
  /** Without `amount`, the tax follows from `rate`; without that, from the code's rate on the invoice's date. */
  tax: taxLabelSchema.required({ code: true }).optional(),
  dimensions: z.array(dimensionRefSchema).optional(),
  product: codeSchema.optional(),
  quantity: decimalSchema.optional(),
});
export type InvoiceLine = Model<typeof invoiceLineSchema>;

export const invoiceSchema = z.strictObject({
  kind: z.enum(['sales', 'purchase']),
  number: codeSchema,
  /** The code of the customer or supplier. */
  party: codeSchema,
  date: dateSchema,
  dueDate: dateSchema.optional(),
  period: periodRefSchema.optional(),
  daybook: codeSchema.optional(),
  /** The receivables or payables account. */
  controlAccount: codeSchema.optional(),
  status: z.enum(['provisional', 'final']).optional(),
  foreignCurrency: currencySchema.optional(),
  paymentReference: z.string().optional(),
  description: z.string().optional(),
  lines: z.array(invoiceLineSchema).min(1, 'needs at least one line'),
});
/** A sales or purchase invoice to post. What is left out comes from the party and the ledger's settings. */
export type Invoice = Model<typeof invoiceSchema>;
