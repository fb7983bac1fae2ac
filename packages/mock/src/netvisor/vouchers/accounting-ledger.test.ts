import { describe, expect, it } from 'vitest';
import { netvisor, voucher } from '../../../test/netvisor/caller.js';

const YEAR = 'startdate=2026-01-01&enddate=2026-12-31';
const journal = (id, date, account, more) => ({
  id,
  date,
  description: id,
  lines: [
    { account, amount: '42.50' },
    { account: '1100', amount: '-42.50' },
  ],
  ...more,
});

/** A, B and the void V date from 15 June. C is added, and D deleted, at 01:00 on 16 June in Finland. */
function books(variants) {
  const journals = [
    journal('A', '2026-01-31', '0110'),
    journal('B', '2026-02-01', '4100', { daybook: 'ML' }),
    journal('V', '2026-02-02', '4100', { status: 'void' }),
    journal('D', '2026-02-03', '4100'),
  ];
  const mock = netvisor(variants, { journals });
  mock.clock.advance(10 * 3_600_000);
  mock.ledger.putJournal(journal('C', '2026-03-01', '8000'));
  mock.ledger.removeJournal('D');
  return mock;
}

describe('the parameters', () => {
  it.each([
    [YEAR, {}, 'ABC'],
    ['StartDate=2026-01-31&EndDate=2026-02-01', {}, 'AB'],
    ['startdate=2026-06-16&enddate=2026-06-16', { dateRangeOn: 'day-added' }, 'C'],
    [`${YEAR}&voucherstatus=1`, {}, 'ABVDC'],
    [`${YEAR}&voucherstatus=3`, {}, 'VD'],
    [`${YEAR}&voucherstatus=3`, { deletedVouchersListed: false }, 'V'],
    [`${YEAR}&vouchertype=1`, {}, 'B'],
    [`${YEAR}&accountnumberstart=110&accountnumberend=0110`, {}, 'A'],
    [`${YEAR}&accountnumberstart=4100`, {}, 'BC'],
    ['netvisorkey=2&showgenerator=1', {}, 'B'],
    ['netvisorkeylist=5,3,1,99', {}, 'AC'],
    ['netvisorkey=3', { keyFindsInvalidated: true }, 'V'],
    ['changedsince=2026-06-16&voucherstatus=1', {}, 'DC'],
    ['changedsince=2026-06-16', { changeFilterZone: 'UTC' }, ''],
    ['changedsince=2026-06-15', { changeFilterIncludesDay: false }, 'C'],
    ['lastmodifiedstart=2026-06-15T15:00:01', {}, 'C'],
    ['lastmodifiedstart=2026-06-15T15:00:01', { changeFilterTimes: 'ignored' }, 'ABC'],
    ['lastmodifiedend=2026-06-16', {}, 'AB'],
  ])('%s under %o lists "%s"', async (query, variants, expected) => {
    const { outcome, all } = await books(variants).read(query);
    expect([outcome, all('VoucherDescription').join('')]).toEqual(['OK', expected]);
  });

  it.each([
    'voucherstatus=1',
    'startdate=2026-01-01',
    'changedsince=2026-01-01&enddate=2026-01-01',
    'startdate=2026-02-01&enddate=2026-01-01',
    'startdate=1.1.2026&enddate=2.1.2026',
    'netvisorkey=1&voucherstatus=1',
    'netvisorkey=1&netvisorkeylist=2',
    'netvisorkeylist=1,x',
    'changedsince=2026-01-01&vouchertype=1',
    'changedsince=2026-01-01T25:00:00',
    `${YEAR}&vouchertype=99`,
    `${YEAR}&voucherstatus=4`,
    `${YEAR}&accountnumberstart=A1`,
  ])('refuses %s', async (query) => {
    expect((await books().read(query)).outcome).toBe('INVALID_DATA');
  });

  it('takes 500 keys and no more', async () => {
    const outcome = async (length) =>
      (await books().read(`netvisorkeylist=${Array.from({ length }, (_, i) => i)}`)).outcome;
    expect([await outcome(500), await outcome(501)]).toEqual(['OK', 'INVALID_DATA_SIZE']);
  });

  it.each([
    [true, ['8000', '1100']],
    [false, ['8000']],
  ])('an account range keeps other lines: %s', async (keeps, accounts) => {
    const { all } = await books({ accountRangeKeepsOtherLines: keeps }).read(`${YEAR}&accountnumberstart=8000`);
    expect(all('AccountNumber')).toEqual(accounts);
  });

  it.each([
    [6, 'OK'],
    [5, 'INVALID_DATA_SIZE'],
  ])('six lines under a cap of %i give %s', async (maxLedgerLines, outcome) => {
    expect((await books({ maxLedgerLines }).read()).outcome).toBe(outcome);
  });
});

