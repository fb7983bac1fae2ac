import { createMockLedger, createMockTwinfield } from '@crossledger/mock';
import { expect, it } from 'vitest';
import { collect } from '#fixtures/support';
import { createTwinfieldLogin } from '../src/index.js';
import { connect, entry } from './connect.js';

const rent = (more) =>
  entry(
    [
      ['4100', '5.00'],
      ['1100', '-5.00'],
    ],
    more,
  );
const lastSave = (mock) =>
  mock.requests
    .findLast(({ operation }) => operation === 'transactions')
    .body.replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>');
const sale = (lines, more) => [
  { key: 's', draft: { kind: 'sales', number: '1', party: '1001', date: '2025-03-10', lines, ...more } },
];
const line = (side, account) =>
  `<line type="detail" id="${account}"><dim1>${account}</dim1><debitcredit>${side}</debitcredit><value>9.00</value></line>`;
const fiscal = `<transaction destiny="temporary"><header><office>DEMO</office><code>MEMO</code><currency>EUR</currency><date>20250310</date><regime>Fiscal</regime></header><lines>${line('debit', 4100)}${line('credit', 1100)}</lines></transaction>`;

it("reverses in the original's regime", async () => {
  const { twinfield } = connect();
  await twinfield.processXml(fiscal);
  expect((await twinfield.reverse('MEMO/202500001')).outcome).toBe('posted');
  for (const regime of ['Fiscal', 'Commercial'])
    expect(await twinfield.open('DEMO', { regime }).balances()).toEqual([]);
});

it('reverses a VAT of zero as zero, under its code', async () => {
  const { twinfield } = connect();
  const [{ id }] = await twinfield.postInvoices(
    sale(['21.00', '0.00'].map((amount) => ({ account: '8000', amount: '100.00', tax: { code: 'VH', amount } }))),
  );
  const reversal = await twinfield.reverse(id);
  expect(reversal.warnings).toEqual([]);
  expect((await twinfield.journal(reversal.id)).lines).toContainEqual(
    expect.objectContaining({ account: '1530', amount: '21.00', tax: { code: 'VH' } }),
  );
});

it("takes no cost account for a bank's own, and says when it has to guess", async () => {
  const { twinfield, mock } = connect();
  expect((await twinfield.post([rent({ kind: 'bank' })]))[0].warnings).toEqual([]);
  expect(lastSave(mock)).toMatch(/type=\S*total[^>]*><dim1>1100</);
  const [{ warnings }] = await twinfield.post([
    entry(
      [
        ['1000', '5.00'],
        ['1100', '-5.00'],
      ],
      { kind: 'bank' },
      'other',
    ),
  ]);
  expect(warnings).toMatchObject([{ code: 'bank-account-assumed' }]);
});

it('sees a transaction that someone has open', async () => {
  const { twinfield, restart, ledger } = connect({ variants: { provisionalInUse: true, draft: true } });
  await twinfield.post([rent()]);
  expect([await restart().post([rent()]), await collect(twinfield.journals())]).toMatchObject([
    [{ outcome: 'already-posted' }],
    [{ status: 'provisional' }],
  ]);
  expect(await twinfield.balances()).toEqual(await ledger.balances());
});

it('books a key once through two ledgers of one company', async () => {
  const mock = createMockTwinfield({ ledger: createMockLedger() });
  const { company, ...credentials } = mock.credentials;
  const login = createTwinfieldLogin({ ...credentials, fetch: mock.fetch });
  await Promise.all([
    login.open(company).post([rent()]),
    login.open(company, { defaultStatus: 'final' }).post([rent()]),
  ]);
  expect(await mock.posted()).toHaveLength(1);
});

it('finds its own fresh entry while browse lags', async () => {
  const { twinfield } = connect({ variants: { browseLagMs: 60_000 } });
  await twinfield.post([rent()]);
  expect(await twinfield.post([rent()])).toMatchObject([{ outcome: 'already-posted' }]);
});

it('does not call an invoice refused when its first copy may be why', async () => {
  const { twinfield, mock } = connect({ variants: { browseLagMs: 200_000 } });
  mock.inject('answer-lost', { on: 'write' });
  expect(await twinfield.postInvoices(sale([{ account: '8000', amount: '1.00' }]))).toMatchObject([
    { outcome: 'posted' },
  ]);
});

it('keeps foreign VAT with its own code', async () => {
  const { twinfield } = connect();
  const lines = ['VH', 'VL'].map((code) => ({
    account: '8000',
    amount: '87.13',
    foreignAmount: '1000.00',
    tax: { code },
  }));
  const [{ id }] = await twinfield.postInvoices(sale(lines, { foreignCurrency: 'USD' }));
  const vat = (await twinfield.journal(id)).lines.filter(({ account }) => account === '1530');
  expect(vat.map(({ foreign }) => foreign.amount)).toEqual(['-210.00', '-90.00']);
});

it('shares the VAT of a split code to the cent', async () => {
  const { mock, twinfield } = connect({
    options: {
      async fetch(url, init) {
        const half = (account) =>
          `&lt;account&gt;&lt;dim1&gt;${account}&lt;/dim1&gt;&lt;percentage&gt;50&lt;/percentage&gt;&lt;/account&gt;`;
        const answer = await mock.fetch(url, init);
        return new Response(
          (await answer.text()).replace(/(&lt;accounts&gt;).*(&lt;\/accounts&gt;)/, `$1${half(1510)}${half(4500)}$2`),
          answer,
        );
      },
    },
  });
  const [result] = await twinfield.postInvoices(
    sale([{ account: '7000', amount: '101.00', tax: { code: 'IH' } }], { kind: 'purchase', party: '2001' }),
  );
  expect([result.outcome, lastSave(mock)]).toEqual([
    'posted',
    expect.stringContaining('<vatcode>IH</vatcode><vatvalue>21.21<'),
  ]);
});

it('says what was supplied under an intra-EU code, also in the reversal', async () => {
  const { twinfield, mock } = connect();
  const eu = twinfield.open('DEMO', { intraEuVatCodes: { VN: 'services' } });
  const [{ id }] = await eu.postInvoices(sale([{ account: '8000', amount: '1.00', tax: { code: 'VN' } }]));
  expect((await twinfield.reverse(id)).outcome).toBe('posted');
  expect(lastSave(mock)).toContain('<performancetype>services</performancetype><performancedate>20250310<');
});

it('reports what was made final, in any regime and beside a provisional twin', async () => {
  const { twinfield, clock } = connect();
  await twinfield.processXml(fiscal);
  clock.advance(3_600_000);
  const { cursor } = await twinfield.changes();
  await twinfield.makeFinal('MEMO/202500001');
  await twinfield.processXml(fiscal);
  expect((await collect((await twinfield.changes(cursor)).changed)).map(({ status }) => status).sort()).toEqual([
    'final',
    'provisional',
  ]);
});
