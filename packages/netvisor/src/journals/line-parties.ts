import { type Amount, type CallOptions, type Journal, negateAmount, type PartyRef } from '@crossledger/core';
import { readChart } from '../accounts/accounts.js';
import type { NetvisorClient } from '../client/client.js';
import { partyCode } from '../parties/party-record.js';
import { purchaseLookup } from '../purchases/invoices.js';
import { purchasePaymentList } from '../purchases/payments.js';
import { getRecords, listRecords } from '../resources/reading.js';
import { invoiceList } from '../sales/invoices.js';
import { salesPaymentList } from '../sales/payments.js';
import type { LinkedJournal } from './to-journal.js';

/** What an invoice or a payment puts on a party's account, debit positive. */
interface Claim {
  readonly role: 'customer' | 'supplier';
  readonly code: string | undefined;
  readonly amount: Amount;
}

/** A claim takes the lines with its amount, on the control account if any are. A line that two parties claim has none. */
function withParties(journal: Journal, claims: readonly Claim[], controls: ReadonlyMap<string, string>): Journal {
  const claimants = journal.lines.map(() => new Map<string | undefined, PartyRef | undefined>());
  for (const { role, code, amount } of claims) {
    const lines = journal.lines.map((line, i) => ({ ...line, i }));
    const onControl = lines.filter(({ account }) => account === controls.get(role));
    const exact = lines.filter((line) => line.amount === amount);
    const choices = [
      onControl.filter((line) => line.amount === amount),
      claims.length === 1 ? onControl : [],
      exact.length === 1 ? exact : [],
    ];
    for (const { i } of choices.find((choice) => choice.length > 0) ?? []) {
      claimants[i]?.set(code && `${role} ${code}`, code ? { role, code } : undefined);
    }
  }
  const lines = journal.lines.map((line, i) => {
    const [party, ...others] = claimants[i]?.values() ?? [];
    return party && others.length === 0 ? { ...line, party } : line;
  });
  return { ...journal, lines };
}

function byJournal<T extends { readonly journal?: string }>(payments: readonly T[]): Map<string | undefined, T[]> {
  const index = new Map<string | undefined, T[]>();
  for (const payment of payments) if (!index.get(payment.journal)?.push(payment)) index.set(payment.journal, [payment]);
  return index;
}

/**
 * A voucher names no party, so it is found through the invoice or the payment that the voucher was made from. That takes
 * four calls for the whole read, and one for every 500 purchase invoices.
 */
export async function partyFinder(
  client: NetvisorClient,
  call: CallOptions,
): Promise<(vouchers: readonly LinkedJournal[]) => Promise<Journal[]>> {
  const { receivables = '', payables = '' } = await readChart(client, call.signal);
  const controls = new Map([
    ['customer', receivables],
    ['supplier', payables],
  ]);
  const sales = await listRecords(client, invoiceList, call);
  const [salesByKey, salesByNumber] = [
    new Map(sales.map((one) => [one.key, one])),
    new Map(sales.map((one) => [one.number, one])),
  ];
  const receipts = byJournal(await listRecords(client, salesPaymentList, call));
  const payments = byJournal(await listRecords(client, purchasePaymentList, call));
  const purchases = new Map<string | undefined, Claim>();

  const customer = (invoice: (typeof sales)[number] | undefined, amount: Amount): Claim => ({
    role: 'customer',
    code: partyCode(invoice?.customerCode, invoice?.customerKey),
    amount,
  });
  const claimsOf = ({ journal: { id }, link }: LinkedJournal): Claim[] => {
    const paid = [
      ...(receipts.get(id) ?? []).map((one) =>
        customer(one.invoiceNumber ? salesByNumber.get(one.invoiceNumber) : undefined, negateAmount(one.amount)),
      ),
      ...(payments.get(id) ?? []).map(
        (one): Claim => ({ role: 'supplier', code: purchases.get(one.invoiceKey)?.code, amount: one.amount }),
      ),
    ];
    if (paid.length > 0 || link === undefined) return paid;
    const sale = salesByKey.get(link.key);
    const claim = link.type === 'purchaseinvoice' ? purchases.get(link.key) : sale && customer(sale, sale.amount);
    return claim ? [claim] : [];
  };

  return async (vouchers) => {
    const keys = vouchers
      .filter(({ journal }) => journal.status !== 'void')
      .flatMap(({ journal, link }) => [
        ...(link?.type === 'purchaseinvoice' ? [link.key] : []),
        ...(payments.get(journal.id) ?? []).flatMap(({ invoiceKey }) => invoiceKey ?? []),
      ]);
    const unread = keys.filter((key) => !purchases.has(key));
    for (const { key, vendorCode, vendorKey, amount } of await getRecords(client, purchaseLookup, unread, call)) {
      purchases.set(key, { role: 'supplier', code: partyCode(vendorCode, vendorKey), amount: negateAmount(amount) });
    }
    return vouchers.map((voucher) => withParties(voucher.journal, claimsOf(voucher), controls));
  };
}
