import { CrossledgerError, type Invoice } from '@crossledger/core';
import { invoiceDrafts, type PostingRoute, type SendResult } from '@crossledger/core/adapter';
import type { NetvisorClient } from '../client/client.js';
import { listCustomers } from '../parties/customers.js';
import type { PartyRecord } from '../parties/party-record.js';
import { readVendors } from '../parties/vendors.js';
import { isSameInvoice, purchasesWithSameNumber } from '../purchases/invoices.js';
import type { InvoiceMarkers } from './invoice-markers.js';
import { sendEntry } from './send-entry.js';
import { type InvoiceRequest, toInvoice } from './to-invoice.js';
import { readPostingContext } from './voucher-route.js';

async function partiesOf(client: NetvisorClient, kind: Invoice['kind'], signal?: AbortSignal): Promise<PartyRecord[]> {
  if (kind === 'purchase') return readVendors(client, signal);
  return (await listCustomers(client, signal)).map(({ key, code }) => ({ key, party: { role: 'customer', code } }));
}

/** Netvisor has no rule against a purchase invoice that it has already, and that it shows our marker is not certain. */
async function sendInvoice(
  client: NetvisorClient,
  { form, body, purchase }: InvoiceRequest,
  signal?: AbortSignal,
): Promise<SendResult> {
  const sameNumber =
    purchase &&
    (await purchasesWithSameNumber(client, purchase, { signal }).catch((error: CrossledgerError) => {
      throw new CrossledgerError(error.code, error.message, { ...error, notProcessed: true });
    }));
  const duplicate = purchase && sameNumber?.find((row) => isSameInvoice(row, purchase));
  if (duplicate === undefined)
    return sendEntry(client, { resource: form.resource, query: form.query, signal }, body, `${form.resource}/`);
  const message = `Netvisor has this vendor's invoice with this number, date and sum already, as purchaseinvoice/${duplicate.key}.`;
  return { outcome: 'refused', problems: [{ code: 'repeated-invoice-number', field: 'number', message }] };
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
      const vendors = [...parties.values()].filter(({ party }) => party.role === 'supplier');
      const context = {
        ...(await readPostingContext(client, signal)),
        defaultProduct,
        paymentTermDays,
        partyOf,
        vendors,
      };
      return drafts.map((draft) => toInvoice(draft, context));
    },
    async send(batch, signal) {
      const results: SendResult[] = [];
      for (const request of batch) results.push(await sendInvoice(client, request, signal));
      return results;
    },
  };
}
