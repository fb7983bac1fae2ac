import { describe, expect, it } from 'vitest';
import { connect, salesInvoice } from './connect.js';

const line = (account, amount, code, more) => ({ account, amount, tax: { code, rate: '25.5' }, ...more });
const sale = {
  kind: 'sales',
  number: '77',
  party: '1001',
  date: '2026-03-10',
  dueDate: '2026-03-24',
  lines: [line('8000', '100.00', 'KOMY', { quantity: '3' })],
};
const purchase = {
  kind: 'purchase',
  number: 'A#1',
  party: '2001',
  date: '2026-03-10',
  lines: [line('7000', '33.33', 'KOOS')],
};
const entries = (...drafts) => drafts.map((draft, i) => ({ key: `k${i}`, draft }));
const balances = async ({ ledger }) =>
  Object.fromEntries((await ledger.balances()).map(({ account, amount }) => [account, amount]));
const outcomes = (results) => results.map(({ outcome }) => outcome);

describe('a neutral invoice', () => {
  it.each([{}, { salesListShape: 'older', vendorMatchByCode: false, listOfOneKey: 'wrapped' }])(
    'is booked to the cent, and once: %j',
    async (variants) => {
      const { netvisor, open, mock } = connect({ variants });
      const credit = { ...sale, number: 'C-1', lines: [line('8000', '-10.00', 'KOMY')] };
      const all = entries(sale, purchase, credit);
      expect(await netvisor.postInvoices(all)).toMatchObject([
        { outcome: 'posted', id: 'salesinvoice/1', warnings: [] },
        { outcome: 'posted', id: 'purchaseinvoice/1' },
        { outcome: 'posted', warnings: [{ code: 'number-replaced' }] },
      ]);
      for (const again of [netvisor, open()])
        expect(outcomes(await again.postInvoices(all))).toEqual(Array(3).fill('already-posted'));
      expect(await balances(mock)).toEqual({
        1300: '112.95',
        8000: '-90.00',
        1530: '-22.95',
        1600: '-41.83',
        7000: '33.33',
        1510: '8.50',
      });
      expect(await netvisor.openItems({ role: 'supplier' })).toMatchObject([{ party: '2001', dueDate: '2026-04-09' }]);
      expect(await mock.ledger.parties()).toHaveLength(10);
    },
  );

  it('is sent with a negative quantity and a positive price when it is a credit note', async () => {
    const { netvisor, callsTo } = connect();
    const credit = { ...sale, lines: [line('8000', '-100.00', 'KOMY', { quantity: '4' })] };
    expect(outcomes(await netvisor.postInvoices(entries(credit)))).toEqual(['posted']);
    const [{ body }] = callsTo('salesinvoice');
    expect(body).toMatch(/<salesinvoiceproductlinequantity>-4(,0+)?</);
    expect(body).toMatch(/<productunitprice type="net">25(,0+)?</);
  });

  it.each(['request', 'answer'])('is there once when its %s is lost, also before it is booked', async (what) => {
    const { netvisor, loseNext } = connect({ variants: { readyPurchaseIsBooked: false } });
    loseNext(what, 'salesinvoice');
    loseNext(what, 'purchaseinvoice');
    expect(outcomes(await netvisor.postInvoices(entries({ ...sale, number: 'S-1' }, purchase)))).toEqual([
      'posted',
      'posted',
    ]);
    expect([(await netvisor.salesInvoices.list()).length, (await netvisor.purchaseInvoices.list()).length]).toEqual([
      1, 1,
    ]);
  });

  it.each([
    [{ ...sale, party: '9' }, 'party'],
    [{ ...sale, dueDate: undefined }, 'dueDate'],
    [{ ...sale, foreignCurrency: 'USD' }, 'foreignCurrency'],
    [{ ...sale, lines: [line('8000', '1.00', 'VH')] }, 'lines[0].tax'],
    [{ ...sale, lines: [line('8001', '1.00', 'KOMY')] }, 'lines[0].account'],
    [
      { ...sale, lines: [line('8000', '1.00', 'KOMY', { dimensions: [{ type: 'project', code: 'P001' }] })] },
      'lines[0].dimensions[0]',
    ],
    [{ ...purchase, lines: [line('7000', '1.00', 'EUOS')] }, 'lines[0].tax'],
    [
      {
        ...purchase,
        lines: [{ account: '7000', amount: '100.00', tax: { code: 'KOOS', rate: '24', amount: '24.02' } }],
      },
      'lines[0].tax',
    ],
    [{ ...sale, lines: [line('8000', '1.00', 'EUOS')] }, 'lines[0].tax'],
    [
      { ...sale, lines: [{ account: '8000', amount: '1.00', tax: { code: 'EUMY', amount: '0.25' } }] },
      'lines[0].tax.amount',
    ],
    [{ ...purchase, controlAccount: '2000' }, 'controlAccount'],
  ])('is refused before sending when Netvisor would change or invent something (%#)', async (draft, field) => {
    const { netvisor, calls } = connect();
    expect(await netvisor.postInvoices(entries(draft))).toMatchObject([{ outcome: 'refused', problems: [{ field }] }]);
    expect(calls.filter(({ method }) => method === 'POST')).toEqual([]);
  });

  it('needs the rights to its own kind only', async () => {
    const { netvisor, open, mock } = connect();
    mock.failNext('SERVICE_ACCESS_ERROR', { resource: 'purchaseinvoicelist' });
    expect(outcomes(await netvisor.postInvoices(entries(sale)))).toEqual(['posted']);
    mock.failNext('SERVICE_ACCESS_ERROR', { resource: 'purchaseinvoicelist' });
    await expect(open().postInvoices([{ key: 'p', draft: purchase }])).rejects.toMatchObject({ code: 'permission' });
  });
});

describe('an invoice that was posted', () => {
  it('is not sent twice when Netvisor does not show its comment', async () => {
    const { open, mock } = connect();
    const fetch = async (url, init) =>
      new Response((await (await mock.fetch(url, init)).text()).replace(/CL1-[^<]*/g, ''));
    mock.inject('answer-lost', { on: 'write' });
    const results = [
      ...(await open({ fetch }).postInvoices(entries(purchase))),
      ...(await open({ fetch }).postInvoices(entries(purchase))),
    ];
    expect([outcomes(results), (await mock.posted()).length]).toEqual([['unknown', 'refused'], 1]);
  });

  it('keeps its marker through an edit, and is reported when it was rejected', async () => {
    const { netvisor, open } = connect();
    await netvisor.postInvoices(entries(sale));
    await netvisor.salesInvoices.edit('1', { ...salesInvoice, privateComment: 'Mended' });
    await netvisor.salesInvoices.setStatus('1', 'rejected');
    expect(await open().postInvoices(entries(sale))).toMatchObject([
      { outcome: 'already-posted', warnings: [{ code: 'made-void' }] },
    ]);
  });

  it('is no open item until it is booked', async () => {
    const { netvisor } = connect({ variants: { readyPurchaseIsBooked: false } });
    await netvisor.postInvoices(entries(purchase));
    expect(await netvisor.openItems()).toEqual([]);
  });

  it('never lands on a namesake of its vendor', async () => {
    const { netvisor } = connect({ options: { paymentTermDays: 14 } });
    const body =
      '<root><vendor><vendorbaseinformation><name>City Couriers</name></vendorbaseinformation></vendor></root>';
    await netvisor.call({ resource: 'vendor', query: { method: 'add' }, body });
    expect(await netvisor.postInvoices(entries({ ...purchase, party: 'key:6' }))).toMatchObject([
      { problems: [{ code: 'ambiguous-party' }] },
    ]);
  });
});
