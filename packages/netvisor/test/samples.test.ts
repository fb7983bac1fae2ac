import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { noSamples, readSample, samplePath } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { journal } from './connect.js';
import { ok, stubbed } from './stub.js';

const sample = (name) => readSample(`netvisor/responses/${name}.xml`);
const noVendors = { getvendor: ok('<Vendors />') };

/** By sample: the resource that answers with it, the call, and what must come of it. */
const REPLAYS = {
  'accounting-post-ok': [
    'accounting',
    (nv) => nv.post([{ key: 'a', draft: journal('2026-03-01', '1.00', ['1910', '3000']) }]),
    [{ outcome: 'posted', id: '8' }],
  ],
  'accountingledger-valid-invalidated-lineless': [
    'accountingledger',
    (nv) => collect(nv.journals({ statuses: ['final', 'void'] })),
    [
      {
        id: '12',
        date: '2000-01-01',
        lines: [
          { account: '100', amount: '-17.18' },
          { amount: '-21.22', tax: { code: 'KOMY', rate: '24' } },
        ],
      },
      {
        id: '25',
        status: 'void',
        lines: [
          {
            dimensions: [
              { type: 'Sales', code: 'Mike' },
              { type: 'Purchase', code: 'Matt' },
            ],
          },
        ],
      },
      { id: '36', status: 'final', lines: [] },
    ],
  ],
  'accountingperiodlist-finnish-dates': [
    'accountingperiodlist',
    async (nv) => (await nv.periods()).slice(11, 14),
    [
      { year: 2016, number: 12, status: 'closed' },
      { year: 2017, number: 1, status: 'open', closedThrough: '2017-01-03' },
      { start: '2017-02-01', status: 'open' },
    ],
  ],
  'accountlist-defaults-and-groups': ['accountlist', (nv) => nv.accounts(), []],
  'customer-edit-ok-no-replies': [
    'customer',
    (nv) => nv.saveParty({ role: 'customer', code: 'AA', phone: '1' }),
    { outcome: 'updated' },
    () => ({ customerlist: sample('customerlist-two') }),
  ],
  'customerlist-empty': ['customerlist', (nv) => nv.parties(), [], () => noVendors],
  'customerlist-two': [
    'customerlist',
    (nv) => nv.saveParty({ role: 'customer', code: 'key:166', phone: '1' }),
    { outcome: 'updated' },
    () => ({ customer: ({ query }) => (query.id === '166' ? ok() : '') }),
  ],
  'customerlist-with-groups-no-envelope': [
    'customerlist',
    (nv) => nv.parties(),
    { code: 'bad-response' },
    () => noVendors,
  ],
  'dimensionlist-with-hidden': [
    'dimensionlist',
    (nv) => nv.dimensions(),
    [
      { type: 'Hinnastoryhmä', code: 'Opiskelijat', active: true },
      { code: 'Eläkeläiset' },
      { type: 'KP1', code: 'PL100', active: false },
    ],
  ],
  'error-authentication-failed': [
    'accountlist',
    (nv) => nv.accounts(),
    { code: 'authentication', vendorText: 'Integraatiokumppania ei löydy, katso dokumentaatio' },
  ],
  'getcustomer-mostly-empty': [
    'getcustomer',
    (nv) => nv.parties(),
    [{ role: 'customer', code: 'key:7', name: 'Maija Mallikas', active: false, address: { country: 'FI' } }],
    () => ({
      ...noVendors,
      customerlist: ok('<Customerlist><Customer><Netvisorkey>7</Netvisorkey></Customer></Customerlist>'),
    }),
  ],
  'getproduct-full': [
    'getproduct',
    (nv) => nv.products.get(['165']),
    [
      {
        key: '165',
        code: 'CC',
        unitPrice: '42.50',
        priceType: 'brutto',
        purchasePrice: '25.00',
        active: true,
        sold: false,
        vatRate: '22',
        account: '3000',
        inStock: '2',
        stockValue: '10.00',
      },
    ],
  ],
  'getproduct-not-found-ok': ['getproduct', (nv) => nv.products.get(['9']), { code: 'not-found' }],
  'getpurchaseinvoice-not-found-ok': [
    'getpurchaseinvoice',
    (nv) => nv.purchaseInvoices.get(['9']),
    { code: 'not-found' },
  ],
  'getpurchaseinvoice-version1-dimensions': [
    'getpurchaseinvoice',
    (nv) => nv.purchaseInvoices.get(['1025']),
    [
      {
        key: '1025',
        number: '152212',
        date: '2018-01-02',
        dueDate: '2018-01-31',
        paymentReference: '011234',
        amount: '100.00',
        statusText: 'Avoin',
        vendorCode: '12345',
        journal: '1',
        booked: false,
        lines: [
          { amount: '125.25', netAmount: '102.6639', unitPrice: '5.48', discountPercent: '1.5', account: '4000 Ostot' },
          { key: '1052' },
        ],
        dimensions: [{ type: 'Projects', item: 'Project 1' }, { item: 'Project 2' }],
      },
    ],
  ],
  'getsalesinvoice-2016-two-lines': [
    'getsalesinvoice',
    (nv) => nv.salesInvoices.get(['5']),
    [
      {
        key: '5',
        number: '3',
        date: '2012-01-27',
        amount: '244.00',
        currency: 'EUR',
        currencyRate: '1',
        statusText: 'Unsent',
        paymentTermDays: 14,
        lines: [
          { product: 'OMENA', unitPrice: '6.90', vatCode: 'KOMY', amount: '16.84', accountKey: '551' },
          { vatAmount: '0.5478', amount: '3.0378' },
        ],
      },
    ],
  ],
  'getsalesinvoice-sparse': [
    'getsalesinvoice',
    (nv) => nv.salesInvoices.get(['5']),
    [{ status: 'unsent', customerName: 'Matti Mallikas', lines: [{ quantity: '2', vatAmount: '3.04' }] }],
  ],
  'productlist-empty': ['productlist', (nv) => nv.products.list(), []],
  'productlist-one': [
    'productlist',
    (nv) => nv.products.list(),
    [{ key: '165', code: 'TT', name: 'Testituote', unitPrice: '1.96' }],
  ],
  'purchaseinvoicelist-empty': ['purchaseinvoicelist', (nv) => nv.openItems({ role: 'supplier' }), []],
  'salesinvoicelist-empty': ['salesinvoicelist', (nv) => nv.salesInvoices.list(), []],
  'salesinvoicelist-open-and-unsent': [
    'salesinvoicelist',
    (nv) => nv.openItems({ role: 'customer' }),
    [
      {
        party: 'MM',
        partyName: 'Matti Meikäläinen',
        reference: '5',
        date: '2013-11-09',
        amount: '123.45',
        openAmount: '45.67',
      },
    ],
    () => ({ salespaymentlist: ok('<SalesPaymentList />') }),
  ],
};

describe.skipIf(noSamples)('answers that others published', () => {
  it('are all replayed', () => {
    expect(
      Object.keys(REPLAYS)
        .map((name) => `${name}.xml`)
        .sort(),
    ).toEqual(readdirSync(samplePath('netvisor/responses')).sort());
  });

  it.each(Object.entries(REPLAYS))('%s', async (name, [resource, call, expected, others]) => {
    const { ledger } = stubbed({ ...others?.(), [resource]: sample(name) });
    expect(await call(ledger).catch((error) => error)).toMatchObject(expected);
  });
});
