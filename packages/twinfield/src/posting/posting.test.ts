import { divideAmount, negateAmount, percentOfAmount, sumAmounts } from '@crossledger/core';
import { createMockLedger } from '@crossledger/mock';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { connect, entry, journalsOf, netOf } from '../../test/connect.js';

const customer = { party: { role: 'customer', code: '1001' } };
const high = { tax: { code: 'VH' } };
const codesOf = (list) => list.map(({ code }) => code);
const rent = (more, key) =>
  entry(
    [
      ['4100', '5.00'],
      ['1100', '-5.00'],
    ],
    more,
    key,
  );

async function roundTrip(one, setUp) {
  const { twinfield } = connect(setUp);
  const [result] = await twinfield.post([one]);
  return { result, warnings: codesOf(result.warnings), journal: (await journalsOf(twinfield))[0] };
}

describe('VAT', () => {
  it('is booked once and to the cent, however the journal rounds, labels and signs it', async () => {
    const cents = fc.integer({ min: -99_999, max: 99_999 }).map((n) => divideAmount(String(n), '100'));
    const net = fc.record({ amount: cents, code: fc.constantFrom('VH', 'VL', 'VN'), told: fc.boolean() });
    const { twinfield } = connect();
    let runs = 0;
    const property = fc.asyncProperty(
      fc.array(net, { minLength: 1, maxLength: 5 }),
      fc.constantFrom('0.00', '0.01', '7.00'),
      fc.constantFrom('sales', 'general', 'bank'),
      async (nets, gap, kind) => {
        const vatOf = ({ amount, code }) => percentOfAmount(amount, { VH: '21', VL: '9', VN: '0' }[code]);
        const vat = sumAmounts([gap, ...nets.map(vatOf)]);
        const lines = [
          ...nets.map((one) => [
            '8000',
            one.amount,
            { tax: { code: one.code, amount: one.told ? vatOf(one) : undefined } },
          ]),
          ['1530', vat],
        ];
        const total = negateAmount(sumAmounts(lines.map(([, amount]) => amount)));
        const posted = entry(
          [kind === 'bank' ? ['1100', total] : ['1300', total, customer], ...lines],
          { kind },
          `key ${runs++}`,
        );
        const [{ id, warnings }] = await twinfield.post([posted]);
        expect(netOf(await twinfield.journal(id))).toEqual(netOf(posted.draft));
        expect(codesOf(warnings)).toEqual(
          gap === '0.00' ? [] : codesOf(warnings).filter((code) => code === 'tax-dropped'),
        );
      },
    );
    await fc.assert(property, { numRuns: 100 });
  });

  it('keeps its code when it was rounded on the total', async () => {
    const lines = [['1300', '0.25', customer], ...Array(3).fill(['8000', '-0.07', high]), ['1530', '-0.04']];
    const { warnings, journal } = await roundTrip(entry(lines, { kind: 'sales' }));
    expect([warnings, journal.lines.at(-1)]).toMatchObject([
      [],
      { account: '1530', amount: '-0.04', tax: { code: 'VH' } },
    ]);
  });

  it('loses its code, with a warning, when the journal books it to another account', async () => {
    const { warnings, journal } = await roundTrip(
      entry(
        [
          ['1300', '121.00', customer],
          ['8000', '-100.00', high],
          ['2000', '-21.00'],
        ],
        { kind: 'sales' },
      ),
    );
    expect([warnings, netOf(journal)]).toEqual([['tax-dropped'], { 1300: '121.00', 8000: '-100.00', 2000: '-21.00' }]);
  });
});

describe('a foreign currency', () => {
  const usd = (amount, more) => ({ foreign: { currency: 'USD', amount }, ...more });

  it.each(['foreign-per-base', 'base-per-foreign'])(
    'keeps both amounts of every line, with rates as %s',
    async (rateDirection) => {
      const lines = [
        ['1300', '-110.01', usd('-121.00', customer)],
        ['8000', '90.92', usd('100.00', high)],
        ['1530', '19.09', usd('21.00')],
      ];
      const { warnings, journal } = await roundTrip(entry(lines, { kind: 'sales' }), {
        variants: { rateDirection, rateConflict: 'rate' },
      });
      expect([warnings, journal.lines.map(({ account, amount, foreign }) => [account, amount, foreign])]).toEqual([
        [],
        lines.map(([account, amount, { foreign }]) => [account, amount, foreign]),
      ]);
    },
  );

  it.each([
    [
      'on some lines only',
      [
        ['4100', '8.00', usd('10.00')],
        ['1100', '-8.00'],
      ],
    ],
    [
      'on the other side',
      [
        ['4100', '-1.00', usd('10.00')],
        ['1100', '1.00', usd('-10.00')],
      ],
    ],
  ])('is left off with a warning when it is %s', async (_, lines) => {
    const { warnings, journal } = await roundTrip(entry(lines));
    expect([warnings, netOf(journal)]).toEqual([['foreign-amount-dropped'], netOf(entry(lines).draft)]);
  });
});

