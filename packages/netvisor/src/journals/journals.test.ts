import { journalSchema } from '@crossledger/core';
import { addDays, daysBetween } from '@crossledger/core/adapter';
import { describe, expect, it } from 'vitest';
import { noSamples, readSample } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { failed, inTurn, line, ok, stubbed, voucher, vouchers, voucherTypeList } from '../../test/stub.js';

const march = { from: '2026-03-01', to: '2026-03-31' };
const read = (accountingledger, filter = march) => collect(stubbed({ accountingledger }).ledger.journals(filter));
const ids = (journals) => journals.map(({ id }) => id);

function booksOn(...dates) {
  return ({ query }) =>
    vouchers(...dates.flatMap((date, i) => (query.startdate <= date && date <= query.enddate ? voucher(i, date) : [])));
}

describe.skipIf(noSamples)('the sample ledger', () => {
  const sample = () =>
    stubbed({
      accountingledger: readSample('netvisor/responses/accountingledger-valid-invalidated-lineless.xml'),
      vouchertypelist: voucherTypeList(['PI', 'Purchase Invoice']),
    });

  it('gives each valid voucher once, although every window repeats it', async () => {
    const shared = { status: 'final', currency: 'EUR' };
    expect(await collect(sample().ledger.journals())).toStrictEqual([
      {
        ...shared,
        id: '12',
        daybook: 'PI',
        number: '13',
        date: '2000-01-01',
        description: 'Invoice 14',
        lines: [
          { id: '121', account: '100', amount: '-17.18', description: 'Invoice 19', tax: { rate: '20' } },
          { id: '122', account: '200', amount: '-21.22', description: 'Invoice 23', tax: { code: 'KOMY', rate: '24' } },
        ],
      },
      {
        ...shared,
        id: '36',
        daybook: 'Placeholder',
        number: '37',
        date: '2000-01-03',
        description: 'Invoice 38',
        lines: [],
      },
    ]);
  });

  it('gives the invalidated voucher as void when asked', async () => {
    const { ledger, callsTo } = sample();
    const journals = await collect(ledger.journals({ statuses: ['void'] }));
    expect(journals.map((journal) => journalSchema.parse(journal).id)).toEqual(['25']);
    expect(journals[0].lines[0].dimensions).toEqual([
      { type: 'Sales', code: 'Mike' },
      { type: 'Purchase', code: 'Matt' },
    ]);
    expect(callsTo('accountingledger')[0].query.voucherstatus).toBe('1');
  });
});

describe('a voucher', () => {
  it('loses its invalidated lines, and keeps every decimal', async () => {
    const lines = line(1910, 9, 'invalidated') + line('0089', '560,1') + line(3000, '-560.100000000000');
    const [journal] = await read(vouchers(voucher(1, '5.3.2026', {}, lines)));
    expect(journal.lines).toStrictEqual([
      { account: '0089', amount: '560.10' },
      { account: '3000', amount: '-560.10' },
    ]);
  });

  it.each(['Myyntilasku', 'ML Myyntilasku', 'Sales invoice', 'ML Sales invoice'])(
    'of class %s is in ML',
    async (name) => {
      const journals = await read(vouchers(voucher(1, '5.3.2026', { VoucherClass: name })));
      expect(journals).toMatchObject([{ daybook: 'ML', kind: 'sales' }]);
    },
  );

  it.each([
    ['an amount that is no number', voucher(7, '5.3.2026', {}, line(1910, '1.234,50'))],
    ['no amount', voucher(7, '5.3.2026', {}, line(1910, ''))],
    ['a line of unknown status', voucher(7, '5.3.2026', {}, line(1910, 1, 'pending'))],
    ['a day that does not exist', voucher(7, '30.2.2026')],
  ])('with %s is an error that names it', async (_, bad) => {
    await expect(read(vouchers(bad))).rejects.toThrow('voucher 7');
  });
});

describe('reading journals', () => {
  it('asks for every day once, also outside the fiscal years', async () => {
    const { ledger, callsTo } = stubbed({ accountingledger: booksOn('1999-01-01', '2026-03-31', '2031-01-01') });
    expect(ids(await collect(ledger.journals()))).toEqual(['0', '1', '2']);
    const windows = callsTo('accountingledger').map(({ query }) => query);
    expect(windows).toHaveLength(1 + 12 + 1);
    expect(windows.slice(1).map((w) => w.startdate)).toEqual(windows.slice(0, -1).map((w) => addDays(w.enddate, 1)));
  });

  it.each([
    ['a size error', () => failed('INVALID_DATA_SIZE :: Too much')],
    ['a time-out', () => new Promise(() => undefined)],
  ])('halves a window after %s', async (_, tooMuch) => {
    const books = booksOn('2026-03-01', '2026-03-16', '2026-03-17', '2026-03-31');
    const accountingledger = (call) =>
      daysBetween(call.query.startdate, call.query.enddate) > 9 ? tooMuch() : books(call);
    const { ledger } = stubbed({ accountingledger }, { timeoutMs: 200 });
    expect(ids(await collect(ledger.journals(march)))).toEqual(['0', '1', '2', '3']);
  });

  it('asks no further than a range whose vouchers are dated within it', async () => {
    const { ledger, callsTo } = stubbed({ accountingledger: booksOn('2026-03-05', '2026-04-05') });
    expect(ids(await collect(ledger.journals(march)))).toEqual(['0']);
    expect(callsTo('accountingledger')).toHaveLength(1);
  });

  it('fails when a single day is too much', async () => {
    await expect(read(failed('INVALID_DATA_SIZE :: Too much'))).rejects.toMatchObject({ code: 'limit-exceeded' });
  });

  it('takes neither a cut-off answer nor one without its list for the books', async () => {
    const whole = vouchers(voucher(1, '5.3.2026'), voucher(2, '6.3.2026'));
    const cut = whole.slice(0, whole.lastIndexOf('<Voucher>'));
    await expect(read(cut)).rejects.toThrow('cut off');
    await expect(read(ok())).rejects.toMatchObject({ code: 'bad-response' });
    expect(ids(await read(inTurn(cut, whole)))).toEqual(['1', '2']);
  });

  it('lets the loop call the ledger', async () => {
    const { ledger } = stubbed({ accountingledger: booksOn('2026-03-01', '2026-03-02') });
    const counts = [];
    for await (const _ of ledger.journals(march)) counts.push((await ledger.accounts()).length);
    expect(counts).toEqual([3, 3]);
  });

  it('places a journal in the period of its date', async () => {
    const period = { year: 2026, number: 4 };
    const journals = await read(booksOn('2026-03-31', '2026-04-01'), { fromPeriod: period, toPeriod: period });
    expect(ids(journals)).toEqual(['1']);
  });

  it('stops within a window when the signal fires', async () => {
    const stop = new AbortController();
    const { ledger } = stubbed({ accountingledger: booksOn('2026-03-01', '2026-03-02') });
    const journals = ledger.journals({ ...march, signal: stop.signal })[Symbol.asyncIterator]();
    await journals.next();
    stop.abort();
    await expect(journals.next()).rejects.toMatchObject({ code: 'aborted' });
  });
});
