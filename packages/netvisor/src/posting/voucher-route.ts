import type { JournalDraft } from '@crossledger/core';
import { journalDrafts, type PostingRoute, type SendResult } from '@crossledger/core/adapter';
import type { XmlElement } from '@crossledger/wire';
import { readChart } from '../accounts/accounts.js';
import type { NetvisorClient } from '../client/client.js';
import { readVoucherTypes } from '../daybooks/voucher-types.js';
import { readDimensionItems } from '../dimensions/dimension-items.js';
import { readPeriods } from '../periods/periods.js';
import { sendEntry } from './send-entry.js';
import { type PostingContext, toVoucher } from './to-voucher.js';

/** Read afresh for each call: posting to a dimension item that was renamed since would create it again. */
export async function readPostingContext(client: NetvisorClient, signal?: AbortSignal): Promise<PostingContext> {
  const { accounts, payables, vatAccounts } = await readChart(client, signal);
  return {
    currency: client.settings.currency,
    accounts: new Map(Array.from(accounts.values(), (account) => [account.code, account])),
    payables,
    vatAccounts,
    periods: await readPeriods(client, signal),
    voucherTypes: await readVoucherTypes(client, signal),
    dimensionItems: await readDimensionItems(client, signal),
  };
}

/** Posts journals as vouchers, one per call. */
export function voucherRoute(client: NetvisorClient): PostingRoute<JournalDraft, XmlElement> {
  return {
    kind: journalDrafts,
    batchSize: 1,
    async prepare(drafts, signal) {
      const context = await readPostingContext(client, signal);
      return drafts.map((draft) => toVoucher(draft, context));
    },
    async send(batch, signal) {
      const results: SendResult[] = [];
      for (const voucher of batch) results.push(await sendEntry(client, { resource: 'accounting', signal }, voucher));
      return results;
    },
  };
}
