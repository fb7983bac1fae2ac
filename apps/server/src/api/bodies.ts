import { HttpProblem } from '../problems.js';
import { JSON_PATCH, MERGE_PATCH } from './middleware/patch.js';

const DEEPEST = 32;

/** A request's bytes, refused as soon as they are known to be too many. */
export async function* limitedBody({ body, headers }: Request, limit: number): AsyncGenerator<Uint8Array> {
  const tooLarge = (): Error =>
    new HttpProblem(413, 'limit-exceeded', `The body is over ${limit / 2 ** 20} MB.`, {
      headers: { connection: 'close' },
    });
  if (Number(headers.get('content-length')) > limit) throw tooLarge();
  let size = 0;
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > limit) throw tooLarge();
    yield chunk;
  }
}

function isTooDeep(value: unknown, depth = 0): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    (depth >= DEEPEST || Object.values(value).some((item) => isTooDeep(item, depth + 1)))
  );
}

export async function jsonBody(request: Request, limit = 2 ** 20): Promise<unknown> {
  const accepted = request.method === 'PATCH' ? [MERGE_PATCH, JSON_PATCH] : ['application/json'];
  if (!accepted.includes(request.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? '')) {
    throw new HttpProblem(415, 'wrong-type', `Send the body as ${accepted.join(' or ')}.`);
  }
  const chunks: Uint8Array[] = [];
  for await (const chunk of limitedBody(request, limit)) chunks.push(chunk);
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks)));
  } catch (error) {
    throw new HttpProblem(400, 'bad-json', `The body is not JSON in UTF-8: ${Object(error).message}`);
  }
  if (isTooDeep(value)) throw new HttpProblem(400, 'limit-exceeded', `The body is nested over ${DEEPEST} deep.`);
  return value;
}
