import { type Amount, type Journal, type Line, type PeriodRef, subtractAmounts } from '@crossledger/core';
import type { Entry } from '../../ledger/books.js';
import {
  type Category,
  categoryOf,
  type DimensionType,
  isInvoice,
  NEUTRAL_TYPES,
  type WireDimension,
} from '../office/chart.js';
import type { Office } from '../office/office.js';
import type { Named } from '../office/values.js';
import { periodOf, type TransactionKey } from './register.js';

export type LineType = 'total' | 'detail' | 'vat';
export type Side = 'debit' | 'credit';
/** Elements that the model has no place for, by name. */
export type Extras = ReadonlyMap<string, string>;

export interface LineDetails {
  readonly id: string;
  readonly type: LineType;
  /** Not the amount's sign: a value can be zero or negative. */
  readonly side: Side;
  /** Signed like the line, in the transaction's currency. */
  readonly vatValue?: Amount;
  readonly rate?: string;
  readonly extras?: Extras;
}

/** What only Twinfield knows about a transaction that came over the wire. */
export interface Details {
  readonly regime: string;
  readonly extras: Extras;
  /** By the stored line, so they lapse when the journal is replaced in the ledger. */
  readonly lines: ReadonlyMap<Line, LineDetails>;
}

export const vendorDetails = new WeakMap<Entry, Details>();

/** An entry as Twinfield shows it. */
export interface Transaction {
  readonly office: Office;
  readonly journal: Journal;
  readonly daybook: Named;
  readonly category: Category;
  readonly number: string;
  readonly status: 'draft' | 'temporary' | 'inuse' | 'final';
  readonly period: PeriodRef;
  readonly currency: string;
  readonly regime: string;
  readonly origin: 'import' | 'manual';
  /** An invoice's party. */
  readonly relation?: WireDimension;
  readonly freeTexts: readonly (string | undefined)[];
  readonly createdAt: number;
  readonly modifiedAt: number;
  readonly details?: Details;
  readonly settled: Entry['settled'];
}

export interface TransactionLine extends LineDetails {
  readonly line: Line;
  /** What has not been matched yet, in the company's currency. Only a party's line has it. */
  readonly open?: Amount;
  /** Signed, in the transaction's currency. */
  readonly value: Amount;
  readonly dim1: WireDimension;
  readonly dim2?: WireDimension;
  readonly dim3?: WireDimension;
}

/** Journals that were put straight into the ledger can use codes that its master data lacks. */
function shown(office: Office, code: string, type: DimensionType, ...others: DimensionType[]): WireDimension {
  return office.chart.dimension(code, type, ...others) ?? { code, type, name: '', modifiedAt: 0 };
}

function partyOn(line: Line | undefined, office: Office): WireDimension | undefined {
  return line?.party && shown(office, line.party.code, line.party.role === 'supplier' ? 'CRD' : 'DEB');
}

/** A dimension field holds one value, so a line that is split over several shows none. */
function dimensionOn({ dimensions }: Line, type: DimensionType, office: Office): WireDimension | undefined {
  const [value, second] = dimensions?.filter((one) => one.type === NEUTRAL_TYPES.get(type)) ?? [];
  return value && !second ? shown(office, value.code, type) : undefined;
}

/** A transaction has one currency. Lines in several are shown in the company's. */
function currencyOf({ lines }: Journal, office: Office): string {
  const currency = lines.find(({ foreign }) => foreign)?.foreign?.currency;
  const fits = ({ foreign, amount }: Line): boolean => (foreign ? foreign.currency === currency : amount === '0.00');
  return currency !== undefined && lines.every(fits) ? currency : office.currency;
}

function freeTextsOf({ freeTexts, journal: { marker } }: Entry): Entry['freeTexts'] {
  if (marker === undefined || freeTexts.some((text) => text?.includes(marker))) return freeTexts;
  return [marker, ...freeTexts.slice(1)];
}

function totalLine({ lines }: Journal, category: Category): Line | undefined {
  if (category === 'journal') return undefined;
  return lines.find(({ party }) => (party !== undefined) === isInvoice(category));
}

export function transactionOf(entry: Entry, key: TransactionKey, office: Office): Transaction {
  const { journal, createdAt, modifiedAt } = entry;
  const daybook = office.chart.daybooks.get(key.daybook);
  const category = daybook?.category ?? categoryOf(journal.kind);
  const details = vendorDetails.get(entry);
  return {
    office,
    journal,
    daybook: daybook ?? { code: key.daybook, name: '' },
    category,
    number: key.number,
    status: journal.status === 'provisional' ? (office.variants.provisionalInUse ? 'inuse' : 'temporary') : 'final',
    period: periodOf(journal, office),
    currency: currencyOf(journal, office),
    regime: details?.regime ?? 'Generic',
    origin: details || journal.marker ? 'import' : 'manual',
    relation: isInvoice(category) ? partyOn(totalLine(journal, category), office) : undefined,
    freeTexts: freeTextsOf(entry),
    createdAt,
    modifiedAt,
    details,
    settled: entry.settled,
  };
}

export function linesOf({ journal, category, currency, details, office, settled }: Transaction): TransactionLine[] {
  const total = totalLine(journal, category);
  const isForeign = currency !== office.currency;
  return journal.lines.map((line, i) => {
    const value = isForeign ? (line.foreign?.amount ?? line.amount) : line.amount;
    const saved = details?.lines.get(line);
    const isVat = office.chart.vatCodes.get(line.tax?.code ?? '')?.accounts?.includes(line.account);
    return {
      id: saved?.id ?? String(i + 1),
      type: saved?.type ?? (line === total ? 'total' : isVat ? 'vat' : 'detail'),
      side: saved?.side ?? (line.amount.startsWith('-') ? 'credit' : 'debit'),
      vatValue: saved?.vatValue ?? (isForeign ? undefined : line.tax?.amount),
      rate: saved?.rate,
      extras: saved?.extras,
      line,
      open: line.party && subtractAmounts(line.amount, settled.get(i) ?? '0'),
      value,
      dim1: shown(office, line.account, 'BAS', 'PNL'),
      dim2: partyOn(line, office) ?? dimensionOn(line, 'KPL', office),
      dim3: dimensionOn(line, 'PRJ', office) ?? dimensionOn(line, 'AST', office),
    };
  });
}
