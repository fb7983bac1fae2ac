import { describe, expect, it } from 'vitest';
import { connect, product, purchaseInvoice, receipt, salesInvoice, transfer } from './connect.js';

const STYLES = [
  {},
  {
    nameCasing: 'upper',
    decimalMark: '.',
    minimumDecimals: 12,
    booleans: 'words',
    unknownFields: true,
    unknownKey: 'refused',
    payloadNesting: 'inside-status',
  },
];
const order = {
  number: '5',
  status: 'proposal',
  date: '2026-03-01',
  vendorCode: '2001',
  lines: [{ productCode: 'GENERAL', quantity: '2.5', unitPrice: '4.10', vatRate: '14' }],
};
const hours = { employee: '7', date: '2026-03-02', hours: [{ hours: '7.5', type: '1' }] };

describe.each(STYLES)('what is saved is read back exactly: %j', (variants) => {
  it('a product', async () => {
    const { products } = connect({ variants }).netvisor;
    const key = await products.add(product);
    await products.edit(key, { ...product, name: 'Pavut €' });
    expect(await products.get([key, '1'])).toMatchObject([
      { code: 'GENERAL' },
      { ...product, key, name: 'Pavut €', active: true },
    ]);
    expect(await products.list({ keyword: 'pavut' })).toMatchObject([
      { key, unitPrice: '12.345', grossUnitPrice: '14.0733' },
    ]);
    await expect(products.get([key, '99'])).rejects.toMatchObject({ code: 'not-found' });
  });

  it('an invoice, its credit note and its balance', async () => {
    const {
      netvisor: { salesInvoices },
      mock,
    } = connect({ variants });
    const invoice = await salesInvoices.add({ ...salesInvoice, status: 'unsent' });
    expect(await mock.ledger.balances()).toEqual([]);
    await salesInvoices.edit(invoice, { ...salesInvoice, number: undefined, status: 'unsent' });
    await salesInvoices.setStatus(invoice, 'open');
    const creditNote = await salesInvoices.add({
      ...salesInvoice,
      number: undefined,
      lines: [{ ...salesInvoice.lines[0], quantity: '-0.5' }],
    });
    await salesInvoices.matchCreditNote({ creditNote, invoice });
    expect(await salesInvoices.list()).toMatchObject([
      { number: '501', amount: '125.50', openAmount: '94.12', dueDate: '2026-03-24', substatus: 'overdue' },
      { number: '502', amount: '-31.38', openAmount: '0.00', status: 'paid' },
    ]);
    expect(await salesInvoices.get([invoice])).toMatchObject([
      {
        status: 'open',
        journal: '1',
        lines: [{ name: 'A & B <Oy>', vatRate: '25.5', vatAmount: '25.50', dimensions: [{ item: '00200 Shop' }] }],
      },
    ]);
  });

  it('orders, which book nothing', async () => {
    const {
      netvisor: { salesOrders, salesInvoices, purchaseOrders },
      mock,
    } = connect({ variants });
    const key = await salesOrders.add({ ...salesInvoice, status: 'undelivered' });
    await salesOrders.edit(key, { ...salesInvoice, number: undefined, status: 'delivered' });
    expect([await salesOrders.get([key]), await salesInvoices.list()]).toMatchObject([
      [{ number: '501', status: 'delivered' }],
      [],
    ]);
    const bought = await purchaseOrders.add(order);
    await purchaseOrders.edit(bought, { ...order, status: 'approved', lines: undefined });
    expect(await purchaseOrders.list({ status: 'approved' })).toMatchObject([{ number: '5', amount: '10.25' }]);
    expect(await purchaseOrders.get([bought])).toMatchObject([{ lines: [{ quantity: '2.5', amount: '10.25' }] }]);
    expect(await mock.ledger.balances()).toEqual([]);
  });

  it('a purchase invoice and its payment', async () => {
    const { netvisor, mock } = connect({ variants });
    const key = await netvisor.purchaseInvoices.add(purchaseInvoice);
    mock.payPurchaseInvoice(key, '2026-04-01');
    expect(await netvisor.purchaseInvoices.get([key])).toMatchObject([
      {
        vendorCode: '2005',
        paidAmount: '251.00',
        booked: true,
        lines: [{ netAmount: '200.00', dimensions: [{ item: '00200 Shop' }] }],
      },
    ]);
    expect(await netvisor.purchasePayments.list({ invoiceKey: key })).toMatchObject([
      { amount: '251.00', date: '2026-04-01' },
    ]);
  });

  it('salary parameters', async () => {
    const { payroll } = connect({ variants }).netvisor;
    await payroll.setSalaryParameters('7', [
      { type: '1', value: '3200.55' },
      { type: '2', value: '1' },
    ]);
    await payroll.setSalaryParameters('7', [{ type: '2' }]);
    expect(await payroll.salaryParameters('7')).toEqual([{ type: '1', value: '3200.55' }]);
  });
});

