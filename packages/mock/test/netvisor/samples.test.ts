import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { noSamples, readSample, samplePath } from '#fixtures/samples';
import { calendarYear } from '../../src/ledger/sample-company.js';
import { netvisor } from './caller.js';

const company = {
  accounts: ['1701', '1910', '2939', '3000', '3200', '8570'].map((code) => ({ code })),
  parties: [{ role: 'customer', code: '101012', name: 'Eric Example' }],
  dimensions: [{ type: 'Example Dimension', code: 'Example Dimension Item 2' }],
  periods: [2008, 2014, 2018].flatMap(calendarYear),
  taxCodes: [],
};
const KEY = /<InsertedDataIdentifier>\d+</;
const today = (body) => body.replaceAll('>22<', '>24<').replaceAll('>1697<', '>1<').replace('>0001<', '>GENERAL<');
const balanced = (body) => body.replace('>20000<', '>15000<');

/** By sample: its resource, the answer, and where it is refused, the change that makes it pass. */
const PREDICTIONS = {
  'accounting-net-attachment-unbalanced': ['accounting.nv', /INVALID_DATA.*out of balance by 5000/, balanced],
  'accounting-net-lowercase-unbalanced': ['accounting.nv', /INVALID_DATA.*out of balance by 5000/, balanced],
  'customer-full': ['customer.nv?method=add', KEY],
  'customer-minimal': ['customer.nv?method=add', KEY],
  'dimensionitem-child': ['dimensionitem.nv?method=add', /<Status>OK<.*<\/ResponseStatus><\/Root>/],
  matchcreditnote: ['matchcreditnote.nv', /INVALID_DATA.*invoice 6 was not found/],
  'payment-bank-transfer-mismatched-case': ['payment.nv', KEY],
  'product-minimal': ['product.nv?method=add', KEY],
  'salesinvoice-currency-voucherlines-mixed-case': [
    'salesinvoice.nv?method=add',
    /INVALID_DATA.*Product "0001" was not found/,
    today,
  ],
  'salesinvoice-dimensions-attachment': ['salesinvoice.nv?method=add', /INVALID_DATA.*rate 22/, today],
  'salesinvoice-minimal': ['salesinvoice.nv?method=add', /INVALID_DATA.*rate 22/, today],
  'salespayment-by-invoice-key': ['salespayment.nv', KEY],
};

describe.skipIf(noSamples)('requests that others wrote', () => {
  it('are all sent', () => {
    expect(
      Object.keys(PREDICTIONS)
        .map((name) => `${name}.xml`)
        .sort(),
    ).toEqual(readdirSync(samplePath('netvisor/requests')).sort());
  });

  it.each(Object.entries(PREDICTIONS))('%s', async (name, [path, answer, mend]) => {
    const { call } = netvisor({}, company);
    const body = readSample(`netvisor/requests/${name}.xml`);
    expect((await call(path, { body })).xml).toMatch(answer);
    if (mend) expect((await call(path, { body: mend(body) })).xml).toMatch(KEY);
  });

  it('leave a payment for an invoice that does not exist unmatched, until it is matched', async () => {
    const { call } = netvisor({}, company);
    await call('salespayment.nv', { body: readSample('netvisor/requests/salespayment-by-invoice-key.xml') });
    expect((await call('salespaymentlist.nv?limitlinkedpayments=0')).all('Sum')).toEqual(['10,15']);
    await call('salesinvoice.nv?method=add', { body: today(readSample('netvisor/requests/salesinvoice-minimal.xml')) });
    const keys = '<paymentnetvisorkey>1</paymentnetvisorkey><invoicenetvisorkey>1</invoicenetvisorkey>';
    await call('matchpayment.nv', {
      body: `<root><matchpayment><handlingtype>1</handlingtype>${keys}</matchpayment></root>`,
    });
    expect((await call('salesinvoicelist.nv')).all('OpenSum')).toEqual(['233,85']);
  });
});
