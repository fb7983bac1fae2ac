import { isDeepStrictEqual } from 'node:util';
import type { Account, JournalDraft, JournalField, Line, TaxCode } from '@crossledger/core';
import { booksWith, COST_CENTRE, type ContractBooks, transfer } from './books.js';

/** A journal that shows one field. Each has only that field, since systems limit which fields go together. */
export interface FieldSample {
  readonly field: JournalField;
  readonly draft: JournalDraft;
  isKeptIn(read: JournalDraft): boolean;
}

type LineField = 'description' | 'reference' | 'date' | 'dueDate' | 'party' | 'dimensions' | 'foreign' | 'quantity';
type HeaderField = 'daybook' | 'period' | 'status' | 'reference' | 'description' | 'dueDate';

const DATE = '2025-05-20';
const SUPPLIER = { role: 'supplier', code: '2001' } as const;
const WORKSHOP = { type: COST_CENTRE.type, code: '00300' };
const TAX_ACCOUNT: Account = { code: '1520', name: 'Input tax', type: 'balance-sheet' };
export const TAX_RATE = '24';
export const TAX_CODE: TaxCode = {
  code: 'P24',
  name: 'Purchases at 24%',
  kind: 'purchase',
  rates: [{ rate: TAX_RATE }],
  accounts: [TAX_ACCOUNT.code],
};

function lineOn({ lines }: JournalDraft, account: string): Line | undefined {
  return lines.find((line) => line.account === account);
}

function inHeader(field: HeaderField, draft: JournalDraft): FieldSample {
  return { field, draft, isKeptIn: (read) => isDeepStrictEqual(read[field], draft[field]) };
}

/** A cost that is owed to the supplier, with more on its debit line and on its credit line. */
function cost(amount: string, debit: Partial<Line>, credit: Partial<Line> = {}): JournalDraft {
  const lines = [
    { account: '4100', amount, ...debit },
    { account: '1600', amount: `-${amount}`, party: SUPPLIER, ...credit },
  ];
  return { daybook: 'MEMO', date: DATE, lines };
}

function onLines(property: LineField, draft: JournalDraft): FieldSample {
  const given = draft.lines.filter((line) => line[property] !== undefined);
  const isKeptIn = (read: JournalDraft): boolean =>
    given.every((line) => isDeepStrictEqual(lineOn(read, line.account)?.[property], line[property]));
  return { field: `line.${property}`, draft, isKeptIn };
}

function splitSample(): FieldSample {
  const shares = [
    { ...COST_CENTRE, amount: '100.00' },
    { ...WORKSHOP, amount: '314.00' },
  ];
  const isKeptIn = (read: JournalDraft): boolean =>
    isDeepStrictEqual(new Set(lineOn(read, '4100')?.dimensions), new Set(shares));
  return { field: 'line.dimensionSplit', draft: cost('414.00', { dimensions: shares }), isKeptIn };
}

/** A refund, so that a lost sign shows. Systems keep different parts of a label, but no part may be wrong. */
function taxSample(code: string): FieldSample {
  const label = { code, rate: TAX_RATE, amount: '-120.00' };
  const lines = [
    { account: '4100', amount: '-500.00', tax: label },
    { account: TAX_ACCOUNT.code, amount: label.amount },
    { account: '1100', amount: '620.00' },
  ];
  function isKeptIn(read: JournalDraft): boolean {
    const tax = lineOn(read, '4100')?.tax;
    const namesTheTax = tax?.code === code || tax?.rate === TAX_RATE;
    return namesTheTax && (tax.rate ?? TAX_RATE) === TAX_RATE && (tax.amount ?? label.amount) === label.amount;
  }
  return { field: 'line.tax', draft: { daybook: 'MEMO', date: DATE, lines }, isKeptIn };
}

/** One sample for each field that a ledger can declare. Their amounts tell them apart. */
export function fieldSamples(taxCode = TAX_CODE.code): FieldSample[] {
  const dollars = (amount: string): Partial<Line> => ({ foreign: { currency: 'USD', amount } });
  return [
    inHeader('daybook', transfer(DATE, '401.00', { daybook: 'ADJ' })),
    inHeader('period', transfer('2024-05-20', '402.00', { period: { year: 2024, number: 6 } })),
    inHeader('status', transfer(DATE, '403.00', { status: 'provisional' })),
    inHeader('reference', transfer(DATE, '404.00', { reference: '000404' })),
    inHeader('description', transfer(DATE, '405.00', { description: 'Rent for May' })),
    inHeader('dueDate', { ...cost('406.00', {}), dueDate: '2025-06-19' }),
    onLines('description', cost('407.00', { description: 'Rent' }, { description: 'Landlord' })),
    onLines('reference', cost('408.00', { reference: 'A-1' }, { reference: 'B-2' })),
    onLines('date', cost('409.00', { date: '2025-05-18' })),
    onLines('dueDate', cost('410.00', {}, { dueDate: '2025-07-01' })),
    onLines('party', cost('411.00', {})),
    onLines('dimensions', cost('412.00', { dimensions: [COST_CENTRE] })),
    onLines('foreign', cost('413.00', dollars('450.17'), dollars('-450.17'))),
    splitSample(),
    onLines('quantity', cost('415.00', { quantity: '2.5' })),
    taxSample(taxCode),
  ];
}

/** Books with these journals, and the master data that the samples need. */
export function booksForSamples(drafts: readonly JournalDraft[]): ContractBooks {
  const books = booksWith(drafts);
  return {
    ...books,
    accounts: [...books.accounts, TAX_ACCOUNT],
    dimensions: [...books.dimensions, { ...WORKSHOP, name: 'Workshop' }],
    taxCodes: [TAX_CODE],
  };
}
