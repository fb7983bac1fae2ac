import { parseInput } from '@crossledger/core/adapter';
import { z } from 'zod';
import { CodeMap } from './code-map.js';

export const CODE_KINDS = ['accounts', 'parties', 'dimensions', 'daybooks', 'taxCodes'] as const;
export type CodeKind = (typeof CODE_KINDS)[number];

/**
 * For each kind: from a code or a range (`4000..4999`) to a code, or to `null` to ignore it. A party can be written
 * `role:code`, and a dimension `type:code` or `type:*`.
 */
export type Mapping = { readonly version?: 1 } & {
  readonly [Kind in CodeKind]?: Readonly<Record<string, string | null>>;
};

const rules = z
  .record(
    z.string().min(1),
    z.string('must be a code as text, or null to ignore it').min(1, 'must not be empty').nullable(),
  )
  .superRefine((given, context) => {
    const problem = new CodeMap(given).problem();
    if (problem !== undefined) context.addIssue(problem);
  })
  .optional();

export const mappingSchema = z.strictObject({
  version: z.literal(1, 'must be 1; a later version needs a later Crossledger').optional(),
  accounts: rules,
  parties: rules,
  dimensions: rules,
  daybooks: rules,
  taxCodes: rules,
});

/** Checks a mapping that came from outside. `subject` starts the error's message. */
export function parseMapping(value: unknown, subject = 'Bad mapping'): Mapping {
  return parseInput(mappingSchema, value, subject);
}
