import { monthlyPeriods } from '@crossledger/core/adapter';
import { describe, expect, it } from 'vitest';
import { noSamples, readSample } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { dimension, line, netvisor, voucher } from '../../../test/netvisor/caller.js';

const pair = (options, sum = '100') => voucher({ lines: [line('8000', `-${sum}`, options), line('1100', sum)] });

async function savedLines(body) {
  const { post, ledger } = netvisor();
  await post(body);
  return (await collect(ledger.journals())).flatMap(({ lines }) =>
    lines.map(({ account, amount }) => `${account} ${amount}`),
  );
}

describe('a net voucher', () => {
  it('becomes a neutral journal, with its texts as received', async () => {
    const { post, ledger } = netvisor();
    const lines = [
      line('8000', '-100.00', { code: 'KOMY', rate: '25,5', more: dimension('project', 'P0001 Web shop') }),
      line('1530', '-25,5'),
      line('0110', '125,50'),
    ];
    const answer = await post(voucher({ head: '<description> Mäki &amp; Co </description>', type: 'Sales', lines }));
    expect(answer.all('InsertedDataIdentifier')).toEqual(['1']);
    expect(await collect(ledger.journals())).toEqual([
      {
        ...{ id: '1', daybook: 'VRK', number: '1', kind: 'sales', status: 'final', date: '2026-03-05' },
        ...{ period: { year: 2026, number: 3 }, currency: 'EUR', description: ' Mäki & Co ' },
        lines: [
          {
            account: '8000',
            amount: '-100.00',
            tax: { code: 'KOMY', rate: '25.5' },
            dimensions: [{ type: 'project', code: 'P0001' }],
          },
          { account: '1530', amount: '-25.50' },
          { account: '0110', amount: '125.50' },
        ],
      },
    ]);
  });

  it('is saved as often as it is sent, and numbered within its type', async () => {
    const { post, read } = netvisor();
    for (const body of [
      voucher(),
      voucher(),
      voucher({ type: 'Kassa' }),
      voucher({ head: '<number>40</number>' }),
      voucher(),
    ])
      await post(body);
    expect((await read()).all('VoucherNumber')).toEqual(['1', '2', '1', '40', '41']);
  });

  it('does not take the id of a seeded journal', async () => {
    const { post, ledger } = netvisor({}, { journals: [{ id: '2', date: '2026-01-01', lines: [] }] });
    expect((await post(voucher())).all('InsertedDataIdentifier')).toEqual(['2']);
    expect((await collect(ledger.journals())).map(({ id }) => id)).toEqual(['2', 'NV/2']);
  });

  it.each([
    [/balance by 0,01/, voucher({ lines: [line('1000', '1,01'), line('1100', '-1')] })],
    [/Account "110"/, voucher({ lines: [line('110', '0')] })],
    [/more than 2 decimals/, pair({}, '1,001')],
    [/not a decimal/, pair({}, '1 000,00')],
    [/not a decimal/, pair({}, '1e3')],
    [/vatcode "VH"/, pair({ code: 'VH' })],
    [/vatcode "-"/, pair({ code: '-' })],
    [/KOMY does not allow the rate 21/, pair({ code: 'KOMY', rate: '21' })],
    [/EUMY does not allow/, pair({ code: 'EUMY', rate: '24' })],
    [/MUUL does not allow/, pair({ code: 'MUUL', rate: '25,5' })],
    [/NONE does not allow/, pair({ code: '', rate: '24' })],
    [/class "MU"/, voucher({ type: 'MU' })],
    [/calculationmode/, voucher({ mode: 'brutto' })],
    [/not a date/, voucher({ date: '5.3.2026' })],
    [/not a date/, voucher({ date: '2026-02-30' })],
    [/no fiscal year/, voucher({ date: '2019-12-31' })],
    [/9 digits/, voucher({ head: '<number>1234567890</number>' })],
    [/found 'number'/, voucher({ head: '<description>a</description><number>1</number>' })],
    [/expected 'voucherline'/, voucher({ lines: [] })],
    [/more than one item/, pair({ more: dimension('a', 'b') + dimension('a', 'c') })],
    [/dimension 7 was not found/, pair({ more: '<accountdimension type="netvisorkey">7</accountdimension>' })],
  ])('is refused: %s', async (reason, body) => {
    const { post, ledger } = netvisor();
    expect(await post(body)).toMatchObject({ outcome: 'INVALID_DATA', reason: expect.stringMatching(reason) });
    expect(await collect(ledger.journals())).toEqual([]);
  });

  it('is refused on an inactive account', async () => {
    const { post } = netvisor({}, { accounts: [{ code: '1', active: false }] });
    expect((await post(voucher({ lines: [line('1', '0')] }))).reason).toMatch(/not active/);
  });

  const described = (length) => voucher({ head: `<description>${'ä'.repeat(length)}</description>` });
  it.each([
    [{}, 'OK', described(255)],
    [{}, 'INVALID_DATA_SIZE', described(256)],
    [{ overlongText: 'TECHNICAL_ERROR' }, 'TECHNICAL_ERROR', described(256)],
    [{}, 'OK', pair({ code: 'KOMY', rate: '13,50' })],
    [{ vatRate13_5: false }, 'INVALID_DATA', pair({ code: 'KOMY', rate: '13,5' })],
    [{ unknownVoucherClass: 'saved-as-other' }, 'OK', voucher({ type: 'MU' })],
    [{ unbalancedNetVoucher: 'saved' }, 'OK', voucher({ lines: [line('1000', '1')] })],
  ])('under %o gives %s', async (variants, outcome, body) => {
    expect((await netvisor(variants).post(body)).outcome).toBe(outcome);
  });

  it.each([
    ['saved', 'OK'],
    ['refused', 'DUPLICATE_DATA'],
  ])('with a repeated number can be %s', async (repeatedVoucherNumber, outcome) => {
    const { post } = netvisor({ repeatedVoucherNumber });
    await post(voucher({ head: '<number>7</number>' }));
    expect((await post(voucher({ head: '<number>7</number>' }))).outcome).toBe(outcome);
  });

  it.each([
    [{}, '2026-01-15', 'PERIOD_LOCK'],
    [{}, '2026-02-28', 'PERIOD_LOCK'],
    [{}, '2026-03-01', 'OK'],
    [{ lockDayLocked: false }, '2026-02-28', 'OK'],
    [{ lock: 'vat' }, '2026-02-27', 'PERIOD_LOCK'],
    [{ lock: 'vat', vatLockStopsVouchersWithoutVat: false }, '2026-02-27', 'OK'],
  ])('with February closed, under %o and dated %s gives %s', async (variants, date, outcome) => {
    const { post, ledger } = netvisor(variants);
    ledger.setPeriodStatus({ year: 2026, number: 2 }, 'closed');
    expect((await post(voucher({ date }))).outcome).toBe(outcome);
  });
});