describe('an invoice', () => {
  const invoice = (more = {}) => ({
    kind: 'sales',
    number: 'A-17',
    party: '1001',
    date: '2025-03-10',
    description: 'March',
    lines: [{ account: '8000', amount: '50.00', ...high }],
    ...more,
  });

  it('gets its daybook, control account, due date and period', async () => {
    const { twinfield } = connect();
    const credit = invoice({
      kind: 'purchase',
      party: '2001',
      status: 'final',
      lines: [{ account: '7000', amount: '-10.00', tax: { code: 'IL' } }],
    });
    const results = await twinfield.postInvoices([
      { key: 'a', draft: invoice() },
      { key: 'b', draft: credit },
    ]);
    expect(results).toMatchObject([
      { id: 'VRK/202500001', warnings: [] },
      { id: 'INK/202500001', warnings: [] },
    ]);
    expect(await twinfield.journal('VRK/202500001')).toMatchObject({
      status: 'provisional',
      reference: 'A-17',
      dueDate: '2025-04-09',
      period: { year: 2025, number: 3 },
      lines: [
        { account: '1300', amount: '60.50', description: 'March', ...customer },
        { amount: '-50.00' },
        { account: '1530', amount: '-10.50' },
      ],
    });
    expect(netOf(await twinfield.journal('INK/202500001'))).toEqual({ 1600: '10.90', 7000: '-10.00', 1510: '-0.90' });
  });

  it('with reverse charge owes the supplier the net amount', async () => {
    const taxCodes = [
      ...(await createMockLedger().taxCodes()),
      { code: 'ICP', kind: 'purchase', rates: [{ rate: '21' }], accounts: ['1510', '1530'] },
    ];
    const { twinfield } = connect({ books: { taxCodes }, reverseCharge: ['ICP'] });
    const draft = invoice({
      kind: 'purchase',
      party: '2001',
      lines: [{ account: '7000', amount: '100.00', tax: { code: 'ICP' } }],
    });
    const [{ id, warnings }] = await twinfield.postInvoices([{ key: 'a', draft }]);
    expect([warnings, netOf(await twinfield.journal(id))]).toEqual([
      [],
      { 1600: '-100.00', 7000: '100.00', 1510: '21.00', 1530: '-21.00' },
    ]);
    const reversal = await twinfield.reverse(id);
    expect([reversal.warnings, await twinfield.balances()]).toEqual([[], []]);
  });

  it('is refused on its own fields', async () => {
    const draft = invoice({
      lines: [{ account: '9999', amount: '1.00', tax: { code: 'IH' } }],
      number: 'x'.repeat(41),
    });
    const [{ problems }] = await connect().twinfield.postInvoices([{ key: 'a', draft }]);
    expect(problems.map(({ field }) => field).sort()).toEqual(['lines[0].account', 'lines[0].tax', 'number']);
  });

  it('is refused when its number was used, unless that is allowed, and can be reversed once', async () => {
    const { twinfield } = connect();
    const post = async (key, options) =>
      (await twinfield.postInvoices([{ key, draft: invoice({ period: { year: 2025, number: 4 } }) }], options))[0];
    const first = await post('a');
    expect(await post('b')).toMatchObject({
      problems: [{ code: 'repeated-invoice-number', vendorText: 'Factuurnummer A-17 komt reeds voor.' }],
    });
    expect([
      await twinfield.reverse(first.id),
      await twinfield.reverse(first.id),
      await twinfield.balances(),
    ]).toMatchObject([{ outcome: 'posted' }, { outcome: 'already-posted' }, []]);
    expect(await post('b', { repeatedInvoiceNumber: 'allow' })).toMatchObject({ outcome: 'posted' });
  });
});

