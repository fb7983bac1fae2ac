import { applyPatch, type Operation } from 'rfc6902';
import { z } from 'zod';
import { HttpProblem } from '../problems.js';
import { isRecord } from './json-values.js';
import { MEGABYTE } from './middleware/body.js';

const MOST_OPERATIONS = 200;

const pointer = z
  .string()
  .regex(/^(\/|$)/)
  .refine((path) => !/\/(__proto__|constructor|prototype)(\/|$)/.test(path));
export const jsonPatchSchema = z
  .array(
    z.union([
      z.object({
        op: z.enum(['add', 'replace', 'test']),
        path: pointer,
        value: z.unknown().refine((value) => value !== undefined),
      }),
      z.object({ op: z.enum(['move', 'copy']), path: pointer, from: pointer }),
      z.object({ op: z.literal('remove'), path: pointer }),
    ]),
  )
  .max(MOST_OPERATIONS);

/** RFC 7386. */
export function applyMergePatch(target: unknown, change: unknown): unknown {
  if (!isRecord(change)) return change;
  const result = new Map(Object.entries(isRecord(target) ? target : {}));
  for (const [key, value] of Object.entries(change)) {
    if (value === null) result.delete(key);
    else result.set(key, applyMergePatch(result.get(key), value));
  }
  return Object.fromEntries(result);
}

function applies(holder: object, operation: Operation): boolean {
  const from = 'from' in operation && { from: `/root${operation.from}` };
  try {
    return !applyPatch(holder, [{ ...operation, path: `/root${operation.path}`, ...from }])[0];
  } catch {
    // The library throws where a path leads into a text or a number.
    return false;
  }
}

/** RFC 6902. */
export function applyJsonPatch(target: unknown, body: unknown): unknown {
  const operations: Operation[] | undefined = jsonPatchSchema.safeParse(body).data;
  if (operations === undefined)
    throw new HttpProblem(
      400,
      'bad-patch',
      `A JSON Patch is a list of at most ${MOST_OPERATIONS} operations, each with op and path.`,
    );
  // The wrapper lets an operation replace the whole.
  const holder = { root: structuredClone(target) };
  for (const [i, operation] of operations.entries()) {
    if (!applies(holder, operation))
      throw new HttpProblem(
        operation.op === 'test' ? 409 : 422,
        'bad-patch',
        `Operation ${i + 1} (${operation.op} ${operation.path}) does not fit the resource.`,
      );
    if (JSON.stringify(holder).length > MEGABYTE)
      throw new HttpProblem(413, 'limit-exceeded', 'The patched resource is over 1 MB.');
  }
  return holder.root;
}
