import type { CalendarDate, Journal } from '@crossledger/core';
import { DAY_MS, dateOf, Total } from '@crossledger/core/adapter';
import { isCorrection } from '../correction-ids.js';
import type { Side } from '../sides.js';
import {
  type Columns,
  doubled,
  FIRST_CAPACITY,
  HAS_TAX_AMOUNT,
  IN_RANGE,
  IS_BALANCED,
  IS_CLOSING,
  IS_CORRECTION,
  IS_OPENING,
  newColumns,
  reorder,
} from './columns.js';
import { hashText, moneyHash, wideHash, withLabel } from './hashes.js';
import { idAt, type PackedIds, packIds, rowsById } from './id-store.js';
import { JournalStore, type PackedJournals } from './journal-store.js';
import { LabelStore, type PackedLabels } from './label-store.js';
import { plainReference, plainText } from './wording.js';

/** A table as plain data, which can pass between threads. */
export interface PackedTable {
  readonly ids: PackedIds;
  /** An id that two journals have. */
  readonly repeatedId?: string | undefined;
  /** By row. */
  readonly markers: Map<number, string>;
  readonly columns: Columns;
  readonly labels: PackedLabels;
  readonly journals: PackedJournals;
}

const LABELS_PER_ROW = 4;

/** Room that is never used costs no memory, while a column that was outgrown can stay with the process. */
export const emptyTable = (rows: number = FIRST_CAPACITY): PackedTable => ({
  ids: packIds([]),
  markers: new Map(),
  columns: newColumns(rows),
  labels: {
    slots: [],
    slotOf: new Int32Array(LABELS_PER_ROW * rows),
    hashes: new Int32Array(LABELS_PER_ROW * rows),
    size: 0,
  },
  journals: { blocks: [], words: [] },
});

/** Days since 1970. */
export const dayOf = (date: CalendarDate): number => (Date.parse(date) / DAY_MS) | 0;

const isYearEnd = (period: number): boolean => period === 13 || (period >= 55 && period <= 99);

function purposeFlag(journal: Journal): number {
  const { kind, period } = journal;
  if (kind === 'opening' || period?.number === 0) return IS_OPENING;
  if (isCorrection(journal)) return IS_CORRECTION;
  return kind === 'closing' || (period !== undefined && isYearEnd(period.number)) ? IS_CLOSING : 0;
}

/** One side's journals, as columns of the hashes that they are matched on. */
export class EntryTable {
  readonly side: Side;
  readonly markers: Map<number, string>;
  readonly labels: LabelStore;
  readonly journals: JournalStore;
  columns: Columns;
  /** A table has either the rows that it was unpacked with, or those that are added to it. */
  readonly #packedIds: PackedIds;
  readonly #addedIds: string[] = [];
  readonly #days = new Map<CalendarDate, number>();
  readonly #dates = new Map<number, CalendarDate>();
  readonly #keys = new Map<string, string>();

  constructor(side: Side, packed: PackedTable = emptyTable()) {
    this.side = side;
    this.#packedIds = packed.ids;
    this.markers = packed.markers;
    this.labels = new LabelStore(packed.labels);
    this.journals = new JournalStore(packed.journals);
    this.columns = packed.columns;
  }

  /** Gives its row. */
  add(journal: Journal, inRange: boolean, bookedOn: readonly string[] | undefined): number {
    const { id, marker, date, period, number, daybook = '', lines } = journal;
    const row = this.#addedIds.push(id) - 1;
    if (row === this.columns.day.length) this.columns = doubled(this.columns);
    if (marker !== undefined) this.markers.set(row, marker);
    const { columns } = this;
    const text = plainText(journal);
    columns.day[row] = this.#dayOf(date);
    columns.period[row] = period ? period.year * 1000 + period.number : 0;
    columns.money[row] = moneyHash(lines);
    columns.reference[row] = wideHash(plainReference(journal));
    columns.text[row] = text === '' ? 0 : hashText(text) || 1;
    if (number !== undefined) columns.number[row] = hashText(number, hashText(daybook)) || 1;
    columns.place[row] = this.journals.add(journal, bookedOn);
    columns.flags[row] = (inRange ? IN_RANGE : 0) | purposeFlag(journal) | this.#addLines(row, journal);
    return row;
  }

