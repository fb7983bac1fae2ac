import { isBlocking } from '@crossledger/core/adapter';
import { describe, expect, it } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { collect } from '#fixtures/support';
import { bageriSie, balancesOf, blockingIn, open, refusal } from '../../test/files.js';
import { openLedgerFile } from '../index.js';

const YEAR = `#RAR 0 20250101 20251231
#KONTO 1930 Bank
#KONTO 2081 Capital
#KONTO 3010 Sales
#IB 0 1930 500.00
#IB 0 2081 -500.00
#UB 0 1930 800.00
#UB 0 2081 -500.00
#RES 0 3010 -300.00
`;
const MONTHS = `#PSALDO 0 202501 1930 {} 100.00
#PSALDO 0 202501 3010 {} -100.00
#PSALDO 0 202502 1930 {} 200.00
#PSALDO 0 202502 3010 {} -200.00
#PSALDO -1 202402 3010 {} -999.00
`;
const voucher = (date, amount) => `#VER A 1 ${date}\n{\n#TRANS 1930 {} ${amount}\n#TRANS 3010 {} -${amount}\n}\n`;
const sie = (type, ...parts) => `#FLAGGA 0\n#SIETYP ${type}\n${parts.join('')}`;
const BY_MONTH = [
  { month: '2025-01', account: '1930', amount: '100.00' },
  { month: '2025-01', account: '3010', amount: '-100.00' },
  { month: '2025-02', account: '1930', amount: '200.00' },
  { month: '2025-02', account: '3010', amount: '-200.00' },
];

it('reads type 1 as a ledger of balances', async () => {
  const file = await open(sie(1, YEAR));
  expect([file.format, file.capabilities.holdsOnly]).toEqual(['sie1', 'balances']);
  expect(await collect(file.journals())).toEqual([]);
  expect(await file.findings()).toEqual([]);
  expect(await file.statedBalances()).toStrictEqual({
    from: '2025-01-01',
    to: '2025-12-31',
    opening: balancesOf({ 1930: '500.00', 2081: '-500.00' }),
    movements: balancesOf({ 1930: '300.00', 3010: '-300.00' }),
    closing: balancesOf({ 1930: '800.00', 2081: '-500.00', 3010: '-300.00' }),
  });
  expect((await file.accounts()).map(({ type }) => type)).toEqual([
    'balance-sheet',
    'balance-sheet',
    'profit-and-loss',
  ]);
});

it('takes a file with vouchers for type 4, whatever it declares', async () => {
  const file = await open(sie(1, YEAR, voucher(20250105, 300)));
  expect([file.format, file.capabilities.holdsOnly]).toEqual(['sie4', undefined]);
});

it.each([
  ['20250228', '2025-02-28'],
  ['19700101', '2025-12-31'],
])('ends on #OMFATTN %s only inside the year', async (written, to) => {
  expect(await (await open(sie(2, `#OMFATTN ${written}\n`, YEAR, MONTHS))).statedBalances()).toMatchObject({ to });
});

it.each([
  ['repeat part of the month', `${MONTHS}#PSALDO 0 202502 3010 {1 N} -150.00\n`],
  ['split the month', `${MONTHS.replace('-200.00', '-50.00')}#PSALDO 0 202502 3010 {1 N} -150.00\n`],
])('counts each month once where object rows %s', async (_, months) => {
  const file = await open(sie(3, YEAR, months));
  expect((await file.statedBalances()).months).toEqual(BY_MONTH);
  expect(await file.findings()).toEqual([]);
});

