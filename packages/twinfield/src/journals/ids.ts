import { CrossledgerError } from '@crossledger/core';
import type { RowKey } from '../browse/rows.js';
import { required } from '../client/values.js';

/** Numbers repeat across daybooks, so a transaction is known by both. */
export function journalId(daybook: string, number: string): string {
  return `${daybook}/${number}`;
}

export function idOfRow({ code, number }: RowKey): string {
  return journalId(required(code, "a row's daybook"), required(number, "a row's transaction number"));
}

export function parseJournalId(id: string): { readonly code: string; readonly number: string } {
  const [, code, number] = /^(.+)\/(\d+)$/.exec(id) ?? [];
  if (code && number) return { code, number };
  throw new CrossledgerError('not-found', `Twinfield has no journal ${JSON.stringify(id)}.`, {
    hint: 'An id is the daybook and the number, like VRK/202600012.',
    notProcessed: true,
  });
}