  /** One copy of a key that many entries have, which is also quicker to look up. */
  interned(key: string): string {
    const known = this.#keys.get(key);
    if (known === undefined) this.#keys.set(key, key);
    return known ?? key;
  }

  idOf(row: number): string {
    return this.#addedIds[row] ?? idAt(this.#packedIds, row);
  }

  hasFlag(row: number, flag: number): boolean {
    return ((this.columns.flags[row] ?? 0) & flag) !== 0;
  }

  dateOf(day: number): CalendarDate {
    let date = this.#dates.get(day);
    if (date === undefined) {
      date = dateOf(day * DAY_MS);
      this.#dates.set(day, date);
    }
    return date;
  }

  #dayOf(date: CalendarDate): number {
    let day = this.#days.get(date);
    if (day === undefined) {
      day = dayOf(date);
      this.#days.set(date, day);
    }
    return day;
  }

  /** Gives the flags that follow from the lines. */
  #addLines(row: number, { date, lines }: Journal): number {
    const { columns, labels } = this;
    const { allTexts, lineMonths, taxCode, taxRate, gross } = columns;
    const hasMoney = columns.money[row] !== 0;
    const sum = new Total();
    let flags = 0;
    columns.firstLabel[row] = labels.size;
    for (const { account, amount, description, party, dimensions, tax, foreign, date: lineDate } of lines) {
      sum.add(amount);
      if (description) allTexts[row] = (allTexts[row] ?? 0) + hashText(description);
      if (lineDate && lineDate.slice(0, 7) !== date.slice(0, 7))
        lineMonths[row] = withLabel(lineMonths[row] ?? 0, account, lineDate.slice(0, 7), amount);
      if (party) labels.add(account, undefined, party.code, amount);
      if (dimensions) for (const one of dimensions) labels.add(account, one.type, one.code, one.amount ?? amount);
      if (tax?.code) taxCode[row] = withLabel(taxCode[row] ?? 0, account, tax.code, amount);
      if (tax?.rate) taxRate[row] = withLabel(taxRate[row] ?? 0, account, tax.rate, amount);
      if (tax?.amount !== undefined || tax?.rate !== undefined) flags |= HAS_TAX_AMOUNT;
      if (foreign)
        columns.foreign[row] = withLabel(columns.foreign[row] ?? 0, account, foreign.currency, foreign.amount);
      if (!hasMoney && !amount.startsWith('-')) gross[row] = withLabel(gross[row] ?? 0, account, '', amount);
    }
    columns.lastLabel[row] = labels.size;
    return sum.amount === '0.00' ? flags | IS_BALANCED : flags;
  }

  /** With its rows in order of id. This table cannot be used afterwards. */
  pack(): PackedTable {
    const ids = this.#addedIds;
    const rows = rowsById(ids);
    const markers = new Map<number, string>();
    for (const [at, row] of this.markers.size === 0 ? [] : rows.entries()) {
      const marker = this.markers.get(row);
      if (marker !== undefined) markers.set(at, marker);
    }
    reorder(this.columns, rows);
    const sorted = rows.map((row) => ids[row] ?? '');
    return {
      ids: packIds(sorted),
      repeatedId: sorted.find((id, at) => at > 0 && id === sorted[at - 1]),
      markers,
      columns: this.columns,
      labels: this.labels.packed,
      journals: this.journals.packed,
    };
  }
}

/** The memory that can be handed to another thread without a copy. */
export const buffersOf = ({ ids, columns, labels, journals }: PackedTable): ArrayBuffer[] =>
  [ids.ends, ...Object.values(columns), labels.slotOf, labels.hashes, ...journals.blocks].map(({ buffer }) => buffer);