describe('the checks before sending', () => {
  it('report all problems at once, and send nothing', async () => {
    const { twinfield, calls } = connect();
    const labels = {
      party: { role: 'customer', code: '2001' },
      tax: { code: 'XX' },
      dimensions: [{ type: 'cost-centre', code: '100' }],
    };
    const bad = entry([['9999', '1.00', labels], ...Array(1000).fill(['1100', '0.00'])], {
      daybook: 'MEM',
      date: '2001-01-01',
      reference: 'x'.repeat(41),
    });
    const [{ problems }] = await twinfield.post([bad]);
    expect(codesOf(problems).sort()).toEqual([
      'too-long',
      'too-many-lines',
      'unbalanced',
      'unknown-account',
      'unknown-daybook',
      'unknown-dimension',
      'unknown-party',
      'unknown-period',
      'unknown-tax-code',
    ]);
    expect(calls.filter(({ operation }) => operation === 'transactions')).toEqual([]);
  });

  it('let 1000 lines pass', async () => {
    expect(
      (await roundTrip(entry([['4100', '999.00'], ...Array(999).fill(['1100', '-1.00'])]))).journal.lines,
    ).toHaveLength(1000);
  });

  it('refuse an invoice without its party, and one with two', async () => {
    const other = { party: { role: 'customer', code: '1002' } };
    const entries = [
      rent({ kind: 'sales' }, 'a'),
      entry(
        [
          ['1300', '5.00', customer],
          ['1300', '-5.00', other],
        ],
        { kind: 'sales' },
      ),
    ];
    expect(await connect().twinfield.post(entries)).toMatchObject(
      Array(2).fill({ problems: [{ code: 'no-total-line' }] }),
    );
  });

  it('refuse a closed period, or move the entry to the next open one on request', async () => {
    const { twinfield, ledger } = connect();
    await twinfield.post([rent({}, 'warm')]);
    for (const number of [11, 12]) ledger.setPeriodStatus({ year: 2025, number }, 'closed');
    const late = rent({ date: '2025-11-30' });
    expect(await twinfield.post([late])).toMatchObject([{ problems: [{ code: 'period-closed' }] }]);
    const [{ id, warnings }] = await twinfield.post([late], { closedPeriod: 'next-open' });
    expect([codesOf(warnings), await twinfield.journal(id)]).toMatchObject([
      ['period-moved'],
      { date: '2025-11-30', period: { year: 2026, number: 1 } },
    ]);
    expect(await twinfield.post([late])).toMatchObject([{ outcome: 'already-posted' }]);
  });

  it('move an entry whose period was closed since the last call', async () => {
    const { twinfield, ledger } = connect({ options: { closedPeriod: 'next-open' } });
    await twinfield.post([rent({}, 'warm')]);
    ledger.setPeriodStatus({ year: 2025, number: 3 }, 'closed');
    expect(await twinfield.post([rent()])).toMatchObject([{ outcome: 'posted', warnings: [{ code: 'period-moved' }] }]);
  });
});

describe('the marker', () => {
  it('survives descriptions of full length in a daybook without free texts', async () => {
    const description = 'x'.repeat(40);
    const full = entry([
      ['4100', '5.00', { description }],
      ['1100', '-5.00', { description }],
    ]);
    const { twinfield, restart } = connect({ variants: { freeTexts: false, longText: 'cut' } });
    const [first] = await twinfield.post([full]);
    expect([codesOf(first.warnings), await restart().post([full])]).toMatchObject([
      ['text-shortened'],
      [{ outcome: 'already-posted' }],
    ]);
    expect(await journalsOf(twinfield)).toMatchObject([
      { marker: first.marker, lines: [{ description: 'x'.repeat(16) }, { description }] },
    ]);
  });

  it('is looked for after fault 100, before the entry is sent again', async () => {
    const { twinfield, mock, calls } = connect({
      options: {
        fetch: (url, init) => {
          if (init.body?.includes('&lt;transactions') && !calls.some(({ operation }) => operation === 'transactions'))
            mock.failNext(100);
          return mock.fetch(url, init);
        },
      },
    });
    expect(await twinfield.post([rent()])).toMatchObject([{ outcome: 'posted' }]);
    const operations = calls.map(({ operation }) => operation).join();
    expect([operations, (await journalsOf(twinfield)).length]).toEqual([
      expect.stringMatching(/transactions(,browse 030_3)+,transactions$/),
      1,
    ]);
  });
});

it("takes the account that a bank's entries share for its total line", async () => {
  const { twinfield, ledger } = connect();
  await twinfield.post(
    ['4100', '4200'].map((account) =>
      entry(
        [
          [account, '5.00'],
          ['1100', '-5.00'],
        ],
        { kind: 'bank', reference: 'R' },
        account,
      ),
    ),
  );
  expect((await journalsOf(ledger)).map(({ lines }) => lines[0].account)).toEqual(['1100', '1100']);
  expect((await journalsOf(twinfield))[0].reference).toBe('R');
});
