import type { ApiContext } from '../context.js';
import { isRecord } from '../json-values.js';

/** Changes the `data` of the handler's answer. A problem is left as it is. */
export async function changeAnswerData(context: ApiContext, change: (data: unknown) => unknown): Promise<void> {
  if (!context.res.ok) return;
  const { status, headers } = context.res;
  const answer: unknown = await context.res.json();
  const changed = isRecord(answer) ? { ...answer, data: change(answer.data) } : answer;
  context.res = Response.json(changed, { status, headers });
}
