import { CrossledgerError, type JournalDraft, type Problem } from '@crossledger/core';
import { compact, journalDrafts, type PostingRoute, type SendResult } from '@crossledger/core/adapter';
import { textOf, type XmlElement } from '@crossledger/wire';
import { readAccounts } from '../accounts/accounts.js';
import type { NetvisorClient } from '../client/client.js';
import { readVoucherTypes } from '../daybooks/voucher-types.js';
import { readDimensionItems } from '../dimensions/dimension-items.js';
import { readPeriods } from '../periods/periods.js';
import { toVoucher } from './to-voucher.js';

// These are about one voucher, so the next may still be accepted. Any other failure is the poster's to handle.
const REFUSALS: ReadonlyMap<string | undefined, Omit<Problem, 'message'>> = new Map([
  ['INVALID_DATA', { code: 'refused' }],
  ['INVALID_DATA_SIZE', { code: 'limit-exceeded' }],
  ['DUPLICATE_DATA', { code: 'conflict' }],
  ['PERIOD_LOCK', { code: 'period-closed', field: 'date' }],
]);

async function sendVoucher(client: NetvisorClient, voucher: XmlElement, signal?: AbortSignal): Promise<SendResult> {
  try {
    const answer = await client.write({ resource: 'accounting', signal }, voucher);
    const id = textOf(answer, 'replies', 'inserteddataidentifier');
    if (id === undefined) return { outcome: 'unknown', message: 'Netvisor accepted the voucher, but gave no key.' };
    return { outcome: 'posted', id };
  } catch (error) {
    if (!(error instanceof CrossledgerError)) throw error;
    const refusal = REFUSALS.get(error.vendorCode);
    if (refusal === undefined) throw error;
    const { message, vendorText } = error;
    return { outcome: 'refused', problems: [compact({ ...refusal, message, vendorText })] };
  }
}

/** Posts journals as vouchers, one per call. */
export function voucherRoute(client: NetvisorClient, currency: string): PostingRoute<JournalDraft, XmlElement> {
  return {
    kind: journalDrafts,
    batchSize: 1,
    async prepare(drafts, signal) {
      // Read afresh for each call: posting to a dimension item that was renamed since would create it again.
      const context = {
        currency,
        accounts: new Set((await readAccounts(client, signal)).map(({ code }) => code)),
        periods: await readPeriods(client, signal),
        voucherTypes: await readVoucherTypes(client, signal),
        dimensionItems: await readDimensionItems(client, signal),
      };
      return drafts.map((draft) => toVoucher(draft, context));
    },
    async send(batch, signal) {
      const results: SendResult[] = [];
      for (const voucher of batch) results.push(await sendVoucher(client, voucher, signal));
      return results;
    },
  };
}
