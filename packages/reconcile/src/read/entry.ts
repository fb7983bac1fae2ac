import type { CalendarDate, Journal } from '@crossledger/core';
import { linesOf, type Net, netOf, roughSize } from '../net.js';
import { compareText, type Side } from '../sides.js';
import { HAS_TAX_AMOUNT, IN_RANGE, IS_BALANCED, IS_CLOSING, IS_CORRECTION, IS_OPENING } from './columns.js';
import type { ComparedLabels } from './compared-labels.js';
import type { EntryTable } from './entry-table.js';
import { mix, plus } from './hashes.js';
import { plainReference, plainText } from './wording.js';

export { dayOf } from './entry-table.js';

/** Two hashes of 26 bits fit in one number. */
const HALF = 2 ** 26;
const FIRST_WORD = /\p{L}+/u;

/** An unpacked journal. What follows from it is worked out when it is first asked for. */
class Opened {
  readonly journal: Journal;
  readonly bookedOn: readonly string[] | undefined;
  readonly #table: EntryTable;
  #net: Net | undefined;
  #reference: string | undefined;
  #text: string | undefined;
  #accountsKey: string | undefined;
  #family: string | undefined;
  #size: number | undefined;

  constructor(table: EntryTable, journal: Journal, bookedOn: readonly string[] | undefined) {
    this.#table = table;
    this.journal = journal;
    this.bookedOn = bookedOn;
  }

  get net(): Net {
    this.#net ??= netOf(this.journal.lines);
    return this.#net;
  }

  /** Equal where the nets are on the same accounts. */
  get accountsKey(): string {
    this.#accountsKey ??= this.#table.interned([...this.net.keys()].sort().join('\t'));
    return this.#accountsKey;
  }

  /** Its side, its daybook and its first word. */
  get family(): string {
    this.#family ??= this.#table.interned(
      `${this.#table.side} ${this.journal.daybook ?? ''} ${FIRST_WORD.exec(this.text)?.[0] ?? ''}`,
    );
    return this.#family;
  }

  get size(): number {
    this.#size ??= roughSize(this.net);
    return this.#size;
  }

  get reference(): string {
    this.#reference ??= plainReference(this.journal);
    return this.#reference;
  }

  get text(): string {
    this.#text ??= plainText(this.journal);
    return this.#text;
  }
}

/** A journal as the hashes that it is matched on: one row of a table. Each hash is 0 where there is nothing. */
export class Entry {
  /** The period, parties, dimensions, tax labels and foreign amounts, as far as they are compared. */
  labels = 0;
  taken = false;
  readonly #table: EntryTable;
  readonly #row: number;
  #opened: Opened | undefined;

  constructor(table: EntryTable, row: number) {
    this.#table = table;
    this.#row = row;
  }

  get side(): Side {
    return this.#table.side;
  }

  get id(): string {
    return this.#table.idOf(this.#row);
  }

  get marker(): string | undefined {
    return this.#table.markers.get(this.#row);
  }

  /** Days since 1970. */
  get day(): number {
    return this.#table.columns.day[this.#row] ?? 0;
  }

  /** The year times 1000 plus the number. */
  get period(): number {
    return this.#table.columns.period[this.#row] ?? 0;
  }

  /** The net per account. */
  get money(): number {
    return this.#table.columns.money[this.#row] ?? 0;
  }

  get reference(): number {
    return this.#table.columns.reference[this.#row] ?? 0;
  }

  get text(): number {
    return this.#table.columns.text[this.#row] ?? 0;
  }

  /** With the texts of all lines. */
  get allTexts(): number {
    return this.#table.columns.allTexts[this.#row] ?? 0;
  }

  /** The daybook and the number. */
  get number(): number {
    return this.#table.columns.number[this.#row] ?? 0;
  }

  get inRange(): boolean {
    return this.#table.hasFlag(this.#row, IN_RANGE);
  }

  /** Some line states the tax on it, as an amount or as a rate. */
  get hasTaxAmount(): boolean {
    return this.#table.hasFlag(this.#row, HAS_TAX_AMOUNT);
  }

  get isBalanced(): boolean {
    return this.#table.hasFlag(this.#row, IS_BALANCED);
  }

  get purpose(): 'opening' | 'closing' | 'correction' | undefined {
    if (this.#table.hasFlag(this.#row, IS_OPENING)) return 'opening';
    if (this.#table.hasFlag(this.#row, IS_CLOSING)) return 'closing';
    return this.#table.hasFlag(this.#row, IS_CORRECTION) ? 'correction' : undefined;
  }

  /** Makes it ready for one comparison. */
  enter(scope: ComparedLabels): void {
    const { columns, labels } = this.#table;
    const row = this.#row;
    const named = labels.sum(columns.firstLabel[row] ?? 0, columns.lastLabel[row] ?? 0, scope);
    const taxCode = scope.taxCodes ? (columns.taxCode[row] ?? 0) : 0;
    const taxRate = scope.taxRates ? (columns.taxRate[row] ?? 0) : 0;
    const foreign = scope.foreign ? (columns.foreign[row] ?? 0) : 0;
    const lineMonths = scope.lineDates ? (columns.lineMonths[row] ?? 0) : 0;
    const tax = taxCode * HALF + taxRate;
    const rest = foreign * HALF + (columns.gross[row] ?? 0);
    const period = lineMonths * HALF + (scope.period ? this.period : 0);
    this.labels = named + tax + rest + period === 0 ? 0 : mix(mix(named, tax), mix(rest, period)) | 0 || 1;
    this.taken = false;
  }

  /** Only the few entries that the first rules leave over are ever unpacked. */
  get opened(): Opened {
    if (this.#opened === undefined) {
      const [journal, bookedOn] = this.#table.journals.get(this.#table.columns.place[this.#row] ?? 0);
      this.#opened = new Opened(this.#table, journal, bookedOn);
    }
    return this.#opened;
  }

  get date(): CalendarDate {
    return this.#table.dateOf(this.day);
  }

  get journal(): Journal {
    return this.opened.journal;
  }
}

export const netOfEntry = ({ opened }: Entry): Net => opened.net;

export const netOfEntries = (entries: readonly Entry[]): Net => netOf(linesOf(entries.map(({ journal }) => journal)));

/** The hash of their money together. */
export const moneyOf = (entries: readonly Entry[]): number => entries.reduce((sum, { money }) => plus(sum, money), 0);

export const byId = (a: Entry, b: Entry): number => compareText(a.id, b.id);

/** One system may put a prefix before the other's number, or cut a long one short. */
export function referencesConflict(one: Entry, other: Entry): boolean {
  if (one.reference === 0 || other.reference === 0 || one.reference === other.reference) return false;
  const [a, b] = [one.opened.reference, other.opened.reference];
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const isPrefixed = long.endsWith(short) && /^\D+0*$/.test(long.slice(0, -short.length));
  return !isPrefixed && !(short.length >= 15 && long.startsWith(short));
}

/** `inv#` for INV-1 and INV-2 alike. */
export const referenceShape = (entry: Entry): string =>
  entry.reference === 0 ? '' : entry.opened.reference.replace(/\d+/g, '#');

export function partiesOf({ journal }: Entry): string[] {
  const codes: string[] = [];
  for (const { party } of journal.lines) if (party) codes.push(party.code);
  return codes;
}

/** Both name parties, and none in common. */
export function partiesConflict(a: Entry, b: Entry): boolean {
  const [ours, theirs] = [partiesOf(a), new Set(partiesOf(b))];
  return ours.length > 0 && theirs.size > 0 && !ours.some((code) => theirs.has(code));
}
