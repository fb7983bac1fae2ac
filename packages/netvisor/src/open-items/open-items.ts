import { type CallOptions, negateAmount, type OpenItem, type OpenItemFilter } from '@crossledger/core';
import { compact, openItemMatcher, parseOpenItemFilter } from '@crossledger/core/adapter';
import type { NetvisorClient } from '../client/client.js';
import { badAnswer } from '../client/failures.js';
import { partyCode } from '../parties/party-record.js';
import { purchaseList, purchaseLookup } from '../purchases/invoices.js';
import { getRecords, listRecords } from '../resources/reading.js';
import { keysOf } from '../resources/saving.js';
import { invoiceList } from '../sales/invoices.js';
import { salesPaymentList } from '../sales/payments.js';

async function receivables(client: NetvisorClient, call: CallOptions): Promise<OpenItem[]> {
  const invoices = await listRecords(client, invoiceList, { status: 'open', ...call });
  const receipts = await listRecords(client, salesPaymentList, { matched: '0', ...call });
  const role = 'customer';
  return [
    // An unsent invoice has no voucher yet.
    ...invoices
      .filter(({ status }) => status?.toLowerCase() !== 'unsent')
      .map(({ key, customerCode, customerKey, customerName, amount, openAmount, date, dueDate, number }): OpenItem => {
        if (openAmount === undefined) throw badAnswer(`sales invoice ${key} has no <opensum>`);
        const party = partyCode(customerCode, customerKey);
        return { role, party, partyName: customerName, amount, openAmount, date, dueDate, reference: number };
      }),
    ...receipts.map(({ payer, amount, date, paymentReference, journal }): OpenItem => {
      const credit = negateAmount(amount);
      return { role, partyName: payer, amount: credit, openAmount: credit, date, reference: paymentReference, journal };
    }),
  ];
}

/** The list has neither the vendor's code nor the due date, so the invoices are read too. */
async function payables(client: NetvisorClient, call: CallOptions): Promise<OpenItem[]> {
  const rows = await listRecords(client, purchaseList, { payment: 'unpaid', ...call });
  const invoices = new Map((await getRecords(client, purchaseLookup, keysOf(rows), call)).map((one) => [one.key, one]));
  // Like an unsent invoice, one that waits for its voucher is not in the ledger yet.
  return rows
    .filter(({ key }) => invoices.get(key)?.booked !== false)
    .map(({ key, vendorName, amount, openAmount, date, number }) => {
      const { vendorCode, vendorKey, dueDate, journal } = invoices.get(key) ?? {};
      const amounts = { amount: negateAmount(amount), openAmount: negateAmount(openAmount) };
      const party = partyCode(vendorCode, vendorKey);
      return { role: 'supplier', party, partyName: vendorName, ...amounts, date, dueDate, reference: number, journal };
    });
}

/** What is open today: unpaid invoices, and receipts that are matched to none. */
export async function readOpenItems(
  client: NetvisorClient,
  options: OpenItemFilter & CallOptions = {},
): Promise<OpenItem[]> {
  const filter = parseOpenItemFilter(options);
  const call = { signal: options.signal };
  const items = [
    ...(filter.role === 'supplier' ? [] : await receivables(client, call)),
    ...(filter.role === 'customer' ? [] : await payables(client, call)),
  ];
  return items
    .filter((item) => item.openAmount !== '0.00')
    .filter(openItemMatcher(filter))
    .map(compact);
}