it('gives balances of accounts and of whole months, and of no other range', async () => {
  const file = await open(sie(2, YEAR, MONTHS));
  const february = balancesOf({ 1930: '200.00', 3010: '-200.00' });
  expect(await file.balances({ accounts: ['3010'] })).toEqual(balancesOf({ 3010: '-300.00' }));
  expect(await file.balances({ from: '2025-02-01', to: '2025-02-28' })).toEqual(february);
  expect(await file.balances({ fromPeriod: { year: 2025, number: 2 } })).toEqual(february);
  await expect(file.balances({ to: '2025-02-14' })).rejects.toMatchObject(refusal('unsupported', /only balances/));

  const yearly = await open(sie(1, YEAR));
  expect(await yearly.balances({ from: '2025-01-01', to: '2025-12-31' })).toEqual(await file.balances());
  await expect(yearly.balances({ to: '2025-01-31' })).rejects.toMatchObject({ code: 'unsupported' });
});

it.each([
  ['months that do not add up', sie(2, YEAR, MONTHS.replace('} 200.00', '} 201.00')), 'closing-balance'],
  ['a type 2 without months', sie(2, YEAR), 'control-total'],
  ['months after its last day', sie(2, '#OMFATTN 20250131\n', YEAR, MONTHS), 'control-total'],
  ['movements that do not sum to zero', sie(1, YEAR.replace('#RES 0 3010 -300.00\n', '')), 'control-total'],
  ['no closing balances', sie(1, YEAR.slice(0, YEAR.indexOf('#UB'))), 'partial-file'],
  ['a cut amount', sie(1, YEAR, '#RES -1 3010 -12'), 'partial-file'],
  ['a cut label', sie(1, YEAR, '#RE'), 'partial-file'],
  ['a second opening balance', sie(1, YEAR, '#IB 0 1930 501.00\n'), 'value-left-out'],
  ['a balance without a year', sie(1, YEAR, '#IB O 1510 5.00\n'), 'value-left-out'],
  ['a line that is no record', sie(1, YEAR, 'IB 0 1510 5.00\n'), 'value-left-out'],
  ['a type 4 that lost every voucher', sie(4, YEAR), 'closing-balance'],
  ['a voucher in another month', sie(4, YEAR, MONTHS, voucher(20250105, 100), voucher(20250305, 200)), 'control-total'],
])('blocks on %s', async (_, content, code) => {
  expect(new Set(await blockingIn(content))).toEqual(new Set([code]));
});

it('accepts a whole last record without a line end, and months that the vouchers give', async () => {
  expect(await blockingIn(sie(1, YEAR.trimEnd()))).toEqual([]);
  expect(await blockingIn(sie(4, YEAR, MONTHS, voucher(20250105, 100), voucher(20250205, 200)))).toEqual([]);
});

it('states the closing balances of type 4', async () => {
  expect(await (await open(bageriSie)).statedBalances()).toStrictEqual({
    from: '2025-09-01',
    to: '2026-08-31',
    closing: balancesOf({ 1510: '225.50', 3010: '-125.50' }),
  });
});

describe.skipIf(noSamples)('the same year in each type', () => {
  const fullYear = () => openLedgerFile(samplePath('ledger-files/sie/avendo-full-year.se'));
  const sample = (name) => openLedgerFile(samplePath(`exports/sie-${name}-ovnbolag.se`));

  it.each(['arsaldo', 'periodsaldo', 'objektsaldo'])('%s has the movements of the vouchers', async (name) => {
    const file = await sample(name);
    expect((await file.findings()).filter(isBlocking)).toEqual([]);
    expect(await file.balances()).toEqual(await (await fullYear()).balances());
  });

  it.each(['periodsaldo', 'objektsaldo'])('%s has the February of the vouchers', async (name) => {
    const february = { from: '2011-02-01', to: '2011-02-28' };
    expect(await (await sample(name)).balances(february)).toEqual(await (await fullYear()).balances(february));
  });

  it.each(['avendo-full-year', 'avendo-corrected-rows'])('%s bears out its own months', async (name) => {
    const file = await openLedgerFile(samplePath(`ledger-files/sie/${name}.se`));
    expect((await file.findings()).filter(isBlocking)).toEqual([]);
  });
});
