import type { Problem } from '@crossledger/core';
import { describeProblems, type Validated, validate } from '@crossledger/core/adapter';
import type { MiddlewareHandler } from 'hono';
import { z } from 'zod';
import { HttpProblem } from '../../problems.js';
import { type ApiContext, type ApiEnv, queryOf } from '../context.js';

interface Checks<Query, Body> {
  /** Without it, the route takes no parameters. */
  readonly query?: z.ZodType<Query>;
  readonly headers?: z.ZodObject;
  readonly body?: z.ZodType<Body>;
  /** Faults across fields and against the ledger. It also sees bodies with other faults, so that all come at once. */
  readonly rules?: (context: ApiContext, valid: Body | undefined) => Promise<readonly Problem[]>;
}

const NO_QUERY = z.strictObject({});

const problemsOf = (result: Validated<unknown> | undefined): readonly Problem[] =>
  result && 'problems' in result ? result.problems : [];

const validValue = <T>(result: Validated<T> | undefined): T | undefined =>
  result && 'value' in result ? result.value : undefined;

export function invalid(problems: readonly Problem[], status = 422): HttpProblem {
  if (problems.some(({ code }) => code === 'key-conflict' || code === 'key-waiting')) {
    return new HttpProblem(409, 'key-conflict', 'This Idempotency-Key was used before, with other content.', {
      problems,
    });
  }
  return new HttpProblem(status, 'invalid', `${describeProblems(problems)}.`, { problems });
}

function headerProblems({ req }: ApiContext, schema: z.ZodObject): readonly Problem[] {
  const given = Object.keys(schema.shape).map((name) => [name, req.header(name)]);
  return problemsOf(validate(schema, Object.fromEntries(given)));
}

/** Checks the query, the headers and the body, and answers with all their faults at once. */
export function validation<Query extends object, Body extends object>(
  checks: Checks<Query, Body> = {},
): MiddlewareHandler<ApiEnv, string, { out: { query: Query; json: Body } }> {
  return async (context, next) => {
    const query = validate<z.ZodType<object>>(checks.query ?? NO_QUERY, queryOf(context));
    const body = checks.body && validate(checks.body, context.get('body'));
    const inHeaders = checks.headers ? headerProblems(context, checks.headers) : [];
    const inRules = await checks.rules?.(context, inHeaders.length === 0 ? validValue(body) : undefined);
    const malformed = [...problemsOf(query), ...inHeaders];
    const problems = [...malformed, ...problemsOf(body), ...(inRules ?? [])];
    if (problems.length > 0) throw invalid(problems, malformed.length > 0 ? 400 : 422);
    context.req.addValidatedData('query', validValue(query) ?? {});
    context.req.addValidatedData('json', validValue(body) ?? {});
    await next();
  };
}
