import type { JournalDraft, WritableLedger } from '@crossledger/core';
import { Poster, reversalEntry, throwIfAborted, unsupported } from '@crossledger/core/adapter';
import { readAccounts } from './accounts/accounts.js';
import { capabilities } from './capabilities.js';
import { NetvisorClient } from './client/client.js';
import { readVoucherTypes } from './daybooks/voucher-types.js';
import { readDimensionItems } from './dimensions/dimension-items.js';
import { readJournal, readJournals } from './journals/read-journals.js';
import { type NetvisorOptions, parseOptions } from './options.js';
import { readPeriods } from './periods/periods.js';
import { readMarkers } from './posting/read-markers.js';
import { voucherRoute } from './posting/voucher-route.js';
import { vatCodes } from './tax/vat-codes.js';

function notOffered(what: string): () => Promise<never> {
  return () => Promise.reject(unsupported('The Netvisor adapter', what));
}

/** One company's books in Netvisor. Nothing is sent until the first call. */
export function createNetvisor(options: NetvisorOptions): WritableLedger {
  const settings = parseOptions(options);
  const { organisationId, currency, clock, settleMs } = settings;
  const client = new NetvisorClient(settings);
  const route = voucherRoute(client, currency);
  const poster = new Poster<JournalDraft>({
    readMarkers: (scope, signal) => readMarkers(client, scope, signal),
    clock,
    settleMs,
  });

  return {
    capabilities,
    // No resource gives a company's name or currency.
    async company(call) {
      throwIfAborted(call?.signal);
      return { code: organisationId, currency };
    },
    accounts: (call) => readAccounts(client, call?.signal),
    dimensions: async (call) => (await readDimensionItems(client, call?.signal)).dimensions,
    periods: (call) => readPeriods(client, call?.signal),
    daybooks: async (call) => (await readVoucherTypes(client, call?.signal)).daybooks,
    async taxCodes(call) {
      throwIfAborted(call?.signal);
      return vatCodes();
    },
    journals: (filter) => readJournals(client, currency, filter),
    post: (entries, call) => poster.post(entries, route, call),
    check: (entries, call) => poster.check(entries, route, call),
    async reverse(id, call) {
      const journal = await readJournal(client, currency, id, call?.signal);
      return poster.postOne(reversalEntry(journal, call), route, call);
    },
    parties: notOffered('customers and suppliers'),
    balances: notOffered('balances'),
    openItems: notOffered('open items'),
    changes: notOffered('changes since a cursor'),
    postInvoices: notOffered('posting invoices'),
    saveParty: notOffered('saving customers and suppliers'),
    saveDimension: notOffered('saving dimensions'),
  };
}
