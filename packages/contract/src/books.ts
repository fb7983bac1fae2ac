import type {
  Account,
  Company,
  Daybook,
  Dimension,
  Journal,
  JournalDraft,
  Party,
  Period,
  TaxCode,
} from '@crossledger/core';
import { monthlyPeriods } from '@crossledger/core/adapter';

/** What a ledger must hold when a check begins. It can be given to `createMockLedger` as it is. */
export interface ContractBooks {
  readonly company: Company;
  readonly accounts: readonly Account[];
  readonly parties: readonly Party[];
  readonly dimensions: readonly Dimension[];
  /** January 2024 is closed. */
  readonly periods: readonly Period[];
  readonly daybooks: readonly Daybook[];
  readonly taxCodes: readonly TaxCode[];
  /** The ledger may give them ids of its own, and leave out the fields that it does not hold. */
  readonly journals: readonly Journal[];
}

/** 2^53 + 1 cents, which a JavaScript number cannot hold. */
export const HUGE = '90071992547409.93';
export const AWKWARD_TEXT = 'A & B <Oy> ]]> "ä" € 😀';
export const COST_CENTRE = { type: 'cost-centre', code: '00100' };
const ORDINARY_JOURNALS = 120;

/** A journal of two lines. */
export function transfer(date: string, amount: string, more: Partial<JournalDraft> = {}, debit = '4100'): JournalDraft {
  const lines = [
    { account: debit, amount },
    { account: '1100', amount: `-${amount}` },
  ];
  return { daybook: 'MEMO', date, lines, ...more };
}

/** A journal with every field that most ledgers hold. */
export function detailed(date: string, text: string): JournalDraft {
  const lines = [
    { account: '4100', amount: '0.10', description: text, dimensions: [COST_CENTRE] },
    { account: '0110', amount: '0.20' },
    { account: '1600', amount: '-0.30', party: { role: 'supplier', code: '2001' } as const },
  ];
  return { daybook: 'MEMO', date, reference: 'R-0042', description: text, lines };
}

/** Three charges on one account, of which two are alike in everything. */
export function repeatedLines(date: string): JournalDraft {
  const lines = [
    { account: '4100', amount: '40.00' },
    { account: '4100', amount: '40.00' },
    { account: '4100', amount: '-15.50' },
    { account: '1100', amount: '-64.50' },
  ];
  return { daybook: 'MEMO', date, lines };
}

function ordinaryDrafts(): JournalDraft[] {
  const twoDigits = (number: number): string => String(number).padStart(2, '0');
  return Array.from({ length: ORDINARY_JOURNALS }, (_, i) => {
    const year = 2024 + (i % 2);
    const month = (Math.floor(i / 2) % 12) + 1;
    const day = (i % 28) + 1;
    const daybook = i % 5 === 0 ? 'ADJ' : 'MEMO';
    const debit = i % 3 === 0 ? '0110' : '4100';
    return transfer(`${year}-${twoDigits(month)}-${twoDigits(day)}`, `${i + 1}.07`, { daybook }, debit);
  });
}

function unusualDrafts(): JournalDraft[] {
  return [
    transfer('2024-01-01', '5000.00', { period: { year: 2024, number: 0 } }, '0110'),
    transfer('2024-02-29', '300.00', { daybook: 'ADJ' }),
    transfer('2024-03-31', '301.00', { period: { year: 2024, number: 4 } }),
    transfer('2025-04-01', '302.00', { status: 'provisional' }),
    transfer('2025-06-15', HUGE),
    detailed('2025-12-31', AWKWARD_TEXT),
  ];
}

/** Journals that an adapter loses or changes when it takes something for a key that is none. */
function lookAlikeDrafts(): JournalDraft[] {
  const refund = [
    { account: '8000', amount: '-303.00' },
    { account: '1100', amount: '303.00' },
  ];
  return [
    repeatedLines('2025-07-01'),
    transfer('2025-07-02', '304.00'),
    transfer('2025-07-02', '304.00'),
    // These two leave account 8000 at zero.
    transfer('2025-07-03', '303.00', {}, '8000'),
    { daybook: 'MEMO', date: '2025-07-03', lines: refund },
  ];
}

/** Numbers each daybook from 1, as most systems do, so that a number alone is no id. */
function asJournals(drafts: readonly JournalDraft[]): Journal[] {
  const lastNumbers = new Map<string | undefined, number>();
  return drafts.map((draft) => {
    const number = (lastNumbers.get(draft.daybook) ?? 0) + 1;
    lastNumbers.set(draft.daybook, number);
    return {
      id: `${draft.daybook}/${number}`,
      number: String(number),
      kind: 'general',
      status: 'final',
      period: { year: Number(draft.date.slice(0, 4)), number: Number(draft.date.slice(5, 7)) },
      currency: 'EUR',
      ...draft,
    };
  });
}

export function periodsOfYear(year: number): Period[] {
  return [{ year, number: 0 }, ...monthlyPeriods(year, `${year}-01-01`, `${year}-12-31`)].map((period) => ({
    ...period,
    status: year === 2024 && period.number <= 1 ? 'closed' : 'open',
  }));
}

/** The contract's company with these journals. */
export function booksWith(drafts: readonly JournalDraft[]): ContractBooks {
  const account = (code: string, name: string): Account => ({
    code,
    name,
    type: code < '4' ? 'balance-sheet' : 'profit-and-loss',
  });
  return {
    company: { code: 'CONTRACT', name: 'Contract Company', currency: 'EUR' },
    accounts: Object.entries({
      '0110': 'Machines',
      1100: 'Bank',
      1300: 'Receivables',
      1600: 'Payables',
      4100: 'Rent',
      8000: 'Sales',
    }).map(([code, name]) => account(code, name)),
    parties: [
      { role: 'customer', code: '1001', name: 'Customer', controlAccount: '1300' },
      { role: 'supplier', code: '2001', name: 'Supplier', controlAccount: '1600' },
    ],
    dimensions: [{ ...COST_CENTRE, name: 'Office' }],
    periods: [2024, 2025, 2026].flatMap(periodsOfYear),
    daybooks: [
      { code: 'MEMO', name: 'General', kind: 'general' },
      { code: 'ADJ', name: 'Adjustments', kind: 'general' },
      { code: 'VRK', name: 'Sales', kind: 'sales' },
      { code: 'INK', name: 'Purchases', kind: 'purchase' },
    ],
    taxCodes: [],
    journals: asJournals(drafts),
  };
}

/** A handful of journals, for the checks that need no more. */
export function smallBooks(): ContractBooks {
  return booksWith(unusualDrafts());
}

/** Two years with journals in every month. */
export function twoYearBooks(): ContractBooks {
  return booksWith([...unusualDrafts(), ...ordinaryDrafts(), ...lookAlikeDrafts()]);
}
