import { z } from 'zod';
import {
  amountSchema,
  codeSchema,
  currencySchema,
  dateSchema,
  decimalSchema,
  dimensionRefSchema,
  foreignAmountSchema,
  journalKindSchema,
  journalStatusSchema,
  type Model,
  partyRefSchema,
  periodRefSchema,
  taxLabelSchema,
} from './values.js';

export const lineSchema = z.strictObject({
  account: codeSchema,
  /** In the company's currency, debit positive. */
  amount: amountSchema,
  /** The ledger's own number for the line. It can repeat, and posting ignores it. */
  id: codeSchema.optional(),
  description: z.string().optional(),
  /** Only where it differs from the journal's. The same holds for `date` and `dueDate`. */
  reference: z.string().optional(),
  date: dateSchema.optional(),
  dueDate: dateSchema.optional(),
  party: partyRefSchema.optional(),
  dimensions: z.array(dimensionRefSchema).optional(),
  tax: taxLabelSchema.optional(),
  foreign: foreignAmountSchema.optional(),
  quantity: decimalSchema.optional(),
});
/** One posting to one account. */
export type Line = Model<typeof lineSchema>;

export const journalSchema = z.strictObject({
  /** Unique and stable within one ledger. */
  id: codeSchema,
  daybook: codeSchema.optional(),
  number: codeSchema.optional(),
  kind: journalKindSchema.optional(),
  /** Absent where the source does not say, which counts as final. */
  status: journalStatusSchema.optional(),
  date: dateSchema,
  period: periodRefSchema.optional(),
  /** The company's currency, which every `amount` is in. */
  currency: currencySchema.optional(),
  /** The invoice or document number. */
  reference: z.string().optional(),
  description: z.string().optional(),
  dueDate: dateSchema.optional(),
  /** The posting marker, on a journal that Crossledger posted. */
  marker: codeSchema.optional(),
  lines: z.array(lineSchema),
});
/** One entry in the books with all its lines, tax lines too. */
export type Journal = Model<typeof journalSchema>;

export const journalDraftSchema = journalSchema.partial({ id: true });
/** A journal to post. A journal that was read will do: the target gives its own `id`, `number` and `marker`. */
export type JournalDraft = Model<typeof journalDraftSchema>;
