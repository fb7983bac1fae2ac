import type { Account, Party, Period } from '@crossledger/core';
import { monthlyPeriods } from '@crossledger/core/adapter';
import type { MasterData } from './books.js';

const ACCOUNTS: readonly (readonly [string, string])[] = [
  ['0110', 'Machines'],
  ['0115', 'Depreciation of machines'],
  ['0500', 'Share capital'],
  ['0700', 'Bank loan'],
  ['1000', 'Cash'],
  ['1100', 'Bank'],
  ['1300', 'Trade receivables'],
  ['1510', 'VAT receivable'],
  ['1530', 'VAT payable'],
  ['1600', 'Trade payables'],
  ['1700', 'Wage tax payable'],
  ['2000', 'Suspense'],
  ['4000', 'Wages'],
  ['4100', 'Rent'],
  ['4200', 'Energy'],
  ['4300', 'Transport'],
  ['4500', 'Office costs'],
  ['4700', 'Depreciation'],
  ['4800', 'Bank charges and interest'],
  ['4900', 'Rounding differences'],
  ['7000', 'Green coffee'],
  ['7100', 'Packaging'],
  ['8000', 'Wholesale'],
  ['8010', 'Shop sales'],
  ['8020', 'Machine service'],
];

const CUSTOMERS = ['Harbour Café', 'Hotel Meridian', 'Station Kiosk', 'Canal Bakery', 'Library Espresso Bar'];
const SUPPLIERS = [
  'Highland Bean Importers',
  'Paper & Tin Packaging',
  'Quayside Property',
  'Northwind Energy',
  'City Couriers',
];

function party(role: 'customer' | 'supplier', name: string, i: number): Party {
  const [code, controlAccount] = role === 'customer' ? [1001 + i, '1300'] : [2001 + i, '1600'];
  return { role, code: String(code), name, controlAccount, paymentTermDays: 30 };
}

/** Twelve open months between an opening period and a year end. */
export function calendarYear(year: number): Period[] {
  const months = monthlyPeriods(year, `${year}-01-01`, `${year}-12-31`);
  return [{ year, number: 0 }, ...months, { year, number: 55 }].map((period) => ({ ...period, status: 'open' }));
}

/** An invented coffee roaster, with open periods from 2020 to the year after `thisYear`. */
export function sampleMasterData(thisYear: number): MasterData {
  return {
    company: { code: 'DEMO', name: 'Example Coffee Roasters', currency: 'EUR' },
    accounts: ACCOUNTS.map(
      ([code, name]): Account => ({ code, name, type: code < '4000' ? 'balance-sheet' : 'profit-and-loss' }),
    ),
    parties: [
      ...CUSTOMERS.map((name, i) => party('customer', name, i)),
      ...SUPPLIERS.map((name, i) => party('supplier', name, i)),
    ],
    dimensions: [
      { type: 'cost-centre', code: '00100', name: 'Roastery' },
      { type: 'cost-centre', code: '00200', name: 'Shop' },
      { type: 'project', code: 'P0001', name: 'Web shop' },
    ],
    periods: Array.from({ length: Math.max(1, thisYear - 2018) }, (_, i) => calendarYear(2020 + i)).flat(),
    daybooks: [
      { code: 'MEMO', name: 'General journal', kind: 'general' },
      { code: 'VRK', name: 'Sales', kind: 'sales' },
      { code: 'INK', name: 'Purchases', kind: 'purchase' },
      { code: 'BNK', name: 'Bank', kind: 'bank' },
      { code: 'KAS', name: 'Cash', kind: 'cash' },
    ],
    taxCodes: [
      { code: 'VH', name: 'Sales, standard rate', kind: 'sales', rates: [{ rate: '21' }], accounts: ['1530'] },
      {
        code: 'VL',
        name: 'Sales, low rate',
        kind: 'sales',
        rates: [{ rate: '6' }, { from: '2019-01-01', rate: '9' }],
        accounts: ['1530'],
      },
      { code: 'VN', name: 'Sales, zero rate', kind: 'sales', rates: [{ rate: '0' }], accounts: ['1530'] },
      { code: 'IH', name: 'Purchases, standard rate', kind: 'purchase', rates: [{ rate: '21' }], accounts: ['1510'] },
      { code: 'IL', name: 'Purchases, low rate', kind: 'purchase', rates: [{ rate: '9' }], accounts: ['1510'] },
    ],
  };
}
