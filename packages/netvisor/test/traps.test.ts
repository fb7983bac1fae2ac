import { expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { connect, journal, product, salesInvoice } from './connect.js';
import { failed, ok, stubbed, vouchers } from './stub.js';

// Each of these once broke a real integration.

it('a query is signed unescaped, in single bytes', async () => {
  const { netvisor, callsTo } = connect();
  await netvisor.products.add({ ...product, name: 'Tumma pää' });
  expect(await netvisor.products.list({ keyword: 'Tumma pää' })).toHaveLength(1);
  expect(callsTo('productlist').at(-1).url).toContain('keyword=Tumma%20p%C3%A4%C3%A4');
});

it('a decimal comma loses nothing, in a sum or in a rate', async () => {
  const line =
    '<VoucherLine><LineSum>560,1</LineSum><AccountNumber>1</AccountNumber><VatPercent>25,5</VatPercent><VatCode>KOMY</VatCode></VoucherLine>';
  const { ledger } = stubbed({
    accountingledger: vouchers(
      `<Voucher><NetvisorKey>1</NetvisorKey><VoucherDate>1.3.2026</VoucherDate>${line}</Voucher>`,
    ),
  });
  expect((await collect(ledger.journals()))[0].lines).toEqual([
    { account: '1', amount: '560.10', tax: { code: 'KOMY', rate: '25.5' } },
  ]);
});

it('elements are in the order of the DTD, not of the object', async () => {
  const { netvisor, callsTo } = connect();
  const lines = [{ ...salesInvoice.lines[0], dimensions: [{ code: '00200', type: 'cost-centre' }] }];
  await netvisor.salesInvoices.add({
    dueDate: '2026-04-01',
    eventDate: '2026-03-01',
    ...salesInvoice,
    paymentTermDays: undefined,
    lines,
  });
  expect(callsTo('salesinvoice')[0].body).toMatch(
    /<salesinvoiceeventdate.*<salesinvoiceduedate.*<dimensionname.*<dimensionitem/,
  );
});

it('the body decides at any HTTP status, and one without a status is an error', async () => {
  const refusal = stubbed({
    accountlist: () => new Response(failed('PERIOD_LOCK :: Lukittu :: 2025'), { status: 500 }),
  });
  await expect(refusal.ledger.accounts()).rejects.toMatchObject({
    code: 'period-closed',
    vendorText: 'Lukittu :: 2025',
  });
  await expect(stubbed({ accountlist: '<Root />' }).ledger.accounts()).rejects.toMatchObject({ code: 'bad-response' });
});

it('every try has a transaction id of its own', async () => {
  const { netvisor, loseNext, calls } = connect();
  loseNext('answer', 'accountlist');
  await netvisor.accounts();
  const used = calls.map(({ headers }) => headers['X-Netvisor-Authentication-TransactionId']);
  expect([...new Set(used)]).toEqual(Array(2).fill(expect.stringMatching(/^[0-9a-f-]{36}$/)));
});

it.each([0, 1, 2])('a list of %i keys gives as many records', async (n) => {
  const { products } = connect().netvisor;
  await products.add(product);
  expect(await products.get(['1', '2'].slice(0, n))).toHaveLength(n);
});

it('an edit succeeds without an identifier', async () => {
  await expect(stubbed({ product: ok() }).ledger.products.edit('1', product)).resolves.toBeUndefined();
});

it('new attributes and elements change nothing', async () => {
  const row =
    '<Product><NetvisorKey kind="new">1</NetvisorKey><Colour /><UnitPrice type="new">1,5</UnitPrice></Product>';
  expect(await stubbed({ productlist: ok(`<ProductList>${row}</ProductList>`) }).ledger.products.list()).toEqual([
    { key: '1', unitPrice: '1.50' },
  ]);
});

it('text stays text', async () => {
  const { netvisor } = connect();
  const description = 'A & B <Oy> ]]> "ä" €';
  const [{ id }] = await netvisor.post([{ key: 'a', draft: { ...journal('2026-03-01', '1.00'), description } }]);
  expect((await netvisor.journal(id)).description).toBe(description);
});

it('a VAT code on the VAT line itself is not sent, since it would count as turnover', async () => {
  const { netvisor, mock } = connect();
  const tax = { code: 'KOMY', rate: '25.5' };
  const [vat] = (await mock.ledger.taxCodes()).find(
    ({ kind, accounts }) => kind === 'sales' && accounts?.length,
  ).accounts;
  const lines = [
    { account: '1100', amount: '125.50' },
    { account: '8000', amount: '-100.00', tax },
    { account: vat, amount: '-25.50', tax },
  ];
  const [result] = await netvisor.post([{ key: 'k', draft: { date: '2025-03-10', lines } }]);
  expect(result).toMatchObject({ outcome: 'posted', warnings: [{ code: 'tax-dropped' }] });
  expect((await netvisor.journal(result.id)).lines.map((line) => line.tax?.code)).toEqual([
    undefined,
    'KOMY',
    undefined,
  ]);
});
