import { createMockLedger, createMockTwinfield, sampleJournals } from '@crossledger/mock';
import { describe, expect, it } from 'vitest';
import { collect, instantClock } from '#fixtures/support';
import { createTwinfield } from '../src/index.js';
import { connect, entry, journalsOf, netOf } from './connect.js';

const year = sampleJournals(2025);
const asEntries = (journals) => journals.map((draft) => ({ key: draft.id, draft }));

describe.each([
  {},
  {
    invalidToken: 'fault-354',
    refreshToken: 'single-use',
    validationNeedsBasic: true,
    companyIdRequired: true,
    tokenSeconds: 60,
  },
  {
    misplacedSvcFields: 'refused',
    indentation: 'refused',
    officeReadNeedsOffice: true,
    svcFaultStatuses: true,
    validationRefusal: 401,
  },
  { finderCeiling: 2, finderZeroRows: 'none', daybookFinderListsBanks: false, shortPeriods: true, messageTypes: false },
  { freeTexts: false, lineDates: false, longText: 'cut', forbiddenFields: 'ignored', defaultAccountWhen: 'absent' },
  {
    freeTexts: ['VRK'],
    closeValueChecked: true,
    systemPeriodWarning: true,
    invoiceNumberScope: 'company',
    vatLinesCount: true,
  },
  { browseRows: 'account', browseColumns: 'reversed', browseOptimizes: false, draft: true, browseTimeoutRows: 100 },
  {
    browseRows: 'reversed',
    undeclaredCriteria: 'applied',
    dayAsUpperBound: 'whole-day',
    rateDirection: 'base-per-foreign',
  },
])('on a Twinfield that behaves as %j', (variants) => {
  it('a year is booked once, and reads back as it was posted', async () => {
    const { twinfield, restart, ledger } = connect({ variants });
    const results = await twinfield.post(asEntries(year));
    expect(new Set(results.map(({ outcome }) => outcome))).toEqual(new Set(['posted']));
    const again = await restart().post(asEntries(year));
    expect(again.map(({ outcome, id }) => [outcome, id])).toEqual(results.map(({ id }) => ['already-posted', id]));

    const read = new Map((await collect(twinfield.journals())).map((journal) => [journal.id, journal]));
    const essence = ({ daybook, kind, status, date, period, reference, lines }) => ({
      daybook,
      kind,
      status,
      date,
      period,
      reference,
      lines: lines.map(({ account, amount, party, dimensions, tax }) => [
        account,
        amount,
        party,
        dimensions,
        tax?.code,
        tax?.amount,
      ]),
    });
    expect(results.map(({ id }) => essence(read.get(id)))).toEqual(year.map(essence));
    expect(read.size).toBe(year.length);
    expect(await twinfield.balances()).toEqual(await ledger.balances());
  });
});

describe('requests, once logged in', () => {
  it.each([
    {},
    { from: '2025-01-01', to: '2025-12-31' },
    { fromPeriod: { year: 2025, number: 0 }, toPeriod: { year: 2025, number: 55 } },
  ])("are at most 5 for a year's ledger: %j", async (filter) => {
    const { twinfield, calls } = connect({ books: { journals: year } });
    expect(await collect(twinfield.journals(filter))).toHaveLength(year.length);
    expect(calls.length).toBeLessThanOrEqual(5);
  });

  it.each(['general', 'sales', 'purchase'])('are at most 50 for 1,000 %s journals', async (kind) => {
    const { twinfield, calls } = connect();
    const some = year.filter((journal) => journal.kind === kind);
    const entries = Array.from({ length: 1000 }, (_, i) => ({
      key: `k${i}`,
      draft: { ...some[i % some.length], reference: `r${i}` },
    }));
    expect((await twinfield.post(entries)).filter(({ outcome }) => outcome === 'posted')).toHaveLength(1000);
    expect(calls.length).toBeLessThanOrEqual(50);
  });

  it.each(['sliding', 'fixed'])("stay within a new client's credits on a %s window", async (rateWindow) => {
    const { twinfield, calls, clock } = connect({ variants: { rateWindow }, limits: { credits: 25, concurrency: 1 } });
    const [results] = await Promise.all([twinfield.post(asEntries(year)), twinfield.periods()]);
    expect(results.filter(({ outcome }) => outcome === 'posted')).toHaveLength(year.length);
    expect(calls.filter(({ status }) => status === 429)).toEqual([]);
    expect(clock.slept.length).toBeGreaterThan(0);
  });

  it('are refused by the mock past its limit, and then wait as told', async () => {
    const { twinfield, restart, calls, clock } = connect({ limits: { credits: 2 } });
    await twinfield.accounts();
    expect(await restart().currencies()).toContainEqual({ code: 'USD', name: 'US Dollar' });
    expect([calls.map(({ status }) => status), clock.slept[0] >= 60_000]).toEqual([[200, 200, 429, 200], true]);
  });
});