describe('after a lost answer', () => {
  it.each([
    ['product', (nv) => nv.products, product, 2],
    ['salesinvoice', (nv) => nv.salesInvoices, salesInvoice, 1],
    ['purchaseinvoice', (nv) => nv.purchaseInvoices, purchaseInvoice, 1],
    ['purchaseorder', (nv) => nv.purchaseOrders, order, 1],
    ['salespayment', (nv) => nv.salesPayments, receipt, 1],
  ])('%s.nv is looked up, and sent again only if it is not there', async (resource, register, record, count) => {
    for (const [what, sends] of [
      ['answer', 1],
      ['request', 2],
    ]) {
      const { netvisor, loseNext, callsTo } = connect();
      loseNext(what, resource);
      expect(await register(netvisor).add(record)).toBe(String(count));
      expect([(await register(netvisor).list()).length, callsTo(resource).length]).toEqual([count, sends]);
    }
  });

  it('two writes at once do not take each other for themselves', async () => {
    const { netvisor, loseNext } = connect();
    loseNext('request', 'salespayment');
    expect(await Promise.all([netvisor.salesPayments.add(receipt), netvisor.salesPayments.add(receipt)])).toEqual([
      '1',
      '2',
    ]);
  });

  it('an earlier twin of a payment is not taken for the new one', async () => {
    const { netvisor, loseNext } = connect();
    await netvisor.salesPayments.add(receipt);
    loseNext('request', 'salespayment');
    expect(await netvisor.salesPayments.add(receipt)).toBe('2');
  });

  it.each([
    ['payment', (nv) => nv.bankTransfers.add(transfer)],
    ['salesinvoice', (nv) => nv.salesInvoices.add({ ...salesInvoice, number: undefined })],
    ['workday', (nv) => nv.payroll.saveWorkday({ ...hours, method: 'increment' })],
    [
      'payrollperiodcollector',
      (nv) => nv.payroll.addEntries({ employee: '7', date: '2026-03-31', lines: [{ type: '1', amount: '5' }] }),
    ],
    [
      'payrollpaycheckbatch',
      (nv) =>
        nv.payroll.addPayslip({
          employee: '7',
          from: '2026-03-01',
          to: '2026-03-31',
          lines: [{ type: '1', units: '1', unitAmount: '5', amount: '5' }],
        }),
    ],
    ['deletecustomer', (nv) => nv.call({ resource: 'deletecustomer.nv', query: { customerid: '1' } })],
  ])('%s.nv, which cannot be looked up, is never sent again', async (resource, write) => {
    const { netvisor, loseNext, callsTo } = connect();
    loseNext('answer', resource);
    await expect(write(netvisor)).rejects.toMatchObject({ code: 'outcome-unknown', retryable: false });
    expect(callsTo(resource)).toHaveLength(1);
  });

  it('hours that replace the day are simply sent again', async () => {
    const { netvisor, loseNext, mock } = connect();
    loseNext('answer', 'workday');
    await netvisor.payroll.saveWorkday({ ...hours, method: 'replace' });
    expect(mock.payroll).toEqual([{ kind: 'hours', employee: 7, date: '2026-03-02', type: 1, amount: '7.50' }]);
  });
});

describe('before sending', () => {
  it.each([
    [(nv) => nv.bankTransfers.add({ ...transfer, amount: 1500.1 }), /amount: .*JavaScript number/],
    [(nv) => nv.bankTransfers.add({ ...transfer, amount: '1.005' }), /more than two decimals/],
    [(nv) => nv.bankTransfers.add({ ...transfer, toIban: 'FI2112345600000786' }), /toIban: has wrong check digits/],
    [(nv) => nv.salesInvoices.add({ ...salesInvoice, customerKey: '1' }), /exactly one of customerCode, customerKey/],
    [
      (nv) => nv.products.add({ ...product, name: 'x'.repeat(201), colour: 'red' }),
      /name: is longer than 200.*unknown field "colour"/,
    ],
    [
      (nv) =>
        nv.payroll.saveWorkday({
          ...hours,
          method: 'replace',
          hours: [{ ...hours.hours[0], dimensions: [{ type: 'project', code: 'P001' }] }],
        }),
      /no item "P001"/,
    ],
    [(nv) => nv.call({ resource: '../x' }), /name of a resource/],
    [(nv) => nv.call({ resource: 'customer', body: '<root><a></root>' }), /not well-formed/],
  ])('bad data is refused with its place (%#)', async (write, message) => {
    const { netvisor, calls } = connect();
    await expect(write(netvisor)).rejects.toThrow(message);
    expect(calls.filter(({ method }) => method === 'POST')).toEqual([]);
  });

  it("the order of the caller's fields does not matter", async () => {
    const { netvisor, mock } = connect();
    await netvisor.bankTransfers.add(Object.fromEntries(Object.entries(transfer).reverse()));
    expect(mock.bankTransfers).toMatchObject([{ recipient: 'Quayside Property', amount: '1500.10' }]);
  });
});

it('a raw call is signed, also with a space and an ä in its query', async () => {
  const { netvisor } = connect();
  const body =
    '<?xml version="1.0"?>\n<root><customer><customerbaseinformation><name>Mäki Oy</name></customerbaseinformation></customer></root>';
  await netvisor.call({ resource: 'customer', query: { method: 'add' }, body });
  const root = await netvisor.call({ resource: 'customerlist', query: { keyword: 'Mäki Oy' }, repeatable: true });
  expect(root.children.find(({ name }) => name === 'customerlist').children).toHaveLength(1);
  expect((await netvisor.parties()).find(({ name }) => name === 'Mäki Oy').code).toBe('key:6');
});