describe('the answer', () => {
  it('shows of a neutral journal only what Netvisor holds, with the marker first', async () => {
    const line = {
      ...{ account: '0110', amount: '-1234.50', description: 'a<b', party: { role: 'customer', code: '1001' } },
      ...{ tax: { code: 'VH', rate: '21' }, dimensions: [{ type: 'cost-centre', code: '00100' }] },
    };
    const head = { daybook: 'VRK', number: '77', marker: 'M', reference: 'R', period: { year: 2026, number: 0 } };
    const { all } = await netvisor(
      {},
      { journals: [journal('Text', '2026-02-03', '1', { ...head, lines: [line] })] },
    ).read();
    expect(all('Vouchers')[0]).toBe(
      '<Voucher Status="valid"><NetvisorKey>1</NetvisorKey><VoucherDate>3.2.2026</VoucherDate>' +
        '<VoucherNumber>77</VoucherNumber><VoucherDescription>M Text</VoucherDescription>' +
        '<VoucherClass>Sales</VoucherClass><LinkedSourceNetvisorKey type="" />' +
        '<VoucherNetvisorURI>/voucher/1</VoucherNetvisorURI><VoucherLine><NetvisorKey>1</NetvisorKey>' +
        '<LineSum>-1234,5</LineSum><Description>a&lt;b</Description><AccountNumber>0110</AccountNumber>' +
        '<VatPercent>21</VatPercent><VatCode>-</VatCode><Dimension><DimensionName>cost-centre</DimensionName>' +
        '<DimensionItem>00100 Roastery</DimensionItem></Dimension></VoucherLine></Voucher>',
    );
  });

  it.each([
    [{}, '<Voucher Status="invalidated">'],
    [{}, '<Voucher Status="deleted">'],
    [{ decimalMark: '.', minimumDecimals: 4 }, '<LineSum>42.5000</LineSum>'],
    [{ dateFormat: 'ansi' }, '<VoucherDate>2026-02-01<'],
    [{ dateFormat: 'finnish-padded' }, '<VoucherDate>01.02.2026<'],
    [
      { voucherClass: 'abbreviation-and-name', voucherClassHasKey: true },
      '<VoucherClass netvisorKey="1">ML Myyntilasku<',
    ],
    [{ nameCasing: 'upper' }, '<VOUCHER STATUS="valid"><NETVISORKEY>1<'],
    [{ nameCasing: 'lower' }, '<voucherclass>Muut</voucherclass>'],
    [{ validStatusOn: 'nothing' }, '<Voucher><NetvisorKey>1<'],
    [{ validStatusOn: 'vouchers-and-lines' }, '<VoucherLine status="valid">'],
    [{ unknownFields: true }, '</Guid><LineSum origin="mock">42,5<'],
  ])('under %o holds %s', async (variants, part) => {
    expect((await books(variants).read(`${YEAR}&voucherstatus=1`)).xml).toContain(part);
  });

  it('is an empty container when nothing matches', async () => {
    expect((await netvisor().read()).xml).toContain('<Vouchers />');
  });

  it('keeps replaced lines as invalidated, for a caller who asks for all', async () => {
    const { read, ledger } = netvisor({}, { journals: [journal('A', '2026-01-01', '4100')] });
    await read();
    ledger.putJournal(journal('A', '2026-01-01', '4200'));
    expect((await read()).all('AccountNumber')).toEqual(['4200', '1100']);
    const { all, xml } = await read(`${YEAR}&voucherstatus=1`);
    expect(all('AccountNumber')).toEqual(['4100', '1100', '4200', '1100']);
    expect(xml.match(/<VoucherLine status="invalidated">/g)).toHaveLength(2);
  });

  it('shows a comment only in the history', async () => {
    const { post, read } = netvisor();
    await post(voucher().replace('</voucherclass>', '$&<checked>true</checked><comment>Why</comment>'));
    expect((await read()).all('Comment')).toEqual([]);
    expect((await read(`${YEAR}&includetransactionhistory=1`)).all('Comment')).toEqual(['Why']);
  });
});
