import type { z } from 'zod';
import { CrossledgerError, type ErrorCode, type Problem } from '../errors.js';

export type Validated<T> = { readonly value: T } | { readonly problems: readonly Problem[] };

function fieldOf(path: readonly PropertyKey[]): string {
  return path.map((part, i) => (typeof part === 'number' ? `[${part}]` : `${i ? '.' : ''}${String(part)}`)).join('');
}

function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_type' && issue.input === undefined) return 'is required';
  if (issue.code === 'unrecognized_keys') return `unknown field ${issue.keys.map((key) => `"${key}"`).join(', ')}`;
  return undefined;
}

/** Checks a value against a schema, and gives all its problems at once. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown): Validated<z.output<Schema>> {
  const quick = schema.safeParse(value);
  if (quick.success) return { value: quick.data };
  // Custom messages slow zod down, so they are asked for only after a failure.
  const { issues } = schema.safeParse(value, { error: plainMessage }).error ?? quick.error;
  return {
    problems: issues.map(({ path, message }) =>
      path.length === 0 ? { code: 'invalid', message } : { code: 'invalid', field: fieldOf(path), message },
    ),
  };
}

/** The first few problems in one line. */
export function describeProblems(problems: readonly Problem[]): string {
  const shown = problems.slice(0, 5).map(({ field, message }) => (field ? `${field}: ${message}` : message));
  const more = problems.length - shown.length;
  return shown.map((text) => text.replace(/\.$/, '')).join('; ') + (more > 0 ? `; and ${more} more` : '');
}

/** Checks a value where it enters. `subject` starts the error's message, such as `Bad Netvisor options`. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  subject: string,
  code: ErrorCode = 'invalid-input',
): z.output<Schema> {
  const result = validate(schema, value);
  if ('value' in result) return result.value;
  const { problems } = result;
  throw new CrossledgerError(code, `${subject}: ${describeProblems(problems)}.`, { problems, notProcessed: true });
}
