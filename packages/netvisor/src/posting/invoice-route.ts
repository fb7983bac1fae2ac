import type { Invoice } from '@crossledger/core';
import { invoiceDrafts, type PostingRoute, type SendResult } from '@crossledger/core/adapter';
import type { NetvisorClient } from '../client/client.js';
import { listCustomers } from '../parties/customers.js';
import type { PartyRecord } from '../parties/party-record.js';
import { readVendors } from '../parties/vendors.js';
import type { InvoiceMarkers } from './invoice-markers.js';
import { sendEntry } from './send-entry.js';
import { type InvoiceRequest, toInvoice } from './to-invoice.js';
import { readPostingContext } from './voucher-route.js';

async function partiesOf(client: NetvisorClient, kind: Invoice['kind'], signal?: AbortSignal): Promise<PartyRecord[]> {
  if (kind === 'purchase') return readVendors(client, signal);
  return (await listCustomers(client, signal)).map(({ key, code }) => ({ key, party: { role: 'customer', code } }));
}

/** Posts neutral invoices as Netvisor's own, one per call, so that they reach its sales and purchase ledgers. */
export function invoiceRoute(client: NetvisorClient, markers: InvoiceMarkers): PostingRoute<Invoice, InvoiceRequest> {
  return {
    kind: invoiceDrafts,
    batchSize: 1,
    async prepare(drafts, signal) {
      const parties = new Map<string, PartyRecord>();
      for (const kind of new Set(drafts.map(({ draft }) => draft.kind))) {
        markers.checkAccess(kind);
        for (const record of (await partiesOf(client, kind, signal)).reverse())
          parties.set(`${kind} ${record.party.code}`, record);
      }
      const { defaultProduct, paymentTermDays } = client.settings;
      const partyOf = ({ kind, party }: Invoice): PartyRecord | undefined => parties.get(`${kind} ${party}`);
      const context = { ...(await readPostingContext(client, signal)), defaultProduct, paymentTermDays, partyOf };
      return drafts.map((draft) => toInvoice(draft, context));
    },
    async send(batch, signal) {
      const results: SendResult[] = [];
      for (const {
        form: { resource, query },
        body,
      } of batch) {
        results.push(await sendEntry(client, { resource, query, signal }, body, `${resource}/`));
      }
      return results;
    },
  };
}
