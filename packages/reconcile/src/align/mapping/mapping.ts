import { parseInput } from '@crossledger/core/adapter';
import { z } from 'zod';
import { CodeMap, type Target } from './code-map.js';

export const CODE_KINDS = ['accounts', 'parties', 'dimensions', 'daybooks', 'taxCodes'] as const;
export type CodeKind = (typeof CODE_KINDS)[number];

type Rules<To> = Readonly<Record<string, To>>;

/**
 * For each kind: from a code or a range (`4000..4999`) to a code, or to `null` to ignore it. A party can be written
 * `role:code`, and a dimension `type:code` or `type:*`.
 */
export type Mapping = {
  /** 2 where an account has several targets, or depends on a dimension. */
  readonly version?: 1 | 2;
  /** An account can have a list of targets. They are then compared as one group. */
  readonly accounts?: Rules<Target>;
  /** For a dimension, as `type:code`: the targets of the lines that have it. They beat those in `accounts`. */
  readonly accountsByDimension?: Rules<Rules<Exclude<Target, null>>>;
} & { readonly [Kind in Exclude<CodeKind, 'accounts'>]?: Rules<string | null> };

const TYPE_AND_CODE = /^[^:]+:(?!\*$).+$/;

const codeOr = (message: string): z.ZodString => z.string(message).min(1, 'must not be empty');
const codeOrList = (message: string): z.ZodType<string | string[]> =>
  z.union([codeOr(message), z.array(codeOr(message)).min(1, 'must not be empty')], message);

const rulesTo = <To extends Target>(target: z.ZodType<To>): z.ZodType<Rules<To>> =>
  z.record(z.string().min(1), target).superRefine((given, context) => {
    const problem = new CodeMap(given).problem();
    if (problem !== undefined) context.addIssue(problem);
  });

const rules = rulesTo(codeOr('must be a code as text, or null to ignore it').nullable()).optional();

function problemsOfDimensionRules({ accounts, accountsByDimension = {} }: Mapping): string[] {
  const plain = new CodeMap(accounts);
  return Object.entries(accountsByDimension).flatMap(([dimension, byAccount]) => {
    if (!TYPE_AND_CODE.test(dimension)) return `"${dimension}" must be a type and a code, such as cost-centre:NORTH`;
    const ignored = Object.keys(byAccount).filter((account) => plain.targets(account)?.length === 0);
    return ignored.map((account) => `${account} is ignored, so it cannot depend on ${dimension}`);
  });
}

export const mappingSchema = z
  .strictObject({
    version: z.literal([1, 2], 'must be 1 or 2; a later version needs a later Crossledger').optional(),
    accounts: rulesTo(
      codeOrList('must be a code as text, a list of codes, or null to ignore it').nullable(),
    ).optional(),
    accountsByDimension: z
      .record(z.string(), rulesTo(codeOrList('must be a code as text or a list of codes, and cannot be ignored')))
      .optional(),
    parties: rules,
    dimensions: rules,
    daybooks: rules,
    taxCodes: rules,
  })
  .superRefine((mapping, context) => {
    for (const message of problemsOfDimensionRules(mapping))
      context.addIssue({ code: 'custom', path: ['accountsByDimension'], message });
  });

/** Checks a mapping that came from outside. `subject` starts the error's message. */
export function parseMapping(value: unknown, subject = 'Bad mapping'): Mapping {
  return parseInput(mappingSchema, value, subject);
}
