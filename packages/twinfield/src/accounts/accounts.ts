import type { Account } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import type { TwinfieldClient } from '../client/client.js';
import { basics, readRecords } from '../dimensions/records.js';

export async function readAccounts(client: TwinfieldClient, signal?: AbortSignal): Promise<Account[]> {
  const read = (dimtype: string, type: Account['type']): Promise<Account[]> =>
    readRecords(client, dimtype, (record) => compact({ ...basics(record), type }), signal);
  const accounts = [...(await read('BAS', 'balance-sheet')), ...(await read('PNL', 'profit-and-loss'))];
  return accounts.sort((a, b) => (a.code < b.code ? -1 : 1));
}
