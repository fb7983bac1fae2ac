import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { noSamples, readSample } from '#fixtures/samples';
import { noXmllint } from '#fixtures/xmllint';
import { connect, journal, product, purchaseInvoice, receipt, salesInvoice } from './connect.js';

function complaints(resource, body) {
  const input = `<?xml version="1.0" encoding="UTF-8"?>${readSample(`netvisor/dtd/${resource}.dtd`)}${body}`;
  const { status, stderr } = spawnSync('xmllint', ['--noout', '--valid', '--nonet', '-'], { input, encoding: 'utf8' });
  return status === 0 ? '' : stderr;
}

const shop = [{ type: 'cost-centre', code: '00200' }];
const neutral = (kind, party, code, account) => ({
  key: kind,
  draft: {
    kind,
    number: '9',
    party,
    date: '2026-03-01',
    dueDate: '2026-03-31',
    description: 'x',
    paymentReference: '1070',
    lines: [
      { account, amount: '10.00', description: 'y', quantity: '3', tax: { code, rate: '25.5' }, dimensions: shop },
    ],
  },
});
const fullInvoice = {
  ...salesInvoice,
  eventDate: '2026-03-09',
  deliveryDate: '2026-03-09',
  paymentReference: '1070',
  amount: '125.50',
  currency: 'USD',
  currencyRate: '1.25',
  textBefore: 'a',
  textAfter: 'b',
  ourReference: 'c',
  yourReference: 'd',
  privateComment: 'e',
  partialPayments: true,
  receivablesAccount: '1300',
  lines: [
    {
      ...salesInvoice.lines[0],
      discountPercent: '0',
      text: 'f',
      vatAmount: '25.50',
      amount: '125.50',
      account: '8000',
      unit: 'kg',
    },
  ],
};
const address = { lines: ['Katu 1', 'B 2'], postcode: '00100', city: 'Helsinki', country: 'FI' };

const WRITES = {
  accounting: (nv) =>
    nv.post([
      {
        key: 'a',
        draft: {
          ...journal('2026-03-01', '1.00'),
          description: 'x',
          lines: [
            { account: '4100', amount: '0', description: 'y', tax: { code: 'KOOS', rate: '24' }, dimensions: shop },
          ],
        },
      },
    ]),
  customer: (nv) =>
    nv.saveParty({
      role: 'customer',
      code: 'C',
      name: 'N',
      registrationNumber: '1',
      phone: '2',
      email: 'a@b.fi',
      contact: 'P',
      active: true,
      address,
    }),
  product: (nv) =>
    nv.products.add({ ...product, description: 'd', unit: 'kg', purchasePrice: '1', priceType: 'gross' }),
  async salesinvoice(nv) {
    await nv.salesInvoices.add(fullInvoice);
    await nv.salesOrders.add({ ...salesInvoice, status: 'undelivered' });
    await nv.postInvoices([neutral('sales', '1001', 'KOMY', '8000')]);
  },
  salespayment: (nv) => nv.salesPayments.add({ ...receipt, account: '1000', receivablesAccount: '1300' }),
  async matchcreditnote(nv) {
    const invoice = await nv.salesInvoices.add(salesInvoice);
    const creditNote = await nv.salesInvoices.add({
      ...salesInvoice,
      number: '502',
      lines: [{ ...salesInvoice.lines[0], quantity: '-1' }],
    });
    await nv.salesInvoices.matchCreditNote({ creditNote, invoice });
  },
  async purchaseinvoice(nv) {
    const more = {
      eventDate: '2026-03-10',
      approval: 'open',
      vendorBankAccount: 'FI21',
      vendorBusinessId: '1',
      ourReference: 'a',
      yourReference: 'b',
      currency: 'EUR',
    };
    await nv.purchaseInvoices.add({
      ...purchaseInvoice,
      ...more,
      lines: [{ ...purchaseInvoice.lines[0], productCode: 'P', unit: 'h', discountPercent: '0', description: 'c' }],
    });
    await nv.postInvoices([neutral('purchase', '2001', 'KOOS', '7000')]);
  },
};

describe.skipIf(noSamples || noXmllint)("the vendor's DTDs", () => {
  it.each(Object.entries(WRITES))('accept what we send to %s.nv', async (resource, write) => {
    const { netvisor, callsTo } = connect();
    await write(netvisor);
    const sent = callsTo(resource).map(({ body }) => complaints(resource, body));
    expect(sent).toEqual(Array({ salesinvoice: 3, purchaseinvoice: 2 }[resource] ?? 1).fill(''));
  });

  it('refuse a wrong order', () => {
    const keys = '<invoicenetvisorkey>1</invoicenetvisorkey><creditnotenetvisorkey>2</creditnotenetvisorkey>';
    expect(complaints('matchcreditnote', `<root><matchcreditnote>${keys}</matchcreditnote></root>`)).toContain(
      'validity error',
    );
  });
});
