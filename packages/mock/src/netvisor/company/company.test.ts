import { monthlyPeriods } from '@crossledger/core/adapter';
import { describe, expect, it } from 'vitest';
import { netvisor, voucher } from '../../../test/netvisor/caller.js';

describe('accountlist', () => {
  const accounts = [
    { code: '0089', name: 'Tools', type: 'balance-sheet', path: ['Assets', 'Fixed'] },
    { code: '8000', name: 'Sales', type: 'profit-and-loss', path: ['Income'], active: false },
    { code: '1100', name: 'Bank', type: 'balance-sheet', path: ['Assets'] },
  ];

  it('lists headings and accounts as one tree, with numbers as text', async () => {
    const { all } = await netvisor({}, { accounts }).call('accountlist.nv');
    const nameOf = (key) => all('Name')[all('NetvisorKey').indexOf(key)];
    expect(all('Name')).toEqual(['Assets', 'Fixed', 'Tools', 'Bank', 'Income', 'Sales']);
    expect(all('Number')).toEqual(['', '', '0089', '1100', '', '8000']);
    expect(all('FatherNetvisorKey').map(nameOf)).toEqual([undefined, 'Assets', 'Fixed', 'Assets', undefined, 'Income']);
    expect(all('AccountType').slice(1, 3)).toEqual(['accountgroup', 'account']);
    expect(['EndSort', 'IsCumulative', 'IsActive'].map((name) => all(name).join(''))).toEqual([
      '322355',
      '111100',
      '111110',
    ]);
  });

  it('takes default accounts from the master data', async () => {
    const { all } = await netvisor().call('accountlist.nv');
    const roles = [
      'SalesReceivables',
      'TradePayables',
      'SalesVATDebt',
      'PurchaseVATReceivable',
      'RoundingOffDifference',
    ];
    expect(roles.flatMap(all)).toEqual(['1300', '1600', '1530', '1510', '4900']);
  });

  it('can write booleans as words of the interface language', async () => {
    const { all } = await netvisor({ booleans: 'words' }, { accounts }).call('accountlist.nv', { language: 'FI' });
    expect(all('IsActive').slice(-2)).toEqual(['Kyllä', 'Ei']);
  });
});

describe('accountingperiodlist', () => {
  const periods = [
    ...monthlyPeriods(2026, '2025-07-01', '2026-06-30').map((one) => ({
      ...one,
      status: one.number <= 2 ? 'closed' : 'open',
    })),
    ...monthlyPeriods(2025, '2025-03-15', '2025-06-30'),
    { year: 2026, number: 13, start: '2026-06-30', end: '2026-06-30', status: 'closed' },
    { year: 2027, number: 0, status: 'closed' },
  ];
  const list = (variants, content = { periods }) => netvisor(variants, content).call('accountingperiodlist.nv');

  it('lists broken fiscal years in order, locked through the latest closed month', async () => {
    const { all, xml } = await list();
    expect([all('BeginDate'), all('EndDate')]).toEqual([
      ['15.3.2025', '1.7.2025'],
      ['30.6.2025', '30.6.2026'],
    ]);
    expect(xml).toContain('<AccountingPeriodLockDate format="ansi">31.8.2025<');
    expect(xml).toContain('</PeriodLockInformation><Period>');
  });

  it('can nest the years, write ANSI dates and set only the VAT lock', async () => {
    const { all, xml } = await list({ periodNesting: 'inside-locks', dateFormat: 'ansi', lock: 'vat' });
    expect(xml).toContain('</Period></PeriodLockInformation>');
    expect(['AccountingPeriodLockDate', 'VatPeriodLockDate'].flatMap(all)).toEqual(['', '2025-08-31']);
  });

  it('locks the closed first days of an open period', async () => {
    const partly = [{ year: 2026, number: 1, start: '2026-01-01', end: '2026-01-31', closedThrough: '2026-01-03' }];
    expect((await list({}, { periods: partly })).all('AccountingPeriodLockDate')).toEqual(['3.1.2026']);
  });
});

describe('vouchertypelist', () => {
  it('gives every daybook a name of its own, beside the built-in types', async () => {
    const daybooks = [
      { code: 'A', name: 'Bank' },
      { code: 'B', name: 'Bank' },
      { code: 'C' },
      { code: 'D', name: 'Muut' },
      { code: 'ML' },
    ];
    const { call, post, ledger } = netvisor({}, { daybooks });
    const { all } = await call('vouchertypelist.nv');
    const names = Object.fromEntries(all('Abbreviation').map((code, i) => [code, all('Name')[i]]));
    expect(names).toMatchObject({ A: 'Bank', B: 'Bank (B)', C: 'C', D: 'Muut (D)', ML: 'Myyntilasku', MU: 'Muut' });
    expect(new Set(all('Name')).size).toBe(12 + 4);
    await post(voucher({ type: 'Bank (B)' }));
    expect((await ledger.journals()[Symbol.asyncIterator]().next()).value.daybook).toBe('B');
  });

  it('includes a daybook that only a journal names', async () => {
    const journals = [{ id: 'x', daybook: 'ODD', date: '2026-01-01', lines: [] }];
    expect((await netvisor({}, { journals }).call('vouchertypelist.nv')).all('Abbreviation')).toContain('ODD');
  });
});

describe('dimensionlist', () => {
  const dimensions = [
    { type: 'Site', code: '011', name: 'Dock', parent: '01' },
    { type: 'Site', code: '01', name: 'North' },
    { type: 'Site', code: 'Old', active: false },
  ];

  it('names an item by code and label, under its father', async () => {
    const { all } = await netvisor({}, { dimensions }).call('dimensionlist.nv');
    expect([all('Name'), all('Code'), all('Label')]).toEqual([
      ['Site', '01 North', '011 Dock'],
      ['01', '011'],
      ['North', 'Dock'],
    ]);
    expect([all('FatherID'), all('Level')]).toEqual([
      ['0', all('Netvisorkey')[1]],
      ['1', '2'],
    ]);
  });

  it('adds hidden items on request', async () => {
    const { all } = await netvisor({}, { dimensions }).call('DimensionList.nv?ShowHidden=1');
    expect([all('Name').at(-1), all('IsHidden').at(-1)]).toEqual(['Old', 'True']);
  });

  it('loses no item to a loop of parents', async () => {
    const loop = [
      { type: 'T', code: 'a', parent: 'b' },
      { type: 'T', code: 'b', parent: 'a' },
    ];
    expect((await netvisor({}, { dimensions: loop }).call('dimensionlist.nv')).all('Name')).toEqual(['T', 'a', 'b']);
  });
});
