import type { Daybook } from '@crossledger/core';
import type { TwinfieldClient } from '../client/client.js';
import { searchCodes } from '../client/finder.js';

/** Twinfield's five categories of daybook. Each has its own layout of lines. */
export const CATEGORIES = ['general', 'sales', 'purchase', 'bank', 'cash'] as const;
export type Category = (typeof CATEGORIES)[number];

// No answer names a daybook's category, so each is searched for by itself.
const SEARCHES: Readonly<Record<Category, readonly [string, Record<string, string>]>> = {
  general: ['TRS', { category: 'journal' }],
  sales: ['TRS', { category: 'sales' }],
  purchase: ['TRS', { category: 'purchase' }],
  bank: ['BNK', { banktype: '0' }],
  cash: ['BNK', { banktype: '1' }],
};

export async function readCategory(
  client: TwinfieldClient,
  kind: Category,
  signal?: AbortSignal,
  withHidden = false,
): Promise<Daybook[]> {
  const [type, options] = SEARCHES[kind];
  const asked = withHidden && type === 'TRS' ? { ...options, hidden: '1' } : options;
  return (await searchCodes(client, type, asked, signal)).map((daybook) => ({ ...daybook, kind }));
}

export async function readDaybooks(client: TwinfieldClient, signal?: AbortSignal): Promise<Daybook[]> {
  const daybooks: Daybook[] = [];
  for (const kind of CATEGORIES) daybooks.push(...(await readCategory(client, kind, signal, true)));
  return daybooks;
}
