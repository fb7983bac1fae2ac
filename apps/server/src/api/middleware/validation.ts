import type { Problem } from '@crossledger/core';
import { describeProblems, type Validated, validate } from '@crossledger/core/adapter';
import { z } from 'zod';
import { HttpProblem } from '../../problems.js';
import type { Middleware } from '../route.js';

const NO_QUERY = z.strictObject({});
const LONGEST_HEADER = 255;

const problemsOf = (result: Validated<unknown> | undefined): readonly Problem[] =>
  result && 'problems' in result ? result.problems : [];

export function invalid(problems: readonly Problem[], status = 422): HttpProblem {
  if (problems.some(({ code }) => code === 'key-conflict' || code === 'key-waiting')) {
    return new HttpProblem(409, 'key-conflict', 'This Idempotency-Key was used before, with other content.', {
      problems,
    });
  }
  return new HttpProblem(status, 'invalid', `${describeProblems(problems)}.`, { problems });
}

/** Checks the query, the headers and the body, and answers with all their faults at once. */
export const validation: Middleware = async (exchange, next) => {
  const { route, request } = exchange;
  const query = validate(route.query ?? NO_QUERY, exchange.query);
  const body = route.body && validate(route.body, exchange.body);
  const headers = (route.headers ?? []).flatMap((field) => {
    const { length } = request.headers.get(field) ?? '';
    return length > 0 && length <= LONGEST_HEADER
      ? []
      : { code: 'invalid', field, message: `this header is required, with at most ${LONGEST_HEADER} characters` };
  });
  const valid = body && 'value' in body ? body.value : undefined;
  const malformed = [...problemsOf(query), ...headers];
  const problems = [
    ...malformed,
    ...problemsOf(body),
    ...((await route.rules?.(exchange, headers.length === 0 ? valid : undefined)) ?? []),
  ];
  if (problems.length > 0) throw invalid(problems, malformed.length > 0 ? 400 : 422);
  return next({ ...exchange, query: 'value' in query ? query.value : {}, body: valid });
};