describe('a gross voucher', () => {
  it.each([
    [line('8000', '-125,50', { code: 'KOMY', rate: '25,5' }), '125,50', ['8000 -100.00', '1530 -25.50', '1100 125.50']],
    [line('4100', '100', { code: 'KOOS', rate: '24' }), '-100', ['4100 80.65', '1510 19.35', '1100 -100.00']],
    [
      line('4100', '100', { code: 'KOOS', rate: '24', type: 'net' }),
      '-124',
      ['4100 100.00', '1510 24.00', '1100 -124.00'],
    ],
    [
      line('4100', '100', { code: 'EUOS', rate: '24' }),
      '-100',
      ['4100 100.00', '1510 24.00', '1530 -24.00', '1100 -100.00'],
    ],
    [line('4100', '100', { code: 'EVTO', rate: '24' }), '-100', ['4100 124.00', '1530 -24.00', '1100 -100.00']],
    [line('4100', '100'), '-70', ['4100 100.00', '1100 -70.00', '4900 -30.00']],
  ])('is saved net and balanced: %#', async (first, bank, expected) => {
    expect(await savedLines(voucher({ mode: 'gross', lines: [first, line('1100', bank)] }))).toEqual(expected);
  });
});

describe('dimensions', () => {
  it('are created in silence, also from the bare code of an item that exists', async () => {
    const { post, call, read } = netvisor();
    await post(pair({ more: dimension('Projcet', 'X') + dimension('project', 'P0001') }));
    expect((await call('dimensionlist.nv')).all('Name').slice(-5)).toEqual([
      'project',
      'P0001 Web shop',
      'P0001',
      'Projcet',
      'X',
    ]);
    expect((await read()).all('DimensionItem')).toEqual(['X', 'P0001']);
  });

  it('are not created by a voucher that is refused', async () => {
    const { post, ledger } = netvisor({}, { dimensions: [] });
    await post(voucher({ date: '1999-01-01', lines: [line('1000', '0', { more: dimension('a', 'b') })] }));
    expect(await ledger.dimensions()).toEqual([]);
  });

  it.each([
    [false, 'OK'],
    [true, 'INVALID_DATA'],
  ])('with useonlyexistingdimensions honoured: %s, give %s', async (honoured, outcome) => {
    const { call } = netvisor({ onlyExistingDimensionsHonoured: honoured });
    const body = pair({ more: dimension('a', 'b') });
    expect((await call('accounting.nv?useonlyexistingdimensions=1', { body })).outcome).toBe(outcome);
  });
});

describe.skipIf(noSamples).each(['lowercase', 'attachment'])('the %s sample request', (name) => {
  const sample = () => readSample(`netvisor/requests/accounting-net-${name}-unbalanced.xml`);
  const company = {
    accounts: ['1701', '2939', '3000'].map((code) => ({ code })),
    periods: monthlyPeriods(2018, '2018-01-01', '2018-12-31'),
  };

  it('is refused for its 5000 of imbalance', async () => {
    expect((await netvisor({}, company).post(sample())).reason).toMatch(/^INVALID_DATA :: .*balance by 5000,00/);
  });

  it('is saved once it balances', async () => {
    const { post, read } = netvisor({}, company);
    await post(sample().replace('20000', '15000'));
    const { all } = await read('startdate=2018-06-11&enddate=2018-06-11&includeattachmentsmetadata=1');
    expect(['LineSum', 'VatCode', 'DimensionItem'].flatMap(all)).toEqual([
      '-10000',
      '-5000',
      '15000',
      'KOMY',
      '-',
      '-',
      'Project X',
    ]);
    expect(['AccountDimension', 'FileName'].flatMap(all)).toEqual(
      name === 'attachment' ? ['Test account', 'attachment.pdf'] : [],
    );
  });
});
