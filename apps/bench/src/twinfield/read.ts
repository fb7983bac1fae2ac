import { createTwinfield } from '@crossledger/twinfield';

/** Reads the whole ledger, and gives the number of lines. */
export async function readLedger(loginUrl: string): Promise<number> {
  const twinfield = createTwinfield({
    company: '001',
    clientId: 'id',
    clientSecret: 'secret',
    refreshToken: 'token',
    loginUrl,
  });
  let lines = 0;
  for await (const journal of twinfield.journals()) lines += journal.lines.length;
  return lines;
}
