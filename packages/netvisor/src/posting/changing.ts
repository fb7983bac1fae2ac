import {
  type CallOptions,
  CrossledgerError,
  type JournalDraft,
  journalDraftSchema,
  type Warning,
} from '@crossledger/core';
import { describeProblems, parseInput, periodProblems } from '@crossledger/core/adapter';
import { element, optional } from '@crossledger/wire';
import { z } from 'zod';
import type { NetvisorClient } from '../client/client.js';
import { readVoucher } from '../journals/read-journals.js';
import { readVouchers } from '../journals/read-vouchers.js';
import { isValid, voucherKey } from '../journals/to-journal.js';
import { keySchema } from '../resources/fields.js';
import { sendOnce } from '../resources/send-once.js';
import { toVoucher } from './to-voucher.js';
import { readPostingContext } from './voucher-route.js';

const MAX_KEYS = 100;

/** Replaces a voucher's date, text and lines. It keeps its key, its marker, and within its daybook its number. */
export async function editJournal(
  client: NetvisorClient,
  id: string,
  input: JournalDraft,
  { signal }: CallOptions = {},
): Promise<readonly Warning[]> {
  const given = parseInput(journalDraftSchema, input, 'Bad journal');
  const { journal: old, tracked } = await readVoucher(client, id, signal);
  if (tracked) {
    const message = `Voucher ${id} has account tracking objects, which an edit of its lines would remove.`;
    throw new CrossledgerError('unsupported', message, { hint: 'Edit it in Netvisor.', notProcessed: true });
  }
  const draft = { ...given, daybook: given.daybook ?? old.daybook };
  const context = await readPostingContext(client, signal);
  // Without a number, an edit draws the next one.
  const edited = { key: id, number: draft.daybook === old.daybook ? old.number : undefined };
  const prepared = toVoucher({ draft, marker: old.marker }, context, edited);
  const problems = 'problems' in prepared ? prepared.problems : periodProblems({ date: old.date }, context.periods);
  if ('problems' in prepared || problems.length > 0) {
    const code = problems.every((problem) => problem.code === 'period-closed') ? 'period-closed' : 'refused';
    throw new CrossledgerError(code, `Voucher ${id} cannot be edited: ${describeProblems(problems)}.`, {
      problems,
      notProcessed: true,
    });
  }
  const query = { useonlyexistingdimensions: '1' };
  await client.write({ resource: 'accountingedit', query, signal, repeatable: true }, prepared.request);
  return prepared.warnings;
}

/** Makes vouchers void, a hundred to a call. Those that are void already are passed over, so it can be run again. */
export async function invalidateJournals(
  client: NetvisorClient,
  ids: readonly string[],
  { signal, comment }: CallOptions & { readonly comment?: string } = {},
): Promise<readonly string[]> {
  const all = [...new Set(parseInput(z.array(keySchema), ids, 'Bad journal ids'))];
  parseInput(z.string().max(255).optional(), comment, 'Bad comment');
  const validAmong = async (keys: readonly string[]): Promise<string[]> => {
    const map = (voucher: Parameters<typeof voucherKey>[0]): string[] =>
      isValid(voucher, 'a voucher') ? [voucherKey(voucher)] : [];
    const found = (await readVouchers(client, { query: { netvisorkeylist: keys.join(',') }, map, signal })).flat();
    return keys.filter((key) => found.includes(key));
  };

  const invalidated: string[] = [];
  for (let start = 0; start < all.length; start += MAX_KEYS) {
    const keys = await validAmong(all.slice(start, start + MAX_KEYS));
    if (keys.length === 0) continue;
    const content = [optional('comment', comment), ...keys.map((key) => element('invalidatevoucher', key))];
    const resource = 'invalidatevouchers';
    await sendOnce(client, {
      resource,
      signal,
      send: () =>
        client
          .write({ resource, signal }, element(resource, content, { identifier: 'netvisorkey' }))
          .then(() => undefined),
      lookUp: async () => ((await validAmong(keys)).length === 0 ? ['all void'] : []),
    });
    invalidated.push(...keys);
  }
  return invalidated;
}