describe('a login', () => {
  it('serves several companies with one token, and follows a move to another cluster', async () => {
    const clock = instantClock();
    const other = createMockLedger({ clock, company: { code: 'TWO', name: 'Second', currency: 'SEK' } });
    const mock = createMockTwinfield({
      ledger: createMockLedger({ clock }),
      otherLedgers: [other],
      variants: { refreshToken: 'single-use' },
    });
    const twinfield = createTwinfield({ ...mock.credentials, fetch: mock.fetch, clock });
    expect((await twinfield.companies()).map(({ code }) => code)).toEqual(['DEMO', 'TWO']);
    mock.moveCluster();
    await twinfield.open('TWO').post([
      entry([
        ['4100', '5.00'],
        ['1100', '-5.00'],
      ]),
    ]);
    expect([await journalsOf(twinfield), await journalsOf(other)]).toMatchObject([[], [{ currency: 'SEK' }]]);
    await expect(twinfield.open('NONE').accounts()).rejects.toMatchObject({ code: 'permission' });
  });
});

describe('a date filter', () => {
  it('finds journals by their date, in a broken fiscal year and outside their period', async () => {
    const dated = (id, date, year, number) => ({
      ...entry([
        ['4100', '1.00'],
        ['1100', '-1.00'],
      ]).draft,
      id: `MEMO/${id}`,
      daybook: 'MEMO',
      date,
      period: { year, number },
    });
    const journals = [
      dated(1, '2025-03-10', 2024, 9),
      dated(2, '2025-03-11', 2026, 0),
      dated(3, '2024-09-10', 2025, 3),
      dated(4, '2025-03-31', 2025, 55),
    ];
    const { twinfield } = connect({ books: { journals } });
    const ids = async (filter) => (await journalsOf(twinfield, filter)).map(({ number }) => number).sort();
    expect([
      await ids({ from: '2025-03-01', to: '2025-03-31' }),
      await ids({ from: '2025-03-11' }),
      await ids({ to: '2025-03-10' }),
    ]).toEqual([
      ['1', '2', '4'],
      ['2', '4'],
      ['1', '3'],
    ]);
  });
});

describe.each([true, false])('changes, when making final moves the timestamp: %s', (finalMovesModified) => {
  it('gives what was added, made final and deleted, and nothing else', async () => {
    const { twinfield, clock } = connect({ variants: { finalMovesModified } });
    const post = async (key, date) =>
      (
        await twinfield.post([
          entry(
            [
              ['4100', '1.00'],
              ['1100', '-1.00'],
            ],
            { date },
            key,
          ),
        ])
      )[0].id;
    const [, promoted, deleted] = [
      await post('a', '2025-01-10'),
      await post('b', '2025-02-10'),
      await post('c', '2025-03-10'),
    ];
    clock.advance(3_600_000);
    const first = await twinfield.changes();
    expect([first.full, (await collect(first.changed)).length]).toEqual([true, 3]);

    await twinfield.makeFinal(promoted);
    await twinfield.delete(deleted, 'A & B');
    const backDated = await post('d', '2021-05-05');
    const next = await twinfield.changes(first.cursor);
    expect([next.full, next.removed]).toEqual([false, [deleted]]);
    expect(Object.fromEntries((await collect(next.changed)).map(({ id, status }) => [id, status]))).toEqual({
      [promoted]: 'final',
      [backDated]: 'provisional',
    });
    await expect(twinfield.delete(promoted, 'Too late')).rejects.toMatchObject({ code: 'refused' });
    await expect(twinfield.changes('nonsense')).rejects.toMatchObject({ code: 'invalid-input' });
  });
});

it('lists open items, and matches a part payment', async () => {
  const { twinfield, ledger } = connect();
  const party = { role: 'customer', code: '1001' };
  await twinfield.post([
    entry(
      [
        ['1300', '100.00', { party }],
        ['8000', '-100.00'],
      ],
      { kind: 'sales', reference: 'A-1', dueDate: '2025-04-01' },
      'a',
    ),
    entry(
      [
        ['1100', '60.00'],
        ['1300', '-60.00', { party }],
      ],
      { kind: 'bank' },
      'b',
    ),
  ]);
  const [invoice, payment] = await twinfield.openItems({ role: 'customer', party: '1001' });
  expect([invoice, payment.openAmount]).toEqual([
    {
      role: 'customer',
      party: '1001',
      partyName: 'Harbour Café',
      amount: '100.00',
      openAmount: '100.00',
      date: '2025-03-10',
      dueDate: '2025-04-01',
      reference: 'A-1',
      account: '1300',
      journal: 'VRK/202500001',
      line: '1',
    },
    '-60.00',
  ]);
  const lines = [
    { journal: invoice.journal, line: invoice.line, amount: '60.00' },
    { journal: payment.journal, line: payment.line },
  ];
  const set = { kind: 'customer', date: '2025-03-11', lines };
  expect(await twinfield.match([set, set])).toMatchObject([
    { outcome: 'matched', number: '1' },
    { outcome: 'refused' },
  ]);
  expect([await twinfield.openItems(), await ledger.openItems()]).toMatchObject([
    [{ openAmount: '40.00' }],
    [{ openAmount: '40.00' }],
  ]);
  expect(await twinfield.search({ type: 'IVT' })).toEqual([['A-1', '40.00', '1001', 'Harbour Café', 'C']]);
  expect(netOf(await twinfield.journal(invoice.journal))).toEqual({ 1300: '100.00', 8000: '-100.00' });
});

