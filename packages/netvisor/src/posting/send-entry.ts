import { CrossledgerError, type Problem } from '@crossledger/core';
import { compact, type SendResult } from '@crossledger/core/adapter';
import { textOf, type XmlElement } from '@crossledger/wire';
import type { Call, NetvisorClient } from '../client/client.js';

// These are about one entry, so the next may still be accepted. Any other failure is the poster's to handle.
const REFUSALS: ReadonlyMap<string | undefined, Omit<Problem, 'message'>> = new Map([
  ['INVALID_DATA', { code: 'refused' }],
  ['INVALID_DATA_SIZE', { code: 'limit-exceeded' }],
  ['DUPLICATE_DATA', { code: 'conflict' }],
  ['PERIOD_LOCK', { code: 'period-closed', field: 'date' }],
]);

/** Sends one voucher or invoice. Its id is its new key, after `idPrefix`. */
export async function sendEntry(
  client: NetvisorClient,
  call: Call,
  entry: XmlElement,
  idPrefix = '',
): Promise<SendResult> {
  try {
    const answer = await client.write(call, entry);
    const id = textOf(answer, 'replies', 'inserteddataidentifier');
    if (id === undefined) return { outcome: 'unknown', message: 'Netvisor accepted the entry, but gave no key.' };
    return { outcome: 'posted', id: idPrefix + id };
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
    const refusal = REFUSALS.get(error.vendorCode);
    if (refusal === undefined) throw error;
    const { message, vendorText } = error;
    return { outcome: 'refused', problems: [compact({ ...refusal, message, vendorText })] };
  }
}
