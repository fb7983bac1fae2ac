import {
  comparePeriods,
  type Daybook,
  type JournalKind,
  type Party,
  type Period,
  type TaxCode,
} from '@crossledger/core';
import { addDays } from '@crossledger/core/adapter';
import type { MasterData } from '../../ledger/books.js';
import { currenciesWith } from './currencies.js';
import type { Named } from './values.js';

export const DIMENSION_TYPES = {
  BAS: { name: 'Balans', level: 1 },
  PNL: { name: 'Winst & verlies', level: 1 },
  DEB: { name: 'Debiteuren', level: 2 },
  CRD: { name: 'Crediteuren', level: 2 },
  KPL: { name: 'Kostenplaatsen', level: 2 },
  PRJ: { name: 'Projecten', level: 3 },
  AST: { name: 'Vaste activa', level: 3 },
  ACT: { name: 'Activiteiten', level: 4 },
} as const;
export type DimensionType = keyof typeof DIMENSION_TYPES;

export function isDimensionType(text: string): text is DimensionType {
  return Object.hasOwn(DIMENSION_TYPES, text);
}

/** The model's name for each type that is neither an account nor a party. */
export const NEUTRAL_TYPES: ReadonlyMap<DimensionType, string> = new Map([
  ['KPL', 'cost-centre'],
  ['PRJ', 'project'],
  ['AST', 'asset'],
]);

export type Category = 'sales' | 'purchase' | 'bank' | 'cash' | 'journal';

export function categoryOf(kind: JournalKind | undefined): Category {
  return kind === 'sales' || kind === 'purchase' || kind === 'bank' || kind === 'cash' ? kind : 'journal';
}

export function isInvoice(category: Category): boolean {
  return category === 'sales' || category === 'purchase';
}

export interface Listed extends Named {
  /** When the mock first saw the record in this form. The books keep no time for master data. */
  readonly modifiedAt: number;
}

export interface WireDimension extends Listed {
  readonly type: DimensionType;
  readonly hidden?: boolean;
  readonly party?: Party;
  /** The record in the books. */
  readonly source?: object;
}

export type WireDaybook = Listed & Daybook & { readonly category: Category };
export type WireVatCode = Listed & TaxCode;

/** Master data in Twinfield's terms, indexed by code. */
export interface Chart {
  readonly dimensions: readonly WireDimension[];
  /** The dimension with this code under the first of the types that has one. */
  dimension(code: string, ...types: readonly DimensionType[]): WireDimension | undefined;
  readonly daybooks: ReadonlyMap<string, WireDaybook>;
  readonly vatCodes: ReadonlyMap<string, WireVatCode>;
  readonly currencies: ReadonlyMap<string, Listed>;
  /** In order. */
  readonly periods: readonly Period[];
}

const DUTCH_DAYBOOKS: readonly Daybook[] = [
  { code: 'MEMO', name: 'Memoriaal', kind: 'general' },
  { code: 'VRK', name: 'Verkoopfactuur', kind: 'sales' },
  { code: 'INK', name: 'Inkoopfactuur', kind: 'purchase' },
  { code: 'BNK', name: 'Bank', kind: 'bank' },
  { code: 'KAS', name: 'Kas', kind: 'cash' },
];

function periodTable(periods: readonly Period[]): Period[] {
  let lastEnd: string | undefined;
  return [...periods].sort(comparePeriods).map((period) => {
    if (period.number === 0 || period.number === 55) return { ...period, start: undefined, end: undefined };
    const start = period.start ?? (lastEnd ? addDays(lastEnd, 1) : period.end && `${period.end.slice(0, 8)}01`);
    lastEnd = period.end ?? lastEnd;
    return { ...period, start };
  });
}

function byCode<T extends Named>(items: readonly T[]): Map<string, T> {
  return new Map(items.map((item) => [item.code, item]));
}

export function chartOf(data: MasterData, currency: string, firstSeen: (record: object) => number): Chart {
  // Twinfield has no record without a name, so the code stands in for a missing one.
  const listed = (record: { readonly code: string; readonly name?: string }): Listed => ({
    code: record.code,
    name: record.name || record.code,
    modifiedAt: firstSeen(record),
  });
  const dimensions = [
    ...data.accounts.map((account): WireDimension => {
      const isResult = account.type ? account.type === 'profit-and-loss' : /^[4-9]/.test(account.code);
      return { ...listed(account), type: isResult ? 'PNL' : 'BAS', hidden: account.active === false, source: account };
    }),
    ...data.parties.map((party): WireDimension => {
      const type = party.role === 'supplier' ? 'CRD' : 'DEB';
      return { ...listed(party), type, hidden: party.active === false, party, source: party };
    }),
    ...[...NEUTRAL_TYPES].flatMap(([type, neutral]) =>
      data.dimensions
        .filter((value) => value.type === neutral)
        .map((value): WireDimension => ({ ...listed(value), type, hidden: value.active === false, source: value })),
    ),
  ];
  const index = new Map(dimensions.map((value) => [value.type + value.code, value]));
  const daybooks = data.daybooks.length > 0 ? data.daybooks : DUTCH_DAYBOOKS;
  const modifiedAt = firstSeen(data.company);
  return {
    dimensions: [...index.values()],
    dimension: (code, ...types) => types.map((type) => index.get(type + code)).find(Boolean),
    daybooks: byCode(daybooks.map((book) => ({ ...book, ...listed(book), category: categoryOf(book.kind) }))),
    vatCodes: byCode(data.taxCodes.map((taxCode) => ({ ...taxCode, ...listed(taxCode) }))),
    currencies: byCode([...currenciesWith(currency).values()].map((named) => ({ ...named, modifiedAt }))),
    periods: periodTable(data.periods),
  };
}
