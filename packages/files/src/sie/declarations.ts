import type {
  Account,
  CalendarDate,
  Company,
  Dimension,
  OpeningBalance,
  Party,
  Period,
  StatedBalances,
} from '@crossledger/core';
import { comparePeriods } from '@crossledger/core';
import { compact, monthlyPeriods } from '@crossledger/core/adapter';
import type { MasterData } from '../format.js';
import { CURRENCY } from '../xml/fields.js';
import { Figures } from './figures.js';
import { SIE_DATE, type SieRecord } from './record.js';

/** The reserved dimensions. A file that gives one an unrelated name uses it for something else. */
const RESERVED: ReadonlyMap<string, readonly [string, RegExp]> = new Map([
  ['1', ['cost-centre', /./]],
  ['2', ['cost-bearer', /kost|cost/i]],
  ['6', ['project', /./]],
  ['7', ['employee', /anst|empl|pers/i]],
  ['8', ['customer', /kund|cust/i]],
  ['9', ['supplier', /lev|suppl/i]],
  ['10', ['invoice', /fakt|invoice/i]],
]);

const LONGEST_YEAR = 36;

/** All that a file says outside its vouchers. */
export class Declarations {
  company: Company = { currency: 'SEK' };
  readonly figures = new Figures();
  /** The last day that the closing balances cover, where that is not the year's end. */
  #closedOn: CalendarDate | undefined;
  readonly #years = new Map<number, { start: CalendarDate; end: CalendarDate }>();
  readonly #accounts = new Map<string, Account>();
  readonly #dimensionNames = new Map<string, string>();
  readonly #objects = new Map<string, { dimension: string; code: string; name?: string }>();

  take(record: SieRecord): void {
    const { label } = record;
    const first = record.text(1);
    if (Figures.holds(record)) this.figures.take(record);
    else if (label === '#FNAMN') this.company = compact({ ...this.company, name: first });
    else if (label === '#ORGNR') this.company = compact({ ...this.company, code: first });
    else if (label === '#VALUTA')
      this.company = { ...this.company, currency: record.optional(1, 'code', CURRENCY) ?? 'SEK' };
    else if (label === '#OMFATTN') this.#closedOn = record.optional(1, 'date', SIE_DATE);
    else if (first === undefined) return;
    else if (label === '#RAR') {
      const [start, end] = [record.optional(2, 'start', SIE_DATE), record.optional(3, 'end', SIE_DATE)];
      if (start && end && start <= end) this.#years.set(Number(first), { start, end });
    } else if (label === '#KONTO') {
      this.#accounts.set(first, compact({ ...this.#accounts.get(first), code: first, name: record.text(2) }));
    } else if (label === '#KTYP') {
      const letter = record.text(2)?.toUpperCase() ?? '';
      const type = /^[TS]$/.test(letter) ? 'balance-sheet' : /^[IK]$/.test(letter) ? 'profit-and-loss' : undefined;
      this.#accounts.set(first, compact({ ...this.#accounts.get(first), code: first, type }));
    } else if (label === '#DIM' || label === '#UNDERDIM') this.#dimensionNames.set(first, record.text(2) ?? '');
    else if (label === '#OBJEKT') {
      const code = record.text(2);
      if (code) this.#objects.set(`${first} ${code}`, { dimension: first, code, name: record.text(3) });
    }
  }

  /** The neutral type of a dimension's number, or `customer`, `supplier` or `invoice`. */
  typeOf(dimension: string): string {
    const name = this.#dimensionNames.get(dimension);
    const [type, usualName] = RESERVED.get(dimension) ?? [];
    return type && (!name || usualName?.test(name)) ? type : name || `dimension-${dimension}`;
  }

  /** A fiscal year is named by the year that it starts in. */
  yearOf(date: CalendarDate): number {
    for (const { start, end } of this.#years.values())
      if (start <= date && date <= end) return Number(start.slice(0, 4));
    return Number(date.slice(0, 4));
  }

  /** The days that the balances cover. Some programs write an `#OMFATTN` outside the year, which says nothing. */
  get range(): Pick<StatedBalances, 'from' | 'to'> {
    const year = this.#years.get(0);
    const closedOn = this.#closedOn;
    if (year === undefined) return compact({ to: closedOn });
    const isInYear = closedOn !== undefined && year.start <= closedOn && closedOn <= year.end;
    return { from: year.start, to: isInYear ? closedOn : year.end };
  }

  isCovered(date: CalendarDate): boolean {
    const { from = date, to = date } = this.range;
    return from <= date && date <= to;
  }

  #periods(): Period[] {
    const byName = new Map<number, Period[]>();
    for (const [, { start, end }] of [...this.#years].sort(([a], [b]) => a - b)) {
      const year = Number(start.slice(0, 4));
      if (year > 0 && Number(end.slice(0, 4)) - year <= LONGEST_YEAR / 12)
        byName.set(year, monthlyPeriods(year, start, end));
    }
    return [...byName.values()].flat().sort(comparePeriods);
  }

  masterData(): Omit<MasterData, 'daybooks'> & { openingBalances: OpeningBalance[] } {
    const parties: Party[] = [];
    const dimensions: Dimension[] = [];
    for (const { dimension, code, name } of this.#objects.values()) {
      const type = this.typeOf(dimension);
      if (type === 'customer' || type === 'supplier') parties.push(compact({ role: type, code, name }));
      else if (type !== 'invoice') dimensions.push(compact({ type, code, name }));
    }
    const date = this.#years.get(0)?.start;
    const opening = [...this.figures.opening].filter(([, amount]) => amount !== '0.00');
    return {
      company: this.company,
      accounts: [...this.#accounts.values()].map((account) =>
        compact({ ...account, type: account.type ?? this.figures.types.get(account.code) }),
      ),
      parties,
      dimensions,
      periods: this.#periods(),
      taxCodes: [],
      openingBalances: opening.map(([account, amount]) => compact({ account, amount, date })),
    };
  }
}
