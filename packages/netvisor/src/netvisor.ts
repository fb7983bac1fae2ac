import { CrossledgerError, type Invoice, type JournalDraft } from '@crossledger/core';
import { Poster, reversalEntry, throwIfAborted } from '@crossledger/core/adapter';
import { readChart } from './accounts/accounts.js';
import type { Netvisor } from './api.js';
import { readBalances } from './balances/balances.js';
import { capabilities } from './capabilities.js';
import { NetvisorClient } from './client/client.js';
import { readVoucherTypes } from './daybooks/voucher-types.js';
import { readDimensionItems } from './dimensions/dimension-items.js';
import { saveDimension } from './dimensions/save-dimension.js';
import { readChanges } from './journals/changes.js';
import { readJournals, readVoucher } from './journals/read-journals.js';
import { readOpenItems } from './open-items/open-items.js';
import { type NetvisorOptions, parseOptions } from './options.js';
import { ownResources } from './own-resources.js';
import { readCustomers } from './parties/customers.js';
import { saveParty } from './parties/save-party.js';
import { readVendors } from './parties/vendors.js';
import { readPeriods } from './periods/periods.js';
import { editJournal, invalidateJournals } from './posting/changing.js';
import { InvoiceMarkers } from './posting/invoice-markers.js';
import { invoiceRoute } from './posting/invoice-route.js';
import { readMarkers } from './posting/read-markers.js';
import { voucherRoute } from './posting/voucher-route.js';
import { vatCodes } from './tax/vat-codes.js';

/** One company's books in Netvisor. Nothing is sent until the first call. */
export function createNetvisor(options: NetvisorOptions): Netvisor {
  const settings = parseOptions(options);
  const { organisationId, currency, clock, settleMs } = settings;
  const client = new NetvisorClient(settings);
  const route = voucherRoute(client);
  const vouchers = new Poster<JournalDraft>({
    readMarkers: (scope, signal) => readMarkers(client, scope, signal),
    clock,
    settleMs,
  });
  const invoiceMarkers = new InvoiceMarkers(client);
  const invoices = new Poster<Invoice>({
    readMarkers: (scope, signal) => invoiceMarkers.read(scope, signal),
    clock,
    settleMs,
  });

  return {
    ...ownResources(client),
    capabilities,
    settleMs,
    // No resource gives a company's name or currency.
    async company(call) {
      throwIfAborted(call?.signal);
      return { code: organisationId, currency };
    },
    accounts: async (call) => [...(await readChart(client, call?.signal)).accounts.values()],
    async parties(call) {
      const records = [...(await readCustomers(client, call?.signal)), ...(await readVendors(client, call?.signal))];
      return records.map(({ party }) => party);
    },
    dimensions: async (call) => (await readDimensionItems(client, call?.signal)).dimensions,
    periods: (call) => readPeriods(client, call?.signal),
    daybooks: async (call) => (await readVoucherTypes(client, call?.signal)).daybooks,
    async taxCodes(call) {
      throwIfAborted(call?.signal);
      return vatCodes();
    },
    journals: (filter) => readJournals(client, filter),
    journal: async (id, call) => (await readVoucher(client, id, call?.signal)).journal,
    balances: (filter) => readBalances(client, filter),
    openItems: (filter) => readOpenItems(client, filter),
    changes: (cursor, call) => readChanges(client, cursor, call?.signal),
    post: (entries, call) => vouchers.post(entries, route, call),
    check: (entries, call) => vouchers.check(entries, route, call),
    postInvoices: (entries, call) => invoices.post(entries, invoiceRoute(client, invoiceMarkers), call),
    async reverse(id, call) {
      const { journal, tracked } = await readVoucher(client, id, call?.signal);
      if (journal.status === 'void')
        throw new CrossledgerError('not-found', `Voucher ${id} is void.`, { notProcessed: true });
      const result = await vouchers.postOne(reversalEntry(journal, call), route, call);
      const warning = {
        code: 'tracking-dropped',
        message: "The reversal does not offset the original's account tracking objects.",
      };
      return tracked ? { ...result, warnings: [...result.warnings, warning] } : result;
    },
    edit: (id, draft, call) => editJournal(client, id, draft, call),
    invalidate: (ids, call) => invalidateJournals(client, ids, call),
    saveParty: (party, call) => saveParty(client, party, call),
    saveDimension: (dimension, call) => saveDimension(client, dimension, call?.signal),
  };
}
