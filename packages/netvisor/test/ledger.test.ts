import { describe, expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { connect, journal, purchaseInvoice, receipt, salesInvoice } from './connect.js';

const DAY = 86_400_000;
const seeded = (...drafts) => ({ journals: drafts.map((draft, i) => ({ id: `J${i}`, ...draft })) });
const ids = async (journals) => (await collect(journals)).map(({ id }) => id);

describe('balances', () => {
  const books = seeded(
    journal('2024-01-01', '1.00'),
    journal('2025-01-01', '1.00'),
    journal('2025-06-30', '20.00'),
    journal('2026-01-01', '300.00'),
    journal('2026-02-01', '4000.00'),
  );

  it.each([
    {},
    { balancesRestart: 'none', balancesNameAccounts: false, nameCasing: 'upper' },
    { balancesRestart: 'all', dateFormat: 'ansi', dateRangeOn: 'day-added' },
  ])('are the movements of any range, wherever Netvisor starts to add up: %j', async (variants) => {
    const { netvisor } = connect({ books, variants });
    const rent = async (filter) => (await netvisor.balances({ ...filter, accounts: ['4100'] }))[0]?.amount;
    expect(await netvisor.balances()).toEqual([
      { account: '1100', amount: '-4322.00' },
      { account: '4100', amount: '4322.00' },
    ]);
    expect(await rent({ from: '2025-01-02', to: '2026-01-01' })).toBe('320.00');
    expect(await rent({ from: '2025-01-01', to: '2025-01-01' })).toBe('1.00');
    expect(await rent({ fromPeriod: { year: 2026, number: 0 }, toPeriod: { year: 2026, number: 1 } })).toBe('300.00');
    expect(await rent({ from: '2031-01-01' })).toBeUndefined();
  });

  it('read no vouchers when no year starts with one', async () => {
    const { netvisor, callsTo } = connect({ books: seeded(journal('2025-03-01', '5.00')) });
    expect(await netvisor.balances()).toHaveLength(2);
    expect(callsTo('accountingledger')).toEqual([]);
  });
});

describe('parties', () => {
  const suppliers = (n) => ({
    parties: Array.from({ length: n }, (_, i) => ({ role: 'supplier', code: `S${i}`, name: 'S' })),
  });

  it.each([
    [0, {}],
    [1, {}],
    [1, { listOfOneKey: 'wrapped' }],
    [5, { firstPage: 0, lastPageNext: 'zero' }],
    [5, { lastPageNext: 'same' }],
    [4, { lastPageNext: 'one-more' }],
    [4, { lastPageNext: 'empty', changeFilterIncludesDay: false }],
  ])('%i vendors come whole, in pages of two: %j', async (n, variants) => {
    const books = suppliers(n);
    expect(await connect({ books, variants: { ...variants, vendorPageSize: 2 } }).netvisor.parties()).toEqual(
      books.parties,
    );
  });

  it("leave out a private person's identity number", async () => {
    const parties = ['010101-999X', '1234567-8'].map((code) => ({ role: 'customer', code, registrationNumber: code }));
    expect((await connect({ books: { parties } }).netvisor.parties()).map((one) => one.registrationNumber)).toEqual([
      undefined,
      '1234567-8',
    ]);
  });

  it('501 customers come whole, although the last batch of one has no wrapper', async () => {
    const parties = Array.from({ length: 501 }, (_, i) => ({
      role: 'customer',
      code: `C${i}`,
      name: 'C',
      active: true,
    }));
    const { netvisor, callsTo } = connect({ books: { parties } });
    expect(await netvisor.parties()).toEqual(parties);
    expect(callsTo('getcustomer')).toHaveLength(2);
  });

  it.each([
    ['customer', {}],
    ['supplier', {}],
    ['supplier', { omittedVendorFields: 'cleared' }],
  ])('a save keeps what it leaves out of a %s, and an empty text clears: %j', async (role, variants) => {
    const { netvisor } = connect({ variants });
    const address = { lines: ['Katu 1'], city: 'Jyväskylä', country: 'FI' };
    const party = { role, code: 'A&B', name: 'A & B', email: 'a@b.fi', phone: '040', address };
    expect(await netvisor.saveParty({ ...party, taxCode: 'KOMY' })).toMatchObject({
      outcome: 'created',
      warnings: [{ code: 'tax-code-dropped' }],
    });
    expect(await netvisor.saveParty({ role, code: 'A&B', phone: '', address: { postcode: '40100' } })).toEqual({
      outcome: 'updated',
      warnings: [],
    });
    const { active: _, ...read } = (await netvisor.parties()).find(({ code }) => code === 'A&B');
    expect(read).toEqual({ ...party, phone: undefined, address: { ...address, postcode: '40100' } });
  });

  it.each(['customer', 'vendor'])('a %s whose answer is lost is there once', async (resource) => {
    const { netvisor, loseNext, callsTo } = connect();
    loseNext('answer', resource);
    const role = resource === 'vendor' ? 'supplier' : resource;
    expect((await netvisor.saveParty({ role, code: 'N', name: 'New' })).outcome).toBe('created');
    expect(callsTo(resource)).toHaveLength(1);
  });
});

describe('dimensions', () => {
  it('are added under a parent, renamed, moved and hidden', async () => {
    const { netvisor } = connect();
    const item = { type: 'cost-centre', code: '00110' };
    const read = async () => (await netvisor.dimensions()).find(({ code }) => code === item.code);
    expect((await netvisor.saveDimension({ ...item, name: 'Packing', parent: '00100' })).outcome).toBe('created');
    expect((await netvisor.saveDimension({ ...item, name: 'Bagging' })).outcome).toBe('updated');
    expect(await read()).toEqual({ ...item, name: 'Bagging', parent: '00100', active: true });
    await netvisor.saveDimension({ ...item, parent: '00200', active: false });
    expect(await read()).toEqual({ ...item, name: 'Bagging', parent: '00200', active: false });
  });

  it.each([
    { type: 'cost-center', code: '1' },
    { type: 'project', code: '1', parent: 'P9' },
  ])('are not made from a typing error: %j', async (item) => {
    const { netvisor, callsTo } = connect();
    await expect(netvisor.saveDimension(item)).rejects.toMatchObject({ code: 'not-found' });
    expect(callsTo('dimensionitem')).toEqual([]);
  });
});

describe('invoices and their payments', () => {
  async function traded(setUp) {
    const connection = connect(setUp);
    const { netvisor, mock } = connection;
    await netvisor.salesInvoices.add(salesInvoice);
    await netvisor.salesInvoices.add({
      ...salesInvoice,
      number: '502',
      customerCode: '1002',
      receivablesAccount: '2000',
    });
    await netvisor.salesInvoices.add({ ...salesInvoice, number: '503', status: 'unsent' });
    await netvisor.salesPayments.add(receipt);
    await netvisor.salesPayments.add({ ...receipt, amount: '7.00', invoiceNumber: '999', payer: 'Stranger' });
    mock.payPurchaseInvoice(await netvisor.purchaseInvoices.add(purchaseInvoice), '2026-04-01');
    await netvisor.purchaseInvoices.add({ ...purchaseInvoice, number: 'K/78' });
    return connection;
  }

  it.each([{}, { salesListShape: 'older', listOfOneKey: 'wrapped', nameCasing: 'lower' }])(
    'are open until paid: %j',
    async (variants) => {
      expect(await (await traded({ variants })).netvisor.openItems()).toMatchObject([
        { role: 'customer', party: '1002', reference: '502', amount: '125.50', openAmount: '125.50' },
        { role: 'customer', partyName: 'Stranger', openAmount: '-7.00' },
        { role: 'supplier', party: '2005', reference: 'K/78', openAmount: '-251.00', dueDate: '2026-04-11' },
      ]);
    },
  );

  it('give their lines a party on request, in a few calls', async () => {
    const { netvisor, callsTo, calls } = await traded();
    const parties = async (filter) =>
      (await collect(netvisor.journals(filter))).flatMap(({ lines }) =>
        lines.flatMap(({ account, amount, party }) => (party ? `${account} ${amount} ${party.code}` : [])),
      );
    expect(await parties()).toEqual([]);
    calls.length = 0;
    expect((await parties({ parties: true })).sort()).toEqual([
      '1300 -125.50 1001',
      '1300 125.50 1001',
      '1600 -251.00 2005',
      '1600 -251.00 2005',
      '1600 251.00 2005',
      '2000 125.50 1002',
    ]);
    expect(['salesinvoicelist', 'getpurchaseinvoice', 'getsalesinvoice'].map((name) => callsTo(name).length)).toEqual([
      1, 1, 0,
    ]);
  });
});

describe('changes', () => {
  it.each([{}, { changeFilterIncludesDay: false, changeFilterZone: 'UTC', deletedVouchersListed: false }])(
    'give what was back-dated, edited, invalidated and deleted: %j',
    async (variants) => {
      const { netvisor, mock, clock } = connect({
        variants,
        books: seeded(...Array(4).fill(journal('2026-05-01', '1.00'))),
      });
      clock.advance(30 * DAY);
      const first = await netvisor.changes();
      expect([first.full, await ids(first.changed)]).toEqual([true, ['1', '2', '3', '4']]);
      await netvisor.post([{ key: 'late', draft: journal('2021-01-05', '2.00') }]);
      await netvisor.edit('1', journal('2026-05-02', '3.00'));
      await netvisor.invalidate(['2']);
      mock.ledger.removeJournal('J2');
      clock.advance(6 * DAY);
      const { changed, removed, full } = await netvisor.changes(first.cursor);
      expect([full, await ids(changed), removed.toSorted()]).toEqual([false, ['1', '5'], ['2', '3']]);
    },
  );

  it('start again when deletions are no longer kept, or when there are too many', async () => {
    const { netvisor, clock } = connect({
      variants: { maxLedgerLines: 2 },
      books: seeded(journal('2026-05-01', '1.00'), journal('2026-05-02', '1.00')),
    });
    const { cursor } = await netvisor.changes();
    expect((await netvisor.changes(cursor)).full).toBe(true);
    clock.advance(4 * DAY);
    const later = await netvisor.changes(cursor);
    expect((await netvisor.changes(later.cursor)).full).toBe(false);
    clock.advance(7 * DAY);
    expect((await netvisor.changes(later.cursor)).full).toBe(true);
    await expect(netvisor.changes('netvisor1:1111111-1:5')).rejects.toMatchObject({ code: 'invalid-input' });
  });
});

describe('a voucher that was posted', () => {
  const entry = { key: 'rent', draft: { ...journal('2026-05-01', '1.00'), description: 'May' } };

  it.each(['always', 'never'])(
    'keeps its number and its marker in an edit, with old lines listed %s',
    async (invalidatedLines) => {
      const { netvisor, callsTo } = connect({ variants: { invalidatedLines } });
      const [{ id, marker }] = await netvisor.post([entry]);
      await netvisor.edit(id, journal('2026-05-02', '9.00'));
      const { lines, description, ...read } = await netvisor.journal(id);
      expect([read, description, lines.map(({ amount }) => amount)]).toMatchObject([
        { number: '1', marker, date: '2026-05-02' },
        undefined,
        ['9.00', '-9.00'],
      ]);
      expect(callsTo('accountingedit')[0].body).toMatch(/^<root><voucher><netvisorkey>/);
      expect((await netvisor.post([entry]))[0].outcome).toBe('already-posted');
    },
  );

  it('frees its key when it is deleted', async () => {
    const { netvisor, mock } = connect();
    mock.ledger.removeJournal((await netvisor.post([entry]))[0].id);
    expect((await netvisor.post([entry]))[0].outcome).toBe('posted');
  });

  it('does not lose its tracking objects in silence', async () => {
    const { netvisor } = connect();
    const line =
      '<voucherline><linesum>0</linesum><accountnumber>4100</accountnumber><vatpercent>0</vatpercent><accountdimension type="name">Flat 1</accountdimension></voucherline>';
    const head =
      '<calculationmode>net</calculationmode><voucherdate>2026-05-01</voucherdate><voucherclass>Muut</voucherclass>';
    await netvisor.call({ resource: 'accounting', body: `<root><voucher>${head}${line}</voucher></root>` });
    await expect(netvisor.edit('1', entry.draft)).rejects.toMatchObject({ code: 'unsupported' });
    expect((await netvisor.reverse('1')).warnings).toMatchObject([{ code: 'tracking-dropped' }]);
  });

  it('is not edited out of a locked period, or out of balance', async () => {
    const { netvisor, mock } = connect();
    const [{ id }] = await netvisor.post([entry]);
    await expect(netvisor.edit(id, { ...entry.draft, lines: entry.draft.lines.slice(1) })).rejects.toMatchObject({
      problems: [{ code: 'unbalanced' }],
    });
    mock.ledger.setPeriodStatus({ year: 2026, number: 5 }, 'closed');
    await expect(netvisor.edit(id, journal('2026-06-01', '1.00'))).rejects.toMatchObject({ code: 'period-closed' });
  });

  it('is invalidated once, a hundred to a call, also when an answer is lost', async () => {
    const { netvisor, loseNext, callsTo } = connect({ books: seeded(...Array(101).fill(entry.draft)) });
    const all = await ids(netvisor.journals());
    loseNext('answer', 'invalidatevouchers');
    expect(await netvisor.invalidate(all, { comment: 'Wrong year' })).toEqual(all);
    expect([
      await netvisor.invalidate(all),
      await ids(netvisor.journals()),
      callsTo('invalidatevouchers').length,
    ]).toEqual([[], [], 2]);
  });
});

it('signs with SHA256 on request', async () => {
  const { open } = connect({ variants: { macAlgorithms: ['SHA256'] } });
  expect(await open({ macAlgorithm: 'SHA256' }).accounts()).toHaveLength(25);
  await expect(open().accounts()).rejects.toMatchObject({ code: 'authentication' });
});
