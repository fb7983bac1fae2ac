import type { LedgerFileOptions } from '../options.js';
import { badFile, option, quoted } from '../refusals.js';
import type { Columns } from './columns.js';
import { type DateOrder, NO_MARK, type WrittenDate, withLeadingZero, writtenDate } from './dates.js';
import type { Language } from './roles.js';
import { cellText, type Row } from './rows.js';

const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];
const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };
const DAY_FIRST_LANGUAGES: Readonly<Partial<Record<Language, string>>> = {
  nl: 'Dutch',
  fi: 'Finnish',
  de: 'German',
  fr: 'French',
  no: 'Norwegian or Danish',
  it: 'Italian',
  es: 'Spanish',
  pt: 'Portuguese',
  pl: 'Polish',
};
const MOST_DATES = 10_000;
/** Days that are taken for years spread a ledger over more years than this. */
const MOST_YEARS = 10;

interface SeenDate {
  readonly place: string;
  readonly written: WrittenDate | undefined;
}

/** Finds the order of day, month and year. */
export class DateSurvey {
  readonly #name: string;
  readonly #columns: Columns;
  readonly #seen = new Map<string, SeenDate>();
  readonly #ruledOut = new Map<DateOrder, string>();
  readonly #fitsPeriod = { dmy: 0, mdy: 0, ymd: 0 };
  #hasSixDigits = false;

  constructor(name: string, columns: Columns) {
    this.#name = name;
    this.#columns = columns;
  }

  /** Beside 250326, the number 50126 has lost a zero and is no spreadsheet's count of days. */
  get hasSixDigits(): boolean {
    return this.#hasSixDigits;
  }

  add(row: Row): void {
    const { date } = this.#columns.at;
    if (date !== undefined) this.#addDate(cellText(row.cells[date]), row);
    // A heading row has its date in any cell.
    else for (const cell of row.cells) for (const word of cellText(cell).split(/\s+/, 4)) this.#addDate(word, row);
  }

  #addDate(text: string, { cells, line }: Row): void {
    const { at } = this.#columns;
    let seen = this.#seen.get(text);
    if (seen === undefined) {
      const written = writtenDate(text, at.date !== undefined);
      if (written === undefined && !/^\d{5}$/.test(text)) return;
      seen = { place: `${quoted(text)} on line ${line}`, written };
      this.#hasSixDigits ||= /^\d{6}$/.test(text);
      const isWorthKeeping = written?.mark !== undefined || text.length <= 'YYYY-MM-DD'.length;
      if (isWorthKeeping && this.#seen.size < MOST_DATES) this.#seen.set(text, seen);
      this.#ruleOut(seen);
    }
    if (at.period === undefined || seen.written?.mark === undefined) return;
    const period = Number(/\d\d?$/.exec(cellText(cells[at.period]))?.[0]);
    for (const order of ORDERS)
      if (Number(seen.written.readings[order]?.slice(5, 7)) === period) this.#fitsPeriod[order]++;
  }

  #ruleOut({ written, place }: SeenDate): void {
    if (written?.mark === undefined) return;
    for (const order of ORDERS)
      if (written.readings[order] === undefined && !this.#ruledOut.has(order)) this.#ruledOut.set(order, place);
  }

  #openDates(): SeenDate[] {
    const dates = [...this.#seen].map(([text, seen]) =>
      this.#hasSixDigits && /^\d{5}$/.test(text)
        ? { ...seen, written: writtenDate(withLeadingZero(text), true) }
        : seen,
    );
    for (const date of dates) this.#ruleOut(date);
    return dates.filter(({ written }) => written?.mark !== undefined);
  }

  #possibleOrders(dates: readonly SeenDate[], notes: string[]): DateOrder[] {
    const possible = ORDERS.filter((order) => !this.#ruledOut.has(order));
    if (possible.length < 2 || !possible.includes('ymd')) return possible;
    const mark = dates[0]?.written?.mark;
    if (mark === NO_MARK) {
      const likely = possible.filter((order) => {
        const years = dates.map(({ written }) => Number(written?.readings[order]?.slice(0, 4)));
        return Math.max(...years) - Math.min(...years) < MOST_YEARS;
      });
      return likely.length > 0 ? likely : possible;
    }
    // Only in Sweden is 26-03-10 a day in 2026.
    if (this.#columns.language === 'sv') return possible;
    if (mark === '-')
      notes.push(`Years have two digits, and are read as coming last; ${option('dateOrder', 'ymd')} changes that.`);
    return possible.filter((order) => order !== 'ymd');
  }

  order({ dateOrder }: LedgerFileOptions, notes: string[]): DateOrder | undefined {
    const dates = this.#openDates();
    if (dateOrder || dates.length === 0) return dateOrder;
    const possible = this.#possibleOrders(dates, notes);
    const [first, second] = possible;
    if (first === undefined) {
      const [dmy, mdy] = [this.#ruledOut.get('dmy'), this.#ruledOut.get('mdy')];
      throw badFile(
        `${this.#name} mixes date orders: ${dmy} is not day first, and ${mdy} is not month first.`,
        'Write all dates the same way.',
      );
    }
    const open = dates.find(({ written }) =>
      possible.some((order) => written?.readings[order] !== written?.readings[first]),
    );
    if (second === undefined || open === undefined) return first;

    const mark = open.written?.mark;
    const mayBeDayFirst = first === 'dmy' && !possible.includes('ymd');
    if (mayBeDayFirst && mark === '.') return first;
    const [best, next] = possible.toSorted((a, b) => this.#fitsPeriod[b] - this.#fitsPeriod[a]);
    if (best && next && this.#fitsPeriod[best] > 2 * this.#fitsPeriod[next]) return best;
    const language = DAY_FIRST_LANGUAGES[this.#columns.language ?? 'en'];
    // Kitsas can write Finnish headers above dates with slashes and the month first.
    if (mayBeDayFirst && language !== undefined && !(language === 'Finnish' && mark === '/')) {
      notes.push(
        `Every date also fits month first. The headers are ${language}, so dates are read day first; ${option('dateOrder', 'mdy')} changes that.`,
      );
      return first;
    }
    throw badFile(
      `${this.#name} is ambiguous: every date, such as ${open.place}, fits ${possible.map((order) => ORDER_NAMES[order]).join(' and ')}.`,
      `Settle it with ${option('dateOrder', possible.join(' or '))}.`,
    );
  }
}
