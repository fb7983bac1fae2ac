import type { Account, Daybook, Dimension, JournalDraft, Line, Party, TaxCode } from '@crossledger/core';
import { booksWith, COST_CENTRE, type ContractBooks, periodsOfYear, smallBooks, transfer } from './books.js';

/** Past a page of 1,000 rows, and no multiple of a usual page size. */
const MANY = 1013;
/** Past a page of 100 rows, for the lists that systems hand out one record or one year at a time. */
const SEVERAL = 103;
const EXTRA_YEARS = [2015, 2016, 2017, 2018, 2019, 2020, 2021, 2022, 2023];

/** All the many journals have one date and one daybook, so that no adapter gets around paging by splitting its read. */
export const BUSY_DAY = '2025-03-10';
export const QUIET_DAY = '2025-03-11';

function times<T>(count: number, make: (number: number) => T): T[] {
  return Array.from({ length: count }, (_, i) => make(i + 1));
}

function extraAccount(number: number): Account {
  return { code: String(5000 + number), name: `Cost ${number}`, type: 'profit-and-loss' };
}

/** Each has an account of its own and an open item, so that the balances and the open items are many too. */
function purchase(number: number): JournalDraft {
  const lines: Line[] = [
    { account: extraAccount(number).code, amount: `${number}.01` },
    { account: '1600', amount: `-${number}.01`, party: { role: 'supplier', code: '2001' } },
  ];
  return { daybook: 'MEMO', date: BUSY_DAY, lines };
}

function longJournal(): JournalDraft {
  const debits = times(MANY, (number) => ({ account: '4100', amount: `${number}.00` }));
  const total = (MANY * (MANY + 1)) / 2;
  return { daybook: 'MEMO', date: BUSY_DAY, lines: [...debits, { account: '1100', amount: `-${total}.00` }] };
}

/** Many journals on one day, one of them with many lines, and a last one on the day after. */
export function busyBooks(): ContractBooks {
  const books = booksWith([...times(MANY, purchase), longJournal(), transfer(QUIET_DAY, '7.00')]);
  return { ...books, accounts: [...books.accounts, ...times(MANY, extraAccount)] };
}

/** The records that `longLists` has on top of the small books. */
export function extraRecords(): Omit<ContractBooks, 'company' | 'journals'> {
  // Customers and suppliers share their codes, since a party's key is role and code together.
  const parties = (role: Party['role'], controlAccount: string): Party[] =>
    times(MANY, (number) => ({ role, code: String(10_000 + number), name: `${role} ${number}`, controlAccount }));
  return {
    accounts: times(MANY, extraAccount),
    parties: [...parties('customer', '1300'), ...parties('supplier', '1600')],
    dimensions: times<Dimension>(MANY, (number) => ({
      type: COST_CENTRE.type,
      code: `C${number}`,
      name: `Team ${number}`,
    })),
    daybooks: times<Daybook>(MANY, (number) => ({ code: `D${number}`, name: `Daybook ${number}`, kind: 'general' })),
    taxCodes: times<TaxCode>(SEVERAL, (number) => ({
      code: `T${number}`,
      name: `Exempt ${number}`,
      kind: 'sales',
      rates: [{ rate: '0' }],
    })),
    periods: EXTRA_YEARS.flatMap(periodsOfYear).filter(({ start }) => start !== undefined),
  };
}

/** Few journals, and much master data. */
export function longLists(): ContractBooks {
  const books = smallBooks();
  const extra = extraRecords();
  return {
    ...books,
    accounts: [...books.accounts, ...extra.accounts],
    parties: [...books.parties, ...extra.parties],
    dimensions: [...books.dimensions, ...extra.dimensions],
    daybooks: [...books.daybooks, ...extra.daybooks],
    taxCodes: [...books.taxCodes, ...extra.taxCodes],
    periods: [...extra.periods, ...books.periods],
  };
}
