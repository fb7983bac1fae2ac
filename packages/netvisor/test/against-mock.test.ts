import { inspect } from 'node:util';
import { sumAmounts } from '@crossledger/core';
import { monthlyPeriods } from '@crossledger/core/adapter';
import { openLedgerFile } from '@crossledger/files';
import { createMockLedger, createMockNetvisor } from '@crossledger/mock';
import { describe, expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { collect, instantClock } from '#fixtures/support';
import { createNetvisor } from '../src/index.js';

const openYears = (...years) =>
  years.flatMap((year) =>
    monthlyPeriods(year, `${year}-01-01`, `${year}-12-31`).map((p) => ({ ...p, status: 'open' })),
  );

const company = {
  accounts: [{ code: '0089' }, { code: '3000' }],
  dimensions: [{ type: 'cost-centre', code: '010', name: 'Myynti' }],
  daybooks: [{ code: 'VRK', name: 'Verkoop', kind: 'sales' }],
  taxCodes: [],
  parties: [],
  periods: openYears(2026),
};

function connect({ variants = {}, content = company } = {}) {
  const clock = instantClock();
  const mock = createMockNetvisor({ ledger: createMockLedger({ ...content, clock }), variants });
  const open = (options = {}) =>
    createNetvisor({ ...mock.credentials, baseUrl: 'http://127.0.0.1:9999', fetch: mock.fetch, clock, ...options });
  return { mock, open, netvisor: open() };
}

const sale = (date) => ({
  daybook: 'VRK',
  date,
  description: 'Mäki & <Co> € 5',
  lines: [
    { account: '0089', amount: '560.10', description: 'Työ' },
    {
      account: '3000',
      amount: '-560.10',
      tax: { code: 'KOMY', rate: '25.5' },
      dimensions: [{ type: 'cost-centre', code: '010' }],
    },
  ],
});
const entries = ['2026-03-01', '2026-03-31', '2026-04-01'].map((date) => ({ key: date, draft: sale(date) }));
const outcomes = (results) => results.map(({ outcome }) => outcome);

describe('against the mock', () => {
  it.each([
    {},
    { signedQuery: 'escaped', macEncoding: 'iso-8859-1', maxClockSkewSeconds: 1, overlappingCalls: 'fail' },
    { payloadNesting: 'inside-status', periodNesting: 'inside-locks' },
    { nameCasing: 'upper', dateFormat: 'ansi', decimalMark: '.', minimumDecimals: 12, booleans: 'words' },
    { unknownFields: true, voucherClass: 'abbreviation-and-name', validStatusOn: 'nothing' },
    { voucherClassHasKey: true, validStatusOn: 'vouchers-and-lines', changeFilterIncludesDay: false },
    { dateRangeOn: 'day-added' },
    { maxLedgerLines: 2, errorStatus: 200 },
  ])('journals are booked once and read back unchanged: %j', async (variants) => {
    const { netvisor, open } = connect({ variants });
    expect(outcomes(await netvisor.post(entries))).toEqual(Array(3).fill('posted'));
    for (const again of [netvisor, open()]) {
      expect(outcomes(await again.post(entries))).toEqual(Array(3).fill('already-posted'));
    }
    const march = await collect(netvisor.journals({ from: '2026-03-01', to: '2026-03-31' }));
    expect(march).toMatchObject([sale('2026-03-01'), sale('2026-03-31')]);
  });

  it.each([true, false])('a technical error leaves one voucher, saved before it or not: %s', async (afterSaving) => {
    const { netvisor, mock } = connect();
    mock.failNext('TECHNICAL_ERROR', { resource: 'accounting', afterSaving });
    expect(outcomes(await netvisor.post(entries.slice(0, 1)))).toEqual(['posted']);
    expect(await collect(mock.ledger.journals())).toHaveLength(1);
  });

  it('a key is refused for other content, even in another month', async () => {
    const { netvisor, open } = connect();
    await netvisor.post(entries);
    const [result] = await open().post([{ key: '2026-03-01', draft: sale('2026-09-01') }]);
    expect(result).toMatchObject({ outcome: 'refused', problems: [{ code: 'key-conflict' }] });
  });

  it('a journal is reversed once, and an unknown one is not found', async () => {
    const { netvisor, mock } = connect();
    const [{ id }] = await netvisor.post(entries.slice(0, 1));
    expect(outcomes([await netvisor.reverse(id), await netvisor.reverse(id)])).toEqual(['posted', 'already-posted']);
    expect(await mock.ledger.balances()).toEqual([]);
    for (const unknown of ['987654', 'VRK/1']) {
      await expect(netvisor.reverse(unknown)).rejects.toMatchObject({ code: 'not-found' });
    }
  });

  it('a wrong key is named as the cause, without any secret', async () => {
    const { open, mock } = connect();
    const error = await open({ customerKey: 'not-the-right-key' })
      .post(entries)
      .catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'authentication', hint: expect.stringContaining('customerKey') });
    for (const secret of ['not-the-right-key', mock.credentials.customerId, mock.credentials.partnerKey]) {
      expect(inspect(error)).not.toContain(secret);
    }
  });

  it.skipIf(noSamples)('a real Twinfield export is booked whole, and once', async () => {
    const file = await openLedgerFile(samplePath('ledger-files/xaf/twinfield-3.1.xaf'));
    const journals = await collect(file.journals());
    const dimensions = journals.flatMap(({ lines }) => lines.flatMap((line) => line.dimensions ?? []));
    const content = {
      ...company,
      accounts: await file.accounts(),
      daybooks: await file.daybooks(),
      dimensions: [...new Map(dimensions.map(({ type, code }) => [`${type} ${code}`, { type, code }])).values()],
      periods: openYears(2015, 2016, 2017),
    };
    const { netvisor, open } = connect({ content });
    const all = journals.map((draft) => ({ key: draft.id, draft }));
    const results = await netvisor.post(all);
    expect(results.filter(({ outcome }) => outcome !== 'posted')).toEqual([]);
    expect(outcomes(await open().post(all))).toEqual(Array(43).fill('already-posted'));

    const booked = await collect(netvisor.journals());
    const amounts = booked.flatMap(({ lines }) => lines.map(({ amount }) => amount));
    const debit = sumAmounts(amounts.filter((amount) => !amount.startsWith('-')));
    expect([booked.length, amounts.length, debit]).toEqual([43, 181, '2255799.42']);
    const essence = ({ date, daybook, lines }) => [
      date,
      daybook,
      lines.map((l) => [l.account, l.amount, l.dimensions]),
    ];
    expect(results.map(({ id }) => essence(booked.find((one) => one.id === id)))).toEqual(journals.map(essence));
  });
});
