import { createNetvisor } from '@crossledger/netvisor';

/** Reads the whole ledger, and gives the number of lines. */
export async function readLedger(baseUrl: string): Promise<number> {
  const keys = { customerId: 'id', customerKey: 'key', partnerId: 'id', partnerKey: 'key' };
  let lines = 0;
  for await (const journal of createNetvisor({
    ...keys,
    organisationId: '0000000-0',
    sender: 'bench',
    baseUrl,
  }).journals()) {
    lines += journal.lines.length;
  }
  return lines;
}
