import { type CalendarDate, type Journal, sumAmounts } from '@crossledger/core';
import { dateOf } from '@crossledger/core/adapter';
import { isCorrection } from '../correction-ids.js';
import { type Net, netOf } from '../net.js';
import type { Side } from '../report.js';
import type { ComparedLabels } from './compared-labels.js';
import { hashText, mix, moneyHash, wideHash, withLabel } from './hashes.js';
import type { JournalStore } from './journal-store.js';

// What people type where a reference is required and there is none.
const NO_REFERENCE = /^(0*|na|nvt|none|null|geen)$/;
const DAY_MS = 86_400_000;

/** Days since 1970. */
export const dayOf = (date: CalendarDate): number => (Date.parse(date) / DAY_MS) | 0;

/** Without case, punctuation or leading zeros. Empty where there is none. */
function plainReference({ reference, lines }: Journal): string {
  const written =
    reference || (lines.some((line) => line.reference) && lines.flatMap((line) => line.reference || []).sort()[0]);
  if (!written) return '';
  const plain = written.toLowerCase().replace(/^[^\p{L}1-9]+|[^\p{L}\p{N}]+/gu, '');
  return plain.length <= 4 && NO_REFERENCE.test(plain) ? '' : plain;
}

const plainText = ({ description, lines }: Journal): string =>
  (description || lines.find((line) => line.description)?.description)?.trim().toLowerCase() ?? '';

type Purpose = 'opening' | 'closing' | 'correction';

const isYearEnd = (period: number): boolean => period === 13 || (period >= 55 && period <= 99);

function purposeOf(journal: Journal): Purpose | undefined {
  const { kind, period } = journal;
  if (kind === 'opening' || period?.number === 0) return 'opening';
  if (isCorrection(journal)) return 'correction';
  return kind === 'closing' || (period !== undefined && isYearEnd(period.number)) ? 'closing' : undefined;
}

interface Opened {
  readonly journal: Journal;
  readonly bookedOn: readonly string[] | undefined;
  readonly net: Net;
  readonly reference: string;
  readonly text: string;
}

/** A journal as the hashes that it is matched on. Each is 0 where there is nothing. */
export class Entry {
  readonly side: Side;
  readonly id: string;
  readonly marker: string | undefined;
  /** Days since 1970. */
  readonly day: number;
  readonly inRange: boolean;
  readonly purpose: Purpose | undefined;
  /** The year times 1000 plus the number. */
  readonly period: number;
  /** Some line states the tax on it, as an amount or as a rate. */
  readonly hasTaxAmount: boolean;
  readonly isBalanced: boolean;
  /** The net per account. */
  readonly money: number;
  readonly reference: number;
  readonly text: number;
  /** With the texts of all lines. */
  readonly allTexts: number;
  /** The daybook and the number. */
  readonly number: number;
  /** The period, parties, dimensions, tax labels and foreign amounts, as far as they are compared. */
  labels = 0;
  taken = false;
  /** Where its parties and dimensions start and end in the store. */
  readonly #firstLabel: number;
  readonly #lastLabel: number;
  #taxCode = 0;
  #taxRate = 0;
  #foreign = 0;
  /** Of the lines that are dated in another month than the journal. */
  #lineMonths = 0;
  /** Where nothing is left of the money, only the lines themselves tell two entries apart. */
  #gross = 0;
  readonly #store: JournalStore;
  readonly #place: number;
  #opened: Opened | undefined;

  constructor(
    side: Side,
    journal: Journal,
    bookedOn: readonly string[] | undefined,
    inRange: boolean,
    store: JournalStore,
  ) {
    const { date, period, number, daybook = '', lines } = journal;
    const text = plainText(journal);
    this.side = side;
    this.id = journal.id;
    this.marker = journal.marker;
    this.day = dayOf(date);
    this.inRange = inRange;
    this.purpose = purposeOf(journal);
    this.hasTaxAmount = lines.some(({ tax }) => tax?.amount !== undefined || tax?.rate !== undefined);
    this.isBalanced = sumAmounts(lines.map(({ amount }) => amount)) === '0.00';
    this.money = moneyHash(lines);
    this.reference = wideHash(plainReference(journal));
    this.text = text === '' ? 0 : hashText(text) || 1;
    this.allTexts = lines.reduce((sum, { description }) => (description ? (sum + hashText(description)) | 0 : sum), 0);
    this.number = number === undefined ? 0 : hashText(number, hashText(daybook)) || 1;
    this.period = period ? period.year * 1000 + period.number : 0;
    this.#store = store;
    this.#place = store.add(bookedOn ? [journal, bookedOn] : [journal]);
    this.#firstLabel = store.labels.size;
    for (const { account, amount, party, dimensions, tax, foreign, date: lineDate } of lines) {
      if (lineDate && lineDate.slice(0, 7) !== date.slice(0, 7))
        this.#lineMonths = withLabel(this.#lineMonths, account, lineDate.slice(0, 7), amount);
      if (party) store.labels.add(account, undefined, party.code, amount);
      if (dimensions) for (const one of dimensions) store.labels.add(account, one.type, one.code, one.amount ?? amount);
      if (tax?.code) this.#taxCode = withLabel(this.#taxCode, account, tax.code, amount);
      if (tax?.rate) this.#taxRate = withLabel(this.#taxRate, account, tax.rate, amount);
      if (foreign) this.#foreign = withLabel(this.#foreign, account, foreign.currency, foreign.amount);
      if (this.money === 0 && !amount.startsWith('-')) this.#gross = withLabel(this.#gross, account, '', amount);
    }
    this.#lastLabel = store.labels.size;
  }

  /** Makes it ready for one comparison. */
  enter(scope: ComparedLabels): void {
    const named = this.#store.labels.sum(this.#firstLabel, this.#lastLabel, scope);
    const tax = (scope.taxCodes ? this.#taxCode : 0) * 2 ** 26 + (scope.taxRates ? this.#taxRate : 0);
    const rest = (scope.foreign ? this.#foreign : 0) * 2 ** 26 + this.#gross;
    const period = (scope.lineDates ? this.#lineMonths : 0) * 2 ** 26 + (scope.period ? this.period : 0);
    this.labels = named + tax + rest + period === 0 ? 0 : mix(mix(named, tax), mix(rest, period)) | 0 || 1;
    this.taken = false;
  }

  /** Only the few entries that the first rules leave over are ever unpacked. */
  get opened(): Opened {
    if (this.#opened === undefined) {
      const [journal, bookedOn] = this.#store.get(this.#place);
      this.#opened = {
        journal,
        bookedOn,
        net: netOf(journal.lines),
        reference: plainReference(journal),
        text: plainText(journal),
      };
    }
    return this.#opened;
  }

  get date(): CalendarDate {
    return dateOf(this.day * DAY_MS);
  }

  get journal(): Journal {
    return this.opened.journal;
  }
}

export const netOfEntry = ({ opened }: Entry): Net => opened.net;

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

export const partiesOf = ({ journal }: Entry): string[] => journal.lines.flatMap(({ party }) => party?.code ?? []);

/** Both name parties, and none in common. */
export function partiesConflict(a: Entry, b: Entry): boolean {
  const [ours, theirs] = [partiesOf(a), new Set(partiesOf(b))];
  return ours.length > 0 && theirs.size > 0 && !ours.some((code) => theirs.has(code));
}