describe.each([
  { omittedFields: 'cleared', suppliedLists: 'replace' },
  { omittedFields: 'kept', suppliedLists: 'merge' },
])('saving a party where %j', (variants) => {
  it('keeps what the caller left out, also what the model lacks', async () => {
    const { twinfield } = connect({ variants });
    const party = {
      role: 'customer',
      code: '1900',
      name: 'A & B <Oy>',
      active: true,
      email: 'a..b@c.nl',
      phone: '123',
      creditLimit: '5000.00',
      paymentTermDays: 14,
      controlAccount: '1300',
      address: { lines: ['Quay 1'], city: 'Zwolle', country: 'NL' },
      bankAccounts: [{ iban: 'NL91ABNA0417164300', holder: 'A' }],
    };
    const raw =
      '<dimension><office>DEMO</office><type>DEB</type><code>1900</code><name>A</name><website>a.example</website></dimension>';
    await twinfield.processXml(raw);
    await twinfield.saveParty(party);
    const change = {
      phone: '',
      address: { city: 'Turku' },
      bankAccounts: [{ iban: 'NL91ABNA0417164300', bic: 'ABNANL2A' }],
    };
    expect(await twinfield.saveParty({ role: 'customer', code: '1900', ...change })).toEqual({
      outcome: 'updated',
      warnings: [],
    });
    expect((await twinfield.parties()).find(({ code }) => code === '1900')).toEqual({
      ...party,
      phone: undefined,
      address: { ...party.address, city: 'Turku' },
      bankAccounts: [{ ...party.bankAccounts[0], bic: 'ABNANL2A' }],
    });
    const record = await twinfield.processXml(
      '<read><type>dimensions</type><office>DEMO</office><dimtype>DEB</dimtype><code>1900</code></read>',
    );
    expect(record.children.find(({ name }) => name === 'website').text).toBe('a.example');

    const { warnings } = await twinfield.saveParty({ role: 'customer', code: '1900', bankAccounts: [] });
    expect(warnings.map(({ code }) => code)).toEqual(variants.suppliedLists === 'merge' ? ['bank-account-kept'] : []);
  });
});

describe('master data', () => {
  it('is refused with all its problems at once, and with the mask', async () => {
    const { twinfield, calls } = connect({ masks: { DEB: '1[0-9][0-9][0-9]' } });
    const bad = {
      role: 'customer',
      code: 'a b',
      name: 'x'.repeat(81),
      email: '"a"@b.nl',
      bankAccounts: [{ holder: 'x'.repeat(41) }],
    };
    const error = await twinfield.saveParty(bad).catch((thrown) => thrown);
    expect([error.problems.map(({ field }) => field).sort(), calls]).toEqual([
      ['bankAccounts[0].holder', 'code', 'email', 'name'],
      [],
    ]);
    await expect(twinfield.saveParty({ role: 'customer', code: '77', name: 'A' })).rejects.toMatchObject({
      hint: expect.stringContaining('1[0-9]'),
    });
  });

  it('can be posted to as soon as it is saved, hidden when in use, and restored', async () => {
    const { twinfield } = connect();
    const value = { type: 'project', code: 'P9' };
    const post = async (key) =>
      (
        await twinfield.post([
          entry(
            [
              ['4100', '1.00', { dimensions: [value] }],
              ['1100', '-1.00'],
            ],
            {},
            key,
          ),
        ])
      )[0].outcome;
    const outcomes = [await post('a')];
    for (const change of [{ name: 'Nine' }, { active: false }, { name: 'Still hidden' }, { active: true }]) {
      await twinfield.saveDimension({ ...value, ...change });
      outcomes.push(await post(JSON.stringify(change)));
    }
    expect(outcomes).toEqual(['refused', 'posted', 'refused', 'refused', 'posted']);
  });

  it('has the daybooks with their kinds and the VAT codes with their rates', async () => {
    const { twinfield, ledger } = connect();
    expect(await twinfield.daybooks()).toEqual(await ledger.daybooks());
    expect((await twinfield.taxCodes()).find(({ code }) => code === 'VL')).toMatchObject({
      kind: 'sales',
      rates: [{ rate: '6' }, { from: '2019-01-01', rate: '9' }],
    });
  });
});
